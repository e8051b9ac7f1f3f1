import {pushTo} from '@modwright/source/internal'
import type {Definition, ScannedFile, Span} from '../game/scanned-file.ts'
import type {Settings} from '../game/settings.ts'
import type {View} from '../game/view.ts'
import type {BaseState, Missing, World} from '../game/world.ts'
import type {CachedFile} from '../scan/cached-file.ts'
import type {Walk} from '../scan/walk.ts'
import {Input, query} from './query.ts'

const fileAt = query((world: World, key: string) => world.files.get(key))

const filesByKind = query((world: World) => {
  const byKind = new Map<string, ScannedFile[]>()
  for (const file of world.files.values()) for (const kind of file.kinds) pushTo(byKind, kind, file)
  return byKind
})

const filesOfKind = query((world: World, kind: string) => filesByKind(world).get(kind) ?? [])

const definersBySet = query((world: World) => {
  const bySet = new Map<string, ScannedFile[]>()
  for (const file of world.files.values()) for (const set of file.sets) pushTo(bySet, set, file)
  return bySet
})

const definersOf = query((world: World, set: string) => definersBySet(world).get(set) ?? [])

const tableOf = query((world: World, set: string) => {
  const table = new Map<string, Definition[]>()
  for (const file of world.definers(set)) for (const each of file.definitions(set)) pushTo(table, each.key, each)
  return table
})

// By path, not by file, so that an edit that leaves a set's names alone does not have them gathered again.
const pathsDefining = query((world: World, set: string) => world.definers(set).map(({unit}) => unit.key))
const keysAt = query((world: World, set: string, path: string) => fileAt(world, path)?.keys(set) ?? [])

const keysOf = query((world: World, set: string) => {
  const keys = new Set<string>()
  for (const path of pathsDefining(world, set)) for (const key of keysAt(world, set, path)) keys.add(key)
  return keys
})

const definitionsOf = query((world: World, set: string, key: string) => world.names(set).get(key) ?? [])

const loadersOf = query((world: World, loaders: Input<Walk['loaders']>, key: string): Span[] =>
  (loaders.get().get(key) ?? []).map(({from, index}) => {
    const file = fileAt(world, from) as ScannedFile
    return {file, place: file.facts.reaches[index]?.place ?? 0}
  }),
)

/** The world that a walk has found. It lives from build to build, and so do the answers of its queries. */
export class WalkedWorld implements World {
  private readonly inputs = {
    files: new Input<Walk['files']>(Object.is),
    loaders: new Input<Walk['loaders']>(Object.is),
    missing: new Input<Missing[]>(),
    view: new Input<View>(),
  }

  constructor(
    readonly settings: Settings,
    readonly base: BaseState | 'itself',
    readonly before?: WalkedWorld,
  ) {}

  update({files, loaders, missing, view}: Walk): this {
    this.inputs.files.set(files)
    this.inputs.loaders.set(loaders)
    this.inputs.missing.set(missing)
    this.inputs.view.set(view)
    return this
  }

  get files(): ReadonlyMap<string, CachedFile> {
    return this.inputs.files.get()
  }

  get missing(): readonly Missing[] {
    return this.inputs.missing.get()
  }

  get view(): View {
    return this.inputs.view.get()
  }

  file(path: string): ScannedFile | undefined {
    return fileAt(this, path.toLowerCase())
  }

  filesOf(kind: string): readonly ScannedFile[] {
    return filesOfKind(this, kind)
  }

  loadersOf(file: ScannedFile): readonly Span[] {
    return loadersOf(this, this.inputs.loaders, file.unit.key)
  }

  definers(set: string): readonly ScannedFile[] {
    return definersOf(this, set)
  }

  names(set: string): ReadonlyMap<string, readonly Definition[]> {
    return tableOf(this, set)
  }

  keys(set: string): ReadonlySet<string> {
    return keysOf(this, set)
  }

  has(set: string, name: string): boolean {
    return this.keys(set).has(name.toLowerCase())
  }

  find(set: string, name: string): readonly Definition[] {
    return definitionsOf(this, set, name.toLowerCase())
  }
}
