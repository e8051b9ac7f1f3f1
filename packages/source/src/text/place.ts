import type {Point} from 'unist'

/**
 * A span in one of the sources of an output, packed into a number so that half a million entries can each have one.
 * Zero is the file as a whole, and a negative place is a byte of a binary file.
 */
export type Place = number

const columns = 2 ** 12
const perSource = 2 ** 40

export function placeAt(line: number, column: number, source = 0): Place {
  const within = line * columns + Math.min(column, columns - 1)
  // Even zero times `perSource` is a float, and one float makes the engine box the place of every node.
  return source === 0 ? within : source * perSource + within
}

export function placeOfByte(offset: number): Place {
  return -offset - 1
}

export function sourceOf(place: Place): number {
  return place < perSource ? 0 : Math.floor(place / perSource)
}

export function lineOf(place: Place): number {
  return place < 0 ? 0 : Math.floor((place % perSource) / columns)
}

function columnOf(place: Place): number {
  return place < 0 ? 0 : place % columns
}

export function byteOf(place: Place): number | undefined {
  return place < 0 ? -place - 1 : undefined
}

/** unist has no notion of a binary file, so one counts as a single long line. */
export function pointOf(place: Place): Point {
  const offset = byteOf(place)
  if (offset !== undefined) return {line: 1, column: offset + 1, offset}
  return {line: lineOf(place) || 1, column: columnOf(place) || 1}
}
