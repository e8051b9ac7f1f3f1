import type {NamedFile} from '@modwright/source/internal'
import type {Member} from './zip-members.ts'

/** A file that an output is made from. */
export interface Source extends NamedFile {
  /** Whether it is the mod's, not the base's. */
  own: boolean
  /** `copy:` names it, so it ships as it is. */
  isCopied?: boolean
  /** It is on no disk: a layer of its output holds it. */
  isGenerated?: true
  /** Where it lies in `file`, if that is an archive. */
  member?: Member
}
