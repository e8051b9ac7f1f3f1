import type {Tape, TapeRoot, TapeSection} from '@modwright/plugin-ini/internal'
import {chooseType, type ReadAs} from './choose-type.ts'
import {headerSize, isTextOnly, magic, most, valueType, version} from './layout.ts'

const readings = [undefined, 'int', 'float', 'string'] as const

/** How an entry is written: how the game reads each value, and the values that it gets after its own. */
export class EntryLayout {
  /** Indexes into `readings`. */
  readonly readings: Uint8Array

  constructor(
    readAs: (ReadAs | undefined)[],
    readonly added: string[],
  ) {
    this.readings = Uint8Array.from(readAs, (each) => readings.indexOf(each))
  }
}

/** Gives nothing if BINI cannot hold the line. It is asked once for each line and name of a section. */
export type LayOut = (section: TapeSection, line: number) => EntryLayout | undefined

/** As many as the values that layouts can add. */
const spareIds = 8
const longestEntry = 3 + 5 * most.values

/** Each file is written here, and then gets a copy of the right size. */
let scratch = new DataView(new ArrayBuffer(0))

function growScratch(size: number): DataView {
  const larger = new Uint8Array(2 * size)
  larger.set(new Uint8Array(scratch.buffer))
  return (scratch = new DataView(larger.buffer))
}

/** Works out each distinct line once, and each distinct value once for each way of reading it. */
class Writer {
  size = headerSize
  /** By id: its offset in the string table and 1, or else 0. */
  private readonly offsets: Int32Array
  /** By id and reading: the type, and the 32 bits that follow it. */
  private readonly types: Uint8Array
  private readonly bits: Int32Array
  private readonly floats: Float32Array
  /** By line: the id of the name of the last section that had it, and 1; and where it was written there. */
  private readonly writtenIn: Int32Array
  private readonly writtenAt: Int32Array
  private readonly table: string[] = []
  private tableSize = 0
  private readonly addedIds = new Map<string, number>()
  private strings: string[]

  constructor(
    private readonly tape: Tape,
    private readonly layOut: LayOut,
  ) {
    this.strings = tape.strings
    const [ids, lines] = [tape.strings.length + spareIds, tape.keys.length]
    const cells = ids * readings.length
    const memory = new ArrayBuffer(cells * 5 + ids * 4 + lines * 8)
    this.bits = new Int32Array(memory, 0, cells)
    this.floats = new Float32Array(memory, 0, cells)
    this.types = new Uint8Array(memory, cells * 4, cells)
    this.offsets = new Int32Array(memory, cells * 5, ids)
    this.writtenIn = new Int32Array(memory, cells * 5 + ids * 4, lines)
    this.writtenAt = new Int32Array(memory, cells * 5 + ids * 4 + lines * 4, lines)
  }

  /** Puts the names in the table, ahead of all values. Gives whether they fit. */
  addNames(): boolean {
    const {keys} = this.tape
    for (let line = 0; line < keys.length; line++) {
      const id = keys[line] as number
      if (
        id >= 0 &&
        this.offsets[id] === 0 &&
        (this.offsetOf(id) > most.nameOffset || isTextOnly(this.tape.strings[id] as string))
      )
        return false
    }
    return true
  }

  /** Gives whether BINI can hold it. */
  addSection(section: TapeSection): boolean {
    const {nameId, start, end} = section
    const {writtenIn, writtenAt} = this
    const {lines} = this.tape
    let at = this.size
    let out = at + 4 > scratch.byteLength ? growScratch(at + 4) : scratch
    out.setUint16(at, (this.offsets[nameId] as number) - 1, true)
    out.setUint16(at + 2, end - start, true)
    at += 4
    for (let entry = start, room = out.byteLength - longestEntry - 4; entry < end; entry++) {
      if (at > room) room = (out = growScratch(at + longestEntry + 4)).byteLength - longestEntry - 4
      const line = lines[entry] as number
      if (writtenIn[line] === nameId + 1) {
        const from = writtenAt[line] as number
        const length = 3 + 5 * out.getUint8(from + 2)
        for (let done = 0; done < length; done += 4) out.setInt32(at + done, out.getInt32(from + done, true), true)
        at += length
        continue
      }
      const layout = this.layOut(section, line)
      if (!layout || layout.readings.length > most.values) return false
      writtenIn[line] = nameId + 1
      writtenAt[line] = at
      at = this.writeEntry(line, layout, out, at)
    }
    this.size = at
    return end - start <= most.entries
  }

  /** Gives where it ends. */
  private writeEntry(line: number, layout: EntryLayout, out: DataView, offset: number): number {
    const {types, bits} = this
    const {keys, firsts, values} = this.tape
    const {length} = layout.readings
    const first = firsts[line] as number
    const own = (firsts[line + 1] as number) - first
    out.setUint16(offset, (this.offsets[keys[line] as number] as number) - 1, true)
    out.setUint8(offset + 2, length)
    let at = offset + 3
    for (let index = 0; index < length; index++, at += 5) {
      const id = index < own ? (values[first + index] as number) : this.idOf(layout.added[index - own] as string)
      const cell = id * readings.length + (layout.readings[index] as number)
      if (types[cell] === 0) this.encode(id, cell)
      out.setUint8(at, types[cell] as number)
      out.setInt32(at + 1, bits[cell] as number, true)
    }
    return at
  }

  stringTable(): string {
    return this.table.length > 0 ? `${this.table.join('\0')}\0` : ''
  }

  private offsetOf(id: number): number {
    if (this.offsets[id] === 0) {
      const text = this.strings[id] as string
      this.offsets[id] = this.tableSize + 1
      this.tableSize += text.length + 1
      this.table.push(text)
    }
    return (this.offsets[id] as number) - 1
  }

  private idOf(added: string): number {
    let id = this.addedIds.get(added) ?? this.strings.indexOf(added)
    if (id < 0) id = (this.strings = [...this.strings, added]).length - 1
    this.addedIds.set(added, id)
    return id
  }

  private encode(id: number, cell: number): void {
    const text = this.strings[id] as string
    const type = (this.types[cell] = chooseType(text, readings[cell % readings.length]))
    if (type === valueType.float) this.floats[cell] = Number(text)
    else this.bits[cell] = type === valueType.int ? Number(text) : this.offsetOf(id)
  }
}

/** The bytes that `toBini` gives. It gives nothing where BINI cannot hold the file. */
export function tapeToBini({tape, children: sections}: TapeRoot, layOut: LayOut): Uint8Array | undefined {
  const writer = new Writer(tape, layOut)
  if (!writer.addNames() || !sections.every((section) => writer.addSection(section))) return undefined
  const [{size}, table] = [writer, writer.stringTable()]
  const bytes = Buffer.allocUnsafe(size + table.length)
  if (sections.length > 0) bytes.set(new Uint8Array(scratch.buffer, 0, size))
  bytes.write(magic, 'latin1')
  bytes.writeUInt32LE(version, 4)
  bytes.writeUInt32LE(size, 8)
  bytes.write(table, size, 'latin1')
  return bytes
}
