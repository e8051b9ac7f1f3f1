import {isBini} from '@modwright/plugin-bini'
import type {Table} from '@modwright/plugin-dll/internal'
import type {IniEntry} from '@modwright/plugin-ini/internal'
import {decodeFile, decodeText, encodeCodePage, remember, splitLines} from '@modwright/source/internal'
import {VFile} from 'vfile'
import {readIni} from '../import/reader.ts'
import {normal} from './find-lines.ts'
import {unsure} from './write-edits.ts'

/** These pair one text's id with something else, and the manager gives each use of a text an id of its own. */
const needsSameId = /\/(infocardmap|knowledgemap)\.ini$/i

function lineOf({key, values, verbatim}: IniEntry): string {
  const pieces = [key, values.length > 0 ? ' = ' : unsure]
  for (let index = 0; index < values.length; index++) {
    const value = values[index] as string
    if (index > 0) pieces.push(', ')
    pieces.push(verbatim?.[index] || !/[.a-z]/.test(value) ? value : unsure + value)
  }
  return pieces.join('')
}

/** The lines of an INI file as the manager has them. */
export function managerLines(bytes: Uint8Array, codePage: number): string[] {
  const file = new VFile({value: bytes, data: {codePage, isCompact: true}})
  if (!isBini(bytes)) return splitLines(decodeFile(file).text)
  const lines: string[] = []
  for (const {name, children} of readIni(file)?.children ?? []) {
    lines.push(`[${name}]`)
    for (const entry of children) lines.push(lineOf(entry))
    lines.push('')
  }
  return lines
}

const idsIn = (line: string): number[] =>
  [...(line.split(';')[0] ?? '').matchAll(/[=,]\s*(\d{6,})\s*(?=,|$)/g)].map(([, id]) => Number(id))

/** Decides which of the mod's own texts the manager can number, and asks for those in the lines that use them. */
export class GeneratedTexts {
  /** Why a text needs the mod's own DLL, by its id. */
  readonly fixed = new Map<number, string>()
  private readonly texts = new Map<number, {table: Table; value: string}>()
  /** Passes every line that has one of their ids, and few others. */
  private readonly sieve: RegExp

  constructor(
    texts: OwnId[],
    codePage: number,
    /** The label of each card that the script holds. */
    private readonly cards: Map<string, string>,
  ) {
    this.sieve = new RegExp([...new Set(texts.map(({id}) => Math.floor(id / 1000)))].join('|') || '(?!)')
    for (const {id, table, value, isPinned} of texts) {
      this.texts.set(id, {table, value})
      const isPlain =
        table === 'name' ? !/["<>\r\n\\]/.test(value) : !/<\/?(xmldata|data|header|stringdata)\b|<!--/i.test(value)
      if (isPinned) this.fixed.set(id, 'its id is pinned')
      else if (!isPlain || decodeText(encodeCodePage(value, codePage), codePage).text !== value)
        this.fixed.set(id, 'a script cannot hold its characters')
    }
  }

  /** Notes the ids that a file must have as they are. */
  survey(path: string, lines: string[], goesWhole: boolean): void {
    for (const line of lines) {
      if (!this.sieve.test(line)) continue
      const own = idsIn(line).filter((id) => this.texts.has(id))
      const isLastValue = own.length === 1 && normal(line).endsWith(String(own[0]))
      const why = goesWhole
        ? `${path} goes whole`
        : needsSameId.test(path)
          ? `${path} has its id`
          : isLastValue
            ? undefined
            : `it is one of several values in ${path}`
      for (const id of why ? own : []) if (!this.fixed.has(id)) this.fixed.set(id, why ?? '')
    }
  }

  inLines(lines: string[]): string[] {
    return lines.map((line) => {
      const id = (this.sieve.test(line) && idsIn(line).at(-1)) || 0
      const text = this.fixed.has(id) ? undefined : this.texts.get(id)
      if (!text) return line
      const request =
        text.table === 'name'
          ? `STRRES("${text.value}")`
          : `XMLRES(${remember(this.cards, text.value, () => `card${this.cards.size + 1}`)})`
      return `${line.replace(/\d+\s*(;.*)?$/, '0')} ;GENERATE${request}`
    })
  }
}

export interface OwnId {
  id: number
  table: Table
  value: string
  isPinned: boolean
}
