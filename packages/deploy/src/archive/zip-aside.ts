import {on} from 'node:events'
import {Worker} from 'node:worker_threads'
import {refuseTooMuch, type Entries} from './write-zip.ts'

export interface ZipTask {
  file: string
  entries: Entries
  summed: string[]
}

/** Writes zips on another thread, while this one does other work. Made early, it has started when it is needed. */
export class ZipThread {
  private readonly worker = new Worker(new URL('./zip-worker.js', import.meta.url), {execArgv: []})
  private readonly answers = on(this.worker, 'message')

  constructor() {
    this.worker.unref()
  }

  /** One at a time. Gives the SHA-256 of the zip, and of each file that is to be `summed`. */
  async write(file: string, entries: Entries, summed: string[] = []): Promise<Map<string, string>> {
    refuseTooMuch(entries)
    this.worker.ref()
    this.worker.postMessage({file, entries, summed} satisfies ZipTask)
    const {value} = await this.answers.next().finally(() => this.worker.unref())
    return (value as [Map<string, string>])[0]
  }
}
