import type {SourceText, Splice} from './source-text.ts'

export type Aspect = 'pos' | 'rotate' | 'size'

/** The place in a source that decides one aspect of a thing. */
export interface Setting {
  source: SourceText
  change(wanted: number[]): Splice[]
}

const numberText = (value: number): string => String(Number(value.toFixed(3)) + 0)

export const listText = (values: number[]): string => `[${values.map(numberText).join(', ')}]`

const numberPattern = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi

/**
 * Moves each number in some stretches of a text as far as the thing is to move, and leaves the rest as it was typed.
 * Nothing, if there are not as many numbers as that.
 */
export function shifted(
  {text}: SourceText,
  stretches: [start: number, end: number][],
  shown: number[],
  wanted: number[],
): Splice[] | undefined {
  const found = stretches.flatMap(([start, end]) =>
    Array.from(text.slice(start, end).matchAll(numberPattern), ({0: typed, index}) => ({typed, at: start + index})),
  )
  if (found.length !== wanted.length) return undefined
  return found.flatMap(({typed, at}, axis): Splice[] => {
    const by = (wanted[axis] ?? 0) - (shown[axis] ?? 0)
    return by === 0 ? [] : [[at, at + typed.length, numberText(Number(typed) + by)]]
  })
}
