import type {NamedFile} from '@modwright/source/internal'
import type {Member} from './zip-members.ts'

/** A file that an output is made from. */
export interface Source extends NamedFile {
  /** Whether it is the mod's, not the base's. */
  own: boolean
  /** The required mod that it belongs to. Such a source is `own` too, as it ships. */
  mod?: string | undefined
  /** It is a layer, and a whole file, of which only what differs from the base's counts. */
  isWhole?: true
  /** `copy:` names it, so it ships as it is. */
  isCopied?: boolean
  /** It is on no disk: a layer of its output holds it. */
  isGenerated?: true
  /** Where it lies in `file`, if that is an archive. */
  member?: Member
}
