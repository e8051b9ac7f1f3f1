import {Entry, Section, type IniSection} from '@modwright/plugin-ini/internal'
import {decodeCodePage, placeOfByte} from '@modwright/source/internal'
import {floatText} from './float-text.ts'
import {headerSize, isBini, valueType, version} from './layout.ts'

/** For a section's name, which of its keys are wanted; nothing if the section is not. */
export type Picker = (section: string) => ((key: string) => boolean) | undefined

interface Picked {
  name: string
  wants: ReturnType<Picker>
  /** By their offset in the string table: the keys that are wanted, and null for those that are not. */
  keys: Map<number, string | null>
}

const valueSize = 5

function stringIn(strings: string, offset: number): string {
  return strings.slice(offset, strings.indexOf('\0', offset))
}

function entryAt(view: DataView, start: number, key: string, strings: string): Entry {
  // An array that is pushed to takes room for seventeen.
  const values = new Array<string>(view.getUint8(start + 2))
  for (let index = 0, at = start + 3; index < values.length; index++, at += valueSize) {
    const type = view.getUint8(at)
    if (type === valueType.string) values[index] = stringIn(strings, view.getUint32(at + 1, true))
    else if (type === valueType.int) values[index] = String(view.getInt32(at + 1, true))
    else
      values[index] =
        type === valueType.float ? floatText(view.getFloat32(at + 1, true)) : String(view.getUint8(at + 1) !== 0)
  }
  return new Entry(key, values, placeOfByte(start))
}

/**
 * Reads only the sections and entries that are picked, and steps over the rest. It gives nothing for a file that is
 * damaged or unusual, which the parser must then read and explain. With `onlyWith`, a section needs a picked key that
 * passes it.
 */
export function skimBini(
  bytes: Buffer,
  codePage: number | undefined,
  pick: Picker,
  onlyWith?: (key: string) => boolean,
): IniSection[] | undefined {
  if (bytes.length < headerSize || !isBini(bytes) || bytes.readUInt32LE(4) !== version) return undefined
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const table = view.getUint32(8, true)
  if (table < headerSize || table > bytes.length) return undefined
  const strings = decodeCodePage(bytes.subarray(table), codePage)
  // Offsets count bytes, so they do not hold where a character has two.
  if (strings.length !== bytes.length - table) return undefined
  const lastEnd = strings.lastIndexOf('\0')
  const known = new Map<number, Picked>()
  const sections: Section[] = []
  const [keys, starts]: [string[], number[]] = [[], []]
  let at = headerSize
  while (at + 4 <= table) {
    const nameAt = view.getUint16(at, true)
    let picked = known.get(nameAt)
    if (!picked) {
      if (nameAt > lastEnd) return undefined
      const name = stringIn(strings, nameAt)
      known.set(nameAt, (picked = {name, wants: pick(name), keys: new Map()}))
    }
    const sectionStart = at
    let [count, isWanted] = [0, !onlyWith]
    let entries = view.getUint16(at + 2, true)
    for (at += 4; entries > 0; entries--) {
      const start = at
      const end = at + 3 + (bytes[at + 2] ?? 0) * valueSize
      if (end > table) return undefined
      const keyAt = view.getUint16(at, true)
      for (at += 3; at < end; at += valueSize) {
        const type = bytes[at] as number
        if (type > valueType.string || (type === valueType.string && view.getUint32(at + 1, true) > lastEnd))
          return undefined
      }
      if (keyAt > lastEnd) return undefined
      if (!picked.wants) continue
      let key = picked.keys.get(keyAt)
      if (key === undefined)
        picked.keys.set(keyAt, (key = picked.wants(stringIn(strings, keyAt)) ? stringIn(strings, keyAt) : null))
      if (key === null) continue
      isWanted ||= !!onlyWith?.(key)
      keys[count] = key
      starts[count++] = start
    }
    if (!picked.wants || !isWanted) continue
    const section = new Section(picked.name, placeOfByte(sectionStart))
    for (let index = 0; index < count; index++)
      section.children.push(entryAt(view, starts[index] as number, keys[index] as string, strings))
    sections.push(section)
  }
  return at === table ? sections : undefined
}
