import {sourceOf, type Diagnostic, type Place} from '@modwright/source/internal'
import type {Source} from '../disk/source.ts'

/** One file names another, and so says what kind of file that is. */
export interface Reach {
  path: string
  kind: string
  place: Place
  /** No line names it, so it cannot be a misspelling. */
  isImplied?: boolean
}

/** Two lists side by side, not a list of pairs: a large mod has a quarter of a million names. */
export interface Names {
  names: string[]
  places: Place[]
}

/** By site: the game's own label for where a name stands, which tells it what the name must be. */
export type References = Record<string, Names>

/** What link may know of a file, beside its names, references and data. All of it is small, plain data. */
export interface Facts {
  readonly reaches: Reach[]
  readonly diagnostics: Diagnostic[]
  /** Lines where a comment switches rules off. */
  readonly silenced: {source: number; line: number; rules: string[]}[]
  /** Files that it pulled in, such as cards. They follow the source and the patch in the numbering of places. */
  readonly parts: Source[]
  /** Its output cannot be written until link has run. */
  readonly waitsForLink: boolean
  /** It could not be read whole, so what it defines is unknown. A text file can still define only its `words`. */
  readonly unreadable?: {words?: string[]} | undefined
  /**
   * In a patched file, the stretches that the patch left alone and whose references and data were not noted, because
   * the original has them. Each is its first place and its last, without their sign.
   */
  readonly untouched: number[]
  /** What plugins' rules have kept, by rule. */
  readonly collected?: Record<string, unknown> | undefined
}

/** Facts are stored, read and tracked in slices: one for each of the above, and these. */
export type Slice = keyof Facts | `${'names' | 'places' | 'references' | 'data' | 'original'}:${string}`

/** In a patched file, the references on lines of the base are a group of their own, which is seldom read. */
export const oldLines = (target: string): string => `${target} of the base`

const plainSlices = [
  'reaches',
  'diagnostics',
  'silenced',
  'parts',
  'untouched',
  'waitsForLink',
  'unreadable',
  'collected',
] as const

function append(table: Record<string, Names>, key: string, name: string, place: Place): void {
  const list = (table[key] ??= {names: [], places: []})
  list.names.push(name)
  list.places.push(place)
}

/** Facts while a format collects them. */
export class FactSheet implements Facts {
  reaches: Reach[] = []
  /** By the set that the names belong to. */
  defines: Record<string, Names> = {}
  /** By what they name, such as files or texts. */
  references: Record<string, References> = {}
  diagnostics: Diagnostic[] = []
  silenced: Facts['silenced'] = []
  parts: Source[] = []
  untouched: number[] = []
  waitsForLink = false
  unreadable?: Facts['unreadable']
  collected?: Facts['collected']
  /** Whatever else the game's rules need. */
  data: Record<string, unknown> = {}

  readonly #isPatched: boolean

  constructor(isPatched = false) {
    this.#isPatched = isPatched
  }

  define(set: string, name: string, place: Place): void {
    append(this.defines, set, name, place)
  }

  refer(target: string, site: string, name: string, place: Place): void {
    const group = this.#isPatched && sourceOf(place) === 0 ? oldLines(target) : target
    append((this.references[group] ??= {}), site, name, place)
  }

  /** Without those that are empty. */
  slices(): Map<Slice, unknown> {
    const slices = new Map<Slice, unknown>()
    for (const name of plainSlices) {
      const value = this[name]
      if (value && (value as unknown[]).length !== 0) slices.set(name, value)
    }
    for (const [set, {names, places}] of Object.entries(this.defines))
      slices.set(`names:${set}`, names).set(`places:${set}`, places)
    for (const [target, sites] of Object.entries(this.references)) slices.set(`references:${target}`, sites)
    for (const [key, value] of Object.entries(this.data)) if (value !== undefined) slices.set(`data:${key}`, value)
    return slices
  }
}
