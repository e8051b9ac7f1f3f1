import type {PluginValue} from '@modwright/core'
import type {Section, World} from '@modwright/freelancer-model'
import {quote, sameWord, type Context} from '../context.ts'
import {counted} from '../making/keys.ts'
import {
  findInSpace,
  nicknamesOf,
  numbersOf,
  refuseName,
  sectionNamed,
  systemPath,
  typeOf,
  withNickname,
} from '../making/originals.ts'
import {sameText} from '../making/texts.ts'
import {fromEach, thingNamed, type Keys, type Kind, type Thing} from '../making/thing.ts'
import {moved, pointOf, type Point} from './geometry.ts'
import {
  baseKind,
  fieldKind,
  jumpKind,
  nebulaKind,
  systemKind,
  trafficKind,
  wreckKind,
  type Base,
  type Jump,
  type Placed,
  type Position,
  type System,
} from './kinds.ts'
import {
  archetypeOf,
  bodiesOf,
  deadlyRadius,
  isPlanet,
  originalSite,
  radiusOf,
  siteOf,
  type SystemBody,
} from './objects.ts'

export interface SystemFile {
  nickname: string
  path: string
}

export interface Place {
  system: SystemFile
  pos: Point
  /** How far from it a lane stops. */
  berth: number
  name?: PluginValue | undefined
}

/** The nicknames of the things whose positions are being worked out. */
type Chain = string[]

/** As most lanes of the retail game stop short of a gate, a station's hull and a planet's surface. */
const gaps = {jump: 2600, station: 850, planet: 2000}

export const fileOfSystem = (nickname: string): SystemFile => ({
  nickname,
  path: `DATA/UNIVERSE/SYSTEMS/${nickname.toUpperCase()}/${nickname.toLowerCase()}.ini`,
})

const fileOf = (system: Section): SystemFile => ({
  nickname: system.get('nickname')?.text ?? '',
  path: systemPath(system),
})

function systemNamed(thing: Thing<unknown>, keys: Keys, name: string): SystemFile {
  const own = thingNamed(thing.context, systemKind, name)
  // One that is refused has no file to add to.
  if (own) bodiesOf(own)
  return own
    ? fileOfSystem(own.values.nickname)
    : fileOf(sectionNamed(thing, keys, name, 'universe', 'System', [systemKind.kind]))
}

function berthOf(world: World, object: Section, archetype = object.get('archetype')?.text): number {
  const type = typeOf(world, object)
  if (type === 'sun' || isPlanet(type)) return deadlyRadius(world, object, archetype) + gaps.planet
  return object.has('goto') ? gaps.jump : radiusOf(world, archetype) + gaps.station
}

export function placeOfBase(thing: Thing<Base>, chain: Chain = []): Place {
  const {nickname, name} = thing.values
  const site = originalSite(thing)
  return {
    ...placeOf(thing, chain),
    berth: berthOf(thing.world, site.main, archetypeOf(thing, site)),
    name: name && sameText(thing.context, name, 'Object', nickname, 'ids_name'),
  }
}

export function endsOf(thing: Thing<Jump>): string[] {
  const {ends, kind} = thing.values
  if (ends.length !== 2) thing.refuse(['ends'], `A jump has two ends, and this has ${ends.length}.`)
  if (ends.every(({system, nickname}) => nickname === undefined && sameWord(system, ends[0]?.system)))
    thing.refuse(
      ['ends', 1, 'system'],
      'Both ends are in the same system.',
      'If that is meant, give each end a `nickname`.',
    )
  return ends.map(
    ({system, nickname}, index) =>
      nickname ?? `${system}_to_${ends[1 - index]?.system}${kind === 'hole' ? '_hole' : ''}`,
  )
}

export function placeOfEnd(thing: Thing<Jump>, index: number, chain: Chain = []): Place {
  const [nickname = '', end] = [endsOf(thing)[index], thing.values.ends[index]]
  const name = sameText(thing.context, end?.name ?? thing.context.tag('name', ''), 'Object', nickname, 'ids_name')
  return {...placeOf(thing, chain, end, ['ends', index], nickname), berth: gaps.jump, name}
}

export function placeOfBody(thing: Thing<System>, {original, declared, keys}: SystemBody, chain: Chain = []): Place {
  const system = fileOfSystem(thing.values.nickname)
  const pos = declared
    ? placeOf(thing, chain, {system: system.nickname, pos: declared.pos}, keys, declared.nickname).pos
    : pointOf(numbersOf(original, 'pos'))
  return {system, pos, berth: berthOf(thing.world, original)}
}

