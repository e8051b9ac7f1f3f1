import {patchOf, query, type ScannedFile, type Span} from '@modwright/core/internal'
import {placeAt} from '@modwright/source/internal'
import {dataIn} from './file-data.ts'

/** Where a fault is shown that lies in a file as a whole: at the top of its patch, if it has one. */
export const startOfFile = (file: ScannedFile): Span => ({file, place: placeAt(0, 0, patchOf(file.unit) ? 1 : 0)})

const cutsIn = query((file: ScannedFile) => new Map(dataIn(file, 'cuts')?.map(([value, cause]) => [value, cause])))

/** The line of a patch that took out an entry with this lower-case first value. */
export function cutOf(file: ScannedFile, value: string): Span | undefined {
  const place = cutsIn(file).get(value)
  return place === undefined ? undefined : {file, place}
}
