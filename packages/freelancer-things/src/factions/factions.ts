import type {Section} from '@modwright/freelancer-model'
import {oncePerRun, type Context} from '../context.ts'
import {sectionNamed} from '../making/originals.ts'
import {fromEach, thingNamed, type Keys, type Thing} from '../making/thing.ts'
import {factionKind, npcShipKind, type NpcShip} from './kinds.ts'

export function checkFaction(thing: Thing<unknown>, keys: Keys, name: string): string {
  if (!thingNamed(thing.context, factionKind, name))
    sectionNamed(thing, keys, name, 'groups', 'Group', [factionKind.kind])
  return name
}

/** A faction, and then each that it is `like`. */
function modelsOf(context: Context, faction: string): string[] {
  const names = new Set([faction.toLowerCase()])
  for (const name of names) {
    const like =
      thingNamed(context, factionKind, name)?.values.like ??
      context.world.find('groups', 'Group', name)?.get('like')?.text
    if (like !== undefined) names.add(like.toLowerCase())
  }
  return [...names]
}

/** Its [FactionProps], or those that it will get a copy of. */
export const propertiesOf = (context: Context, faction: string): Section | undefined =>
  modelsOf(context, faction)
    .map((name) => context.world.find('faction_prop', 'FactionProps', name, 'affiliation'))
    .find(Boolean)

export const isLawful = (context: Context, faction: string): boolean =>
  propertiesOf(context, faction)?.get('legality')?.key !== 'unlawful'

export const isLevel = (word: string): boolean => /^d\d+$/i.test(word)

const classesIn = (ship: Section | undefined): string[] =>
  ship?.lines('npc_class').flatMap(({values}) => values.map(({text}) => text)) ?? []

/** Its `npc_class`: what sort of ship it is, and its levels. */
export function classesOf({world, values}: Thing<NpcShip>): string[] {
  const old = classesIn(world.find('npcships', 'NPCShipArch', values.like))
  const [first, last = first] = values.levels ?? []
  if (first === undefined || last === undefined) return old
  return [
    ...old.filter((each) => !isLevel(each)),
    ...Array.from({length: Math.min(last - first + 1, 100)}, (_, index) => `d${first + index}`),
  ]
}

/** The `npc_class` of each ship that a faction flies, in lower case. */
export const fleetOf = oncePerRun((context, faction): string[][] => {
  const ships = propertiesOf(context, faction)?.lines('npc_ship') ?? []
  const old = ships.map(({values: [name]}) => classesIn(context.world.find('npcships', 'NPCShipArch', name)))
  return [...old, ...fromEach(context, npcShipKind, (thing) => [classesOf(thing)], 'faction', faction)].map((classes) =>
    classes.map((each) => each.toLowerCase()),
  )
})
