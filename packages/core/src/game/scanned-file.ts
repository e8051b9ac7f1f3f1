import type {Diagnostic, Place} from '@modwright/source/internal'
import type {Facts, References} from './facts.ts'
import type {GameFile} from './game-file.ts'

export interface Span {
  file: GameFile
  place: Place
}

export interface Definition extends Span {
  file: ScannedFile
  /** As written. */
  name: string
  /** In lower case. */
  key: string
}

export interface LinkDiagnostic extends Diagnostic {
  /** Other places that the message shows, each with what it is. */
  related?: (Span & {text: string})[] | undefined
  /** Absent when it is about the project as a whole. */
  file?: ScannedFile
  /**
   * Other lines that have a part in the fault. When the diagnostic stands on a line of the base, which the author cannot
   * change, it moves to the first of these that is the mod's, unless the base has the same fault by itself.
   */
  blame?: Span[]
  /** Works out `fix`, which can take a search, and is not needed for a diagnostic that is never shown. */
  suggest?: () => string | undefined
  /** Of the diagnostics of one rule that have the same, only the first counts. */
  onceFor?: string
}

export type Reporter = (diagnostic: LinkDiagnostic) => void

/** A file with its facts. Each slice of them is read when it is first asked for, and a query depends on just those. */
export interface ScannedFile extends GameFile {
  readonly facts: Facts
  /** What scanning it has found. */
  readonly diagnostics: readonly LinkDiagnostic[]
  /** Another object after each edit. */
  readonly version: object
  /** The sets in which it defines names. */
  sets(): string[]
  /** As they are written. They stay the same when lines move. */
  names(set: string): readonly string[]
  /**
   * In a patched file, those on lines of the base are left out unless they are asked for. With `testFor`, only those
   * that pass the test for their site are given.
   */
  references(target: string, withOldLines?: boolean, testFor?: (site: string) => (name: string) => boolean): References
  data(key: string): unknown
  /** For a patched file with `untouched` stretches: the data of the base's file. */
  originalData(key: string): unknown
  isUntouched(place: Place): boolean
  definitions(set: string): readonly Definition[]
  /** The names that it defines in a set, in lower case. */
  keys(set: string): ReadonlySet<string>
  /** The lower-case name that is defined nearest above a place. */
  nameAbove(place: Place): string
}

export const isScanned = (file: GameFile): file is ScannedFile => 'facts' in file
