import {
  complainTo,
  decodeFile,
  lineOf,
  placeAt,
  quote,
  remember,
  splitLines,
  type Complain,
  type Place,
} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {Text, idsPerDll, type TextRoot} from '../tree.ts'
import {plainText, styledText, type Refuse} from './frc-text.ts'

const command = /^([SHI])[ \t]+(\d{1,10})(?![^\s~])[ \t]*(~?)(.*)$/is

function withoutComment(line: string): string | undefined {
  if (line.trimStart().startsWith(';')) return undefined
  const start = line.search(/(?<!\\)\s;/)
  return start < 0 ? line : line.slice(0, start).trimEnd()
}

/** A line end is a line break, unless the line ends in a space or a backslash. */
function joined(lines: string[]): string {
  const bare = lines.map((line) => line.replace(/^[ \t]+/, '').replaceAll('\t', '  '))
  const kept = bare.slice(bare[0] === '' ? 1 : 0, bare.findLastIndex((line) => line !== '') + 1)
  return kept
    .map((line, index) => {
      let backslashes = 0
      while (line[line.length - 1 - backslashes] === '\\') backslashes++
      if (backslashes % 2 === 1) return line.slice(0, -1)
      if (index === kept.length - 1) return line.slice(0, Math.max(line.trimEnd().length, line.lastIndexOf('\\ ') + 2))
      return line.endsWith(' ') ? line : `${line}\n`
    })
    .join('')
}

interface Draft {
  text: Text
  isStyled: boolean
  lines: {text: string; place: Place}[]
}

function textOf({text, isStyled, lines}: Draft, complain: Complain): Text {
  const refuse: Refuse = (typed, problem, fix) => {
    const line = lines.find((each) => each.text.includes(typed))
    complain(line ? line.place + line.text.indexOf(typed) : text.place, problem, fix)
  }
  text.value = (isStyled ? styledText : plainText)(joined(lines.map((line) => line.text)), refuse)
  return text
}

function refuseRepeats(texts: Text[], complain: Complain): void {
  const first = new Map<string, Text>()
  for (const text of texts) {
    // Only the low 16 bits are stored.
    const earlier = remember(first, `${text.type} ${(text.id ?? 0) % idsPerDll}`, () => text)
    if (earlier === text) continue
    const as = earlier.id === text.id ? '' : `, as ${earlier.id}, which is the same number in a DLL`
    complain(
      text.place,
      `The ${text.type} ${text.id} is already on line ${lineOf(earlier.place)}${as}.`,
      'Remove one, or give it another id.',
    )
  }
}

/** Reads the source format of the Freelancer Resource Compiler. */
export function fromFrc(file: VFile): TextRoot {
  const complain = complainTo(file, 'invalid-source')
  const drafts: Draft[] = []
  let lines: Draft['lines'] | undefined
  let language: number | undefined
  let blockComment: Place | undefined

  for (const [index, raw] of splitLines(decodeFile(file).text.replace(/\x1a$/, '')).entries()) {
    const place = placeAt(index + 1, 1, file.data.sourceIndex)
    if (raw.startsWith(';+')) blockComment ??= place
    if (raw.startsWith(';-')) blockComment = undefined
    const line = blockComment === undefined ? withoutComment(raw) : undefined
    if (line === undefined) continue

    const [, letter, id, swap, rest = ''] = command.exec(line) ?? []
    const chosen = /^L\s+(\d{1,5}|0x[\da-f]{1,4})\s*$/i.exec(line)?.[1]
    if (letter) {
      const type = letter.toUpperCase() === 'S' ? 'name' : 'infocard'
      lines = [{text: rest, place: place + line.length - rest.length}]
      drafts.push({
        text: new Text(type, '', Number(id), place),
        isStyled: (type === 'infocard') !== (swap === '~'),
        lines,
      })
    } else if (chosen) {
      if (language !== undefined && language !== Number(chosen))
        complain(
          place,
          `A .frc has one language, and this one is already in ${language}.`,
          'Give each language a file of its own.',
        )
      ;[language, lines] = [Number(chosen), undefined]
    } else if (line.trim() === '') lines?.push({text: '', place})
    else if (lines && !/^[a-z]/i.test(line)) lines.push({text: line, place})
    else {
      const fix =
        'A command is S, H, I or L in the first column, a space, and a number. The lines of a text are indented.'
      complain(place, `${quote(line)} is no command.`, fix)
      lines = []
    }
  }
  if (blockComment !== undefined)
    complain(
      blockComment,
      'This comment is never closed, so all below it is lost.',
      'End it with a line that starts with ;-',
    )
  const texts = drafts.map((draft) => Object.assign(textOf(draft, complain), {language}))
  refuseRepeats(texts, complain)
  return {type: 'root', children: texts}
}
