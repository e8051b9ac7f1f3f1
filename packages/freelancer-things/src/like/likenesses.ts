import type {PluginPlace, PluginThing} from '@modwright/core'
import type {Value, World} from '@modwright/freelancer-model'
import {quote, type Context} from '../context.ts'

/** A new faction, and the one that it starts as. */
export interface Likeness {
  faction: Name
  model: Name
  /** Its `like`. */
  at: PluginPlace
}

type Name = Pick<Value, 'text' | 'key'>

const nameOf = (text: unknown): Name => ({text: String(text), key: String(text).toLowerCase()})

/** Each comes after that of its model, so their order in the file does not matter. Those in or behind a circle are left out. */
export function likenessesOf(world: World, declared: PluginThing[] = [], report?: Context['report']): Likeness[] {
  const all = new Map<string, Likeness>()
  for (const group of world.ownSections('groups', 'Group', 'like')) {
    const [faction, model] = [group.get('nickname'), group.get('like')]
    if (faction && model && !all.has(faction.key)) all.set(faction.key, {faction, model, at: model})
  }
  for (const {values, at} of declared) {
    const [faction, model] = [nameOf(values.nickname), nameOf(values.like)]
    if (faction.key !== model.key && !world.find('groups', 'Group', faction.text))
      all.set(faction.key, {faction, model, at: at('like')})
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
  report(first.at, others.length > 0 ? `This goes in a circle: ${names}.` : 'A faction cannot be like itself.', {
    fix: 'Name a faction that has properties of its own.',
    related: others.map(({at}) => ({at, text: 'This is part of the circle.'})),
  })
}
