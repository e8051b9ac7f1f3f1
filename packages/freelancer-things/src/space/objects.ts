import type {Section, World} from '@modwright/freelancer-model'
import {oncePerRun, quote, sameWord} from '../context.ts'
import {Draft} from '../making/draft.ts'
import {valueAfterSet} from '../making/make.ts'
import {numbersOf, objectNamed, sectionNamed, solarOf, systemPath, typeOf} from '../making/originals.ts'
import type {Thing} from '../making/thing.ts'
import type {Base, Body, System} from './kinds.ts'

export const isPlanet = (type: string): boolean => /^(planet|moon)$/.test(type)

export const radiusOf = (world: World, archetype: string | undefined): number =>
  numbersOf(world.find('solar', 'Solar', archetype), 'solar_radius')[0] ?? 0

/** The copy of an object, without what ties it to its place and its story. */
export const objectLike = (original: Section, path: string): Draft =>
  Draft.from(original, 'system', path).drop('base dock_with reputation parent faction visit goto msg_id_prefix ring')

/** The objects in space that stand for a base. */
export interface Site {
  base: Section
  main: Section
  ring: Section | undefined
  mooring: Section | undefined
}

export function siteOf(world: World, base: Section): Site | undefined {
  const system = world.find('universe', 'System', base.get('system'))
  const key = base.get('nickname')?.key
  const all = (system ? world.sectionsIn(systemPath(system), 'Object') : []).filter(
    (each) => each.get('base')?.key === key || each.get('dock_with')?.key === key,
  )
  const planet = all.find((each) => isPlanet(typeOf(world, each)))
  const ring = planet && all.find((each) => typeOf(world, each) === 'docking_ring')
  const docks = all.filter((each) => each.has('dock_with') && solarOf(world, each)?.has('docking_sphere'))
  const main = planet ?? docks.find((each) => each.get('ids_name')?.text === base.get('strid_name')?.text) ?? docks[0]
  return main && {base, main, ring, mooring: planet && docks.find((each) => each.place !== ring?.place)}
}

const siteNamed = oncePerRun(({world}, nickname) => {
  const base = world.find('universe', 'Base', nickname)
  return base && siteOf(world, base)
})

export function originalSite(thing: Thing<Base>): Site {
  const {world, values} = thing
  // The nickname of a base's object is as likely to be typed.
  const base =
    world.find('universe', 'Base', `${values.like}_Base`) ??
    sectionNamed(thing, ['like'], values.like, 'universe', 'Base', [thing.kind])
  const site = siteNamed(thing.context, base.get('nickname')?.key ?? '')
  if (!site || (isPlanet(typeOf(world, site.main)) && !site.ring))
    thing.refuse(
      ['like'],
      `${quote(values.like)} has no object in space that a ship can dock with, so there is none to copy.`,
      '`mod query bases` lists the others.',
    )
  return site
}

/** The archetype that a base's object ends up with. */
export function archetypeOf(thing: Thing<Base>, {main}: Site): string {
  const archetype = valueAfterSet(thing, Draft.from(main, 'system').as('Object'), 'archetype')
  if (typeof archetype !== 'string')
    return thing.refuse(['set', 'archetype'], 'This must be the nickname of a [Solar], with no expression.')
  const solar = sectionNamed(thing, ['set', 'archetype'], archetype, 'solar', 'Solar')
  if (isPlanet(solar.get('type')?.key ?? '') !== isPlanet(typeOf(thing.world, main)))
    thing.refuse(
      ['set', 'archetype'],
      'A station cannot take the place of a planet, or a planet that of a station.',
      'Let the base be `like` one of the other sort.',
    )
  return archetype
}

/** A sun or a planet of a system, with the keys that lead to it. One of its original's suns has no declaration. */
export interface SystemBody {
  nickname: string
  original: Section
  declared?: Body
  keys: (string | number)[]
}

export const originalSystem = (thing: Thing<System>): Section =>
  sectionNamed(thing, ['like'], thing.values.like, 'universe', 'System', [thing.kind])

export function bodiesOf(thing: Thing<System>): SystemBody[] {
  const {world, values} = thing
  const suns = world
    .sectionsIn(systemPath(originalSystem(thing)), 'Object')
    .filter((each) => typeOf(world, each) === 'sun')
  const more = (['suns', 'planets'] as const).flatMap((key) =>
    (values[key] ?? []).map((declared, index) => {
      const fits = (object: Section): boolean =>
        key === 'suns' ? sameWord(typeOf(world, object), 'sun') : isPlanet(typeOf(world, object))
      const original = objectNamed(
        thing,
        [key, index, 'like'],
        declared.like,
        key === 'suns' ? 'a sun' : 'a planet',
        fits,
      )
      return {nickname: declared.nickname, original, declared, keys: [key, index]}
    }),
  )
  return [
    ...suns.map((original, index) => ({
      nickname: `${values.nickname}_sun${index > 0 ? `_${index + 1}` : ''}`,
      original,
      keys: [],
    })),
    ...more,
  ]
}

/** The zone that burns ships. A sun's ends a little inside its glow, as the game's own do. */
export function deathZone(path: string, nickname: string, pos: number[], radius: number, isSun = false): Draft {
  const lines = {
    nickname: `Zone_${nickname}_death`,
    pos,
    shape: 'SPHERE',
    size: radius,
    damage: isSun ? 10_000 : 2_000_000,
    sort: 99.5,
  }
  return new Draft({kind: 'system', path}, 'Zone', lines).as('DeathZone')
}

export function deadlyRadius(world: World, object: Section, archetype = object.get('archetype')?.text): number {
  const glow = typeOf(world, object) === 'sun' ? (numbersOf(object, 'atmosphere_range')[0] ?? 0) - 1000 : 0
  return Math.max(glow, radiusOf(world, archetype) + 75)
}
