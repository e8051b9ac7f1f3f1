import {isBini} from '@modwright/plugin-bini'
import {eachSection} from '@modwright/plugin-bini/internal'
import type {Table} from '@modwright/plugin-dll/internal'
import type {IniEntry, IniSection} from '@modwright/plugin-ini/internal'
import {decodeFile, decodeText, encodeCodePage, remember, splitLines, attempt} from '@modwright/source/internal'
import {VFile} from 'vfile'
import {normal} from './find-lines.ts'
import {unsure} from './write-edits.ts'

/** These pair one text's id with something else, and the manager gives each use of a text an id of its own. */
const needsSameId = /\/(infocardmap|knowledgemap)\.ini$/i

/** Of what BINI holds beside strings, all but whole numbers have a point or a letter. */
function isWhole(value: string): boolean {
  for (let index = value.length - 1; index > 0; index--)
    if (value.charCodeAt(index) < 0x30 || value.charCodeAt(index) > 0x39) return false
  return true
}

function lineOf({key, values, verbatim}: IniEntry): string {
  if (values.length === 0) return key + unsure
  // Joined, a line is one string. Added up, it would be a chain of small ones for the collector to copy.
  const parts = [key]
  for (let index = 0; index < values.length; index++) {
    const value = values[index] as string
    parts.push(index > 0 ? ', ' : ' = ', verbatim?.[index] || isWhole(value) ? '' : unsure, value)
  }
  return parts.join('')
}

/** The lines of an INI file as the manager has them. */
export function managerLines(bytes: Buffer, codePage: number): string[] {
  const file = new VFile({value: bytes, data: {codePage, isCompact: true}})
  if (!isBini(bytes)) return splitLines(decodeFile(file).text)
  const lines: string[] = []
  // Entries that are the same share their list of values.
  const known = new Map<string[], string>()
  const add = ({name, children}: IniSection): void => {
    lines.push(`[${name}]`)
    children.forEach((entry) =>
      lines.push(known.get(entry.values) ?? remember(known, entry.values, () => lineOf(entry))),
    )
    lines.push('')
  }
  return attempt(file, 'damaged-file', () => (eachSection(bytes, codePage, add), lines)) ?? []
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
      const fitsScript =
        table === 'name' ? !/["<>\r\n\\]/.test(value) : !/<\/?(xmldata|data|header|stringdata)\b|<!--/i.test(value)
      if (isPinned) this.fixed.set(id, 'its id is pinned')
      else if (!fitsScript || decodeText(encodeCodePage(value, codePage), codePage).text !== value)
        this.fixed.set(id, 'a script cannot hold its characters')
    }
  }

  /** Notes the ids that a file must have as they are. */
  survey(path: string, lines: string[], goesWhole: boolean): void {
    for (const line of lines.filter((each) => this.sieve.test(each))) {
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

  /** The manager gives its own DLL the next free slot, which may be the one that a DLL of the mod counts on. */
  fixAll(why: string): void {
    for (const id of this.texts.keys()) if (!this.fixed.has(id)) this.fixed.set(id, why)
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
