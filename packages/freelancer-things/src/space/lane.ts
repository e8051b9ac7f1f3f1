import type {Context} from '../context.ts'
import {quote, sameWord} from '../context.ts'
import {checkFaction} from '../factions/factions.ts'
import {Draft} from '../making/draft.ts'
import {fromEach, type Thing} from '../making/thing.ts'
import {direction, distance, facing, moved, pointOf, rounded, type Point} from './geometry.ts'
import {laneKind, type Lane} from './kinds.ts'
import {anchorOf, locateAll, type Place} from './places.ts'
import {checkAllFly, population, spawnsOf, withSpawns, type Spawn} from './spawns.ts'
import {setOnEach} from './traffic.ts'

const shortest = 1000

/** As the zones along Colorado's lanes. */
export const laneWidth = 839

export const zoneOfLane = (nickname: string): string => `Zone_${nickname}_traffic`

const endsOfLane = (thing: Thing<Lane>): [Place, Place] =>
  locateAll(thing, [
    [['from'], thing.values.from],
    [['to'], thing.values.to],
  ]) as [Place, Place]

/** Where its first and its last ring are. */
export function courseOf(thing: Thing<Lane>): [from: Place, to: Place] {
  const [from, to] = endsOfLane(thing)
  const room = distance(from.pos, to.pos) - from.berth - to.berth
  if (room < shortest)
    thing.refuse(
      ['to'],
      'Its ends are too near each other to leave room for a lane.',
      `Move them at least ${Math.ceil(shortest - room)} further apart.`,
    )
  const shortOf = (end: Place, other: Place): Place => ({
    ...end,
    pos: pointOf(rounded(moved(end.pos, direction(end.pos, other.pos), end.berth))),
  })
  return [shortOf(from, to), shortOf(to, from)]
}

/** Where the lane leads that starts at a thing, so that a gate or a ring can open towards it. Of several, the first by nickname. */
export function otherEndOfLane(context: Context, ...names: string[]): Point | undefined {
  const lanes = names.flatMap((name) =>
    (['from', 'to'] as const).flatMap((key, index) =>
      fromEach(
        context,
        laneKind,
        (lane) =>
          sameWord(anchorOf(lane.values[key]), name)
            ? [{name: lane.values.nickname, end: endsOfLane(lane)[1 - index]}]
            : [],
        key,
        name,
      ),
    ),
  )
  return lanes.sort((left, right) => (left.name < right.name ? -1 : 1))[0]?.end?.pos
}

export function spawnsOfLane(thing: Thing<Lane>): Spawn[] {
  const {owner, factions = {[checkFaction(thing, ['owner'], owner)]: null}} = thing.values
  const spawnsWith = (some: typeof factions, ...usual: string[]): Spawn[] =>
    spawnsOf(thing, {...thing.values, factions: some}, () => usual)
  const trading = spawnsWith(factions, 'tradelane_trade_freighter', 'tradelane_trade_transport')
  // Those with no traders, such as the police, scout along it.
  const others = Object.entries(factions).filter(
    ([faction]) => !trading.some((spawn) => spawn.factions.some(([name]) => name === faction)),
  )
  const spawns = checkAllFly(thing, [...trading, ...spawnsWith(Object.fromEntries(others), 'area_scout')])
  if (spawns.length === 0)
    thing.refuse(
      ['owner'],
      `${quote(owner)} has no ships, so nobody would use this lane.`,
      'Name those who do, with `factions`.',
    )
  return spawns
}

export function makeLane(thing: Thing<Lane>): void {
  const {context, values} = thing
  const {nickname, owner} = values
  const [from, to] = courseOf(thing)
  const target = {kind: 'system', path: from.system.path}
  const rings = new Draft(target, 'TradeLane', {
    nickname,
    from: from.pos,
    to: to.pos,
    from_name: from.name,
    to_name: to.name,
    reputation: checkFaction(thing, ['owner'], owner),
  })
  setOnEach(thing, rings, 'Object')
  const zone = new Draft(target, 'Zone', {
    nickname: zoneOfLane(nickname),
    pos: rounded(moved(from.pos, moved(to.pos, from.pos, -1), 0.5)),
    rotate: facing(direction(from.pos, to.pos)),
    shape: 'BOX',
    size: [laneWidth, laneWidth, Math.round(distance(from.pos, to.pos)) + laneWidth],
    tradelane_down: 10,
    ...population,
    pop_type: 'major_tradelane',
  })
  withSpawns(zone, spawnsOfLane(thing))
  for (const draft of [rings, zone]) draft.add(context, thing.at())
}
