import type {Place} from '@modwright/source/internal'
import type {PatchOptions} from '../patch/apply-patch.ts'
import type {IniEntry} from '../tree.ts'

/** A required mod's name, or nothing for the project itself. */
export type Author = string | undefined

export interface MergeOptions extends Pick<PatchOptions, 'belongsTo' | 'onDrop'> {
  /** Whether one was written for a game that has the other. */
  sees(author: Author, other: Author): boolean
  /** Whether the other's changes give way to its own. */
  outranks(author: Author, other: Author): boolean
  /** Whether a section may have several lines of a key, and whether a line is a list of any length. */
  repeats(section: string, key: string): boolean
  isList(section: string, key: string): boolean
  /** The same for two values that mean the same. */
  meaningOf(entry: IniEntry, index: number): string
}

/** What one author has done, for a message. */
export interface Deed {
  author: Author
  place: Place
  /** Completes a sentence that starts with the author's name. */
  text: string
}

/** Two authors have done things that exclude each other, and the earlier one's stands. */
export interface Conflict {
  earlier: Deed
  later: Deed
  /** As in `[Good] commodity_gold`. */
  section: string
}

export function meaningOfLine(entry: IniEntry, options: MergeOptions): string {
  return [entry.key.toLowerCase(), ...entry.values.map((_, index) => options.meaningOf(entry, index))].join('\0')
}
