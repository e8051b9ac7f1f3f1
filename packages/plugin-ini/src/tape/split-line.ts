import {longestLine} from '../text/long-lines.ts'
import {
  blank,
  byteClasses,
  closingBracket,
  comma,
  emptyLine,
  endsKey,
  endsName,
  endsValue,
  entryLine,
  equalsSign,
  headerLine,
  lineFeed,
  noRoom,
  semicolon,
  unusual,
  unusualLine,
} from './byte-classes.ts'
import type {Columns} from './columns.ts'

/** Fills in the key, the values and the indent of a new line, which ends in a line feed. Gives its role. */
export function splitLine(bytes: Uint8Array, lineStart: number, line: number, columns: Columns): number {
  const {keys, firsts, values, distances, words, wordSlots: slots, most} = columns
  const classes = byteClasses
  const mask = 2 * most - 1
  const firstValue = firsts[line] as number
  let valueCount = firstValue
  let at = lineStart
  let type = classes[bytes[at] as number] as number
  while (type === blank) type = classes[bytes[++at] as number] as number
  const first = at
  const role = type === semicolon || type === lineFeed ? emptyLine : bytes[at] === 0x5b ? headerLine : entryLine
  columns.spans[4 * line + 2] = first - lineStart
  keys[line] = -1
  let ends = role === emptyLine ? 0 : role === headerLine ? endsName : endsKey
  for (let step = role === headerLine ? 1 : 0; ends !== 0; step = 1) {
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
    if (type === unusual || at - lineStart > longestLine) return unusualLine
    if (valueCount === most || columns.wordCount === most) return noRoom

    let slot = (hash ^ (hash >>> 15)) & mask
    let id = (slots[slot] as number) - 1
    for (; id >= 0; id = (slots[(slot = (slot + 1) & mask)] as number) - 1) {
      const other = words[3 * id] as number
      let same = words[3 * id + 1] === length && words[3 * id + 2] === hash ? 0 : -1
      while (same >= 0 && same < length && bytes[start + same] === bytes[other + same]) same++
      if (same === length) break
    }
    if (id < 0) {
      slots[slot] = (id = columns.wordCount++) + 1
      words[3 * id] = start
      words[3 * id + 1] = length
      words[3 * id + 2] = hash
    }

    if (ends !== endsValue) {
      if (length === 0 || (ends === endsName && type !== closingBracket)) return unusualLine
      keys[line] = id
    } else if (length > 0 || type === comma || valueCount > firstValue) {
      values[valueCount] = id
      distances[valueCount++] = (length > 0 ? start : after) - first
    }
    ends = (type & (comma | equalsSign)) === 0 ? 0 : endsValue
  }
  firsts[line + 1] = valueCount
  return role
}
