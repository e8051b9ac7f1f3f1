import {noteRelated, type Place} from '@modwright/source/internal'
import type {VFile} from 'vfile'

/** For each item, change or section that a table has made: where its row is. */
export const rowPlaces = new WeakMap<object, Place>()

/** All rows share the lines of their template, so each message that `work` gives also names the row. */
export function namingRow<Result>(file: VFile, made: object, work: () => Result): Result {
  const [row, known] = [rowPlaces.get(made), file.messages.length]
  const result = work()
  if (row !== undefined) for (const message of file.messages.slice(known)) noteRelated(message, row, 'This is the row.')
  return result
}
