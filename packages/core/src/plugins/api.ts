// What a plugin is. All of this is promised to stay.
import type {Severity} from '@modwright/source/internal'
import type {Node} from 'unist'
import type {GeneratorParts} from '../game/generator.ts'

/** The default export of a module that `plugins:` names. It is called once in each thread. */
export type ModPlugin<Options = Record<string, unknown>, World = unknown> = (
  options: Options,
) => PluginParts<World> | Promise<PluginParts<World>>

export interface PluginParts<World = unknown> extends GeneratorParts<World> {
  /** By name: what `!name text` stands for in a YAML source. */
  tags?: Record<string, (text: string) => string | number>
  formats?: PluginFormat[]
  transformers?: PluginTransformer[]
  /** As `schema` in `mod.yaml`. */
  schema?: Record<string, unknown>
  rules?: PluginRule[]
}

/** A place in a source. It is plain data, so `collect` can keep it for `check`. */
export interface PluginSpot {
  readonly path: string
  readonly place: number
}

export type PluginReport = (
  at: PluginSpot | undefined,
  text: string,
  more?: {
    fix?: string
    /** Other lines that have a part in it. A message in the base is shown only at one of these that is the mod's. */
    blame?: PluginSpot[]
  },
) => void

export interface PluginFile {
  /** Of the output, from the game's folder. */
  path: string
  /** What the game loads it as. */
  kinds: readonly string[]
  /** Whether the mod has a source or a patch for it. */
  isOwn: boolean
  /** The spot of a node, or of a line and column of the source, from 1. */
  at(where: Node | {line: number; column?: number}): PluginSpot
  /** In a rule, it raises that rule. Elsewhere it is an error that stops the build. */
  report: PluginReport
}

export interface PluginFormat {
  /** The ending of its sources, such as `.prices.txt`. */
  from: string
  /** The ending that takes its place, such as `.ini`. */
  to: string
  /** Gives the tree of that file, if the game has trees for it, and otherwise its text or its bytes. */
  parse(source: {text: string; bytes: Uint8Array}, file: PluginFile): Node | string | Uint8Array
}

export interface PluginTransformer {
  /** Tested on the output's path. */
  files: RegExp
  /** Changes the tree of a file of the mod, after its patch and before its checks. */
  transform(tree: Node, file: PluginFile): void
}

export interface PluginRule<Collected = unknown> {
  id: string
  severity: Severity
  /** What must hold, in a sentence. */
  summary: string
  /** What happens when it does not. */
  effect: string
  files: RegExp
  /** Looks at one file, of the mod or of the base. What it gives must be JSON, and is cached. */
  collect(tree: Node, file: PluginFile): Collected | undefined
  /** Sees what was collected from every file, in load order. */
  check?(collected: Collected[], report: PluginReport): void
}
