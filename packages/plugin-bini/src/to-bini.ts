import type {IniEntry, IniRoot, IniSection} from '@modwright/plugin-ini'
import {unresolvedTags, unwritable} from '@modwright/plugin-ini/internal'
import {ByteWriter, encodeCodePage, report, type Place} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {typeOfValue, type ReadAs} from './choose-type.ts'
import {headerSize, isTextOnly, magic, most, valueType, version} from './layout.ts'

export interface BiniOptions {
  /** Says how the game reads a value. Where it does not, the type is taken from how the value is written. */
  readAs?: (section: IniSection, entry: IniEntry, index: number) => ReadAs | undefined
}

class StringTable {
  readonly bytes = new ByteWriter()
  /** Whether it has a string that may not be writable. */
  hasOddString = false
  private readonly offsets = new Map<string, number>()

  constructor(private readonly codePage: number | undefined) {}

  offsetOf(text: string): number {
    let offset = this.offsets.get(text)
    if (offset !== undefined) return offset
    this.offsets.set(text, (offset = this.bytes.length))
    if (/[^\x01-\x7f]/.test(text)) {
      this.hasOddString = true
      this.bytes.bytes(encodeCodePage(text, this.codePage))
    } else this.bytes.latin1(text)
    this.bytes.u8(0)
    return offset
  }
}

type Unfit = [why: string, place: Place | undefined]

function addNamesOf({name, children, place}: IniSection, table: StringTable): Unfit | undefined {
  const tooManyNames = 'its section and key names come to more than 64 KB'
  if (name === '') return ['it has lines outside any section', place]
  if (children.length > most.entries) return ['a section has more than 65,535 entries', place]
  if (table.offsetOf(name) > most.nameOffset) return [tooManyNames, place]
  for (let index = 0; index < children.length; index++) {
    const entry = children[index] as IniEntry
    if (isTextOnly(entry.key)) return ['the engine reads `@include` only in text', entry.place]
    if (entry.values.length > most.values) return ['an entry has more than 255 values', entry.place]
    if (table.offsetOf(entry.key) > most.nameOffset) return [tooManyNames, entry.place]
  }
  return undefined
}

/** Puts the names in the table, ahead of all values because their offsets have only 16 bits. Gives what does not fit. */
function addNames(root: IniRoot, table: StringTable): Unfit | undefined {
  for (const section of root.children) {
    const unfit = addNamesOf(section, table)
    if (unfit) return unfit
  }
  return undefined
}

export function whyNotBini(root: IniRoot): string | undefined {
  return addNames(root, new StringTable(undefined))?.[0]
}

const withEntry = (size: number, {values}: IniEntry): number => size + 3 + 5 * values.length
const withSection = (size: number, {children}: IniSection): number => children.reduce(withEntry, size + 4)

/** Gives where it ends. */
function writeSection(
  section: IniSection,
  out: DataView,
  start: number,
  table: StringTable,
  {readAs}: BiniOptions,
): number {
  const readHere = (entry: IniEntry, index: number): ReadAs | undefined => readAs?.(section, entry, index)
  out.setUint16(start, table.offsetOf(section.name), true)
  out.setUint16(start + 2, section.children.length, true)
  let at = start + 4
  for (let line = 0; line < section.children.length; line++) {
    const entry = section.children[line] as IniEntry
    const {values} = entry
    out.setUint16(at, table.offsetOf(entry.key), true)
    out.setUint8(at + 2, values.length)
    at += 3
    for (let index = 0; index < values.length; index++, at += 5) {
      const value = values[index] as string
      const type = typeOfValue(entry, index, readHere)
      out.setUint8(at, type)
      if (type === valueType.float) out.setFloat32(at + 1, Number(value), true)
      else out.setUint32(at + 1, type === valueType.int ? Number(value) : table.offsetOf(value), true)
    }
  }
  return at
}

/** A tree that BINI cannot hold gives an error on the file, and no bytes. */
export function toBini(root: IniRoot, file: VFile, options: BiniOptions = {}): Uint8Array {
  const table = new StringTable(file.data.codePage)
  const unfit = addNames(root, table)
  const sections = Buffer.allocUnsafe(unfit ? headerSize : root.children.reduce(withSection, headerSize))
  const out = new DataView(sections.buffer, sections.byteOffset, sections.length)
  let at = headerSize
  for (const section of unfit ? [] : root.children) at = writeSection(section, out, at, table, options)
  const problems = [
    ...(unfit || table.hasOddString ? unwritable(root, 'bini', file.data.codePage) : []),
    ...unresolvedTags(root),
  ]
  if (unfit)
    problems.push({
      rule: 'unwritable-value',
      place: unfit[1] ?? 0,
      text: `This file cannot be BINI: ${unfit[0]}.`,
      fix: 'Keep it as text.',
    })
  for (const problem of problems) report(file, problem)
  if (problems.length > 0) return new Uint8Array()
  sections.write(magic, 'latin1')
  out.setUint32(4, version, true)
  out.setUint32(8, sections.length, true)
  return Buffer.concat([sections, table.bytes.result()])
}
