import type {Editing, Overrides} from '../config/load-config.ts'
import type {BaselineUse} from '../messages/triage.ts'

export interface Progress {
  stage: 'wait' | 'discover' | 'scan' | 'link' | 'emit' | 'publish'
  done?: number
  total?: number
}

export interface ProjectOptions extends Overrides {
  /** The folder of `mod.yaml`. */
  root: string
  /** The module of each game, by the name that `mod.yaml` uses. */
  games: Record<string, URL | string>
  /** How many threads work at once, the main one included. */
  jobs?: number
  cache?: boolean
  onProgress?: (progress: Progress) => void
}

export interface SessionOptions extends ProjectOptions, Editing {
  /** Keep the cache in memory alone. */
  writesNothing?: boolean
  /** As in `Context`. */
  takesLongWay?: boolean
  /** In the place of `.mod/`, for a build beside another of the same project. */
  workFolder?: string
}

export interface CheckOptions {
  baseline?: BaselineUse
  /** More warnings than this fail the mod. */
  maxWarnings?: number
  /** Fail if `mod.lock` would change. */
  frozen?: boolean
  /** Text that an editor has not saved yet, by path. */
  unsaved?: Record<string, string>
}

export interface BuildOptions extends Omit<CheckOptions, 'unsaved'> {
  out?: string
  /** Put the base's files in the output too. */
  full?: boolean
}
