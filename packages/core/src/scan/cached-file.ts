import {lastAtMost, type Location, type MaybeAsync, type Place} from '@modwright/source/internal'
import {oldLines, type Facts, type References, type Slice, type Uses} from '../game/facts.ts'
import type {Viewed} from '../game/job.ts'
import {isPatched} from '../game/layer.ts'
import {query, type Topic, type Topics} from '../game/query.ts'
import type {Definition, LinkDiagnostic, ScannedFile} from '../game/scanned-file.ts'
import type {CacheEntry} from './cache-entry.ts'
import {PlacedFile} from './placed-file.ts'
import {isOfBase, type Request} from './request.ts'

/** What the files of one project share. */
export interface FileHost {
  readonly topics: Topics
  readonly codePage: number
  /** Changes when any cause of a generated line moves. */
  readonly spots: Topic
  view(file: CachedFile): MaybeAsync<Viewed>
  scanMore(file: CachedFile, slice: Slice): CacheEntry
  scanOriginal(file: CachedFile, slice: Slice): CacheEntry
}

const none: never[] = []

const diagnosticsIn = query((file: CachedFile) =>
  file.facts.diagnostics.map((diagnostic): LinkDiagnostic => ({
    file,
    blame: diagnostic.cause ? [{file, place: diagnostic.cause}] : undefined,
    ...diagnostic,
    related: diagnostic.relatedLines?.map((each) => ({file, ...each})),
  })),
)

const definitionsIn = query((file: CachedFile, set: string) => {
  const places = file.slice(`places:${set}`) as Place[]
  return file
    .names(set)
    .map((name, index): Definition => ({name, key: name.toLowerCase(), file, place: places[index] as Place}))
})

const keysIn = query((file: CachedFile, set: string) => new Set(file.names(set).map((name) => name.toLowerCase())))

const namesInOrder = query((file: CachedFile) => {
  // Places in a binary file count downwards.
  const all = file
    .sets()
    .flatMap((set) => file.definitions(set))
    .sort((left, right) => Math.abs(left.place) - Math.abs(right.place))
  return {names: all.map(({key}) => key), positions: all.map((each) => Math.abs(each.place))}
})

type TestFor = (site: string) => (name: string) => boolean

function addUses(all: References, slice: unknown, testFor?: TestFor, keeps?: (place: Place) => boolean): void {
  const bySite = slice as Record<string, Uses> | undefined
  for (const site in bySite) {
    const {names, uses} = bySite[site] as Uses
    const passes = testFor && names.map(testFor(site))
    if (passes?.includes(true) === false) continue
    const list = (all[site] ??= {names: [], places: []})
    for (let at = 0; at < uses.length; at += 2) {
      if (passes?.[uses[at] as number] === false || keeps?.(uses[at + 1] as Place) === false) continue
      list.names.push(names[uses[at] as number] as string)
      list.places.push(uses[at + 1] as Place)
    }
  }
}

class SlicedFacts implements Facts {
  constructor(private readonly file: CachedFile) {}
  get reaches(): Facts['reaches'] {
    return (this.file.slice('reaches') ?? none) as Facts['reaches']
  }
  get diagnostics(): Facts['diagnostics'] {
    return (this.file.slice('diagnostics') ?? none) as Facts['diagnostics']
  }
  get silenced(): Facts['silenced'] {
    return (this.file.slice('silenced') ?? none) as Facts['silenced']
  }
  get parts(): Facts['parts'] {
    return (this.file.slice('parts') ?? none) as Facts['parts']
  }
  get origins(): Facts['origins'] {
    return (this.file.slice('origins') ?? none) as Facts['origins']
  }

  get untouched(): Facts['untouched'] {
    return ((isPatched(this.file.unit) && this.file.slice('untouched')) || none) as Facts['untouched']
  }
  get isRewritten(): boolean {
    return this.file.slice('isRewritten') === true
  }

  get waitsForLink(): boolean {
    return this.file.slice('waitsForLink') === true
  }
  get unreadable(): Facts['unreadable'] {
    return this.file.slice('unreadable') as Facts['unreadable']
  }
  get collected(): Facts['collected'] {
    return this.file.slice('collected') as Facts['collected']
  }
}

