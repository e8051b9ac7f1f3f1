import type {Value, World} from '@modwright/freelancer-model'
import {quote, type Context} from '../context.ts'

/** A new faction, and the one that it starts as. */
export interface Likeness {
  faction: Value
  model: Value
}

/** Each comes after that of its model, so their order in the file does not matter. Those in or behind a circle are left out. */
export function likenessesOf(world: World, report?: Context['report']): Likeness[] {
  const all = new Map<string, Likeness>()
  for (const group of world.ownSections('groups', 'Group', 'like')) {
    const [faction, model] = [group.get('nickname'), group.get('like')]
    if (faction && model && !all.has(faction.key)) all.set(faction.key, {faction, model})
  }
  const [ordered, unsound] = [new Set<Likeness>(), new Set<Likeness>()]
  for (const start of all.values()) {
    const chain = new Set<Likeness>()
    let next: Likeness | undefined = start
    for (; next && !chain.has(next) && !ordered.has(next) && !unsound.has(next); next = all.get(next.model.key))
      chain.add(next)
    const links = [...chain]
    if (next && chain.has(next) && report) reportCircle(links.slice(links.indexOf(next)), report)
    const into = next && !ordered.has(next) ? unsound : ordered
    for (const link of links.reverse()) into.add(link)
  }
  return [...ordered]
}

function reportCircle(circle: Likeness[], report: Context['report']): void {
  const [first, ...others] = circle as [Likeness, ...Likeness[]]
  const names = [...circle, first].map(({faction}) => quote(faction.text)).join(', which is like ')
  report(first.model, others.length > 0 ? `This goes in a circle: ${names}.` : 'A faction cannot be like itself.', {
    fix: 'Name a faction that has properties of its own.',
    related: others.map(({model}) => ({at: model, text: 'This is part of the circle.'})),
  })
}
