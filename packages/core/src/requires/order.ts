import {didYouMean, pushTo, quote, type Placed} from '@modwright/source/internal'
import type {Config} from '../config/load-config.ts'
import type {ProjectFile} from '../disk/project-file.ts'
import type {Resolved} from './resolve.ts'

/** Gives the mods from the bottom up, each with all that give way to it. */
export function inOrder(top: Config, mods: Map<string, Resolved>): [Resolved, outranked: Set<string>][] {
  const stated = new Map<string, (Placed<string> & {file: ProjectFile})[]>()
  for (const {requirements, file} of [top, ...[...mods.values()].map(({config}) => config)]) {
    for (const {name, overrides = []} of requirements) {
      for (const {value, place} of overrides) {
        if (mods.has(value.toLowerCase())) pushTo(stated, name, {value: value.toLowerCase(), place, file})
        else file.complain(place, `No mod ${quote(value)} is required.`, didYouMean(value, mods.keys()))
      }
    }
  }

  const done = new Map<string, Set<string>>()
  function visit(name: string, path: string[], cause?: Placed<string> & {file: ProjectFile}): Set<string> {
    if (path.includes(name)) {
      cause?.file.complain(
        cause.place,
        `This goes in a circle: ${[...path.slice(path.indexOf(name)), name].map(quote).join(', which lies over ')}.`,
        'A mod always overrides those that it requires.',
      )
      return new Set()
    }
    const known = done.get(name)
    if (known) return known
    const below = new Set<string>()
    const lieOver = (other: string, why = cause): void =>
      [other, ...visit(other, [...path, name], why)].forEach((each) => below.add(each))
    for (const other of mods.get(name)?.sees ?? []) lieOver(other)
    for (const other of stated.get(name) ?? []) lieOver(other.value, other)
    done.set(name, below)
    return below
  }
  for (const name of mods.keys()) visit(name, [])
  return [...done].map(([name, below]) => [mods.get(name) as Resolved, below])
}
