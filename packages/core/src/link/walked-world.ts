import {once, pushTo, type Place} from '@modwright/source/internal'
import type {Slice} from '../game/facts.ts'
import type {GeneratedLayer} from '../game/layer.ts'
import {currentRevision, query, untracked, type Topic} from '../game/query.ts'
import type {Definition, LinkDiagnostic, ScannedFile} from '../game/scanned-file.ts'
import type {Settings} from '../game/settings.ts'
import type {Unit, View} from '../game/view.ts'
import type {BaseState, Missing, World} from '../game/world.ts'
import {labelOf} from '../scan/cache-entry.ts'
import type {CachedFile} from '../scan/cached-file.ts'
import type {FileTable} from '../scan/file-table.ts'
import {isOfBase} from '../scan/request.ts'
import type {Walk} from '../scan/walk.ts'
import type {RuleResults} from './rule-results.ts'

function having(slice: Slice, files: CachedFile[]): CachedFile[] {
  const label = labelOf(slice)
  let [slices, hasIt] = ['', false]
  // Files of one sort stand together, and have the same slices.
  return files.filter(({entry}) =>
    entry.slices === slices ? hasIt : (hasIt = (slices = entry.slices).includes(label)),
  )
}

const filesWith = query((world: WalkedWorld, slice: Slice) => {
  world.table.topics.with(slice).read()
  return having(slice, world.indexed())
})

const definersOf = query((world: WalkedWorld, set: string) => {
  world.table.topics.with(`names:${set}`).read()
  return world.definersBySet().get(set) ?? []
})

const ownFilesWith = query((world: WalkedWorld, slice: Slice) => {
  world.table.topics.with(slice).read()
  return having(slice, world.own()).filter(({unit}) => !unit.standsIn)
})

const partsOf = query(
  (world: World) => new Set(world.ownFilesWith('parts').flatMap(({facts}) => facts.parts.map(({file}) => file))),
)

const tableOf = query((world: World, set: string) => {
  const table = new Map<string, Definition[]>()
  for (const file of world.definers(set)) for (const each of file.definitions(set)) pushTo(table, each.key, each)
  return table
})

/** With the topics that an answer depends on: a name that is there can only go, and one that is not can only come. */
const keysOf = query((world: WalkedWorld, set: string) => {
  const keys = new Set<string>()
  for (const file of world.definers(set)) file.names(set).forEach((name) => keys.add(name.toLowerCase()))
  const {topics} = world.table
  return {keys, more: topics.get(`more names:${set}`), fewer: topics.get(`fewer names:${set}`)}
})

/** The world that a walk has found. It lives from build to build, and so do the answers of its queries. */
export class WalkedWorld implements World {
  readonly files: ReadonlyMap<string, CachedFile>
  readonly missing: readonly Missing[]
  readonly view: View
  readonly own = once(() => [...this.files.values()].filter(({unit}) => unit.own))
  /** All but the leaves of the base. */
  readonly indexed = once(() => [...this.files.values()].filter(({unit, format}) => !format.isLeaf || !isOfBase(unit)))
  private readonly byKind = once(() => {
    const byKind = new Map<string, CachedFile[]>()
    for (const file of this.files.values()) for (const kind of file.kinds) pushTo(byKind, kind, file)
    return byKind
  })
  private definersNow = {at: -1, bySet: new Map<string, CachedFile[]>()}
  private keys = {at: -1, bySet: new Map<string, ReturnType<typeof keysOf>>()}

  constructor(
    readonly settings: Settings,
    readonly base: BaseState | 'itself',
    readonly walk: Walk,
    readonly table: FileTable,
    private readonly results: RuleResults,
    readonly before?: WalkedWorld,
  ) {
    this.files = walk.files
    this.missing = walk.missing
    this.view = walk.view
  }

  file(path: string): CachedFile | undefined {
    return this.files.get(path.toLowerCase())
  }

  filesOf(kind: string): readonly CachedFile[] {
    return this.byKind().get(kind) ?? []
  }

  ownFilesWith(slice: Slice): readonly CachedFile[] {
    return ownFilesWith(this, slice)
  }

  isPart({source}: Unit): boolean {
    return !!source?.own && !source.isCopied && partsOf(this).has(source.file)
  }

  unreadableFiles(): readonly CachedFile[] {
    return filesWith(this, 'unreadable')
  }

  loadersOf(file: ScannedFile): readonly {file: ScannedFile; place: Place}[] {
    const walked = this.walk.below?.get(file.unit.key) ?? (file as CachedFile)
    return (this.walk.loaders()[walked.id] ?? []).map(([id, index]) => {
      const loader = this.table.files[id] as CachedFile
      return {file: this.files.get(loader.unit.key) ?? loader, place: loader.facts.reaches[index]?.place ?? 0}
    })
  }

  definers(set: string): readonly CachedFile[] {
    return definersOf(this, set)
  }

  /** One pass serves all sets. It notes no topic. */
  definersBySet(): ReadonlyMap<string, CachedFile[]> {
    if (this.definersNow.at === currentRevision()) return this.definersNow.bySet
    const bySet = new Map<string, CachedFile[]>()
    this.indexed().forEach((file) => file.format.isLeaf || file.entry.sets().forEach((set) => pushTo(bySet, set, file)))
    return (this.definersNow = {at: currentRevision(), bySet}).bySet
  }

  names(set: string): ReadonlyMap<string, readonly Definition[]> {
    return tableOf(this, set)
  }

  has(set: string, name: string): boolean {
    const known = this.keysIn(set)
    const isThere = known.keys.has(name.toLowerCase())
    ;(isThere ? known.fewer : known.more).read()
    return isThere
  }

  finderIn(set: string): (key: string) => boolean {
    const {keys, fewer, more} = this.keysIn(set)
    fewer.read()
    return (key) => keys.has(key) || (more.read(), false)
  }

  private keysIn(set: string): ReturnType<typeof keysOf> {
    if (this.keys.at !== currentRevision()) this.keys = {at: currentRevision(), bySet: new Map()}
    let known = this.keys.bySet.get(set)
    if (!known) this.keys.bySet.set(set, (known = untracked(() => keysOf(this, set))))
    return known
  }

  find(set: string, name: string): readonly Definition[] {
    return this.has(set, name) ? (this.names(set).get(name.toLowerCase()) ?? []) : []
  }

  remembered<Subject extends ScannedFile | string>(
    name: string,
    subjects: readonly Subject[],
    check: (subject: Subject) => LinkDiagnostic[],
  ): LinkDiagnostic[] {
    return this.results.get(`${this.base} ${name}`, subjects, check)
  }

  get lacksDeclarations(): boolean {
    this.table.topics.get('declarations').read()
    return !this.table.hasAllDeclarations
  }

  /** Tells what has read the causes of generated lines, or whether all were made, if that has changed. */
  noteGenerated(layers: GeneratedLayer[], isWhole: boolean): void {
    this.table.hasAllDeclarations = isWhole
    this.results.topic('declarations', String(isWhole))
    this.results.topic(
      'spots',
      JSON.stringify(layers.map(({changes}) => changes.map(({spots}) => spots.map(({place}) => place)))),
    )
  }

  topic(name: string, signature: string): Topic {
    return this.results.topic(`${this.base} ${name}`, signature)
  }
}
