import type {Slice} from '../game/facts.ts'
import type {Dependency} from '../workers/file-job.ts'
import type {Scanned} from '../workers/scan-file.ts'

/** What is known of one file, in slices that are parsed when they are first asked for. */
export class CacheEntry {
  private values: Map<string, unknown> | undefined

  constructor(
    readonly dependencies: Dependency[],
    /** As in `Scanned`. */
    readonly slices: string,
    /** The slices that have been looked for beside names and reaches, in the same form; `*` for all. */
    readonly sought: string,
    readonly text: Buffer | string,
  ) {}

  static of({dependencies, slices, text, isComplete}: Scanned): CacheEntry {
    return new CacheEntry(dependencies, slices, isComplete ? '*' : '\t', text)
  }

  names(): Slice[] {
    return this.slices.split('\t').slice(1, -1) as Slice[]
  }

  has(slice: Slice): boolean {
    return this.slices.includes(`\t${slice}\t`)
  }

  knows(slice: Slice): boolean {
    return this.sought === '*' || this.has(slice) || this.sought.includes(`\t${slice}\t`)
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
    if (!values.has(slice)) values.set(slice, JSON.parse(this.json(slice) ?? 'null') ?? undefined)
    return values.get(slice)
  }

  /** This entry, with what a later scan for one more slice has found. */
  with(slice: Slice, scanned: Scanned): CacheEntry {
    const more = CacheEntry.of(scanned)
    if (this.dependencies.length === 0) return more
    // Names and reaches stay as the world already has them.
    const added = more.names().filter((name) => !this.has(name) && !isInIndex(name))
    const sought = scanned.isComplete ? '*' : `${this.sought}${slice}\t`
    return this.grown(
      added.map((name) => [name, more.json(name)]),
      sought,
    )
  }

  /** This entry, with a slice of the file that it patches, and any others that came with it. */
  withOriginal(slice: Slice, original: CacheEntry): CacheEntry {
    const names = new Set([slice, ...original.names().filter((name) => /^(references|data):/.test(name))])
    const added = [...names].map((name): [Slice, string] => [`original:${name}`, original.json(name) ?? 'null'])
    return this.grown(
      added.filter(([name]) => !this.has(name)),
      this.sought,
    )
  }

  private grown(added: [Slice, string | undefined][], sought: string): CacheEntry {
    const slices = this.slices + added.map(([name]) => `${name}\t`).join('')
    const text = this.text.toString() + added.map(([name, json]) => `${name}\t${json}\n`).join('')
    const grown = new CacheEntry(this.dependencies, slices, sought, text)
    grown.values = new Map([...(this.values ?? [])].filter(([, value]) => value !== undefined))
    return grown
  }
}

/** Whether a slice is among those that the first look at a file gives. */
export function isInIndex(slice: Slice): boolean {
  return slice === 'reaches' || slice.startsWith('names:') || slice.startsWith('places:')
}

/** That of a file which has not been opened. */
export const unopened = new CacheEntry([], '\t', '\t', '\n')
