import type {Context} from '../context.ts'
import {quote} from '../context.ts'
import {checkFaction, fleetOf, isLevel} from '../factions/factions.ts'
import {highestLevel} from '../factions/npc-ship.ts'
import type {Draft} from '../making/draft.ts'
import {positive, within} from '../making/keys.ts'
import type {Thing} from '../making/thing.ts'
import type {Flown} from './kinds.ts'

/** One encounter of a zone. */
export interface Spawn {
  encounter: string
  level: number
  factions: [name: string, weight: number][]
}

export const usualLevel = 3

export const encounterFile = (encounter: string): string => `missions\\encounters\\${encounter}.ini`

const hasEncounter = ({world}: Context, encounter: string): boolean =>
  /^\w+$/.test(encounter) && world.hasFile(`DATA/${encounterFile(encounter)}`)

/** The levels at which a faction has all the ships that an encounter asks for. */
function levelsFor(context: Context, fleet: string[][], encounter: string): number[] {
  const {world} = context
  const asked = world
    .sectionsIn(`DATA/${encounterFile(encounter)}`, 'EncounterFormation')
    .flatMap((each) => each.lines('ship_by_class'))
  const perClass = asked.map(({values: [, , shipClass]}) => {
    const members = world
      .find('shipclasses', 'ShipClass', shipClass)
      ?.lines('member')
      .map(({values}) => values[0]?.key) ?? [shipClass?.key]
    return fleet.flatMap((classes) => (classes.some((each) => members.includes(each)) ? classes.filter(isLevel) : []))
  })
  return [...new Set(perClass[0])]
    .filter((level) => perClass.every((levels) => levels.includes(level)))
    .map((level) => Number(level.slice(1)))
}

/**
 * Who flies which encounter. Where the author names none, each faction gets those of the `usual` that it has ships for,
 * and where they give no level, the nearest to `level` that it has ships of.
 */
export function spawnsOf(
  thing: Thing<unknown>,
  given: Flown,
  usual: (faction: string) => string[],
  level = usualLevel,
): Spawn[] {
  const {context} = thing
  const spawns = new Map<string, Spawn>()
  if (given.level !== undefined) within(thing, ['level'], given.level, 1, highestLevel)
  for (const encounter of given.encounters ?? []) {
    if (hasEncounter(context, encounter)) continue
    const known = context.world.files('encounter').map((path) => path.replace(/.*\/|\.ini$/gi, ''))
    thing.refuse(
      ['encounters', encounter],
      `There is no file DATA/MISSIONS/ENCOUNTERS/${encounter}.ini.`,
      context.suggest(encounter, known) ?? 'Name one such as `area_scout`.',
    )
  }
  for (const [faction, weight] of Object.entries(given.factions ?? {})) {
    const fleet = fleetOf(context, checkFaction(thing, ['factions', faction, '!'], faction))
    for (const encounter of given.encounters ?? usual(faction).filter((each) => hasEncounter(context, each))) {
      const wanted = given.level ?? level
      const [nearest] = levelsFor(context, fleet, encounter).sort(
        (left, right) => Math.abs(left - wanted) - Math.abs(right - wanted) || left - right,
      )
      // What the author has asked for is written, and the rules then say what the faction lacks.
      if (nearest === undefined && !given.encounters) continue
      const spawn = {encounter, level: given.level ?? nearest ?? level, factions: []}
      const key = `${encounter} ${spawn.level}`
      if (!spawns.has(key)) spawns.set(key, spawn)
      spawns.get(key)?.factions.push([faction, positive(thing, ['factions', faction], weight ?? 1)])
    }
  }
  return [...spawns.values()]
}

/** Refuses a faction that the author has named and that would never appear. */
export function checkAllFly(thing: Thing<Flown>, spawns: Spawn[]): Spawn[] {
  const named = Object.keys(thing.values.factions ?? {})
  const idle = named.find((faction) => !spawns.some(({factions}) => factions.some(([name]) => name === faction)))
  if (idle)
    thing.refuse(
      ['factions', idle, '!'],
      `${quote(idle)} has no ships that could fly here.`,
      'Give it an `NpcShip`, or name another faction.',
    )
  if (thing.values.factions && named.length === 0) thing.refuse(['factions'], 'This names no faction.')
  return spawns
}

const share = (part: number, whole: number): number => Math.max(0.01, Math.floor((100 * part) / whole) / 100)

export function withSpawns(zone: Draft, spawns: Spawn[]): Draft {
  const weightOf = ({factions}: Spawn): number => factions.reduce((sum, [, weight]) => sum + weight, 0)
  const total = spawns.reduce((sum, spawn) => sum + weightOf(spawn), 0)
  zone.set({toughness: Math.max(...spawns.map(({level}) => level))})
  for (const name of new Set(spawns.flatMap(({factions}) => factions.map(([each]) => each))))
    zone.append('faction_weight', name, 10)
  for (const spawn of spawns) {
    zone.append('encounter', spawn.encounter, spawn.level, share(weightOf(spawn), total))
    for (const [name, weight] of spawn.factions) zone.append('faction', name, share(weight, weightOf(spawn)))
  }
  return zone
}

/** As around most bases of the retail game. */
export const population = {sort: 51, density: 6, repop_time: 25, max_battle_size: 4, relief_time: 25}
