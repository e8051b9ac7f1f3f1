import {checkFaction, isLawful} from '../factions/factions.ts'
import {Draft} from '../making/draft.ts'
import {counted} from '../making/keys.ts'
import {numbersOf, solarOf, systemPath} from '../making/originals.ts'
import {nameAfter, titleCard} from '../making/texts.ts'
import {thingNamed, type Thing} from '../making/thing.ts'
import {direction, distance, facing, flat, moved, pointOf, rounded} from '../space/geometry.ts'
import {systemKind, type Base} from '../space/kinds.ts'
import {otherEndOfLane} from '../space/lane.ts'
import {
  archetypeOf,
  deadlyRadius,
  deathZone,
  objectLike,
  originalSite,
  originalSystem,
  radiusOf,
  type Site,
} from '../space/objects.ts'
import {placeOfBase} from '../space/places.ts'
import {population, spawnsOf, usualLevel, withSpawns, type Spawn} from '../space/spawns.ts'

export const baseNickname = ({values}: Thing<Base>): string => `${values.nickname}_Base`

/** As at every planet of the retail game that has one. */
const mooringHeight = 350
const usualMooring = {archetype: 'docking_fixture', ids_name: 261166, ids_info: 66489, behavior: 'NOTHING'}

/** A few docks of the story answer nobody. */
const usualDock = {behavior: 'NOTHING', voice: 'atc_leg_f01', space_costume: ['br_karina_head_gen', 'br_karina_body']}

/** That of the ships nearest to its original. */
function levelAround({world}: Thing<Base>, {main}: Site): number {
  const away = (zone: typeof main): number => distance(pointOf(numbersOf(zone, 'pos')), pointOf(numbersOf(main, 'pos')))
  const zones = world.sectionsIn(main.path, 'Zone').filter((zone) => zone.has('encounter') && !zone.has('path_label'))
  return numbersOf(zones.sort((left, right) => away(left) - away(right))[0], 'encounter')[1] ?? usualLevel
}

function localFactionAt(thing: Thing<Base>): string | undefined {
  const {system} = placeOfBase(thing)
  const own = thingNamed(thing.context, systemKind, system.nickname)
  return (
    own?.values.owner ??
    thing.world.sectionsIn(own ? systemPath(originalSystem(own)) : system.path, 'SystemInfo')[0]?.get('local_faction')
      ?.text
  )
}

/** The owner's ships or, if it has none, those of who keeps order in the system. */
export function spawnsOfBase(thing: Thing<Base>): Spawn[] {
  const {context, values} = thing
  if (values.traffic === false) return []
  const usual = (faction: string): string[] => [
    'area_defend',
    isLawful(context, faction) ? 'area_trade_freighter' : 'area_trade_trader',
  ]
  const level = levelAround(thing, originalSite(thing))
  const flownBy = (faction: string | undefined): Spawn[] =>
    faction === undefined ? [] : spawnsOf(thing, {factions: {[faction]: null}, level: values.level}, usual, level)
  const own = flownBy(checkFaction(thing, ['owner'], values.owner))
  return own.length > 0 ? own : flownBy(localFactionAt(thing))
}

/** A planet's ring and mooring, on the side of its lane or else of the sun. Ships leave by the first of the two. */
function docksOf(thing: Thing<Base>, {main, ring, mooring}: Site, radius: number): Draft[] {
  const {context, world, values} = thing
  const {nickname, owner} = values
  if (!ring) return []
  const {system, pos} = placeOfBase(thing)
  const outward = direction(flat(pos), flat(otherEndOfLane(context, nickname, baseNickname(thing)) ?? [0, 0, 0]))
  const height =
    distance(pointOf(numbersOf(ring, 'pos')), pointOf(numbersOf(main, 'pos'))) -
    radiusOf(world, main.get('archetype')?.text)
  const at = moved(pos, outward, radius + height)
  const shared = {rotate: facing(moved([0, 0, 0], outward, -1)), dock_with: baseNickname(thing), reputation: owner}
  const fixture = mooring
    ? objectLike(mooring, system.path)
    : new Draft({kind: 'system', path: system.path}, 'Object', {nickname, ...usualMooring})
  const name = nameAfter(context, values.name, (planet) => `${planet.replace(/^Planet /, '')} Docking Ring`)
  return [
    objectLike(ring, system.path)
      .fill(usualDock)
      .as('Ring')
      .set({nickname: `${nickname}_dock_ring`, ids_name: name, pos: rounded(at), ...shared}),
    fixture.as('Mooring').set({
      nickname: `${nickname}_mooring`,
      pos: rounded(moved(at, [0, mooringHeight, 0])),
      ...shared,
      base: baseNickname(thing),
    }),
  ]
}

/** What a base has in space: its object first. */
export function outsideOf(thing: Thing<Base>, site: Site): [main: Draft, ...more: Draft[]] {
  const {context, world, values} = thing
  const {nickname, name, card, rotate, owner} = values
  const {system, pos} = placeOfBase(thing)
  const archetype = archetypeOf(thing, site)
  const [radius, oldRadius] = [radiusOf(world, archetype), radiusOf(world, site.main.get('archetype')?.text)]
  const [air] = numbersOf(site.main, 'atmosphere_range')
  const main = objectLike(site.main, system.path)
    .as('Object')
    .set({
      nickname,
      ids_name: name,
      ids_info: card ?? titleCard(context, name),
      ids_info_docked: values.docked_card ?? context.tag('card', '<br>'),
      pos: rounded(pos),
      rotate: rotate && counted(thing, ['rotate'], rotate, [0, 90, 0]),
      atmosphere_range: air && air - oldRadius + radius,
      base: baseNickname(thing),
      dock_with: site.ring ? undefined : baseNickname(thing),
      reputation: checkFaction(thing, ['owner'], owner),
    })
  // The original's loadout is for the hardpoints of another model.
  if (archetype.toLowerCase() !== site.main.get('archetype')?.key) main.drop('loadout')
  if (
    !site.ring &&
    solarOf(world, site.main)
      ?.lines('docking_sphere')
      .some(({values: [type]}) => type?.key === 'berth')
  )
    main.fill(usualDock)
  const docks = docksOf(thing, site, radius)
  const spawns = spawnsOfBase(thing)
  const pop_type = isLawful(context, owner) ? 'single_base_law' : 'single_base_unlaw'
  const zone = new Draft(main.target, 'Zone', {
    nickname: `Zone_${nickname}_traffic`,
    pos: docks[0]?.lines.find(([key]) => key === 'pos')?.[1] ?? rounded(pos),
    shape: 'SPHERE',
    size: 4000,
    ...population,
    pop_type,
  })
  return [
    main,
    ...docks,
    ...(site.ring ? [deathZone(system.path, nickname, rounded(pos), deadlyRadius(world, site.main, archetype))] : []),
    ...(spawns.length > 0 ? [withSpawns(zone, spawns).as('Traffic')] : []),
  ]
}
