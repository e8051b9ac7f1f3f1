import {readFileSync, rmSync} from 'node:fs'
import {limits, remember} from '@modwright/source/internal'
import type {DiskIndex} from '../disk/disk-index.ts'
import {readSealed, writeSealed, type WritePart} from '../disk/sealed-file.ts'
import {hashOf, noStamp, stampOf, statOf, trustedStamp} from '../disk/stamp.ts'
import type {Layered} from '../game/layer.ts'
import {itself, signatureOf, unsavedText, type Context, type Dependency} from '../workers/file-job.ts'
import {CacheEntry} from './cache-entry.ts'

interface Index {
  /** Lists of slices. Thousands of entries have the same few. */
  lists: string[]
  rows: [key: string, dependencies: Dependency[], slices: number, sought: number, bytes: number][]
}

/** Under this key, the small file names the large one that it goes with. */
const largeKey = 'large'

function unpack(body: Buffer | undefined, into: Map<string, CacheEntry>): void {
  if (!body) return
  const {lists, rows} = JSON.parse(body.toString('utf8', body.lastIndexOf('\n'))) as Index
  let offset = 0
  rows.forEach((row) => {
    const text = {body, start: offset, end: (offset += row[4])}
    into.set(row[0], new CacheEntry(row[1], lists[row[2]] as string, lists[row[3]] as string, text))
  })
}

/** The texts, and then their index on the last line. Gives the size of it all. */
function pack(entries: ReadonlyMap<string, CacheEntry>, write: WritePart): number {
  const rows: Index['rows'] = []
  const lists = new Map<string, number>()
  const next = (): number => lists.size
  entries.forEach((entry, key) => {
    const {dependencies, slices, sought} = entry
    rows.push([key, dependencies, remember(lists, slices, next), remember(lists, sought, next), entry.writeTo(write)])
  })
  const index: Index = {lists: [...lists.keys()], rows}
  return rows.reduce((sum, row) => sum + row[4], write('\n') + write(JSON.stringify(index)))
}

/**
 * Facts by file, and the notes that link keeps beside them. The two are written together, so a note is always about
 * these very facts. On disk it is a large file that is seldom written, and a small one of what has changed since.
 */
export class ScanCache {
  private readonly entries = new Map<string, CacheEntry>()
  private readonly recent = new Set<string>()
  private large = {hash: '', size: 0, stamp: noStamp}
  private hasChanged = false

  /** `salt` stands for the tool and the settings: a cache with another is dropped, as is a damaged one. */
  constructor(
    readonly salt: string,
    private readonly file: string | undefined,
    private readonly disk: DiskIndex,
    /** Whether a later run will use it, if only from memory. */
    readonly isReused = file !== undefined,
  ) {
    const stats = file === undefined ? undefined : statOf(file)
    if (file === undefined || !stats) return
    const recent = new Map<string, CacheEntry>()
    unpack(readSealed(`${file}-recent`, salt)?.body, recent)
    const [hash, stamp] = recent.get(largeKey)?.text.toString().split(' ') ?? []
    // The large file is hashed only until it has been found sound with the stamp that it has.
    const large = readSealed(file, salt, Number(stamp) === stampOf(stats) ? hash : undefined)
    if (!large) return
    unpack(large.body, this.entries)
    this.large = {hash: large.hash, size: large.body.length, stamp: trustedStamp(stats)}
    recent.delete(largeKey)
    if (hash === large.hash) for (const [key, entry] of recent) this.set(key, entry)
    this.hasChanged = false
  }

  get isEmpty(): boolean {
    return this.entries.size === 0
  }

  get isKept(): boolean {
    return this.file !== undefined
  }

  /** It may be out of date. */
  get(key: string): CacheEntry | undefined {
    return this.entries.get(key)
  }

  set(key: string, entry: CacheEntry): void {
    this.entries.set(key, entry)
    this.recent.add(key)
    this.hasChanged = true
  }

  note(name: string): string | undefined {
    return this.entries.get(`note ${name}`)?.text.toString() || undefined
  }

  setNote(name: string, text: string): void {
    this.set(`note ${name}`, new CacheEntry([], '', '', text))
  }

  /** Empties the notes whose names pass a test. */
  dropNotes(isDropped: (name: string) => boolean): void {
    for (const name of this.noteNames()) if (isDropped(name)) this.setNote(name, '')
  }

  /** Whether the content that an entry came from is still the same. A stamp only spares the hashing. */
  isCurrent(
    key: string,
    {dependencies}: Pick<CacheEntry, 'dependencies'>,
    {unsaved, lookUp}: Context,
    own?: Layered,
  ): boolean {
    for (const dependency of dependencies) {
      const {file, hash, signature} = dependency
      if (signature !== undefined) {
        if (signature !== signatureOf(file === itself ? own : lookUp?.(file))) return false
        continue
      }
      const text = unsavedText(unsaved, file)
      if (text !== undefined) {
        if (hashOf(text) !== hash) return false
        continue
      }
      const {stamp, trustedStamp, size} = this.disk.stat(file)
      if (stamp === dependency.stamp) continue
      if (size === undefined || size > limits.parsedFileBytes || hash === undefined || dependency.isMember) return false
      if (hashOf(readFileSync(file)) !== hash) return false
      dependency.stamp = trustedStamp
      if (this.entries.has(key)) this.recent.add(key)
      this.hasChanged = true
    }
    return true
  }

  /** Ends a run. When the large file is written, only the entries of `liveKeys` stay, so it is as large as the mod needs. */
  save(liveKeys: () => string[]): void {
    if (!this.hasChanged || this.file === undefined) return
    this.hasChanged = false
    const recent = this.recentIfFew()
    if (recent) {
      recent.set(largeKey, new CacheEntry([], '', '', `${this.large.hash} ${this.large.stamp}`))
      return void writeSealed(`${this.file}-recent`, this.salt, (write) => pack(recent, write))
    }
    const live = new Set([...liveKeys(), ...this.noteNames().map((name) => `note ${name}`)])
    for (const key of this.entries.keys()) if (!live.has(key)) this.entries.delete(key)
    let size = 0
    const hash = writeSealed(this.file, this.salt, (write) => (size = pack(this.entries, write)))
    this.large = {hash: hash ?? '', size: hash ? size : 0, stamp: noStamp}
    rmSync(`${this.file}-recent`, {force: true, recursive: true})
    this.recent.clear()
  }

  private recentIfFew(): Map<string, CacheEntry> | undefined {
    const recent = new Map<string, CacheEntry>()
    let room = this.large.size / 8
    for (const key of this.recent) {
      const entry = this.entries.get(key) as CacheEntry
      if ((room -= key.length * 2 + entry.text.length) <= 0) return undefined
      recent.set(key, entry)
    }
    return recent
  }

  private noteNames(): string[] {
    const names: string[] = []
    this.entries.forEach((entry, key) => entry.slices === '' && entry.size > 0 && names.push(key.slice('note '.length)))
    return names
  }
}
