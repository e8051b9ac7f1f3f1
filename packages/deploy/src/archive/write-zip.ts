import {eachChunk} from '@modwright/core/internal'
import {closeSync, openSync, readSync, writeFileSync} from 'node:fs'
import {setImmediate as yieldToEvents} from 'node:timers/promises'
import {statOf, withOpenFile} from '@modwright/core/internal'
import {Fault, limits} from '@modwright/source/internal'
import type {ZipInputFile} from 'fflate'

export type Entries = [name: string, file: string][]

/** Where a file's packed bytes lie in an archive that has been written. */
export interface Packed extends Pick<ZipInputFile, 'crc' | 'size'> {
  archive: string
  start: number
  length: number
}

/** What follows each file's bytes: a mark, its CRC and its two sizes. */
const descriptorSize = 16
const pieceSize = 2 ** 18

function copyPacked({archive, start, length}: Packed, entry: ZipInputFile): void {
  withOpenFile(archive, (descriptor) => {
    for (let done = 0; done < length; done += pieceSize) {
      const piece = Buffer.allocUnsafe(Math.min(pieceSize, length - done))
      readSync(descriptor, piece, 0, piece.length, start + done)
      entry.ondata?.(null, piece, done + pieceSize >= length)
    }
  })
}

export function refuseTooMuch(entries: Entries): void {
  const bytes = entries.reduce((sum, [, from]) => sum + (statOf(from)?.size ?? 0), 0)
  if (entries.length > limits.releaseFiles || bytes > limits.releaseBytes)
    throw new Fault('A release may hold at most 65,000 files and 3.9 GB. Split the mod.')
}

/**
 * `packed` lets a second archive of the same files take them from the first.
 * The bytes depend on the entries alone. fflate is plain JavaScript; Node's own zlib packs differently from one version
 * and processor to another.
 */
export async function writeZip(file: string, entries: Entries, packed = new Map<string, Packed>()): Promise<void> {
  refuseTooMuch(entries)
  const {Zip, ZipDeflate} = await import('fflate')
  const descriptor = openSync(file, 'w')
  let failure: unknown
  let written = 0
  try {
    const zip = new Zip((error, chunk) => {
      try {
        if (error) throw error
        writeFileSync(descriptor, chunk)
        written += chunk.length
      } catch (thrown) {
        failure ??= thrown
      }
    })
    for (const [name, from] of entries) {
      // A zip holds local time, so a local date is the same in every zone.
      const mtime = new Date(2000, 0, 1, 12)
      const known = packed.get(from)
      if (known) {
        const entry = {filename: name, compression: 8, crc: known.crc, size: known.size, mtime}
        zip.add(entry)
        copyPacked(known, entry)
      } else {
        const entry = Object.assign(new ZipDeflate(name, {level: 6}), {mtime})
        zip.add(entry)
        const {ondata} = entry
        let length = 0
        entry.ondata = (error, chunk, isLast) => {
          length += chunk.length
          ondata(error, chunk, isLast)
        }
        eachChunk(from, (chunk) => entry.push(chunk))
        entry.push(new Uint8Array(), true)
        packed.set(from, {
          archive: file,
          start: written - descriptorSize - length,
          length,
          crc: entry.crc,
          size: entry.size,
        })
      }
      if (failure) throw failure
      await yieldToEvents()
    }
    zip.end()
    if (failure) throw failure
  } finally {
    closeSync(descriptor)
  }
}
