import {decodeFile, locator, placeAt, report} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {Entry, Section, type IniRoot} from '../tree.ts'
import type {Dialect} from './dialect.ts'
import {readHeader} from './read-line.ts'

const semicolon = 0x3b
const bracket = 0x5b

/** Controls count as space, so that a carriage return or an old editor's closing Ctrl-Z is no entry. */
function isSpace(code: number): boolean {
  return code <= 0x20 || code === 0xa0 || code === 0xfeff
}

/** Reads INI text as the game does. Any text is some INI file, so only a binary file is refused. */
export function fromText(file: VFile, dialect: Dialect): IniRoot {
  const {text} = decodeFile(file)
  const source = file.data.sourceIndex ?? 0
  const root: IniRoot = {type: 'root', children: [], eol: /\r?\n|\r(?!\r)/.exec(text)?.[0]}
  const zero = text.includes('\0') ? text.search(/\0[^\0]/) : -1
  if (zero >= 0) {
    const problem = 'This is not an INI file: it has a zero byte in it.'
    report(file, {
      rule: 'damaged-file',
      place: locator(text, source)(zero),
      text: problem,
      fix: 'Restore it from a good copy.',
    })
    return root
  }

  const lineEnd = text.includes('\n') ? '\n' : '\r'
  let section: Section | undefined
  let unclaimed = 0
  for (let start = 0, end, line = 1; start < text.length; start = end, line++) {
    end = text.indexOf(lineEnd, start) + 1 || text.length
    let first = start
    while (first < end && isSpace(text.charCodeAt(first))) first++
    const code = text.charCodeAt(first)
    if (first === end || code === semicolon) continue

    const raw = text.slice(start, end)
    const above = unclaimed < start ? text.slice(unclaimed, start) : undefined
    const place = placeAt(line, first - start + 1, source)
    unclaimed = end
    if (code === bracket) {
      root.children.push((section = new Section(readHeader(raw), place, raw, above)))
      continue
    }
    if (!section) root.children.push((section = new Section('', place)))
    const {key, values, verbatim} = dialect.readEntry(raw)
    const entry = new Entry(key, values, place, raw, above)
    entry.verbatim = verbatim
    section.children.push(entry)
  }
  if (unclaimed < text.length) root.below = text.slice(unclaimed)
  return root
}
