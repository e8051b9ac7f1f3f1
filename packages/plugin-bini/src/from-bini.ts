import type {IniRoot} from '@modwright/plugin-ini'
import {Entry, Section} from '@modwright/plugin-ini/internal'
import {
  ByteReader,
  asBuffer,
  attempt,
  byteOf,
  decodeCodePage,
  isAsciiText,
  placeOfByte,
  remember,
} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {floatText} from './float-text.ts'
import {headerSize, isBini, valueType, version} from './layout.ts'

const mostShared = 24
const mostRemembered = 2 ** 16

function hashOfRange(bytes: Buffer, start: number, end: number): number {
  let hash = 0
  for (let at = start; at < end; at++) hash = (Math.imul(hash, 0x01000193) ^ (bytes[at] as number)) & 0x3fffffff
  return hash
}

function repeats(bytes: Buffer, start: number, end: number, earlier: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] !== bytes[earlier + at - start]) return false
  return true
}

/** Gives each section as it is read, so that a caller need not hold them all. It throws `Unreadable`. */
export function eachSection(bytes: Buffer, codePage: number | undefined, use: (section: Section) => void): void {
  const reader: ByteReader = new ByteReader(bytes, 'BINI')
  reader.skip(4)
  if (!isBini(bytes)) reader.fail(0, 'it does not start with "BINI"')
  if (reader.u32le() !== version) reader.fail(4, `its version is not ${version}`)
  const table = reader.u32le()
  if (table < headerSize) reader.fail(8, 'its string table starts inside its header')
  if (table > bytes.length) reader.cutOff(table)

  const strings = new Map<number, string>()
  const allStrings = bytes.toString('latin1', table)
  const isAscii = isAsciiText(allStrings)

  let unspent = bytes.length * 64
  const stringAt = (offset: number): string => {
    let text = strings.get(offset)
    if (text !== undefined) return text
    const end = table + allStrings.indexOf('\0', offset)
    if (end < table) reader.cutOff(Math.max(table + offset, bytes.length) + 1)
    // Strings may share their ends, so a small file could otherwise ask for any amount of memory.
    if ((unspent -= end - table - offset) < 0) reader.fail(reader.offset, 'its strings overlap too often')
    strings.set(
      offset,
      (text = isAscii
        ? allStrings.slice(offset, end - table)
        : decodeCodePage(bytes.subarray(table + offset, end), codePage)),
    )
    return text
  }

  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  // By their bits. A file has the same few again and again, and each takes several tries to word.
  const floats = new Map<number, string>()

  const valueAt = (at: number): string => {
    const type = bytes[at]
    const bits = view.getInt32(at + 1, true)
    if (type === valueType.string) return stringAt(bits >>> 0)
    if (type === valueType.int) return String(bits)
    if (type === valueType.bool) return String(bytes[at + 1] !== 0)
    if (type !== valueType.float) reader.fail(at, `${type} is no type of value`)
    let text = floats.get(bits)
    if (text === undefined) floats.set(bits, (text = floatText(view.getFloat32(at + 1, true))))
    return text
  }

  const stringsAt = (start: number, count: number): boolean[] =>
    Array.from({length: count}, (_, index) => bytes[start + 3 + 5 * index] === valueType.string)
  // Most entries have one of a few patterns, so they share their lists. Nobody changes one in place.
  const patterns = new Map<number, boolean[]>()
  const sharedStringsAt = (start: number, count: number, bits: number): boolean[] => {
    const key = (1 << count) | bits
    return patterns.get(key) ?? remember(patterns, key, () => stringsAt(start, count))
  }

  const readEntry = (): Entry => {
    const start = reader.skip(3)
    const count = bytes[start + 2] as number
    // An array that is pushed to takes room for seventeen.
    const entry = new Entry(stringAt(view.getUint16(start, true)), new Array<string>(count), placeOfByte(start))
    let strings = 0
    for (let index = 0; index < count; index++) {
      const at = reader.skip(5)
      if (bytes[at] === valueType.string) strings |= 1 << index
      entry.values[index] = valueAt(at)
    }
    if (strings !== 0)
      entry.verbatim = count > mostShared ? stringsAt(start, count) : sharedStringsAt(start, count, strings)
    return entry
  }

  // More than half of the entries repeat an earlier one, and share its values in the same way.
  const byHash = new Map<number, Entry>()
  const nextEntry = (): Entry => {
    const start = reader.offset
    const end = start + 3 + 5 * (bytes[start + 2] ?? 0)
    const hash = hashOfRange(bytes, start, end)
    const like = byHash.get(hash)
    if (!like || !repeats(bytes, start, end, byteOf(like.place) as number)) {
      const entry = readEntry()
      if (byHash.size < mostRemembered) byHash.set(hash, entry)
      return entry
    }
    const entry = new Entry(like.key, like.values, placeOfByte(reader.skip(end - start)))
    entry.verbatim = like.verbatim
    return entry
  }

  while (reader.offset < table) {
    const place = placeOfByte(reader.offset)
    const section = new Section(stringAt(reader.u16le()), place)

    for (let entries = reader.u16le(); entries > 0 && reader.offset <= table; entries--)
      section.children.push(nextEntry())
    if (reader.offset > table) reader.fail(table, `[${section.name}] runs into the string table`)
    use(section)
  }
}

export function fromBini(file: VFile): IniRoot {
  const sections = attempt(file, 'damaged-file', () => {
    const all: Section[] = []
    eachSection(asBuffer(file.value ?? ''), file.data.codePage, (section) => all.push(section))
    return all
  })
  return {type: 'root', children: sections ?? []}
}
