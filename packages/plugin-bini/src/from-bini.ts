import type {IniRoot} from '@modwright/plugin-ini'
import {Entry, Section, type IniSection} from '@modwright/plugin-ini/internal'
import {
  ByteReader,
  Unreadable,
  asBuffer,
  attempt,
  decodeCodePage,
  isAsciiText,
  placeOfByte,
} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {floatText} from './float-text.ts'
import {headerSize, isBini, valueType, version} from './layout.ts'

/** For a section's name, which of its keys are wanted; nothing if the section is not. */
export type Picker = (section: string) => ((key: string) => boolean) | undefined

function readSections(bytes: Buffer, codePage: number | undefined, pick?: Picker): Section[] {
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
  const lastEnd = allStrings.lastIndexOf('\0')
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

  const readValue = (entry: Entry): string => {
    const type = reader.u8()
    const at = reader.skip(4)
    if (type === valueType.int) return String(bytes.readInt32LE(at))
    if (type === valueType.float) return floatText(bytes.readFloatLE(at))
    if (type === valueType.bool) return String(bytes[at] !== 0)
    if (type !== valueType.string) reader.fail(at - 1, `${type} is no type of value`)
    ;(entry.verbatim ??= [])[entry.values.length] = true
    return stringAt(bytes.readUInt32LE(at))
  }

  /** It finds the same damage as reading would. */
  const skipValues = (count: number): void => {
    for (let at = reader.skip(count * 5); at < reader.offset; at += 5) {
      const type = bytes[at] as number
      if (type > valueType.string || (type === valueType.string && bytes.readUInt32LE(at + 1) > lastEnd))
        reader.fail(at, 'a value is unsound')
    }
  }

  const sections: Section[] = []
  while (reader.offset < table) {
    const place = placeOfByte(reader.offset)
    const section = new Section(stringAt(reader.u16le()), place)
    const wants = pick?.(section.name)
    for (let entries = reader.u16le(); entries > 0 && reader.offset <= table; entries--) {
      const place = placeOfByte(reader.offset)
      const key = stringAt(reader.u16le())
      if (pick && !wants?.(key)) {
        skipValues(reader.u8())
        continue
      }
      const entry = new Entry(key, [], place)
      for (let values = reader.u8(); values > 0; values--) entry.values.push(readValue(entry))
      section.children.push(entry)
    }
    if (reader.offset > table) reader.fail(table, `[${section.name}] runs into the string table`)
    if (!pick || wants) sections.push(section)
  }
  return sections
}

/** Only the sections and entries that are picked. Nothing, if the file is not sound BINI. */
export function skimBini(bytes: Buffer, codePage: number | undefined, pick: Picker): IniSection[] | undefined {
  try {
    return isBini(bytes) ? readSections(bytes, codePage, pick) : undefined
  } catch (error) {
    if (error instanceof Unreadable) return undefined
    throw error
  }
}

export function fromBini(file: VFile): IniRoot {
  const sections = attempt(file, 'damaged-file', () => readSections(asBuffer(file.value ?? ''), file.data.codePage))
  return {type: 'root', children: sections ?? []}
}
