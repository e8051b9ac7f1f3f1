import type {Definition, World} from '@modwright/core/internal'
import {nearest, quote} from '@modwright/source/internal'
import {setOf, sets} from '../schema/sets.ts'
import {siteKey} from '../schema/site.ts'
import {scopeOf, type NameReference} from './resolve.ts'

function visibleTo(world: World, reference: NameReference): Map<string, Definition> {
  const visible = new Map<string, Definition>()
  for (const set of reference.site.sets) {
    const scope = scopeOf(world, set, reference)
    for (const [name, definitions] of world.names(set)) {
      const definition = scope ? definitions.find(({file}) => scope.includes(file)) : definitions[0]
      if (definition && !visible.has(name)) visible.set(name, definition)
    }
  }
  return visible
}

function withoutDoubles(name: string): string {
  return name.replace(/(.)\1+/g, '$1')
}

/** Of names that are equally near, the one that was meant is mostly one that the lines around it speak of. */
function likelihood(world: World, name: string, definition: Definition, reference: NameReference): number {
  const {file, place, site, text} = reference
  const neighbours = [file.facts.references[siteKey(site)], ...Object.values(file.facts.defines)]
  let distance = Infinity
  for (const {names, places} of neighbours.filter((each) => each !== undefined)) {
    for (const [index, other] of names.entries()) {
      if (other.toLowerCase().includes(name)) distance = Math.min(distance, Math.abs((places[index] ?? 0) - place))
    }
  }
  const doubled = text.length > name.length && withoutDoubles(text.toLowerCase()) === withoutDoubles(name)
  // A slip often leaves the name that was meant with no user at all.
  const isUsed = [...world.files.values()].some(({facts}) =>
    facts.references[siteKey(site)]?.names.some((other) => other.toLowerCase() === name),
  )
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
  return nearest(reference.text, visible.keys())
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
