import type {Place} from '@modwright/source/internal'
import type {Slice} from './facts.ts'
import type {GameFiles} from './game-file.ts'
import type {Topic} from './query.ts'
import type {Definition, LinkDiagnostic, ScannedFile} from './scanned-file.ts'
import type {Unit} from './view.ts'

/** A file that is named and is not there. */
export interface Missing {
  path: string
  kind: string
  /** Whether a line of the mod names it. */
  isOwn: boolean
}

/** `missing` means that a base is named but is not there, so nothing can be said of what it has. */
export type BaseState = 'none' | 'found' | 'missing'

/**
 * The game as the mod leaves it: every file's facts, and the names that they define. It lives while no file comes, goes or
 * names other files. What has read it is worked out again when what it asked has changed, so ask narrowly: `find`
 * changes when a definition of the set moves, and `has` only when the set gains or loses a name.
 */
export interface World extends GameFiles {
  /** `itself` when this is the base alone, looked at to learn which faults it already had. */
  readonly base: BaseState | 'itself'
  /** The base by itself, if the mod changes any file of it. */
  readonly before?: World | undefined
  /** By lower-case path, in the order that the game reaches them. */
  readonly files: ReadonlyMap<string, ScannedFile>
  readonly missing: readonly Missing[]
  /** Whether a declaration could not be expanded, so that any name or file may be one that it would have made. */
  readonly lacksDeclarations: boolean
  file(path: string): ScannedFile | undefined
  filesOf(kind: string): readonly ScannedFile[]
  /** The mod's files that have a slice. */
  ownFilesWith(slice: Slice): readonly ScannedFile[]
  /** Whether a file of the mod is only read by another, as a table is, and so does not ship. */
  isPart(unit: Unit): boolean
  /** Those that could not be read whole, of the mod's files and of those that the base's names come from. */
  unreadableFiles(): readonly ScannedFile[]
  /** The lines that name a file. */
  loadersOf(file: ScannedFile): readonly {file: ScannedFile; place: Place}[]
  /** The files that define any name of a set. */
  definers(set: string): readonly ScannedFile[]
  /** A set's definitions by lower-case name, each list in load order. */
  names(set: string): ReadonlyMap<string, readonly Definition[]>

  has(set: string, name: string): boolean
  /** `has` for many lower-case names of one set, within one query. */
  finderIn(set: string): (key: string) => boolean
  find(set: string, name: string): readonly Definition[]
  /** What `check` finds of each subject. A result is kept, also on disk, until something that it has read changes. */
  remembered<Subject extends ScannedFile | string>(
    name: string,
    subjects: readonly Subject[],
    check: (subject: Subject) => LinkDiagnostic[],
  ): LinkDiagnostic[]
  /** A topic for a value that link has worked out by itself. It changes when the value's signature does. */
  topic(name: string, signature: string): Topic
}

/** What link hands to `Format.write`, as plain data, by output path. A path that nothing has is a new file. */
export type Amendments = Map<string, unknown>
