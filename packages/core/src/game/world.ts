import type {Definition, ScannedFile, Span} from './scanned-file.ts'
import type {Settings} from './settings.ts'
import type {View} from './view.ts'

/** A file that is named and is not there. */
export interface Missing {
  kind: string
  /** Whether a line of the mod names it. */
  isOwn: boolean
}

/** `missing` means that a base is named but is not there, so nothing can be said of what it has. */
export type BaseState = 'none' | 'found' | 'missing'

/**
 * The game as the mod leaves it: every file's facts, and the names that they define. It lives from build to build,
 * and a query that reads it is worked out again when what it asked has changed, so ask narrowly: `files` changes
 * with every edit, `find` when a definition moves, and `keys` only when a name comes or goes.
 */
export interface World {
  readonly settings: Settings
  /** `itself` when this is the base alone, looked at to learn which faults it already had. */
  readonly base: BaseState | 'itself'
  /** The base by itself, if the mod changes any file of it. */
  readonly before?: World | undefined
  /** By lower-case path, in the order that the game reaches them. */
  readonly files: ReadonlyMap<string, ScannedFile>
  readonly missing: readonly Missing[]
  readonly view: View
  file(path: string): ScannedFile | undefined
  filesOf(kind: string): readonly ScannedFile[]
  /** The lines that name a file. */
  loadersOf(file: ScannedFile): readonly Span[]
  /** The files that define any name of a set. */
  definers(set: string): readonly ScannedFile[]
  /** A set's definitions by lower-case name, each list in load order. */
  names(set: string): ReadonlyMap<string, readonly Definition[]>
  /** A set's names in lower case. */
  keys(set: string): ReadonlySet<string>
  has(set: string, name: string): boolean
  find(set: string, name: string): readonly Definition[]
}
