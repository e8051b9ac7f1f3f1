import type {Place, Scope, Template, YamlScalar} from '@modwright/source/internal'
import type {IniEntry} from '../tree.ts'

/** A value that cannot be worked out until its section is known. */
export interface Formula {
  template: Template
  place: Place
  /** That of its table's row. */
  row: Scope | undefined
  cells?: () => Record<string, string[]> | undefined
  /** If it may be a text: its template before the cells were put in. */
  wording?: Template | undefined
  /** It is a cell by itself, with no names in it. */
  isCell?: true
}

/** A scalar of a source, once its row has been put in. */
export type BoundScalar = YamlScalar & {formula?: Formula}

/** An entry between its YAML and its section. */
export type DraftEntry = IniEntry & {formulas?: (Formula | undefined)[] | undefined}

/** What a game knows of its keys. Each gives nothing for a section or a key that it does not know. */
export interface FormulaOptions {
  /** Whether the game reads a value as a whole number, so that a result is rounded. */
  isInteger?: (section: string, entry: IniEntry, index: number) => boolean
  /** How many values a key takes. */
  countOf?: (section: string, entry: IniEntry) => [least: number, most: number] | undefined
  /** In lower case. */
  keysOf?: (section: string) => Iterable<string> | undefined
}
