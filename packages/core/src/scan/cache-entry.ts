import type {Slice} from '../game/facts.ts'
import type {Dependency} from '../workers/file-job.ts'
import {textOfSlices, type Scanned} from '../workers/scan-file.ts'

/** As it stands in a list of slices. */
export const labelOf = (slice: Slice): string => `\t${slice}\t`

/** A part of the cache's file. Most are never read, and a Buffer for each would cost more than its entry. */
interface Stretch {
  body: Buffer
  start: number
  end: number
}

const isStretch = (text: Stretch | Buffer | string): text is Stretch => typeof text !== 'string' && 'body' in text

/** What is known of one file, in slices. One that is stored is parsed when it is asked for; a new one, the other way round. */
export class CacheEntry {
  private values: Map<Slice, unknown> | undefined = undefined
  /** The slices that are among the values alone, and not yet in the text. */
  private unwritten: Slice[] | undefined = undefined

  constructor(
    readonly dependencies: Dependency[],
    /** As in `Scanned`. */
    readonly slices: string,
    /** The slices that have been looked for beside names and reaches, in the same form; `*` for all. */
    readonly sought: string,
    private stored: Stretch | Buffer | string,
  ) {}

  static of({dependencies, slices, text, values, isComplete}: Scanned): CacheEntry {
    const entry = new CacheEntry(dependencies, slices, isComplete ? '*' : '\t', text ?? '\n')
    entry.values = values
    if (values && text === undefined) entry.unwritten = [...values.keys()]
    return entry
  }

  private get written(): Buffer | string {
    const {stored} = this
    return isStretch(stored) ? (this.stored = stored.body.subarray(stored.start, stored.end)) : stored
  }

  get text(): Buffer | string {
    if (this.unwritten) this.stored = this.written.toString() + textOfSlices(this.unwritten, this.values)
    this.unwritten = undefined
    return this.written
  }

  /** Writes its text, without holding on to what it had to make for that. Gives the size in bytes. */
  writeTo(write: (part: Buffer | string) => number): number {
    return write(this.written) + (this.unwritten ? write(textOfSlices(this.unwritten, this.values)) : 0)
  }

  /** Of the text so far. The facts of a large file are text from the start. */
  get size(): number {
    const {stored} = this
    return isStretch(stored) ? stored.end - stored.start : stored.length
  }

  names(): Slice[] {
    return this.slices.split('\t').slice(1, -1) as Slice[]
  }

  /** Those in which the file defines names. */
  sets(): string[] {
    const sets = this.slices.match(/(?<=\t(?:names|deferred):)[^\t]*/g) ?? []
    return this.defersNames ? [...new Set(sets)] : sets
  }

  get defersNames(): boolean {
    return this.slices.includes('\tdeferred:')
  }

  /** Whether a slice is among those that the first look at the file gave. */
  isInIndex(slice: Slice): boolean {
    const set = /^(?:names|places):/.test(slice) ? slice.slice(slice.indexOf(':') + 1) : undefined
    return set === undefined ? slice === 'reaches' : !this.has(`deferred:${set}`)
  }

  has(slice: Slice): boolean {
    return this.slices.length > slice.length && this.slices.includes(labelOf(slice))
  }

  knows(slice: Slice): boolean {
    return this.sought === '*' || this.has(slice) || this.sought.includes(labelOf(slice))
  }

  json(slice: Slice): string | undefined {
    if (!this.has(slice)) return undefined
    const {text} = this
    const label = `\n${slice}\t`
    const start = text.indexOf(label) + (typeof text === 'string' ? label.length : Buffer.byteLength(label))
    const end = text.indexOf('\n', start)
    return typeof text === 'string' ? text.slice(start, end) : text.toString('utf8', start, end)
  }

  value(slice: Slice): unknown {
    const values = (this.values ??= new Map())
    let value = values.get(slice)
    if (value === undefined && !values.has(slice))
      values.set(slice, (value = JSON.parse(this.json(slice) ?? 'null') ?? undefined))
    return value
  }

  /** This entry, with what a later scan for one more slice has found. */
  with(slice: Slice, scanned: Scanned): CacheEntry {
    const more = CacheEntry.of(scanned)
    if (this.dependencies.length === 0) return more
    // Names and reaches stay as the world already has them.
    const added = more.names().filter((name) => !this.has(name) && !this.isInIndex(name))
    const sought = scanned.isComplete ? '*' : `${this.sought}${slice}\t`
    return this.grown(
      added.map((name) => [name, more.value(name)]),
      sought,
    )
  }

  /** This entry, with a slice of the file that it patches, and any others that came with it. */
  withOriginal(slice: Slice, original: CacheEntry): CacheEntry {
    const names = new Set([slice, ...original.names().filter((name) => /^(references|data):/.test(name))])
    const added = [...names].map((name): [Slice, unknown] => [`original:${name}`, original.value(name)])
    return this.grown(
      added.filter(([name]) => !this.has(name)),
      this.sought,
    )
  }

  private grown(added: [Slice, unknown][], sought: string): CacheEntry {
    const slices = this.slices + added.map(([name]) => `${name}\t`).join('')
    const grown = new CacheEntry(this.dependencies, slices, sought, this.written)
    grown.values = new Map([...(this.values ?? []), ...added])
    grown.unwritten = [...(this.unwritten ?? []), ...added.map(([name]) => name)]
    return grown
  }
}

/** That of a file which has not been opened. */
export const unopened = new CacheEntry([], '\t', '\t', '\n')
