import {andThen, inTurn, type MaybeAsync, type Place} from '@modwright/source/internal'
import type {DraftEntry, Formula} from '../formula/formula.ts'
import type {IniSection} from '../tree.ts'
import type {Change, EditSteps} from './read-patch.ts'

/** Another file, for `from`. */
export interface OtherFile {
  sections: IniSection[]
  /** The path that a line of it names a card by, as the copying source must write it. */
  cardPath(written: string, place: Place): string
}

/** With no `problem`, another file has the message. */
export interface Refusal {
  problem: string | undefined
  fix?: string | undefined
}

export type ReadOther = (written: string) => MaybeAsync<OtherFile | Refusal>

/** By `from`, as it is written. */
export type Originals = Map<string, OtherFile | Refusal>

/** Those of a section, or of the lines that a change writes. */
export function formulasIn(item: IniSection | Change | EditSteps): Formula[] {
  const {set = [], append = [], add_values: added = []} = item as EditSteps
  const entries: DraftEntry[] =
    'type' in item
      ? item.children
      : 'add' in item
        ? item.add.flatMap(({children}) => children)
        : [...set, ...append, ...added]
  return entries.flatMap(({formulas = []}) => formulas.filter((formula) => formula !== undefined))
}

function filesNamedBy(item: IniSection | Change): string[] {
  const formulas = [...formulasIn(item), ...('when' in item && item.when ? [item.when] : [])]
  const slots = formulas.flatMap(({template}) => template.filter((part) => typeof part !== 'string'))
  return [...('from' in item && item.from ? [item.from.value] : []), ...slots.flatMap((slot) => slot.terms().files)]
}

/** Reads the files that are copied from or looked into. Making the changes then needs no waiting. */
export function readOriginals(
  items: (IniSection | Change)[],
  {readOther}: {readOther?: ReadOther},
): MaybeAsync<Originals> {
  const originals: Originals = new Map()
  const names = new Set(items.flatMap(filesNamedBy))
  const read = (name: string): MaybeAsync<unknown> =>
    readOther && andThen(readOther(name), (found) => originals.set(name, found))
  return andThen(inTurn([...names], read), () => originals)
}
