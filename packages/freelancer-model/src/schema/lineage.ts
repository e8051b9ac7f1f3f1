import {once, pushTo} from '@modwright/source/internal'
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

/** A value that names a file. */
export interface Loader {
  kind: string
  /** In lower case, as is `key`. */
  section: string
  key: string
  index: number
  reaches: NonNullable<Value['reaches']>
}

const loaders = once(() => {
  const byKind = new Map<string, Loader[]>()
  for (const [kind, sections] of Object.entries(allKinds))
    for (const [section, keys] of Object.entries(sections))
      for (const [key, spec] of Object.entries(keys))
        keyOf(spec).values.forEach(({reaches}, index) => {
          if (reaches)
            pushTo(byKind, reaches.kind, {kind, section: section.toLowerCase(), key: key.toLowerCase(), index, reaches})
        })
  return byKind
})

/** The values that lead to files of a kind. */
export const loadersOf = (kind: string): Loader[] => loaders().get(kind) ?? []
