import {placeAt} from '@modwright/source/internal'
import {emptyLine, entryLine, headerLine, noRoom, unusualLine} from './byte-classes.ts'
import type {Columns} from './columns.ts'
import {splitLine} from './split-line.ts'

const placesPerLine = placeAt(1, 0) | 0
/** So that a place has 31 bits. */
const mostLines = (2 ** 31 / placesPerLine - 1) | 0

/** The engine optimises a function that is called often once, and one that stays in a long loop several times. */
const linesPerCall = 50

/** Goes through a file's lines, four bytes at a time, and splits each that it has not met before. */
class LineFinder {
  at = 0
  private number = 0
  private readonly view: DataView

  constructor(
    private readonly bytes: Uint8Array,
    private readonly end: number,
    private readonly columns: Columns,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  }

  /** Gives the role of the last. */
  takeSome(): number {
    const {bytes, view, columns, end} = this
    const {lines, places, sections, spans, keys, lineSlots: slots, most} = columns
    const mask = 2 * most - 1
    let role = emptyLine
    for (let left = linesPerCall; left > 0 && this.at < end; left--) {
      const start = this.at
      let at = start
      let hash = 0
      let feeds = 0
      for (let four; feeds === 0; at += 4) {
        four = view.getInt32(at, true) ^ 0x0a0a0a0a
        // The top bit of the first byte that is a line feed, and maybe of some after it.
        feeds = ((four - 0x01010101) | 0) & ~four & 0x80808080
        hash = Math.imul(hash ^ (hash >>> 16) ^ (four & (feeds ^ ((feeds - 1) | 0))), 0x7feb352d)
      }
      const length = at - 4 - start + ((31 - Math.clz32(feeds & (0 - feeds))) >> 3)
      this.at = start + length + 1

      let slot = (hash ^ (hash >>> 15)) & mask
      let line = (slots[slot] as number) - 1
      for (; line >= 0; line = (slots[(slot = (slot + 1) & mask)] as number) - 1) {
        if (spans[4 * line + 1] !== length) continue
        const other = spans[4 * line] as number
        let same = 0
        while (same + 4 <= length && view.getInt32(start + same, true) === view.getInt32(other + same, true)) same += 4
        while (same < length && bytes[start + same] === bytes[other + same]) same++
        if (same === length) break
      }
      if (columns.lineCount === most || columns.entryCount === most || columns.sectionCount === most) return noRoom
      if (line < 0) {
        slots[slot] = (line = columns.lineCount++) + 1
        spans[4 * line] = start
        spans[4 * line + 1] = length
        spans[4 * line + 3] = splitLine(bytes, start, line, columns)
      }

      role = spans[4 * line + 3] as number
      if (++this.number > mostLines || (role === entryLine && columns.sectionCount === 0)) role = unusualLine
      const place = this.number * placesPerLine + (spans[4 * line + 2] as number) + 1
      if (role === entryLine) {
        lines[columns.entryCount] = line
        places[columns.entryCount++] = place
      } else if (role === headerLine) {
        sections[3 * columns.sectionCount] = keys[line] as number
        sections[3 * columns.sectionCount + 1] = place
        sections[3 * columns.sectionCount++ + 2] = columns.entryCount
      } else if (role !== emptyLine) break
    }
    return role
  }
}

/** Fills the columns from the bytes before `end`. Four line feeds must follow those. */
export function findLines(bytes: Uint8Array, end: number, columns: Columns): 'done' | 'full' | 'unusual' {
  const finder = new LineFinder(bytes, end, columns)
  let role = emptyLine
  while (role >= emptyLine && finder.at < end) role = finder.takeSome()
  return role === noRoom ? 'full' : role === unusualLine ? 'unusual' : 'done'
}
