import {readFileSync} from 'node:fs'
import path from 'node:path'
import {hashOf, stampOf, statOf, trustedStamp} from '../disk/stamp.ts'
import {writeAtomically} from '../disk/write-atomically.ts'
import type {Facts} from './facts.ts'
import type {Input} from './job.ts'

/** The result of scanning one file. Its facts never change, so builds can share it. */
export class Scan {
  private parsed: Facts | undefined

  constructor(
    readonly inputs: Input[],
    readonly json: Buffer | string,
  ) {}

  get facts(): Facts {
    return (this.parsed ??= JSON.parse(this.json.toString()) as Facts)
  }
}

type Index = [key: string, inputs: Input[], bytes: number][]

/** Facts by file, valid while the content that they came from is the same. A stamp only spares the hashing. */
export class ScanCache {
  private scans = new Map<string, Scan>()
  private used = new Map<string, Scan>()
  private changed = false

  /** `salt` stands for the tool and the settings: a cache with another is dropped, as is a damaged one. */
  constructor(
    readonly salt: string,
    private readonly file: string | undefined,
  ) {
    if (file === undefined || !statOf(file)?.isFile()) return
    const content = readFileSync(file)
    const body = content.subarray(content.indexOf('\n') + 1)
    if (content.toString('latin1', 0, content.length - body.length) !== this.header(body)) return
    let offset = body.indexOf('\n')
    for (const [key, inputs, bytes] of JSON.parse(body.toString('utf8', 0, offset++)) as Index) {
      this.scans.set(key, new Scan(inputs, body.subarray(offset, (offset += bytes))))
    }
  }

  get(key: string, unsaved: Record<string, string>): Scan | undefined {
    const known = this.used.get(key)
    if (known) return known
    const scan = this.scans.get(key)
    if (!scan?.inputs.every((input) => this.isUnchanged(input, unsaved))) return undefined
    this.used.set(key, scan)
    return scan
  }

  set(key: string, scan: Scan): void {
    this.used.set(key, scan)
    this.changed = true
  }

  /** Ends a build. Only what it used is kept, so the cache is never larger than the mod needs. */
  finish(): void {
    const stale = this.changed || this.used.size !== this.scans.size
    this.scans = this.used
    this.used = new Map()
    this.changed = false
    if (!stale || this.file === undefined) return
    const index: Index = [...this.scans].map(([key, scan]) => [key, scan.inputs, Buffer.byteLength(scan.json)])
    const facts = [...this.scans.values()].map(({json}) => (typeof json === 'string' ? Buffer.from(json) : json))
    const body = Buffer.concat([Buffer.from(`${JSON.stringify(index)}\n`), ...facts])
    try {
      writeAtomically(this.file, Buffer.concat([Buffer.from(this.header(body)), body]))
    } catch {
      // A build is as good without a cache, only slower.
    }
  }

  private header(body: Buffer): string {
    return `${this.salt} ${hashOf(body)}\n`
  }

  private isUnchanged(input: Input, unsaved: Record<string, string>): boolean {
    const text = unsaved[path.normalize(input.file)]
    if (text !== undefined) return hashOf(text) === input.hash
    const stats = statOf(input.file)
    if (stampOf(stats) === input.stamp) return true
    if (!stats?.isFile() || input.hash === undefined) return false
    const stamp = trustedStamp(stats)
    if (hashOf(readFileSync(input.file)) !== input.hash) return false
    input.stamp = stamp
    this.changed = true
    return true
  }
}
