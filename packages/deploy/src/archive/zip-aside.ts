import {once} from 'node:events'
import {Worker} from 'node:worker_threads'
import {refuseTooMuch, type Entries, type Packed} from './write-zip.ts'

/** Writes one zip on another thread, while this one does other work. Made early, it has started when it is needed. */
export class ZipThread {
  private readonly worker = new Worker(new URL('./zip-worker.js', import.meta.url), {execArgv: []})
  private readonly done = once(this.worker, 'message')

  constructor() {
    this.done.catch(() => undefined)
    this.worker.unref()
  }

  async write(file: string, entries: Entries): Promise<Map<string, Packed>> {
    refuseTooMuch(entries)
    this.worker.ref()
    this.worker.postMessage({file, entries})
    return ((await this.done) as [Map<string, Packed>])[0]
  }
}
