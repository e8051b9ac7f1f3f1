import type {Stats} from 'node:fs'
import {Worker} from 'node:worker_threads'

/** For each file: its size, its two times, its inode and its mode. */
const width = 5

// It is given as text, so that the thread loads no module of ours. It goes from the last file to the first.
const program = `
const {files, numbers, done} = require('node:worker_threads').workerData
const {statSync} = require('node:fs')
const list = files.split('\\0')
for (let index = list.length - 1; index >= 0; index--) {
  if (Atomics.load(done, index) !== 0) continue
  try {
    const stats = statSync(list[index])
    numbers.set([stats.size, stats.mtimeMs, stats.ctimeMs, stats.ino, stats.mode], index * ${width})
    Atomics.compareExchange(done, index, 0, 1)
  } catch {}
}`

export type FileStats = Pick<Stats, 'size' | 'mtimeMs' | 'ctimeMs' | 'ino' | 'mode'>

/** Has another thread look at many files, while this one does other work. Nobody ever waits for it. */
export class StatsAhead {
  /** No answer is older than this. */
  readonly since = Date.now()
  private readonly numbers: Float64Array
  private readonly done: Uint8Array

  constructor(files: string[]) {
    this.numbers = new Float64Array(new SharedArrayBuffer(files.length * width * 8))
    this.done = new Uint8Array(new SharedArrayBuffer(files.length))
    const workerData = {files: files.join('\0'), numbers: this.numbers, done: this.done}
    new Worker(program, {eval: true, workerData, execArgv: [], env: {}}).on('error', () => undefined).unref()
  }

  /** The stats of the file with this index, if they are there already. They are given once. */
  take(index: number): FileStats | undefined {
    if (Atomics.exchange(this.done, index, 2) !== 1) return undefined
    const {numbers} = this
    const at = index * width
    return {
      size: numbers[at],
      mtimeMs: numbers[at + 1],
      ctimeMs: numbers[at + 2],
      ino: numbers[at + 3],
      mode: numbers[at + 4],
    } as FileStats
  }
}
