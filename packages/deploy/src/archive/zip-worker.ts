import {parentPort, workerData} from 'node:worker_threads'
import {sha256Of} from './checksum.ts'
import {writeZip, type Entries, type Packed} from './write-zip.ts'

const {file, entries, summed} = workerData as {file: string; entries: Entries; summed: string[]}
const packed = new Map<string, Packed>()
await writeZip(file, entries, packed)
parentPort?.postMessage({packed, sums: new Map([file, ...summed].map((each) => [each, sha256Of(each)]))})
