import {closeSync, openSync, writeFileSync} from 'node:fs'
import {setImmediate as yieldToEvents} from 'node:timers/promises'
import {statOf} from '@modwright/core/internal'
import {Fault, limits} from '@modwright/source/internal'
import {eachChunk} from './checksum.ts'

export type Entries = [name: string, file: string][]

/**
 * The bytes depend on the entries alone. fflate is plain JavaScript; Node's own zlib packs differently from one version
 * and processor to another.
 */
export async function writeZip(file: string, entries: Entries): Promise<void> {
  const bytes = entries.reduce((sum, [, from]) => sum + (statOf(from)?.size ?? 0), 0)
  if (entries.length > limits.releaseFiles || bytes > limits.releaseBytes) {
    throw new Fault('A release may hold at most 65,000 files and 3.9 GB. Split the mod.')
  }
  const {Zip, ZipDeflate} = await import('fflate')
  const descriptor = openSync(file, 'w')
  let failure: unknown
  try {
    const zip = new Zip((error, chunk) => {
      try {
        if (error) throw error
        writeFileSync(descriptor, chunk)
      } catch (thrown) {
        failure ??= thrown
      }
    })
    for (const [name, from] of entries) {
      const entry = new ZipDeflate(name, {level: 6})
      // A zip holds local time, so a local date is the same in every zone.
      entry.mtime = new Date(2000, 0, 1, 12)
      zip.add(entry)
      eachChunk(from, (chunk) => entry.push(chunk))
      entry.push(new Uint8Array(), true)
      if (failure) throw failure
      await yieldToEvents()
    }
    zip.end()
    if (failure) throw failure
  } finally {
    closeSync(descriptor)
  }
}
