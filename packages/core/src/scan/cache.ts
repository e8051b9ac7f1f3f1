import {readFileSync, rmSync} from 'node:fs'
import path from 'node:path'
import {limits} from '@modwright/source/internal'
import type {DiskIndex} from '../disk/disk-index.ts'
import {readSealed, writeSealed} from '../disk/sealed-file.ts'
import {hashOf} from '../disk/stamp.ts'
import type {Facts} from '../game/facts.ts'
import type {Input} from '../workers/file-job.ts'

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

function unpack(body: Buffer | undefined): [string, Scan][] {
  if (!body) return []
  let offset = body.indexOf('\n')
  const index = JSON.parse(body.toString('utf8', 0, offset++)) as Index
  return index.map(([key, inputs, bytes]) => [key, new Scan(inputs, body.subarray(offset, (offset += bytes)))])
}

function pack(scans: [string, Scan][]): Buffer {
  const facts = scans.map(([, {json}]) => (typeof json === 'string' ? Buffer.from(json) : json))
  const index: Index = scans.map(([key, scan], at) => [key, scan.inputs, facts[at]?.length ?? 0])
  return Buffer.concat([Buffer.from(`${JSON.stringify(index)}\n`), ...facts])
}

function sizeOf(scans: Iterable<Scan>): number {
  return [...scans].reduce((sum, {json}) => sum + json.length, 0)
}

/**
 * Facts by file, valid while the content that they came from is the same. A stamp only spares the hashing.
 * On disk it is a large file that is seldom written, and a small one of what has changed since.
 */
export class ScanCache {
  private scans = new Map<string, Scan>()
  private used = new Map<string, Scan>()
  private inLargeFile = new Set<Scan>()
  private changed = false

  /** `salt` stands for the tool and the settings: a cache with another is dropped, as is a damaged one. */
  constructor(
    readonly salt: string,
    private readonly file: string | undefined,
    private readonly disk: DiskIndex,
  ) {
    if (file === undefined) return
    this.scans = new Map(unpack(readSealed(file, salt)))
    this.inLargeFile = new Set(this.scans.values())
    for (const [key, scan] of unpack(readSealed(`${file}-recent`, salt))) this.scans.set(key, scan)
  }

  /** Every file that the last run's facts came from. */
  get stamps(): [file: string, stamp: string][] {
    return [...this.scans.values()].flatMap((scan) => scan.inputs).map(({file, stamp}) => [file, stamp])
  }

  get(key: string, unsaved: Record<string, string>): Scan | undefined {
    const known = this.used.get(key)
    if (known) return known
    const scan = this.scans.get(key)
    if (!scan?.inputs.every((input) => this.isUnchanged(input, scan, unsaved))) return undefined
    this.used.set(key, scan)
    return scan
  }

  set(key: string, scan: Scan): void {
    this.used.set(key, scan)
    this.changed = true
  }

  /** Ends a run. Only what it used is kept, so the cache stays as large as the mod needs. */
  finish(): void {
    const stale = this.changed || this.used.size !== this.scans.size
    this.scans = this.used
    this.used = new Map()
    this.changed = false
    if (!stale || this.file === undefined) return
    const live = new Set(this.scans.values())
    const recent = [...this.scans].filter(([, scan]) => !this.inLargeFile.has(scan))
    const dead = [...this.inLargeFile].filter((scan) => !live.has(scan))
    if (sizeOf([...dead, ...recent.map(([, scan]) => scan)]) < sizeOf(live) / 8) {
      return writeSealed(`${this.file}-recent`, this.salt, pack(recent))
    }
    writeSealed(this.file, this.salt, pack([...this.scans]))
    rmSync(`${this.file}-recent`, {force: true, recursive: true})
    this.inLargeFile = live
  }

  private isUnchanged(input: Input, scan: Scan, unsaved: Record<string, string>): boolean {
    const text = unsaved[input.file] ?? (path.sep === '/' ? undefined : unsaved[path.normalize(input.file)])
    if (text !== undefined) return hashOf(text) === input.hash
    const {stamp, trustedStamp, size} = this.disk.stat(input.file)
    if (stamp === input.stamp) return true
    if (size === undefined || size > limits.parsedFileBytes || input.hash === undefined || input.isMember) return false
    if (hashOf(readFileSync(input.file)) !== input.hash) return false
    input.stamp = trustedStamp
    this.inLargeFile.delete(scan)
    this.changed = true
    return true
  }
}
