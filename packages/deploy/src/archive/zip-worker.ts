import {parentPort} from 'node:worker_threads'
import {writeZip, type Entries, type Packed} from './write-zip.ts'

parentPort?.once('message', async ({file, entries}: {file: string; entries: Entries}) => {
  const packed = new Map<string, Packed>()
  await writeZip(file, entries, packed)
  parentPort?.postMessage(packed)
})
