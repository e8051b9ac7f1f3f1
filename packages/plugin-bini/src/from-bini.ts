import type {IniRoot} from '@modwright/plugin-ini'
import {Entry, Section} from '@modwright/plugin-ini/internal'
import {ByteReader, asBuffer, attempt, decodeCodePage, isAsciiText, placeOfByte} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {floatText} from './float-text.ts'
import {headerSize, isBini, valueType, version} from './layout.ts'

function readSections(bytes: Buffer, codePage: number | undefined): Section[] {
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

  const readValue = (): string => {
    const type = reader.u8()
    const at = reader.skip(4)
    if (type === valueType.int) return String(bytes.readInt32LE(at))
    if (type === valueType.float) return floatText(bytes.readFloatLE(at))
    if (type === valueType.bool) return String(bytes[at] !== 0)
    if (type !== valueType.string) reader.fail(at - 1, `${type} is no type of value`)

    return stringAt(bytes.readUInt32LE(at))
  }

  const sections: Section[] = []
  while (reader.offset < table) {
    const place = placeOfByte(reader.offset)
    const section = new Section(stringAt(reader.u16le()), place)

    for (let entries = reader.u16le(); entries > 0 && reader.offset <= table; entries--) {
      const place = placeOfByte(reader.offset)
      const key = stringAt(reader.u16le())
      // An array that is pushed to takes room for seventeen.
      const entry = new Entry(key, new Array<string>(reader.u8()), place)
      for (let index = 0; index < entry.values.length; index++) {
        if (bytes[reader.offset] === valueType.string)
          (entry.verbatim ??= new Array<boolean>(entry.values.length).fill(false))[index] = true
        entry.values[index] = readValue()
      }
      section.children.push(entry)
    }
    if (reader.offset > table) reader.fail(table, `[${section.name}] runs into the string table`)
    sections.push(section)
  }
  return sections
}

export function fromBini(file: VFile): IniRoot {
  const sections = attempt(file, 'damaged-file', () => readSections(asBuffer(file.value ?? ''), file.data.codePage))
  return {type: 'root', children: sections ?? []}
}
