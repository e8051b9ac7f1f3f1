import type {IniEntry} from '../tree.ts'
import {readEntry, trailingComment} from './read-line.ts'

/** How the entries of a game's INI files are written. */
export interface Dialect {
  readEntry(line: string): {key: string; values: string[]; verbatim?: boolean[]}
  /** Without its line end. */
  writeEntry(entry: IniEntry): string
  trailingComment(line: string): string
}

export const plainDialect: Dialect = {
  readEntry,
  writeEntry: ({key, values}) => (values.length > 0 || key === '' ? `${key} = ${values.join(', ')}`.trim() : key),
  trailingComment,
}
