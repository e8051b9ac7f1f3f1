import {once} from 'node:events'
import {Worker} from 'node:worker_threads'
import {refuseTooMuch, type Entries, type Packed} from './write-zip.ts'

interface Zipped {
  packed: Map<string, Packed>
  /** The SHA-256 of the zip, and of each file that was to be `summed`. */
  sums: Map<string, string>
}

/** Writes a zip and sums some files on another thread, while this one does other work. */
export async function writeZipAside(file: string, entries: Entries, summed: string[]): Promise<Zipped> {
  refuseTooMuch(entries)
  const workerData = {file, entries, summed}
  const worker = new Worker(new URL('./zip-worker.js', import.meta.url), {workerData, execArgv: []})
  const [zipped] = (await once(worker, 'message')) as [Zipped]
  return zipped
}
