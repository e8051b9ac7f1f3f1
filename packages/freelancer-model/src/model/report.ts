import type {Span} from '@modwright/core/internal'
import type {Details} from '@modwright/source/internal'

/** Reports anywhere in the mod; with no span, on the project as a whole. */
export type Report = (
  at: (Span & {text?: string}) | undefined,
  problem: string,
  details?: Details & {
    related?: (Span & {text: string})[]
    blame?: (Span | undefined)[]
    suggest?: () => string | undefined
    onceFor?: string
  },
) => void
