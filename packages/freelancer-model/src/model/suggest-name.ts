import {query, type Definition, type ScannedFile, type World} from '@modwright/core/internal'
import {lastAtMost, nearest, quote} from '@modwright/source/internal'
import {setOf, sets} from '../schema/sets.ts'
import {siteKey} from '../schema/site.ts'
import {scopeOf, type NameReference} from './resolve.ts'

const visibleIn = query((world: World, site: NameReference['site'], file: ScannedFile | undefined) => {
  const visible = new Map<string, Definition>()
  for (const set of site.sets) {
    const scope = file && scopeOf(world, set, {site, file})
    for (const definer of world.definers(set).filter((each) => !scope || scope.includes(each)))
      for (const definition of definer.definitions(set))
        if (!visible.has(definition.key)) visible.set(definition.key, definition)
  }
  return visible
})

function visibleTo(world: World, reference: NameReference): Map<string, Definition> {
  const isScoped = reference.site.sets.some((set) => scopeOf(world, set, reference))
  return visibleIn(world, reference.site, isScoped ? reference.file : undefined)
}

/** The base's files of the same kind count too, but not all that it has: each would have to be read. */
const namesUsedAt = query((world: World, site: string, kind: string | undefined) => {
  const ofBase = kind === undefined || kind === 'scene' ? [] : world.filesOf(kind)
  const files = [...world.ownFilesWith('references:name'), ...ofBase]
  return new Set(
    files.flatMap((file) => file.references('name', true)[site]?.names.map((name) => name.toLowerCase()) ?? []),
  )
})

/** More names than this that are equally near are a numbered series, and not worth weighing. */
const mostRivals = 40

function withoutDoubles(name: string): string {
  return name.replace(/(.)\1+/g, '$1')
}

/** The names that a file defines, and those that it uses at a site, as one text in the order of their places. */
const mentionsIn = query((file: ScannedFile, site: string) => {
  const {names = [], places = []} = file.references('name', true)[site] ?? {}
  const all = names
    .map((name, index) => ({key: name.toLowerCase(), place: places[index] ?? 0}))
    .concat(file.sets().flatMap((set) => file.definitions(set)))
    .sort((left, right) => left.place - right.place)
  let length = 0
  const starts = [0].concat(all.map(({key}) => (length += key.length + 1)))
  return {text: all.map(({key}) => key).join('\n'), starts, places: all.map(({place}) => place)}
})

/** From a reference to the nearest name in its file that has `name` in it. */
function distanceTo(name: string, {file, place, site}: NameReference): number {
  const {text, starts, places} = mentionsIn(file, siteKey(site))
  const cut = starts[lastAtMost(places, place) + 1] as number
  const distanceAt = (at: number): number =>
    at < 0 ? Infinity : Math.abs((places[lastAtMost(starts, at)] as number) - place)
  return Math.min(distanceAt(text.indexOf(name, cut)), distanceAt(text.lastIndexOf(name, cut - 1)))
}

/** Of names that are equally near, the one that was meant is mostly one that the lines around it speak of. */
function likelihood(world: World, name: string, definition: Definition, reference: NameReference): number {
  const {file, site, text} = reference
  const distance = distanceTo(name, reference)
  const doubled = text.length > name.length && withoutDoubles(text.toLowerCase()) === withoutDoubles(name)
  // A slip often leaves the name that was meant with no user at all.
  const isUsed = namesUsedAt(world, siteKey(site), file.kinds[0]).has(name)
  return (
    (doubled ? 4 : 0) +
    (isUsed ? 0 : 0.5) +
    (definition.file === file ? 1 : 0) +
    (distance === Infinity ? 0 : 1 + 1 / Math.log2(distance + 4))
  )
}

/** The definitions that a name is most likely a misspelling of, the likeliest first. */
export function meantBy(world: World, reference: NameReference): Definition[] {
  const visible = visibleTo(world, reference)
  const near = nearest(reference.text, visible.keys())
  if (near.length === 1) return near.map((name) => visible.get(name) as Definition)
  return near
    .slice(0, mostRivals)
    .map((name) => ({
      definition: visible.get(name) as Definition,
      score: likelihood(world, name, visible.get(name) as Definition, reference),
    }))
    .sort((left, right) => right.score - left.score)
    .map(({definition}) => definition)
}

export function suggestName(world: World, reference: NameReference): string | undefined {
  const at = ({file, place}: Definition): string => file.describe(place)
  const [best, ...others] = meantBy(world, reference)
  const set = [...reference.site.sets, ...Object.keys(sets)].find((each) => world.has(each, reference.text))
  const elsewhere = set === undefined ? undefined : world.find(set, reference.text)[0]
  const hints = [
    best &&
      `Did you mean ${quote(best.name)} (${at(best)})${others
        .slice(0, 2)
        .map(({name}) => `, or ${quote(name)}`)
        .join('')}?`,
    set && elsewhere && `The name is that of the ${setOf(set).label} at ${at(elsewhere)}.`,
  ]
  return hints.filter(Boolean).join(' ') || 'Define it, or name one that exists.'
}
