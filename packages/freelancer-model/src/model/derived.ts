import type {Span} from '@modwright/core/internal'

/** The lines that the build writes by itself. Rules count them as if the author had. */
export interface Derived {
  pairedInfocards: Set<number>
  revealingTexts: Set<number>
  /** By lower-case nickname. */
  namedBases: Set<string | undefined>
  /** The faction that each new one is `like`, in lower case. */
  likenesses: Map<string, string>
  /** Those whose file cannot be read. */
  unwritten: {path: string; cause: Span}[]
}
