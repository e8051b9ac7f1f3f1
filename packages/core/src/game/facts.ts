import {sourceOf, type Diagnostic, type Place} from '@modwright/source/internal'
import type {Source} from '../disk/source.ts'
import {hashOf} from '../disk/stamp.ts'
import type {StoredOrigin} from './origin.ts'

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

/** References as they are stored. A file mostly uses a name many times, and then it may stand in `names` just once. */
export interface Uses {
  names: string[]
  /** For each use, the index of its name and then its place. */
  uses: number[]
}

/** What link may know of a file, beside its names, references and data. All of it is small, plain data. */
export interface Facts {
  readonly reaches: Reach[]
  readonly diagnostics: Diagnostic[]
  /** Lines where a comment switches rules off. */
  readonly silenced: {source: number; line: number; rules: string[]}[]
  /** Files that it pulled in, such as cards. They follow the source, the patch and the origins in the numbering of places. */
  readonly parts: Source[]
  readonly origins: StoredOrigin[]
  /** Its output cannot be written until link has run. */
  readonly waitsForLink: boolean
  /** A plugin has changed its tree. Only a format that compiles `changes` notes that. */
  readonly isRewritten: boolean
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
export type Slice = keyof Facts | `${'names' | 'places' | 'deferred' | 'references' | 'data' | 'original'}:${string}`

/** In a patched file, the references on lines of the base are a group of their own, which is seldom read. */
export const oldLines = (target: string): string => `${target} of the base`

/** The texts of one file that were made from templates. */
export interface Wordings {
  /** By the hash of a text: the hash of its template, and what each expression has come to. */
  filled: Record<string, [template: string, values: Record<string, string>]>
  templates: Record<string, string>
}

/** Facts while a format collects them. */
export class FactSheet implements Facts {
  reaches: Reach[] = []
  /** By the set that the names belong to. */
  defines: Record<string, Names> = {}
  /** The sets whose names a skim has left out, until they are asked for. */
  deferred: readonly string[] = []
  /** By what they name, such as files or texts. */
  references: Record<string, Record<string, Uses>> = {}
  diagnostics: Diagnostic[] = []
  silenced: Facts['silenced'] = []
  parts: Source[] = []
  origins: StoredOrigin[] = []
  untouched: number[] = []
  waitsForLink = false
  isRewritten = false
  unreadable?: Facts['unreadable']
  collected?: Facts['collected']
  /** Whatever else the game's rules need. */
  data: Record<string, unknown> = {}

  readonly #isPatched: boolean

  constructor(isPatched = false) {
    this.#isPatched = isPatched
  }

  define(set: string, name: string, place: Place): void {
    const list = (this.defines[set] ??= {names: [], places: []})
    list.names.push(name)
    list.places.push(place)
  }

  refer(target: string, site: string, name: string, place: Place): void {
    const group = this.#isPatched && sourceOf(place) === 0 ? oldLines(target) : target
    const {names, uses} = this.usesAt(group, site)
    uses.push(names.push(name) - 1, place)
  }

  noteWording(filled: string, template: string, values: Record<string, string>): void {
    const wordings = (this.data.wordings ??= {filled: {}, templates: {}}) as Wordings
    const key = hashOf(template)
    wordings.templates[key] = template
    if (filled !== template) wordings.filled[hashOf(filled)] = [key, values]
  }

  /** The list that `refer` adds to, in a file that is not patched. */
  usesAt(target: string, site: string): Uses {
    return ((this.references[target] ??= {})[site] ??= {names: [], uses: []})
  }

  /** Without those that are empty. */
  slices(): Map<Slice, unknown> {
    const slices = new Map<Slice, unknown>()
    const {reaches, diagnostics, silenced, parts, untouched, defines, references, data} = this
    if (reaches.length > 0) slices.set('reaches', reaches)
    if (diagnostics.length > 0) slices.set('diagnostics', diagnostics)
    if (silenced.length > 0) slices.set('silenced', silenced)
    if (parts.length > 0) slices.set('parts', parts)
    if (this.origins.length > 0) slices.set('origins', this.origins)
    if (untouched.length > 0) slices.set('untouched', untouched)
    if (this.waitsForLink) slices.set('waitsForLink', true)
    if (this.isRewritten) slices.set('isRewritten', true)
    if (this.unreadable) slices.set('unreadable', this.unreadable)
    if (this.collected) slices.set('collected', this.collected)
    for (const set in defines)
      slices.set(`names:${set}`, defines[set]?.names).set(`places:${set}`, defines[set]?.places)
    for (const set of this.deferred) slices.set(`deferred:${set}`, true)
    for (const target in references) slices.set(`references:${target}`, references[target])
    for (const key in data) if (data[key] !== undefined) slices.set(`data:${key}`, data[key])
    return slices
  }
}
