import {sha256Of} from '@modwright/core/internal'
import {parentPort} from 'node:worker_threads'
import {writeZip, type Packed} from './write-zip.ts'
import type {ZipTask} from './zip-aside.ts'

const packed = new Map<string, Packed>()

parentPort?.on('message', async ({file, entries, summed}: ZipTask) => {
  await writeZip(file, entries, packed)
  parentPort?.postMessage(new Map([file, ...summed].map((each) => [each, sha256Of(each)])))
})
