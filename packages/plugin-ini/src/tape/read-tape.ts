import {asBuffer, decodeFile} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {Columns, splitLines} from './split-lines.ts'
import {Tape, TapeSection, type TapeRoot} from './tape.ts'

/** Each file but a huge one is read into these, and then gets a copy of the right size. */
let shared: Columns | undefined
const sharedSize = 2 ** 18
/** Columns lie outside the heap, where running out of memory cannot be foreseen. This many rows take 235 MB. */
const mostSize = 2 ** 22

/** Takes every branch of `splitLines`. One that the engine first meets after optimising makes it start again. */
const exercise = `[a] ; b\n${Array.from({length: 20}, (_, index) => ` k${index} = , v ,\nk =\n`).join('')}`

function sharedColumns(): Columns {
  if (shared) return shared
  shared = new Columns(sharedSize)
  for (const size of [64, 64, 128, 128]) splitLines(Buffer.from(exercise), shared, size)
  return shared
}

function columnsOf(bytes: Uint8Array): Columns | undefined {
  // Real files have a value in every twenty bytes or so.
  for (let size = 2 ** Math.ceil(Math.log2(64 + bytes.length / 12)); size <= mostSize; size *= 4) {
    const columns = size <= sharedSize ? sharedColumns() : new Columns(size)
    const outcome = splitLines(bytes, columns, size)
    if (outcome !== 'full') return outcome === 'done' ? columns : undefined
  }
  return undefined
}

function stringsOf(text: string, {words, counts}: Columns): string[] {
  const strings = new Array<string>(counts.words)
  for (let id = 0; id < strings.length; id++) {
    const start = words[3 * id] as number
    strings[id] = text.slice(start, start + (words[3 * id + 1] as number))
  }
  return strings
}

function tapeOf(text: string, columns: Columns): Tape {
  const {entries, values} = columns.counts
  // One block for all, as each takes a call to the system's allocator.
  const cells = new Int32Array(4 * entries + 1 + 2 * values)
  let used = 0
  const copy = (column: Int32Array, length: number): Int32Array => {
    cells.set(column.subarray(0, length), used)
    return cells.subarray(used, (used += length))
  }
  return new Tape(
    text,
    stringsOf(text, columns),
    copy(columns.keys, entries),
    copy(columns.places, entries),
    copy(columns.starts, entries),
    copy(columns.firsts, entries + 1),
    copy(columns.values, values),
    copy(columns.distances, values),
  )
}

function sectionsOf(tape: Tape, {sections, counts}: Columns): TapeSection[] {
  const nodes = new Array<TapeSection>(counts.sections)
  for (let index = 0, at = 0; index < nodes.length; index++, at += 3) {
    const id = sections[at] as number
    const end = index + 1 < nodes.length ? (sections[at + 5] as number) : counts.entries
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
  const columns = columnsOf(bytes.at(-1) === 0x0a ? bytes : Buffer.concat([bytes, Buffer.from('\n')]))
  if (!columns) return undefined
  const tape = tapeOf(text, columns)
  return {type: 'root', tape, children: sectionsOf(tape, columns)}
}
