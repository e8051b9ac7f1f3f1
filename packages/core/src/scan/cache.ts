import {readFileSync, rmSync} from 'node:fs'
import path from 'node:path'
import {limits} from '@modwright/source/internal'
import type {DiskIndex} from '../disk/disk-index.ts'
import {readSealed, writeSealed} from '../disk/sealed-file.ts'
import {hashOf} from '../disk/stamp.ts'
import type {Facts} from '../game/facts.ts'
import type {Dependency} from '../workers/file-job.ts'

/** The result of scanning one file. Its facts never change, so builds can share it. */
export class CacheEntry {
  private parsed: Facts | undefined

  constructor(
    readonly dependencies: Dependency[],
    readonly json: Buffer | string,
  ) {}

  get facts(): Facts {
    return (this.parsed ??= JSON.parse(this.json.toString()) as Facts)
  }
}

type Index = [key: string, dependencies: Dependency[], bytes: number][]

function unpack(body: Buffer | undefined): [string, CacheEntry][] {
  if (!body) return []
  let offset = body.indexOf('\n')
  const index = JSON.parse(body.toString('utf8', 0, offset++)) as Index
  return index.map(([key, dependencies, bytes]) => [
    key,
    new CacheEntry(dependencies, body.subarray(offset, (offset += bytes))),
  ])
}

function pack(entries: [string, CacheEntry][]): Buffer {
  const facts = entries.map(([, {json}]) => (typeof json === 'string' ? Buffer.from(json) : json))
  const index: Index = entries.map(([key, entry], at) => [key, entry.dependencies, facts[at]?.length ?? 0])
  return Buffer.concat([Buffer.from(`${JSON.stringify(index)}\n`), ...facts])
}

function sizeOf(entries: Iterable<CacheEntry>): number {
  return [...entries].reduce((sum, {json}) => sum + json.length, 0)
}

/**
 * Facts by file, valid while the content that they came from is the same. A stamp only spares the hashing.
 * On disk it is a large file that is seldom written, and a small one of what has changed since.
 */
export class ScanCache {
  private entries = new Map<string, CacheEntry>()
  private used = new Map<string, CacheEntry>()
  private inLargeFile = new Set<CacheEntry>()
  private changed = false

  /** `salt` stands for the tool and the settings: a cache with another is dropped, as is a damaged one. */
  constructor(
    readonly salt: string,
    private readonly file: string | undefined,
    private readonly disk: DiskIndex,
  ) {
    if (file === undefined) return
    this.entries = new Map(unpack(readSealed(file, salt)))
    this.inLargeFile = new Set(this.entries.values())
    for (const [key, entry] of unpack(readSealed(`${file}-recent`, salt))) this.entries.set(key, entry)
  }

  /** Every file that the last run's facts came from. */
  get stamps(): [file: string, stamp: string][] {
    return [...this.entries.values()].flatMap((entry) => entry.dependencies).map(({file, stamp}) => [file, stamp])
  }

  get(key: string, unsaved: Record<string, string>): CacheEntry | undefined {
    const known = this.used.get(key)
    if (known) return known
    const entry = this.entries.get(key)
    if (!entry?.dependencies.every((dependency) => this.isUnchanged(dependency, entry, unsaved))) return undefined
    this.used.set(key, entry)
    return entry
  }

  set(key: string, entry: CacheEntry): void {
    this.used.set(key, entry)
    this.changed = true
  }

  /** Ends a run. Only what it used is kept, so the cache stays as large as the mod needs. */
  finish(): void {
    const stale = this.changed || this.used.size !== this.entries.size
    this.entries = this.used
    this.used = new Map()
    this.changed = false
    if (!stale || this.file === undefined) return
    const live = new Set(this.entries.values())
    const recent = [...this.entries].filter(([, entry]) => !this.inLargeFile.has(entry))
    const dead = [...this.inLargeFile].filter((entry) => !live.has(entry))
    if (sizeOf([...dead, ...recent.map(([, entry]) => entry)]) < sizeOf(live) / 8) {
      return writeSealed(`${this.file}-recent`, this.salt, pack(recent))
    }
    writeSealed(this.file, this.salt, pack([...this.entries]))
    rmSync(`${this.file}-recent`, {force: true, recursive: true})
    this.inLargeFile = live
  }

  private isUnchanged(dependency: Dependency, entry: CacheEntry, unsaved: Record<string, string>): boolean {
    const text = unsaved[dependency.file] ?? (path.sep === '/' ? undefined : unsaved[path.normalize(dependency.file)])
    if (text !== undefined) return hashOf(text) === dependency.hash
    const {stamp, trustedStamp, size} = this.disk.stat(dependency.file)
    if (stamp === dependency.stamp) return true
    if (size === undefined || size > limits.parsedFileBytes || dependency.hash === undefined || dependency.isMember)
      return false
    if (hashOf(readFileSync(dependency.file)) !== dependency.hash) return false
    dependency.stamp = trustedStamp
    this.inLargeFile.delete(entry)
    this.changed = true
    return true
  }
}
