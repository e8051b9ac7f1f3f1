import {allKinds} from './all-kinds.ts'
import {keyOf} from './keys.ts'
import type {Value} from './values.ts'

function valuesIn(kind: string): Value[] {
  return Object.values(allKinds[kind] ?? {}).flatMap((section) =>
    Object.values(section).flatMap((spec) => keyOf(spec).values),
  )
}

export function setsDefinedBy(kind: string): Set<string> {
  return new Set(valuesIn(kind).flatMap(({defines = []}) => defines))
}

/** The kinds of file that one of this kind can lead to, however far. */
export function kindsBelow(kind: string): Set<string> {
  const reachedFrom = (from: string): string[] => valuesIn(from).flatMap(({reaches}) => reaches?.kind ?? [])
  const below = new Set(reachedFrom(kind))
  for (const each of below) for (const next of reachedFrom(each)) below.add(next)
  return below
}
