import type {Diagnostic, MaybeAsync, Place, Vars, YamlNode} from '@modwright/source/internal'
import type {Pluggable, Plugin} from 'unified'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import type {Source} from '../disk/source.ts'
import type {FactSheet} from './facts.ts'
import type {GeneratorParts} from './generator.ts'
import type {Layer, SourcePlace} from './layer.ts'
import type {ModName} from './mods.ts'
import type {Origin} from './origin.ts'
import type {Settings} from './settings.ts'

export interface TreeHooks<Tree> {
  /** Whether a tree is none for plugins. */
  skips?(tree: Tree): boolean
  /** Puts right what a plugin may well write. */
  normalize?(tree: Tree): void
  /** Gives the nodes that a plugin has changed the places that it is to be blamed at. */
  attribute?(before: Tree, after: Tree, editing: {id: string; placeFor(was: Place, line: string): Place}): void
}

/** What the mod's plugins do to one file. */
export interface JobPlugins {
  /** Whether none of them reads, changes or looks at this file. */
  readonly areNone: boolean
  /** Whether a plugin's format reads the source. */
  readonly readsSource: boolean
  /** Whether the output must be written from the tree, whatever the source is. */
  readonly hasRewritten: boolean
  /** That format as a parser, if one does. */
  readonly parser: Plugin | undefined
  /** The same for a file that the game has no trees for. */
  parseToBytes(): Uint8Array | undefined
  /** The step in which they change the tree. */
  transformers<Tree extends Node>(hooks?: TreeHooks<Tree>): Pluggable
  /** The step in which their rules look at it. */
  readonly rules: Pluggable
  /** What a tag of theirs makes of its text. Nothing, if it is none of theirs. */
  computeTag(tag: string, text: string, place: Place): string | undefined
  readonly tags: string[]
  readonly generators: readonly GeneratorParts[]
  /** The step of a card, after remark-parse. One that is written in place has no file. */
  forCard(card: VFile | undefined, place: Place): Pluggable
}

export interface Viewed {
  tree: Node
  job: Job
}

/** With no `problem`, another file has the message. */
export interface Refused {
  problem: string | undefined
  fix?: string
}

export type ReadRange = (offset: number, length: number) => Buffer

/** What one mod lays over a file, in this order. */
export interface Turn {
  mod: ModName
  whole: VFile | undefined
  /** Gives the changes that its declarations expand to, and the file that their faults go on. */
  generated: (() => {items: YamlNode[]; file: VFile}) | undefined
  patch: VFile | undefined
}

/** The work on one output. It is a format's only way to its files, so that all that a result depends on is known. */
export interface Job {
  /** The output's path. */
  readonly path: string
  /** What the game loads it as; none if nothing loads it. */
  readonly kinds: readonly string[]
  readonly settings: Settings
  /** By index: the source, the highest patch, none for the generated lines, and then the other layers and the parts. */
  readonly sources: readonly (Source | undefined)[]
  readonly layers: readonly Layer[]
  /** Whether it is a file of the base with layers over it. */
  readonly isPatched: boolean
  /** Those of the sources that have been opened. */
  readonly files: readonly (VFile | undefined)[]
  readonly plugins: JobPlugins
  /**
   * To `scan` is to check a file and collect its facts. To `view` it is to stop at its tree, and to `copy` from it, to
   * stop before its tags are worked out.
   */
  readonly purpose: 'scan' | 'write' | 'view' | 'copy'
  readonly facts: FactSheet
  /** What link has worked out for this output. */
  readonly amendment: unknown
  /** Whether the mod has a part in this file. */
  readonly isOwn: boolean
  /** Whether its faults are wanted: it is the mod's, or stands in for a file of the mod. */
  readonly isChecked: boolean
  /** Whether short cuts are forbidden, so that a test can hold them against the long way. */
  readonly takesLongWay: boolean
  readonly hasErrors: boolean
  /** The source that the author wrote, as a whole. */
  readonly top: Place
  source(): VFile | undefined
  patch(): VFile | undefined
  /** Those of each mod that has a layer, from the bottom up. */
  turns(): Turn[]
  /** The same for what is derived, which lies over them all. */
  derived(): {items: YamlNode[]; file: VFile} | undefined
  modAt(place: Place): ModName
  /** The vars of that mod. */
  varsAt(place: Place): Vars
  originAt(place: Place): Origin | undefined
  /** Opens a file that a source names at `place`, from that source's folder. */
  part(written: string, place: Place): VFile | undefined
  /** Whether the game has a file, by its path. */
  has(gamePath: string): boolean
  /** Another file of the same format, as the mod and its plugins leave it. Nobody may change its tree. */
  read(gamePath: string): MaybeAsync<Viewed | Refused>
  /** The source and the place in it that a place stands for. */
  resolve(place: Place): SourcePlace | undefined
  /** The name of that source. */
  nameAt(place: Place): string
  /** Reads only some ranges of the source, which may be far too large to load. */
  readRanges<Result>(use: (read: ReadRange, size: number) => Result): Result | undefined
  report(diagnostic: Diagnostic): void
  diagnostics(): Diagnostic[]
}
