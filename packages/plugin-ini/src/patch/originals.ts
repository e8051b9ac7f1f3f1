import {andThen, inTurn, type MaybeAsync, type Place} from '@modwright/source/internal'
import type {IniSection} from '../tree.ts'
import type {Change} from './read-patch.ts'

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

/** Reads the files that changes copy from. Making the changes then needs no waiting. */
export function readOriginals(changes: Change[], {readOther}: {readOther?: ReadOther}): MaybeAsync<Originals> {
  const originals: Originals = new Map()
  const names = new Set(changes.flatMap((change) => ('from' in change && change.from?.value) || []))
  const read = (name: string): MaybeAsync<unknown> =>
    readOther && andThen(readOther(name), (found) => originals.set(name, found))
  return andThen(inTurn([...names], read), () => originals)
}
