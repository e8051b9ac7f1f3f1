import type {PluginPlace} from '@modwright/core'
import type {Section, World} from '@modwright/freelancer-model'
import type {Context} from '../context.ts'
import {spawnsOfBase} from '../bases/outside.ts'
import {numbersOf, typeOf, withNickname} from '../making/originals.ts'
import {fromEach, type Thing} from '../making/thing.ts'
import {extentOf, fileOfField} from '../space/field.ts'
import {pointOf, type Capsule, type Extent, type Point} from '../space/geometry.ts'
import {
  baseKind,
  fieldKind,
  jumpKind,
  laneKind,
  nebulaKind,
  patrolKind,
  systemKind,
  trafficKind,
  wreckKind,
} from '../space/kinds.ts'
import {courseOf, laneWidth, spawnsOfLane} from '../space/lane.ts'
import {bodiesOf, deadlyRadius, isPlanet} from '../space/objects.ts'
import {
  endsOf,
  fileOfSystem,
  placeOf,
  placeOfBase,
  placeOfBody,
  placeOfEnd,
  type Place,
  type SystemFile,
} from '../space/places.ts'
import {type Spawn} from '../space/spawns.ts'
import {jobPlacesOf} from '../space/system.ts'
import {routeOf, spawnsOfPatrol, spawnsOfTraffic} from '../space/traffic.ts'

/** Something that jobs keep away from. */
export interface Obstacle extends Capsule {
  nickname: string
  /** Whether rocks, or also fog, are kept from it. */
  clears?: 'rocks' | 'fog' | undefined
  /** Nothing, for one of the game's. */
  at?: PluginPlace
}

export interface Cloud extends Extent {
  /** Of its file. */
  path: string
  isNebula: boolean
  at?: PluginPlace
}

/** What the mod declares in one system. */
export interface Surroundings {
  system: SystemFile
  obstacles: Obstacle[]
  clouds: Cloud[]
  encounters: Map<string, PluginPlace>
  /** How many places for jobs it is to get, if it has none. */
  jobs?: {count: number; at: PluginPlace}
}

const ball = (pos: Point, radius: number): Capsule => ({from: pos, to: pos, radius})

/** Goes through all that is declared in space, and sorts it by system. */
export function surroundingsOf(context: Context): Surroundings[] {
  const all = new Map<string, Surroundings>()
  function of(system: SystemFile): Surroundings {
    const key = system.path.toLowerCase()
    if (!all.has(key)) all.set(key, {system, obstacles: [], clouds: [], encounters: new Map()})
    return all.get(key) as Surroundings
  }
  const occupy = (
    thing: Thing<unknown>,
    nickname: string,
    {system, pos, berth}: Place,
    clears?: Obstacle['clears'],
  ): unknown => of(system).obstacles.push({...ball(pos, berth + (clears ? 1000 : 0)), nickname, clears, at: thing.at()})
  const spawn = (thing: Thing<unknown>, {system}: Place, spawns: Spawn[]): void =>
    spawns.forEach(({encounter}) => of(system).encounters.set(encounter.toLowerCase(), thing.at()))

  fromEach(context, systemKind, (thing) => {
    for (const body of bodiesOf(thing)) occupy(thing, body.nickname, placeOfBody(thing, body))
    of(fileOfSystem(thing.values.nickname)).jobs = {count: jobPlacesOf(thing), at: thing.at()}
  })
  fromEach(context, baseKind, (thing) => {
    const place = placeOfBase(thing)
    spawn(thing, place, spawnsOfBase(thing))
    occupy(thing, thing.values.nickname, place, 'fog')
    if (thing.values.jobs !== false) of(place.system).jobs ??= {count: 8, at: thing.at()}
  })
  fromEach(context, jumpKind, (thing) =>
    endsOf(thing).forEach((nickname, index) =>
      occupy(thing, nickname, placeOfEnd(thing, index), thing.values.kind === 'gate' ? 'fog' : 'rocks'),
    ),
  )
  fromEach(context, wreckKind, (thing) => occupy(thing, thing.values.nickname, placeOf(thing)))
  fromEach(context, laneKind, (thing) => {
    const [from, to] = courseOf(thing)
    spawn(thing, from, spawnsOfLane(thing))
    of(from.system).obstacles.push({
      from: from.pos,
      to: to.pos,
      radius: laneWidth,
      nickname: thing.values.nickname,
      clears: 'rocks',
      at: thing.at(),
    })
  })
  fromEach(context, trafficKind, (thing) => spawn(thing, placeOf(thing), spawnsOfTraffic(thing)))
  fromEach(context, patrolKind, (thing) => spawn(thing, routeOf(thing)[0], spawnsOfPatrol(thing)))
  for (const kind of [fieldKind, nebulaKind])
    fromEach(context, kind, (thing) => {
      const cloud = {...extentOf(thing), path: fileOfField(thing), isNebula: kind === nebulaKind, at: thing.at()}
      of(placeOf(thing).system).clouds.push(cloud)
    })
  return [...all.values()]
}

const posOf = (section: Section): Point => pointOf(numbersOf(section, 'pos'))

/** Those that a system has before anything is declared. */
export function obstaclesIn(world: World, {path}: SystemFile): Obstacle[] {
  const objects = world.sectionsIn(path, 'Object')
  return objects.flatMap((object): Obstacle | [] => {
    const [nickname = '', type] = [object.get('nickname')?.text, typeOf(world, object)]
    if (object.has('prev_ring')) return []
    if (object.has('next_ring')) {
      const rings = new Set([object])
      for (const ring of rings) rings.add(withNickname(objects, ring.get('next_ring')?.text) ?? ring)
      return {nickname, from: posOf(object), to: posOf([...rings].at(-1) ?? object), radius: laneWidth, clears: 'rocks'}
    }
    const isBody = type === 'sun' || isPlanet(type)
    const clears = object.has('base') || type === 'jump_gate' ? 'fog' : type === 'jump_hole' ? 'rocks' : undefined
    return isBody || clears ? {...ball(posOf(object), deadlyRadius(world, object) + 2000), nickname, clears} : []
  })
}

export function cloudsIn(world: World, {path}: SystemFile): (Cloud & {listing: Section})[] {
  const zones = world.sectionsIn(path, 'Zone')
  return ['Asteroids', 'Nebula'].flatMap((name) =>
    world.sectionsIn(path, name).flatMap((listing) => {
      const [zone, file] = [
        withNickname(zones, listing.get('zone')?.text),
        `DATA/${listing.get('file')?.text.replaceAll('\\', '/')}`,
      ]
      const extent = zone && {
        pos: posOf(zone),
        rotate: numbersOf(zone, 'rotate'),
        shape: zone.get('shape')?.text ?? '',
        size: numbersOf(zone, 'size'),
      }
      return extent && world.hasFile(file) ? {...extent, path: file, isNebula: name === 'Nebula', listing} : []
    }),
  )
}
