import {pushTo, type Finding} from '@modwright/source/internal'
import type {Base} from '../config/find-base.ts'
import type {Settings} from '../game/settings.ts'
import type {View} from '../game/view.ts'
import type {Definition, ScannedFile, Spot} from '../scan/scanned-file.ts'
import type {Missing, Walk} from '../scan/walk.ts'
import {Given, query} from './query.ts'

export interface LinkFinding extends Finding {
  /** Absent when it is about the project as a whole. */
  file?: ScannedFile
  /**
   * Other lines that have a part in the fault. When the finding stands on a line of the base, which the author cannot
   * change, it moves to the first of these that is the mod's, unless the base has the same fault by itself.
   */
  blame?: Spot[]
  /** Works out `fix`, which can take a search, and is not needed for a finding that is never shown. */
  suggest?: () => string | undefined
}

export type Reporter = (finding: LinkFinding) => void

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

const loadersOf = query((world: World, loaders: Given<Walk['loaders']>, key: string): Spot[] =>
  (loaders.get().get(key) ?? []).map(({from, index}) => {
    const file = fileAt(world, from) as ScannedFile
    return {file, place: file.facts.reaches[index]?.place ?? 0}
  }),
)

/**
 * The game as the mod leaves it: every file's facts, and the names that they define. It lives from build to build,
 * and a query that reads it is worked out again when what it asked has changed, so ask narrowly: `files` changes
 * with every edit, `find` when a definition moves, and `keys` only when a name comes or goes.
 */
export class World {
  private readonly given = {
    files: new Given<Walk['files']>(Object.is),
    loaders: new Given<Walk['loaders']>(Object.is),
    missing: new Given<Missing[]>(),
    view: new Given<View>(),
  }

  constructor(
    readonly settings: Settings,
    /** `itself` when this is the base alone, looked at to learn which faults it already had. */
    readonly base: Base['state'] | 'itself',
    /** The base by itself, if the mod changes any file of it. */
    readonly before?: World,
  ) {}

  update({files, loaders, missing, view}: Walk): this {
    this.given.files.set(files)
    this.given.loaders.set(loaders)
    this.given.missing.set(missing)
    this.given.view.set(view)
    return this
  }

  /** By lower-case path, in the order that the game reaches them. */
  get files(): ReadonlyMap<string, ScannedFile> {
    return this.given.files.get()
  }

  get missing(): readonly Missing[] {
    return this.given.missing.get()
  }

  get view(): View {
    return this.given.view.get()
  }

  file(path: string): ScannedFile | undefined {
    return fileAt(this, path.toLowerCase())
  }

  filesOf(kind: string): readonly ScannedFile[] {
    return filesOfKind(this, kind)
  }

  /** The lines that name a file. */
  loadersOf(file: ScannedFile): readonly Spot[] {
    return loadersOf(this, this.given.loaders, file.unit.key)
  }

  /** The files that define any name of a set. */
  definers(set: string): readonly ScannedFile[] {
    return definersOf(this, set)
  }

  /** A set's definitions by lower-case name, each list in load order. */
  names(set: string): ReadonlyMap<string, readonly Definition[]> {
    return tableOf(this, set)
  }

  /** A set's names in lower case. */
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
