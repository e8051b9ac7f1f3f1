import {ByteReader} from '@modwright/source/internal'

interface SectionSpan {
  address: number
  offset: number
  size: number
}

export interface ResourceSpan {
  /** Its type, id and language. Each is absent where it has a name for a number. */
  numbers: (number | undefined)[]
  offset: number
  size: number
}

const sectionHeaderSize = 40

/** Checks that the file has all that its headers promise. Gives the resource section, if it has one. */
export function checkHeaders(bytes: Buffer): SectionSpan | undefined {
  const reader: ByteReader = new ByteReader(bytes, 'DLL')
  const at = (offset: number): ByteReader => Object.assign(reader, {offset})
  if (reader.u16le() !== 0x5a4d) reader.fail(0, 'it does not start with "MZ"')
  const header = at(0x3c).u32le()
  if (at(header).u32le() !== 0x4550) reader.fail(Math.min(header, bytes.length), 'it has no PE header')
  const sectionCount = at(header + 6).u16le()
  const optional = header + 24
  const sectionTable = optional + at(header + 20).u16le()
  const is64Bit = at(optional).u16le() === 0x20b
  const resourceAddress = at(optional + (is64Bit ? 128 : 112)).u32le()

  let resources: SectionSpan | undefined
  let total = 0
  for (let index = 0; index < sectionCount; index++) {
    at(sectionTable + index * sectionHeaderSize + 12)
    const [address, size, offset] = [reader.u32le(), reader.u32le(), reader.u32le()]
    if (offset === 0 || size === 0) continue
    if (offset + size > bytes.length) reader.cutOff(offset + size)
    if ((total += size) > bytes.length) reader.fail(reader.offset, 'its sections overlap')
    if (resourceAddress >= address && resourceAddress < address + size) resources = {address, offset, size}
  }
  if (resources && resources.address !== resourceAddress) return {...resources, size: -1}
  return resources
}

/**
 * pe-library trusts the offsets and sizes in a resource directory, and says nothing of where a fault lies. This checks
 * them first, and gives where each resource lies, in the order in which that library lists them.
 */
export function checkResources(bytes: Buffer): ResourceSpan[] {
  const section = checkHeaders(bytes)
  const reader: ByteReader = new ByteReader(bytes, 'DLL')
  if (!section) return []
  if (section.size < 0) reader.fail(section.offset, 'its resources have no section of their own')
  const spans: ResourceSpan[] = []
  // Entries may point at the same data, so a small file could otherwise ask for any amount of time and memory.
  let unspent = section.size * 16
  const seek = (relative: number, length: number): void => {
    if (relative < 0 || relative + length > section.size)
      reader.fail(reader.offset, 'a resource lies outside its section')
    if ((unspent -= length) < 0) reader.fail(reader.offset, 'its resources overlap')
    reader.offset = section.offset + relative
  }
  const checkDirectory = (start: number, above: ResourceSpan['numbers']): void => {
    const level = above.length
    seek(start + 12, 4)
    const named = reader.u16le()
    const count = named + reader.u16le()
    for (let index = 0; index < count; index++) {
      seek(start + 16 + index * 8, 8)
      const name = reader.u32le() & 0x7fffffff
      const target = reader.u32le()
      if (target >= 2 ** 31 !== level < 2)
        reader.fail(reader.offset - 4, 'its resource directory is not three levels deep')
      if (index < named) {
        seek(name, 2)
        seek(name + 2, reader.u16le() * 2)
      }
      const numbers = [...above, index < named ? undefined : name]
      if (level < 2) checkDirectory(target & 0x7fffffff, numbers)
      else {
        seek(target, 16)
        const address = reader.u32le()
        const size = reader.u32le()
        seek(address - section.address, size)
        spans.push({numbers, offset: reader.offset, size})
      }
    }
  }
  checkDirectory(0, [])
  return spans
}
