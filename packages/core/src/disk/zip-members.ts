import {fstatSync, readSync} from 'node:fs'
import {inflateRawSync} from 'node:zlib'
import {Fault, decodeText, limits} from '@modwright/source/internal'
import {unfitForWindows} from './paths.ts'
import {withOpenFile} from './open-file.ts'

// yauzl cannot do this job: the view is made, and a job reads, without waiting.

/** Where a file lies in a zip. */
export interface Member {
  headerAt: number
  packedSize: number
  size: number
  method: number
}

const [endMark, entryMark] = ['PK\x05\x06', 0x02014b50]
const [endSize, longestComment, localHeaderSize] = [22, 0xffff, 30]
const [stored, deflated] = [0, 8]

function reading<Result>(
  archive: string,
  use: (read: (at: number, length: number) => Buffer, size: number) => Result,
): Result {
  try {
    return withOpenFile(archive, (descriptor) => {
      const {size} = fstatSync(descriptor)
      return use((at, length) => {
        if (at + length > size) throw new Error(`it is cut off at byte ${size}`)
        if (length > limits.parsedFileBytes) throw new Error(`the part at byte ${at} is larger than 64 MB`)
        const bytes = Buffer.alloc(length)
        return bytes.subarray(0, readSync(descriptor, bytes, 0, length, at))
      }, size)
    })
  } catch (error) {
    if (error instanceof Error && 'syscall' in error) throw error
    throw new Fault(`${archive} cannot be read: ${(error as Error).message}. Restore it from a good copy.`, {
      cause: error,
    })
  }
}

/** A zip's files by path, without any that could not lie in a folder. */
export function listMembers(archive: string): [path: string, Member][] {
  return reading(archive, (read, size) => {
    const tail = read(Math.max(0, size - endSize - longestComment), Math.min(size, endSize + longestComment))
    const end = tail.lastIndexOf(endMark, -endSize, 'latin1')
    if (end < 0) throw new Error(`it is no zip, or is cut off at byte ${size}`)
    const [length, start] = [tail.readUInt32LE(end + 12), tail.readUInt32LE(end + 16)]
    if (start === 0xffffffff) throw new Error('it is larger than 4 GB')
    const list = read(start, length)
    const members: [string, Member][] = []
    for (let at = 0; at < length;) {
      const [u16, u32] = [
        (offset: number) => list.readUInt16LE(at + offset),
        (offset: number) => list.readUInt32LE(at + offset),
      ]
      if (at + 46 > length || u32(0) !== entryMark)
        throw new Error(`its list of files is damaged at byte ${start + at}`)
      const name = decodeText(list.subarray(at + 46, at + 46 + u16(28))).text.replaceAll('\\', '/')
      const member = {method: u16(10), packedSize: u32(20), size: u32(24), headerAt: u32(42)}
      if (!/^\/|\/$/.test(name) && !unfitForWindows(name)) members.push([name, member])
      at += 46 + u16(28) + u16(30) + u16(32)
    }
    return members
  })
}

export function readMember(archive: string, {headerAt, packedSize, size, method}: Member): Buffer {
  return reading(archive, (read) => {
    if (method !== stored && method !== deflated)
      throw new Error(`the file at byte ${headerAt} is packed in an unknown way`)
    const header = read(headerAt, localHeaderSize)
    const packed = read(headerAt + localHeaderSize + header.readUInt16LE(26) + header.readUInt16LE(28), packedSize)
    const bytes =
      method === stored ? packed : inflateRawSync(packed, {maxOutputLength: Math.min(size + 1, limits.parsedFileBytes)})
    if (bytes.length !== size) throw new Error(`the file at byte ${headerAt} is damaged`)
    return bytes
  })
}
