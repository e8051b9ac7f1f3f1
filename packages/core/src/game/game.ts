import type {Shape, Written} from '@modwright/source/internal'
import type {Reach} from './facts.ts'
import type {Claim, Format} from './format.ts'
import type {GameFiles} from './game-file.ts'
import type {GeneratorParts} from './generator.ts'
import type {Importer} from './importer.ts'
import type {Lock} from './lock.ts'
import type {Rule} from './rule.ts'
import type {LinkDiagnostic, Reporter, ScannedFile} from './scanned-file.ts'
import type {Var} from './settings.ts'
import type {Translator} from './translation.ts'
import type {View} from './view.ts'
import type {Amendments, World} from './world.ts'

/** All that core knows of a game. A game's module has one as its default export, so that a worker can load it. */
export interface Game {
  /** Each copy of the game has one of these, which tells a base from any other folder. */
  markers: string[]
  /** Zips whose files the game reads as if they lay in a folder, unless a loose file does: the folder, by the zip. */
  archives?: Record<string, string>

  /** Where it is mostly installed: a value of the registry, and folders from a drive or from Program Files. */
  usualPlaces?: {registry?: {key: string; value: string}; folders: string[]}
  formats: Format[]
  /** The forms that output can take, by the setting that chooses among them, which has its format's name. */
  forms: Record<string, readonly string[]>
  /** The game's own keys in `mod.yaml`. Their values must be plain data. */
  options: Record<string, Shape<unknown>>
  rules: readonly Rule[]
  /** The sources of a new mod, by path. */
  starter: Record<string, string>
  /** Its lines of mod.yaml. */
  starterOptions?: Record<string, string>
  /** Schemas and settings for completion in an editor, by path. */
  editorFiles?(options: Record<string, unknown>, plugins?: readonly GeneratorParts[]): Record<string, string>
  /** The archive that the game or its mod manager opens. */
  modManager?: {
    extension: string
    /** It holds only what is in this folder, and not the folder itself. */
    folder?: string
    /** For an archive that is more than the mod's files. */
    pack?(release: Packable, rebuild: Rebuild): Promise<ManagerArchive>
  }
  /** Makes a project of a mod that is none, so that it can be required. */
  importer(): Promise<Importer>
  /** The `options` of a project that requires others, from its own and then from theirs. */
  combineOptions?(
    all: Record<string, unknown>[],
    readBase: (path: string) => Buffer | undefined,
  ): Record<string, unknown>
  /** Absent for a game whose mods cannot be translated. */
  translator?(): Promise<Translator>
  /** Absent for a game that no generator can write to. */
  generation?: Generation
  /** The files that the game loads without being told to. */
  roots(view: View): Reach[]
  /** What to scan the mod's files as when nothing loads them. */
  kindsOfUnreached?(view: View): string[]
  /** Whether a fault means that the mod cannot work at all, so that an import must not call it old. */
  stopsGame?(diagnostic: LinkDiagnostic): boolean
  /** What matters only once the output leaves the author's hands. No setting excuses an error here. */
  checkRelease?(world: World): LinkDiagnostic[]
  /**
   * Assigns ids and runs the rules that span files. With no focus, it may leave out what is on no line of the mod and
   * blames none. With one, it may leave out what is not in focus, and nothing else.
   */
  link(world: World, lock: Lock, report: Reporter, focus?: Focus): Amendments
}

/** What generators need of a game. */
export interface Generation {
  /** The game's own, which run before those of the mod's plugins. */
  generators: GeneratorParts
  /** The game's own tags, which no plugin can take. */
  tags: readonly string[]
  /** The format of a file that they change, unless another claims it. */
  format: Format
  /** Whether they can change a file. */
  takes(path: string): boolean
  /** The format of files of declarations. Its tree has their `items`. */
  declarations: Format
  /** What they see of the game. `scanned` is there for those that derive. */
  worldOf(files: {game: GameFiles; base: GameFiles | undefined; scanned?: World}): unknown
  /** For something of that world which a generator has put into a change. */
  written(value: string | object): Written | undefined
}

/** A finished build. */
export interface Packable {
  about: About
  world: World
  amendments: Amendments
  files: [path: string, file: string][]
  /** The other languages that its archive may offer. */
  languages: string[]
}

/** As a var of a `Rebuild`, this picks the language. No var can have this name. */
export const languageVar = 'the language'

/** Builds with other values for some vars, and gives what `use` makes of it; nothing, if that build has errors. */
export type Rebuild = <Result>(
  vars: Record<string, string>,
  use: (other: Packable) => Result,
) => Promise<Result | undefined>

export interface ManagerArchive {
  extension: string
  /** The outputs that it leaves out, and the files that it has beside the rest. */
  without: string[]
  files: Record<string, Uint8Array>
  /** What the author should know of it. */
  notes: string[]
}

/** Whether the diagnostics of a rule are wanted: those in one file, or any. */
export type Focus = (rule: string, file?: ScannedFile) => boolean

/** What `mod.yaml` says of the mod. */
export interface About {
  name: string
  version: string | undefined
  author: string | undefined
  description: string | undefined
  /** That of the sources. */
  language: string
  vars: Record<string, Var>
}

export function claimOf(game: Game, file: string): Claim & {format?: Format} {
  for (let index = 0; index < game.formats.length; index++) {
    const format = game.formats[index] as Format
    const claim = format.claim(file)
    if (claim) return {role: claim.role, output: claim.output, rather: claim.rather, format}
  }
  return {role: 'file', output: file}
}

export function formatNamed(game: Game, name: string): Format {
  return game.formats.find((format) => format.name === name) as Format
}
