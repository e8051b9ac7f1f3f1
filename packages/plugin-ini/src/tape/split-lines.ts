import {placeAt} from '@modwright/source/internal'
import {longestLine} from '../text/long-lines.ts'
import {
  blank,
  byteClasses,
  closingBracket,
  comma,
  endsKey,
  endsName,
  endsValue,
  equalsSign,
  lineFeed,
  semicolon,
  unusual,
} from './byte-classes.ts'

const placesPerLine = placeAt(1, 0) | 0
/** So that a place has 31 bits. */
const mostLines = (2 ** 31 / placesPerLine - 1) | 0

/** The columns of a tape, with room for `size` rows in each. */
export class Columns {
  readonly keys: Int32Array
  readonly places: Int32Array
  readonly starts: Int32Array
  readonly firsts: Int32Array
  readonly values: Int32Array
  readonly distances: Int32Array
  /** For each: the id of its name, its place, and its first entry. */
  readonly sections: Int32Array
  /** For each distinct word: where it first starts, its length, and its hash. */
  readonly words: Int32Array
  /** A hash table of the words, with open addressing. A slot has an id and 1, or else 0. */
  readonly slots: Int32Array
  readonly counts = {entries: 0, values: 0, sections: 0, words: 0}

  constructor(readonly size: number) {
    const column = (width = 1): Int32Array => new Int32Array(width * size + 1)
    ;[this.keys, this.places, this.starts, this.firsts] = [column(), column(), column(), column()]
    ;[this.values, this.distances, this.sections, this.words] = [column(), column(), column(3), column(3)]
    this.slots = column(2)
  }
}

/**
 * Fills the columns from bytes that end in a line feed. `size` is the power of two that no count may pass.
 *
 * This is the hottest loop of a large build. It calls nothing and allocates nothing, so the engine optimises it once.
 */
export function splitLines(bytes: Uint8Array, columns: Columns, size: number): 'done' | 'full' | 'unusual' {
  const {keys, places, starts, firsts, values, distances, sections, words, slots, counts} = columns
  const classes = byteClasses
  const mask = 2 * size - 1
  slots.fill(0, 0, 2 * size)
  let entryCount = 0
  let valueCount = 0
  let sectionCount = 0
  let wordCount = 0
  for (let at = 0, line = 1; at < bytes.length; at++, line++) {
    const lineStart = at
    let type = classes[bytes[at] as number] as number
    while (type === blank) type = classes[bytes[++at] as number] as number
    const first = at
    const place = line * placesPerLine + first - lineStart + 1
    let ends = type === semicolon || type === lineFeed ? 0 : bytes[at] === 0x5b ? endsName : endsKey
    for (let step = ends === endsName ? 1 : 0; ends !== 0; step = 1) {
      const after = (at += step)
      type = classes[bytes[at] as number] as number
      while (type === blank) type = classes[bytes[++at] as number] as number
      const start = at
      let length = 0
      let hash = 0
      for (let running = 0x11c9dc5; (type & ends) === 0; type = classes[bytes[++at] as number] as number) {
        running = Math.imul(running ^ (bytes[at] as number), 0x1000193)
        if (type === blank) continue
        length = at + 1 - start
        hash = running
      }
      if (type === unusual || at - lineStart > longestLine || line > mostLines) return 'unusual'
      if (entryCount === size || valueCount === size || sectionCount === size || wordCount === size) return 'full'

      let slot = (hash ^ (hash >>> 15)) & mask
      let id = (slots[slot] as number) - 1
      for (; id >= 0; id = (slots[(slot = (slot + 1) & mask)] as number) - 1) {
        const other = words[3 * id] as number
        let same = words[3 * id + 1] === length && words[3 * id + 2] === hash ? 0 : -1
        while (same >= 0 && same < length && bytes[start + same] === bytes[other + same]) same++
        if (same === length) break
      }
      if (id < 0) {
        slots[slot] = (id = wordCount++) + 1
        words[3 * id] = start
        words[3 * id + 1] = length
        words[3 * id + 2] = hash
      }

      if (ends === endsValue) {
        if (length > 0 || type === comma || firsts[entryCount - 1] !== valueCount) {
          values[valueCount] = id
          distances[valueCount++] = (length > 0 ? start : after) - first
        }
      } else if (ends === endsKey) {
        if (length === 0 || sectionCount === 0) return 'unusual'
        keys[entryCount] = id
        places[entryCount] = place
        starts[entryCount] = first
        firsts[entryCount++] = valueCount
      } else {
        if (length === 0 || type !== closingBracket) return 'unusual'
        sections[3 * sectionCount] = id
        sections[3 * sectionCount + 1] = place
        sections[3 * sectionCount++ + 2] = entryCount
      }
      ends = (type & (comma | equalsSign)) === 0 ? 0 : endsValue
    }
    while (bytes[at] !== 0x0a) at++
    counts.entries = entryCount
    counts.values = firsts[entryCount] = valueCount
    counts.sections = sectionCount
    counts.words = wordCount
  }
  return 'done'
}