function declaredPlace(context: Context, name: string, chain: Chain): Place | undefined {
  const base = thingNamed(context, baseKind, name)
  if (base) return placeOfBase(base, chain)
  const simple = ([fieldKind, nebulaKind, wreckKind, trafficKind] as Kind<Placed>[])
    .map((kind) => thingNamed(context, kind, name))
    .find(Boolean)
  if (simple) return {...placeOf(simple, chain), berth: simple.kind === wreckKind.kind ? gaps.planet : 0}
  const mentioning = <Values>(kind: Kind<Values>, ...having: [key: string, word: string][]): Thing<Values>[] =>
    having.flatMap((each) => fromEach(context, kind, (thing) => thing, ...each))
  for (const jump of mentioning(jumpKind, ['ends', name], ['ends', name.replace(/_to_.*/i, '')])) {
    const index = endsOf(jump).findIndex((each) => sameWord(each, name))
    if (index >= 0) return placeOfEnd(jump, index, chain)
  }
  for (const system of mentioning(
    systemKind,
    ['suns', name],
    ['planets', name],
    ['nickname', name.replace(/_sun(_\d+)?$/i, '')],
  )) {
    const body = bodiesOf(system).find(({nickname}) => sameWord(nickname, name))
    if (body) return placeOfBody(system, body, chain)
  }
  return undefined
}

function placeInGame(world: World, name: string, near: SystemFile | undefined): Place | undefined {
  const base = world.find('universe', 'Base', name)
  const local =
    near &&
    withNickname(
      ['Object', 'Zone'].flatMap((each) => world.sectionsIn(near.path, each)),
      name,
    )
  const found =
    (base && siteOf(world, base)?.main) ??
    local ??
    findInSpace(world, 'Object', name) ??
    findInSpace(world, 'Zone', name)
  const system = found && world.sections('universe', 'System').find((each) => sameWord(systemPath(each), found.path))
  return (
    system && {
      system: fileOf(system),
      pos: pointOf(numbersOf(found, 'pos')),
      berth: found.name === 'zone' ? 0 : berthOf(world, found),
      name: found.get('ids_name')?.text,
    }
  )
}

/** The thing that a position names, if it is not plain numbers. */
export function anchorOf(position: Position): string | undefined {
  if (!Array.isArray(position)) return position.from
  return position.length === 1 && Number.isNaN(Number(position[0])) ? position[0] : undefined
}

/** A position as a place. It must be in `system`, if that is known. */
export function locate(
  thing: Thing<unknown>,
  keys: Keys,
  position: Position,
  system: SystemFile | undefined,
  chain: Chain = [],
): Place {
  const {context, world} = thing
  const anchor = anchorOf(position)
  if (anchor === undefined) {
    const numbers = (position as string[]).map(Number)
    if (numbers.length !== 3 || !numbers.every(Number.isFinite))
      thing.refuse(
        keys,
        'A position is three numbers, or the nickname of a thing.',
        'Write it as [1000, 0, -2500], or as {from: THING, by: [1000, 0, -2500]}.',
      )
    return {
      system: system ?? thing.refuse(keys, 'Nothing says which system this is in.', 'Add `system: …`.'),
      pos: pointOf(numbers),
      berth: 0,
    }
  }
  const at = [...keys, 'from']
  const near = (): string[] =>
    nicknamesOf(system ? world.sectionsIn(system.path, 'Object') : world.sections('system', 'Object'))
  const place =
    declaredPlace(context, anchor, chain) ??
    placeInGame(world, anchor, system) ??
    refuseName(thing, at, anchor, 'a thing in space', near(), ['Base', 'Field', 'Nebula', 'Wreck'])
  if (system && !sameWord(system.nickname, place.system.nickname))
    thing.refuse(
      at,
      `${quote(anchor)} is in ${quote(place.system.nickname)}, and this is in ${quote(system.nickname)}.`,
    )
  const by = Array.isArray(position) ? undefined : position.by
  return by
    ? {
        system: place.system,
        pos: moved(place.pos, pointOf(counted(thing, [...keys, 'by'], by, [5000, 0, 0]))),
        berth: 0,
      }
    : place
}

/** Where a thing with `system` and `pos` is. */
export function placeOf(
  thing: Thing<unknown>,
  chain: Chain = [],
  placed = thing.values as Placed,
  keys: Keys = [],
  name = (thing.values as {nickname: string}).nickname,
): Place {
  thing.refuseCircle(chain, name, [...keys, 'pos'], 'is measured from', 'Give one of them three numbers as its `pos`.')
  const system = placed.system === undefined ? undefined : systemNamed(thing, [...keys, 'system'], placed.system)
  return locate(thing, [...keys, 'pos'], placed.pos, system, [...chain, name])
}

/** Several positions of one thing, which are all in one system. */
export function locateAll(thing: Thing<{system?: string}>, positions: [Keys, Position][]): Place[] {
  const [keys, anchored] = positions.find(([, position]) => anchorOf(position) !== undefined) ?? []
  const {system: name} = thing.values
  const system =
    name !== undefined
      ? systemNamed(thing, ['system'], name)
      : anchored && locate(thing, keys ?? [], anchored, undefined).system
  return positions.map(([each, position]) => locate(thing, each, position, system))
}
