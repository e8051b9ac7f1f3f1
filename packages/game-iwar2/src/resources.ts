import {query, type View} from '@modwright/core/internal'
import {didYouMean} from '@modwright/source/internal'

/** The ending that a scheme adds to its path. Where none is known for certain, a file with any will do. */
const schemes = new Map<string, string | undefined>([
  ['ini', '.ini'],
  ['lws', '.lws'],
  ['map', '.map'],
  ...['sound', 'font', 'model', 'collision_hull', 'html', 'csv'].map((scheme) => [scheme, undefined] as const),
])

/** The paths that a scheme counts from, by their lower-case form. Speech and music lie in `streams/`. */
const resourcesIn = query((view: View) => {
  const paths = [...view.units.values()].flatMap(({key}) => /^(?:resource|streams)(\/.*)/.exec(key)?.[1] ?? [])
  return {paths: new Set(paths), stems: new Set(paths.map((path) => path.replace(/\.\w+$/, '')))}
})

export interface Unresolved {
  /** Where it was looked for. */
  path: string
  isCertain: boolean
  suggest: () => string | undefined
}

/** Nothing, if the value names a file that is there, or has a scheme that is not known. */
export function unresolved(view: View, value: string): Unresolved | undefined {
  const scheme = value.slice(0, value.indexOf(':')).toLowerCase()
  if (!schemes.has(scheme)) return undefined
  const ending = schemes.get(scheme)
  const named = value
    .slice(scheme.length + 1)
    .replace(/[\\/]+/g, '/')
    .toLowerCase()
  const {paths, stems} = resourcesIn(view)
  const path = ending === undefined || named.endsWith(ending) ? named : named + ending
  if (paths.has(path) || (ending === undefined && stems.has(path))) return undefined
  const alike = (): string[] =>
    [...paths].filter((each) => each.endsWith(ending ?? '')).map((each) => `${scheme}:${each.replace(/\.\w+$/, '')}`)
  return {
    path: `resource${path}${ending ? '' : '.*'}`,
    isCertain: ending !== undefined,
    suggest: () => didYouMean(value, alike()),
  }
}