/** A file with its entry in the cache. It stays the same object when the file is edited. */
export class CachedFile extends PlacedFile implements ScannedFile {
  private topics: Map<string, Topic> | undefined = undefined

  constructor(
    /** Its number among the files of its project. */
    readonly id: number,
    request: Request,
    readonly cacheKey: string,
    public entry: CacheEntry,
    private readonly host: FileHost,
  ) {
    super(request)
  }

  get facts(): Facts {
    return new SlicedFacts(this)
  }

  get version(): object {
    return this.entry.dependencies
  }

  get diagnostics(): readonly LinkDiagnostic[] {
    return diagnosticsIn(this)
  }

  slice(name: Slice): unknown {
    if (!isOfBase(this.unit)) {
      const value = this.entry.value(name)
      ;(value === undefined ? this.host.topics.with(name) : this.topicOf(name)).read()
      return value
    }
    this.topicOf('').read()
    const isKnown =
      this.entry.isInIndex(name) || (name === 'unreadable' && !this.format.isLeaf) || this.entry.knows(name)
    if (!isKnown) this.entry = this.host.scanMore(this, name)
    return this.entry.value(name)
  }

  /** Takes the entry of its new content, and tells the topics that differ. */
  replace(entry: CacheEntry): void {
    const [old, {topics}] = [this.entry, this.host]
    this.entry = entry
    this.forget()
    this.topicOf('').change()
    for (const name of new Set([...old.names(), ...entry.names()])) {
      if (old.json(name) === entry.json(name)) continue
      this.topicOf(name).change()
      if (old.has(name) !== entry.has(name)) topics.with(name).change()
      if (!name.startsWith('names:')) continue
      const [before, after] = [old, entry].map((each) => new Set(each.value(name) as string[] | undefined)) as [
        Set<string>,
        Set<string>,
      ]
      if ([...after].some((each) => !before.has(each))) topics.get(`more ${name}`).change()
      if ([...before].some((each) => !after.has(each))) topics.get(`fewer ${name}`).change()
    }
  }

  sets(): string[] {
    this.topicOf('').read()
    return this.entry.sets()
  }

  names(set: string): readonly string[] {
    return (this.slice(`names:${set}`) ?? none) as string[]
  }

  references(target: string, withOldLines = false, testFor?: TestFor): References {
    const all: References = {}
    if (withOldLines && isPatched(this.unit)) {
      addUses(all, this.ofOriginal(`references:${target}`), testFor, (place) => this.isUntouched(place))
      addUses(all, this.slice(`references:${oldLines(target)}`), testFor)
    }
    addUses(all, this.slice(`references:${target}`), testFor)
    return all
  }

  originalData(key: string): unknown {
    return this.ofOriginal(`data:${key}`)
  }

  isUntouched(place: Place): boolean {
    const {untouched} = this.facts
    const index = lastAtMost(untouched, Math.abs(place))
    return index % 2 === 0 || untouched[index] === Math.abs(place)
  }

  data(key: string): unknown {
    return this.slice(`data:${key}`)
  }

  definitions(set: string): readonly Definition[] {
    return definitionsIn(this, set)
  }

  keys(set: string): ReadonlySet<string> {
    return keysIn(this, set)
  }

  nameAbove(place: Place): string {
    const {names, positions} = namesInOrder(this)
    return names[lastAtMost(positions, Math.abs(place))] ?? ''
  }

  override locate(place: Place): Location {
    if (this.originAt(place)) this.host.spots.read()
    return super.locate(place)
  }

  protected get codePage(): number {
    return this.host.codePage
  }

  protected get sources(): Facts {
    return this.facts
  }

  protected open(): MaybeAsync<Viewed> {
    return this.host.view(this)
  }

  protected noteRead(): void {
    this.topicOf('').read()
  }

  private ofOriginal(slice: Slice): unknown {
    if (this.facts.untouched.length === 0) return undefined
    const name: Slice = `original:${slice}`
    this.topicOf('').read()
    if (!this.entry.has(name)) this.entry = this.host.scanOriginal(this, slice)
    return this.entry.value(name)
  }

  /** With no slice, that of the file as a whole. */
  private topicOf(slice: string): Topic {
    let topic = (this.topics ??= new Map()).get(slice)
    if (!topic) this.topics.set(slice, (topic = this.host.topics.forFile(this.id, slice)))
    return topic
  }
}
