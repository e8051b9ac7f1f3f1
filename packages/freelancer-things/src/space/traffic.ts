import {isLawful} from '../factions/factions.ts'
import {Draft} from '../making/draft.ts'
import {positive} from '../making/keys.ts'
import {make, planSet} from '../making/make.ts'
import type {Keys, Thing} from '../making/thing.ts'
import {direction, distance, moved, rounded} from './geometry.ts'
import type {Patrol, Position, Traffic} from './kinds.ts'
import {locateAll, placeOf, type Place} from './places.ts'
import {checkAllFly, population, spawnsOf, withSpawns, type Spawn} from './spawns.ts'

export const spawnsOfTraffic = (thing: Thing<Traffic>): Spawn[] =>
  checkAllFly(
    thing,
    spawnsOf(thing, thing.values, () => ['area_scout', 'area_trade_freighter']),
  )

export function makeTraffic(thing: Thing<Traffic>): void {
  const {nickname, size = 8000} = thing.values
  const {system, pos} = placeOf(thing)
  const lines = {
    nickname,
    pos: rounded(pos),
    shape: 'SPHERE',
    size: positive(thing, ['size'], size),
    ...population,
    pop_type: 'background',
  }
  const zone = withSpawns(new Draft({kind: 'system', path: system.path}, 'Zone', lines), spawnsOfTraffic(thing))
  make(thing, [zone], [[zone]])
}

export const spawnsOfPatrol = (thing: Thing<Patrol>): Spawn[] =>
  checkAllFly(
    thing,
    spawnsOf(thing, thing.values, (faction) => [
      isLawful(thing.context, faction) ? 'patrolp_gov_patrol' : 'patrolp_pirate_patrol',
    ]),
  )

export function routeOf(thing: Thing<Patrol>): [Place, ...Place[]] {
  const {points} = thing.values
  if (
    points.length < 2 ||
    points.every((each) => Array.isArray(each) && each.length === 1 && !Number.isNaN(Number(each[0])))
  )
    thing.refuse(
      ['points'],
      'A patrol needs two or more points.',
      'Write them as [[0, 0, 9000], Li03_01], each with three numbers or a nickname.',
    )
  const places = locateAll(
    thing,
    points.map((position, index): [Keys, Position] => [['points', index], position]),
  )
  return places as [Place, ...Place[]]
}

/** Changes each of the sections that a route stands for. */
export function setOnEach(thing: Thing<Pick<Patrol, 'nickname' | 'set'>>, route: Draft, heading: string): void {
  const each = new Draft(route.target, heading)
  planSet(thing, thing.values.set, [[each]])
  for (const [key, value] of Object.entries(thing.values.set ?? {}))
    route.set((key.toLowerCase() === heading.toLowerCase() ? value : {[key]: value}) as Parameters<Draft['set']>[0])
}

export function makePatrol(thing: Thing<Patrol>): void {
  const places = routeOf(thing)
  // It turns beside a thing, and not in it.
  const points = places.map(({pos, berth}, index) => {
    const other = (places[index + 1] ?? places[index - 1] ?? places[0]).pos
    if (distance(pos, other) < 1) thing.refuse(['points', index], 'This is the same point as the one beside it.')
    return rounded(moved(pos, direction(pos, other), Math.min(berth, distance(pos, other) / 3)))
  })
  const route = new Draft({kind: 'system', path: places[0].system.path}, 'PatrolRoute', {
    nickname: thing.values.nickname,
    points,
  })
  setOnEach(thing, withSpawns(route, spawnsOfPatrol(thing)), 'Zone')
  route.add(thing.context, thing.at())
}
