import type {IniEntry, IniRoot, IniSection} from '@modwright/plugin-ini'
import {unresolvedTags, unwritable} from '@modwright/plugin-ini/internal'
import {ByteWriter, encodeCodePage, isAsciiText, report, type Place} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {typeOfValue, type ReadAs} from './choose-type.ts'
import {headerSize, magic, valueType, version} from './layout.ts'

export interface BiniOptions {
  /** Says how the game reads a value. Where it does not, the type is taken from how the value is written. */
  readAs?: (section: IniSection, entry: IniEntry, index: number) => ReadAs | undefined
}

class StringTable {
  readonly bytes = new ByteWriter()
  private readonly offsets = new Map<string, number>()

  constructor(private readonly codePage: number | undefined) {}

  offsetOf(text: string): number {
    let offset = this.offsets.get(text)
    if (offset !== undefined) return offset
    this.offsets.set(text, (offset = this.bytes.length))
    if (isAsciiText(text)) this.bytes.latin1(text)
    else this.bytes.bytes(encodeCodePage(text, this.codePage))
    this.bytes.u8(0)
    return offset
  }
}

/** Puts the names in the table, ahead of all values because their offsets have only 16 bits. Gives what does not fit. */
function addNames(root: IniRoot, table: StringTable): [why: string, place: Place | undefined] | undefined {
  const tooManyNames = 'its section and key names come to more than 64 KB'
  for (const section of root.children) {
    if (section.name === '') return ['it has lines outside any section', section.place]
    if (section.children.length > 0xffff) return ['a section has more than 65,535 entries', section.place]
    if (table.offsetOf(section.name) > 0xffff) return [tooManyNames, section.place]
    for (const entry of section.children) {
      if (entry.key.startsWith('@')) return ['the engine reads `@include` only in text', entry.place]
      if (entry.values.length > 0xff) return ['an entry has more than 255 values', entry.place]
      if (table.offsetOf(entry.key) > 0xffff) return [tooManyNames, entry.place]
    }
  }
  return undefined
}

export function whyNotBini(root: IniRoot): string | undefined {
  return addNames(root, new StringTable(undefined))?.[0]
}

/** A tree that BINI cannot hold gives an error on the file, and no bytes. */
export function toBini(root: IniRoot, file: VFile, {readAs}: BiniOptions = {}): Uint8Array {
  const table = new StringTable(file.data.codePage)
  const unfit = addNames(root, table)
  const problems = [...unwritable(root, 'bini', file.data.codePage), ...unresolvedTags(root)]
  if (unfit)
    problems.push({
      rule: 'unwritable-value',
      place: unfit[1] ?? 0,
      text: `This file cannot be BINI: ${unfit[0]}.`,
      fix: 'Keep it as text.',
    })
  for (const problem of problems) report(file, problem)
  if (problems.length > 0) return new Uint8Array()

  const out = new ByteWriter()
  out.latin1(magic)
  out.u32le(version)
  out.u32le(0)
  for (const section of root.children) {
    const readHere = (entry: IniEntry, index: number): ReadAs | undefined => readAs?.(section, entry, index)
    out.u16le(table.offsetOf(section.name))
    out.u16le(section.children.length)
    for (const entry of section.children) {
      out.u16le(table.offsetOf(entry.key))
      out.u8(entry.values.length)
      for (let index = 0; index < entry.values.length; index++) {
        const value = entry.values[index] as string
        const type = typeOfValue(entry, index, readHere)
        out.u8(type)
        if (type === valueType.float) out.f32le(Number(value))
        else out.u32le(type === valueType.int ? Number(value) : table.offsetOf(value))
      }
    }
  }
  const tableOffset = out.length
  out.bytes(table.bytes.result())
  const bytes = out.result()
  bytes.writeUInt32LE(tableOffset, headerSize - 4)
  return bytes
}
