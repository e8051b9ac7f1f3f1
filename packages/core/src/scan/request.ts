import type {Format} from '../game/format.ts'
import type {Unit} from '../game/view.ts'

/** A file to be scanned. */
export interface Request {
  unit: Unit
  format: Format
  kinds: string[]
  /** Known if it has been scanned before. */
  cacheKey?: string
}
