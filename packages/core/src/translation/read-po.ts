import {decodeCharset} from '@modwright/source/internal'
import {isUtf8} from 'node:buffer'
import {readFileSync} from 'node:fs'
import {decodeText, limits, placeAt, quote, splitLines, Unreadable, type Diagnostic} from '@modwright/source/internal'
import type {GetTextTranslation, po as Po} from 'gettext-parser'
import {statOf} from '../disk/stamp.ts'

/** One entry of a `.po` file. */
export interface PoEntry extends GetTextTranslation {
  isObsolete: boolean
  /** That of its `msgstr`. */
  line: number
}

export interface PoFile {
  headers: Record<string, string>
  /** Without the header. */
  entries: PoEntry[]
  headerComments: PoEntry['comments']
  eol: string
}

export const keyOfEntry = ({msgctxt, msgid}: Pick<PoEntry, 'msgctxt' | 'msgid'>): string =>
  `${msgctxt ?? ''}\x04${msgid}`
export const flagsOf = ({comments}: PoEntry): string[] => comments?.flag?.split(/[,\s]+/).filter(Boolean) ?? []

function fail(line: number, text: string, fix = 'Correct this line, or restore the file from a good copy.'): never {
  throw new Unreadable(placeAt(line, 1), text, fix)
}

/** A BOM counts before what the header declares. */
function decoded(bytes: Buffer): string {
  const {text, encoding} = decodeText(bytes)
  const [declaration, charset = 'UTF-8'] = /charset=\s*([\w.:-]+)/i.exec(text.split(/^\s*msgid\s/m, 2)[1] ?? '') ?? []
  const lineAt = (offset: number): number => splitLines(text.slice(0, Math.max(offset, 0))).length
  const isUnicode = /^(utf-?8|charset)$/i.test(charset)
  if (
    encoding === 'ascii' ||
    encoding === 'utf-16' ||
    (encoding === 'utf-8-bom' && isUtf8(bytes)) ||
    (encoding === 'utf-8' && isUnicode)
  )
    return text
  const fix = 'Save it as UTF-8, and let the header say `charset=UTF-8`.'
  if (encoding === 'utf-8')
    fail(
      lineAt(text.indexOf(declaration ?? '')),
      `This file says that it is in ${charset}, and it was saved as UTF-8.`,
      fix,
    )
  if (isUnicode)
    fail(
      splitLines(bytes.toString('utf8')).findIndex((line) => line.includes('\ufffd')) + 1,
      'This file should be in UTF-8, and this line is not.',
      fix,
    )
  return (
    decodeCharset(bytes, charset) ??
    fail(lineAt(text.indexOf(declaration ?? '')), `No charset ${quote(charset)} is known.`, fix)
  )
}

interface Block {
  lines: string[]
  /** Its last keyword so far. */
  last: string
  line: number
}

/** What may follow each keyword. */
const successors: Record<string, RegExp> = {
  '': /^(msgctxt|msgid)$/,
  msgctxt: /^msgid$/,
  msgid: /^(msgstr|msgid_plural)$/,
  msgid_plural: /^msgstr\[/,
}

/** The library takes a damaged file without a word, and knows no lines. So each line is checked here, and it gets an entry at a time. */
function blocksOf(text: string): Block[] {
  const blocks: Block[] = []
  let block: Block | undefined
  for (const [index, written] of splitLines(text).entries()) {
    const [line, number] = [written.trim(), index + 1]
    if (line === '') continue
    const [, keyword, quoted] =
      /^(?:#~\s*)?(?:(msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?)\s*)?(".*)$/.exec(line) ?? []
    if (quoted === undefined && !line.startsWith('#'))
      fail(
        number,
        /^[<=>]{7}/.test(line)
          ? 'This is a conflict marker of a merge.'
          : 'This line is no comment, and has no `msgid`, `msgstr` or text between quotes.',
      )
    const isComplete = block?.last.startsWith('msgstr')
    if (!block || (isComplete && (quoted === undefined || /^msg(id|ctxt)$/.test(keyword ?? ''))))
      blocks.push((block = {lines: [], last: '', line: number}))
    block.lines.push(line)
    if (quoted === undefined) continue
    const bare = quoted.replace(/\\[ntr"\\]/g, '')
    if (bare.includes('\\'))
      fail(number, 'This `\\` stands for nothing.', 'Write `\\\\` for a backslash, and `\\n` for a new line.')
    if (!/^"[^"]*"$/.test(bare))
      fail(number, 'The quotes of this line do not pair up.', 'End it with `"`, and write `\\"` for a quote inside it.')
    const fits = keyword === undefined ? block.last !== '' : (successors[block.last] ?? /^msgstr\[/).test(keyword)
    if (!fits)
      fail(
        number,
        `${keyword === undefined ? 'A text' : quote(keyword)} cannot stand here. An entry is a \`msgid\` and then a \`msgstr\`.`,
      )
    if (keyword !== undefined) Object.assign(block, {last: keyword, line: number})
  }
  if (block?.last && !block.last.startsWith('msgstr')) fail(block.line, 'The file ends before this has its `msgstr`.')
  return blocks.filter(({last}) => last !== '')
}

function parsed(po: typeof Po, lines: string[], line: number): ReturnType<typeof Po.parse> {
  try {
    return po.parse(lines.join('\n'))
  } catch {
    return fail(line, 'This entry cannot be read.')
  }
}

/** Throws `Unreadable`. */
export function readPo(bytes: Buffer, po: typeof Po): PoFile {
  const text = decoded(bytes)
  const file: PoFile = {headers: {}, entries: [], headerComments: undefined, eol: text.includes('\r\n') ? '\r\n' : '\n'}
  const seen = new Map<string, number>()
  for (const {lines, line} of blocksOf(text)) {
    const {headers, translations, obsolete} = parsed(po, lines, line)
    const [entry] = Object.values(obsolete ?? translations).flatMap((context) => Object.values(context))
    if (!entry) fail(line, 'This entry cannot be read.')
    const earlier = obsolete ? undefined : seen.get(keyOfEntry(entry))
    if (earlier) fail(line, `This text is also translated on line ${earlier}.`, 'Keep one of them.')
    if (!obsolete) seen.set(keyOfEntry(entry), line)
    if (keyOfEntry(entry) === '\x04') Object.assign(file, {headers: headers ?? {}, headerComments: entry.comments})
    else file.entries.push({...entry, isObsolete: !!obsolete, line})
  }
  return file
}

/** A file, or what is wrong with it. */
export async function openPo(file: string): Promise<PoFile | Diagnostic> {
  const {po} = await import('gettext-parser')
  try {
    if ((statOf(file)?.size ?? 0) > limits.parsedFileBytes)
      fail(1, 'A file of translations may hold at most 64 MB.', 'Restore it from a good copy.')
    return readPo(readFileSync(file), po)
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error
    return {rule: 'invalid-translation', place: error.place, text: error.message, fix: error.fix}
  }
}
