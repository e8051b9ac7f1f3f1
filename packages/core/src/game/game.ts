import type {Landmark, Place, Severity, Shape} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import type {LinkFinding, Reporter, World} from '../link/world.ts'
import type {LoadedPlugin} from '../plugins/import-plugin.ts'
import type {Job} from '../workers/file-job.ts'
import type {FactSheet, Reach} from './facts.ts'
import type {Lock} from './lock.ts'
import type {View} from './view.ts'

/** All that core knows of a game. A game's module has one as its default export, so that a worker can load it. */
export interface Game {
  /** Each copy of the game has one of these, which tells a base from any other folder. */
  markers: string[]
  /** Zips whose files the game reads as if they lay in a folder, unless a loose file does: the folder, by the zip. */
  archives?: Record<string, string>
  /** Those that `mod.yaml` adds. */
  plugins?: LoadedPlugin[]
  formats: Format[]
  /** The forms that output can take, by the setting that chooses among them. */
  forms: Record<string, readonly string[]>
  /** The game's own keys in `mod.yaml`. Their values must be plain data. */
  options: Record<string, Shape<unknown>>
  rules: readonly Rule[]
  /** The sources of a new mod, by path. */
  starter: Record<string, string>
  /** Schemas and settings for completion in an editor, by path. */
  editorFiles?(options: Record<string, unknown>): Record<string, string>
  /** The archive that the game or its mod manager opens. */
  modManager?: {
    extension: string
    /** It holds only what is in this folder, and not the folder itself. */
    folder?: string
    /** Those that it has beside the mod's. */
    files?(about: About, codePage: number): Record<string, Uint8Array>
  }
  /** The files that the game loads without being told to. */
  roots(view: View): Reach[]
  /** What to scan the mod's files as when nothing loads them. */
  kindsOfUnreached?(view: View): string[]
  /** What matters only once the output leaves the author's hands. No setting excuses an error here. */
  checkRelease?(world: World): LinkFinding[]
  /** Assigns ids and runs the rules that span files. */
  link(world: World, lock: Lock, report: Reporter): Amendments
}

/** What `mod.yaml` says of the mod. */
export interface About {
  name: string
  version: string | undefined
  author: string | undefined
  description: string | undefined
}

/** What link hands to `Format.write`, as plain data, by output path. A path that nothing has is a new file. */
export type Amendments = Map<string, unknown>

export interface Claim {
  /**
   * A `file` makes its output and a `patch` changes the base's. An `input` is scanned but has no output of its own,
   * and a `part` is read only by the sources that name it.
   */
  role: 'file' | 'patch' | 'input' | 'part'
  output: string
}

export interface Format<Tree = unknown> {
  name: string
  /** Whether `parse` lets `job.plugins` read the source and change its tree. */
  hasTrees?: boolean
  /** Says what a source is from its path, if it is of this format. */
  claim(path: string): Claim | undefined
  /** Whether a file that the game loads as this kind is of this format. */
  reads(kind: string): boolean
  /** For a binary file: a way to tell people where a place in it is. */
  landmarks?(file: VFile): ((place: Place) => Landmark | undefined) | undefined
  /** Must not throw on bad input: it reports, and gives what tree it can. */
  parse(job: Job): Tree | Promise<Tree>
  inspect(tree: Tree, job: Job, facts: FactSheet): void
  /** Gives nothing when the source is already what the game needs. A format without it is always copied. */
  write?(tree: Tree, job: Job, amendment: unknown): Uint8Array | undefined
}

export interface Rule {
  id: string
  /** The id of a rule that this one has replaced, which `mod.yaml` and `mod explain` still take. */
  formerId?: string
  severity: Severity
  /** What must hold, in a sentence. */
  summary: string
  /** What happens when it does not. */
  effect: string
  /** No output can be made, so no setting, comment or baseline can let it pass. */
  fatal?: boolean
  /** A plugin's rule has none, nor one that only a release raises. */
  examples?: Examples
}

/** The tests run these, and the manual and `mod explain` show them. */
export interface Examples {
  /** Where they stand, from the project's folder. */
  file: string
  wrong: string
  right: string
  /** Other files that both need. */
  beside?: Record<string, string>
  /** For a rule about a file's name: where the right example stands. */
  rightFile?: string
}

/** An example as people can read it: a byte that is no character is its number, as in `<04>`. */
export function shownExample(text: string): string {
  return text.replace(/[\0-\x08\x0e-\x1f]/g, (byte) => `<${byte.charCodeAt(0).toString(16).padStart(2, '0')}>`)
}
