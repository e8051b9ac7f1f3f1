import {asBuffer, decodeFile, once} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {Columns} from './columns.ts'
import {findLines} from './find-lines.ts'
import {Tape, TapeSection, type TapeRoot} from './tape.ts'

const sharedSize = 1 << 18
/** Columns lie outside the heap, where running out of memory cannot be foreseen. This many rows take 335 MB. */
const mostSize = 1 << 22
/** Real files have a line in every 24 bytes or so. */
const bytesPerRow = 12
const padding = 4

/** Takes every branch of the loops. One that the engine first meets after optimising makes it start again. */
const exercise = `[a] ; b\n\n${Array.from({length: 28}, (_, index) => ` k${index} = , v ,\nk =\n`).join('')}\n\n\n\n`

/** Each file but a huge one is read in these, and then gets a copy of the right size. */
const shared = once(() => {
  const [columns, bytes] = [new Columns(sharedSize), Buffer.allocUnsafe(sharedSize * bytesPerRow)]
  const length = bytes.write(exercise) - padding
  for (const size of [128, 128, 64, 32]) {
    columns.clear(size)
    findLines(bytes, length, columns)
  }
  return {columns, bytes}
})

function columnsOf(source: Buffer): Columns | undefined {
  const {length} = source
  const bytes = length + padding <= shared().bytes.length ? shared().bytes : Buffer.allocUnsafe(length + padding)
  bytes.set(source)
  bytes.fill(0x0a, length, length + padding)
  for (let size = 1 << (32 - Math.clz32(64 + length / bytesPerRow)); size <= mostSize; size *= 4) {
    const columns = size <= sharedSize ? shared().columns : new Columns(size)
    columns.clear(size)
    const outcome = findLines(bytes, length, columns)
    if (outcome !== 'full') return outcome === 'done' ? columns : undefined
  }
  return undefined
}

function stringsOf(text: string, {words, wordCount}: Columns): string[] {
  const strings = new Array<string>(wordCount)
  for (let id = 0; id < wordCount; id++) {
    const start = words[3 * id] as number
    strings[id] = text.slice(start, start + (words[3 * id + 1] as number))
  }
  return strings
}

function tapeOf(text: string, columns: Columns): Tape {
  const {entryCount, lineCount} = columns
  const valueCount = columns.firsts[lineCount] as number
  // One block for all, as each takes a call to the system's allocator.
  const cells = new Int32Array(2 * entryCount + 6 * lineCount + 1 + 2 * valueCount)
  let used = 0
  const copy = (column: Int32Array, length: number): Int32Array => {
    cells.set(column.subarray(0, length), used)
    return cells.subarray(used, (used += length))
  }
  return new Tape(
    text,
    stringsOf(text, columns),
    copy(columns.lines, entryCount),
    copy(columns.places, entryCount),
    copy(columns.spans, 4 * lineCount),
    copy(columns.keys, lineCount),
    copy(columns.firsts, lineCount + 1),
    copy(columns.values, valueCount),
    copy(columns.distances, valueCount),
  )
}

function sectionsOf(tape: Tape, {sections, sectionCount, entryCount}: Columns): TapeSection[] {
  const nodes = new Array<TapeSection>(sectionCount)
  for (let index = 0, at = 0; index < sectionCount; index++, at += 3) {
    const id = sections[at] as number
    const end = index + 1 < sectionCount ? (sections[at + 5] as number) : entryCount
    const name = tape.strings[id] as string
    nodes[index] = new TapeSection(tape, id, name, sections[at + 1] as number, sections[at + 2] as number, end)
  }
  return nodes
}

/**
 * Reads an ordinary text file to the same effect as `fromText`, with no node for each line. It gives nothing if the file
 * is huge, or has anything but ASCII outside its comments, an overlong line, or one that is no entry or header.
 */
export function readTape(file: VFile): TapeRoot | undefined {
  const {text} = decodeFile(file)
  const bytes = asBuffer(file.value)
  if (text.length !== bytes.length || text.includes('\0') || !text.includes('\n')) return undefined
  const columns = columnsOf(bytes)
  if (!columns) return undefined
  const tape = tapeOf(text, columns)
  return {type: 'root', tape, children: sectionsOf(tape, columns)}
}
