import type {Tape, TapeRoot, TapeSection} from '@modwright/plugin-ini/internal'
import {chooseType, type ReadAs} from './choose-type.ts'
import {headerSize, magic, valueType, version} from './layout.ts'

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

/** As many as the values that layouts can add. */
const spareIds = 8

/** Works out each distinct value once for each way of reading it. */
class Writer {
  /** Whether BINI cannot hold a name, or the number of some entries or values. */
  isUnfit = false
  /** By id: its offset in the string table and 1, or else 0. */
  private readonly offsets: Int32Array
  /** By id and reading: the type, and the 32 bits that follow it. */
  private readonly types: Uint8Array
  private readonly bits: Int32Array
  private readonly floats: Float32Array
  private readonly table: string[] = []
  private tableSize = 0
  private readonly addedIds = new Map<string, number>()
  private strings: string[]

  constructor(
    private readonly tape: Tape,
    private readonly layouts: EntryLayout[],
  ) {
    this.strings = tape.strings
    const ids = tape.strings.length + spareIds
    const cells = ids * readings.length
    const memory = new ArrayBuffer(cells * 5 + ids * 4)
    this.bits = new Int32Array(memory, 0, cells)
    this.floats = new Float32Array(memory, 0, cells)
    this.types = new Uint8Array(memory, cells * 4, cells)
    this.offsets = new Int32Array(memory, cells * 5)
  }

  /** Puts a section's names in the table, ahead of all values. Gives its size in bytes. */
  addNames({nameId, start, end}: TapeSection): number {
    const {offsets, layouts} = this
    const {keys} = this.tape
    let size = 4
    if (offsets[nameId] === 0) this.addName(nameId)
    for (let entry = start; entry < end; entry++) {
      const {length} = (layouts[entry] as EntryLayout).readings
      if (offsets[keys[entry] as number] === 0) this.addName(keys[entry] as number)
      if (length > 0xff || entry - start === 0xffff) this.isUnfit = true
      size += 3 + 5 * length
    }
    return size
  }

  /** Gives where it ends. */
  write({nameId, start, end}: TapeSection, out: DataView, offset: number): number {
    const {offsets, layouts, types, bits} = this
    const {keys, firsts, values} = this.tape
    out.setUint16(offset, (offsets[nameId] as number) - 1, true)
    out.setUint16(offset + 2, end - start, true)
    let at = offset + 4
    for (let entry = start; entry < end; entry++) {
      const layout = layouts[entry] as EntryLayout
      const {length} = layout.readings
      const first = firsts[entry] as number
      const own = (firsts[entry + 1] as number) - first
      out.setUint16(at, (offsets[keys[entry] as number] as number) - 1, true)
      out.setUint8(at + 2, length)
      at += 3
      for (let index = 0; index < length; index++, at += 5) {
        const id = index < own ? (values[first + index] as number) : this.idOf(layout.added[index - own] as string)
        const cell = id * readings.length + (layout.readings[index] as number)
        if (types[cell] === 0) this.encode(id, cell)
        out.setUint8(at, types[cell] as number)
        out.setInt32(at + 1, bits[cell] as number, true)
      }
    }
    return at
  }

  stringTable(): string {
    return this.table.length > 0 ? `${this.table.join('\0')}\0` : ''
  }

  private addName(id: number): void {
    if (this.offsetOf(id) > 0xffff) this.isUnfit = true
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

/** The bytes that `toBini` gives, with a layout for each entry. It gives nothing where BINI cannot hold the file. */
export function tapeToBini({tape, children: sections}: TapeRoot, layouts: EntryLayout[]): Uint8Array | undefined {
  const writer = new Writer(tape, layouts)
  const size = sections.reduce((sum, section) => sum + writer.addNames(section), headerSize)
  if (writer.isUnfit) return undefined
  const body = Buffer.allocUnsafe(size)
  const out = new DataView(body.buffer, body.byteOffset, size)
  body.write(magic, 'latin1')
  out.setUint32(4, version, true)
  out.setUint32(8, size, true)
  sections.reduce((offset, section) => writer.write(section, out, offset), headerSize)
  return Buffer.concat([body, Buffer.from(writer.stringTable(), 'latin1')])
}
