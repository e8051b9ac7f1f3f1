import type {Span} from '@modwright/core/internal'
import type {SectionRecord} from './record.ts'

/** The lines that the build writes by itself. Rules count them as if the author had. */
export interface Derived {
  pairedInfocards: Set<number>
  revealingTexts: Set<number>
  namedBases: Set<SectionRecord>
  /** Those whose file cannot be read. */
  unwritten: {path: string; cause: Span}[]
}
