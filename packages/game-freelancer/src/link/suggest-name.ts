import {query, type Definition, type ScannedFile, type World} from '@modwright/core/internal'
import {nearest, quote} from '@modwright/source/internal'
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

/** Of names that are equally near, the one that was meant is mostly one that the lines around it speak of. */
function likelihood(world: World, name: string, definition: Definition, reference: NameReference): number {
  const {file, place, site, text} = reference
  const used = file.references('name', true)[siteKey(site)]
  let distance = Infinity
  const note = (other: string, at = 0): void => {
    if (Math.abs(at - place) < distance && other.toLowerCase().includes(name)) distance = Math.abs(at - place)
  }
  used?.names.forEach((other, index) => note(other, used.places[index]))
  for (const set of file.sets()) for (const each of file.definitions(set)) note(each.key, each.place)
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
