import type {Diagnostic, Place} from '@modwright/source/internal'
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

/** All that link may know of a file: small, plain data. */
export interface Facts {
  reaches: Reach[]
  /** By the set that the names belong to. */
  defines: Record<string, Names>
  /** By site: the game's own label for where a name stands, which tells it what the name must be. */
  references: Record<string, Names>
  diagnostics: Diagnostic[]
  /** Lines where a comment switches rules off. */
  silenced: {source: number; line: number; rules: string[]}[]
  /** Files that it pulled in, such as cards. They follow the source and the patch in the numbering of places. */
  parts: Source[]
  /** Its output cannot be written until link has run. */
  waitsForLink: boolean
  /** It could not be read whole, so what it defines is unknown. A text file can still define only its `words`. */
  unreadable?: {words?: string[]}
  /** What plugins' rules have kept, by rule. */
  collected?: Record<string, unknown>
  /** Whatever else the game's rules need. */
  data?: unknown
}

function append(table: Record<string, Names>, key: string, name: string, place: Place): void {
  const list = (table[key] ??= {names: [], places: []})
  list.names.push(name)
  list.places.push(place)
}

/** Facts while a format collects them. */
export class FactSheet implements Facts {
  reaches: Reach[] = []
  defines: Record<string, Names> = {}
  references: Record<string, Names> = {}
  diagnostics: Diagnostic[] = []
  silenced: Facts['silenced'] = []
  parts: Source[] = []
  waitsForLink = false
  unreadable?: Facts['unreadable']
  collected?: Facts['collected']
  data?: unknown

  define(set: string, name: string, place: Place): void {
    append(this.defines, set, name, place)
  }

  use(site: string, name: string, place: Place): void {
    append(this.references, site, name, place)
  }
}
