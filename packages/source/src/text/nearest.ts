import {distance} from 'fastest-levenshtein'

function isSwap(left: string, right: string): boolean {
  if (left.length !== right.length) return false
  let at = 0
  while (left[at] === right[at] && at < left.length) at++
  return left[at] === right[at + 1] && left[at + 1] === right[at] && left.slice(at + 2) === right.slice(at + 2)
}

/** How many slips of the finger separate two names. Two letters swapped are one slip. */
export function slipsBetween(left: string, right: string): number {
  const edits = distance(left, right)
  return edits === 2 && isSwap(left, right) ? 1 : edits
}

/** The candidates that `typed` is most likely a misspelling of; all are equally near. Letter case is ignored. */
export function nearest(typed: string, candidates: Iterable<string>): string[] {
  const wanted = typed.toLowerCase()
  let limit = Math.min(3, Math.max(1, Math.floor(wanted.length / 3)))
  let best: string[] = []
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) > limit) continue
    const slips = slipsBetween(wanted, candidate.toLowerCase())
    if (slips > limit) continue
    if (slips < limit) best = []
    limit = slips
    best.push(candidate)
  }
  return best
}

export function didYouMean(typed: string, candidates: Iterable<string>): string | undefined {
  const [best] = nearest(typed, candidates)
  return best === undefined ? undefined : `Did you mean \`${best}\`?`
}
