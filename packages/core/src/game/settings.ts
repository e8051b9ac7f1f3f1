import type {Place, Severity} from '@modwright/source/internal'
import type {RequiredMod} from './mods.ts'

/** A plugin as a worker needs to know it. */
export interface PluginRef {
  /** As `mod.yaml` has it. */
  name: string
  url: string
  /** Stands for all of its code. */
  version: string
  options: unknown
  /** Where mod.yaml names it. */
  place: Place
  /** The required mod that it comes with. */
  mod?: string | undefined
  /** Its `files`. */
  globs: string[] | undefined
}

/** One of `vars:` in mod.yaml. */
export interface Var {
  /** The default. */
  value: string
  /** What players call it, and each of its values. */
  title?: string | undefined
  choices?: [value: string, title: string][] | undefined
}

/** What formats and rules may depend on. It goes to the workers, and all but `forms` keys the scan cache. */
export interface Settings {
  name: string
  codePage: number
  /** The values of the game's own keys in `mod.yaml`. */
  options: Record<string, unknown>
  plugins: PluginRef[]
  /** From the bottom up. Absent if the project requires none. */
  mods?: RequiredMod[] | undefined
  /** Absent if the mod has none. */
  vars?: Record<string, string> | undefined
  /** Of the vars that list them. */
  choices?: Record<string, string[]> | undefined
  /** The globs of the sources that do not ship, and of those that ship as they are. */
  exclude?: string[]
  copy?: string[]
  /** A form that is not asked for is absent, and then a file keeps the one that it has. */
  forms: Record<string, string | undefined>
}

export type RuleLevels = Record<string, Severity | 'off'>
