import type {IniEntry, IniRoot, IniSection} from '../tree.ts'
import type {Dialect} from './dialect.ts'
import {readHeader, trailingComment} from './read-line.ts'

export function stillSays(entry: IniEntry, raw: string, dialect: Dialect): boolean {
  const {key, values} = dialect.readEntry(raw)
  return (
    key === entry.key &&
    values.length === entry.values.length &&
    values.every((value, index) => value === entry.values[index])
  )
}

function entryLine(entry: IniEntry, eol: string, dialect: Dialect): string {
  const {raw} = entry
  if (raw !== undefined && stillSays(entry, raw, dialect)) return raw
  const line = dialect.writeEntry(entry)
  return raw === undefined ? line + eol : (/^[ \t]*/.exec(raw)?.[0] ?? '') + line + dialect.trailingComment(raw) + eol
}

function headerLine({name, raw}: IniSection, eol: string): string {
  if (raw === undefined) return `[${name}]${eol}`
  return readHeader(raw) === name ? raw : `[${name}]${trailingComment(raw)}${eol}`
}

/** Lines that came from text and were not changed come back as they were typed. */
export function toText(root: IniRoot, dialect: Dialect): string {
  const eol = root.eol ?? '\r\n'
  const pieces: string[] = []
  const add = (piece: string | undefined): void => {
    if (!piece) return
    // The last line of a file may have no end, until something is added below it.
    const last = pieces.at(-1)
    if (last !== undefined && !last.endsWith('\n') && !last.endsWith('\r')) pieces.push(eol)
    pieces.push(piece)
  }
  for (const [index, section] of root.children.entries()) {
    add(section.above ?? (section.raw === undefined && pieces.length > 0 ? eol : undefined))
    if (index > 0 || section.name !== '' || section.raw !== undefined) add(headerLine(section, eol))
    for (const entry of section.children) {
      add(entry.above)
      add(entryLine(entry, eol, dialect))
    }
  }
  add(root.below)
  return pieces.join('')
}
