import type {Section} from '@modwright/freelancer-model'
import {quote, sameWord} from '../context.ts'
import {Draft} from '../making/draft.ts'
import {counted, positive} from '../making/keys.ts'
import {make, refuseTaken} from '../making/make.ts'
import {findInSpace, numbersOf, refuseName, sectionNamed, withNickname} from '../making/originals.ts'
import {titleCard} from '../making/texts.ts'
import {thingNamed, type Thing} from '../making/thing.ts'
import {commodityKind} from '../goods/kinds.ts'
import {rounded, type Extent} from './geometry.ts'
import {fieldKind, type Field} from './kinds.ts'
import {placeOf} from './places.ts'

/** What a zone has beside its place, its names and its ships. */
const nature = `nickname property_flags property_fog_color music spacedust spacedust_maxparticles interference damage
  drag_modifier power_modifier edge_fraction visit sort`

/** The game lists a system's fields and encounters above its zones. */
export const aboveZones = {before: {Zone: {}, nth: 1}}

const headingOf = ({kind}: Thing<Field>): string => (kind === fieldKind.kind ? 'Asteroids' : 'Nebula')

export const fileOfField = (thing: Thing<Field>): string =>
  `DATA/SOLAR/${headingOf(thing).toUpperCase()}/${thing.values.nickname.toLowerCase()}.ini`

function originalOf(thing: Thing<Field>): [zone: Section, file: string] {
  const {world, values} = thing
  const zone = findInSpace(world, 'Zone', values.like)
  const file =
    zone &&
    world
      .sectionsIn(zone.path, headingOf(thing))
      .find((each) => sameWord(each.get('zone')?.text, values.like))
      ?.get('file')
  if (zone && file && !world.hasFile(`DATA/${file.text}`))
    thing.refuse(['like'], `The file of ${quote(values.like)}, ${file.text}, is missing.`)
  if (zone && file) return [zone, `DATA/${file.text}`]
  const fitting = world.sections('system', headingOf(thing)).flatMap((each) => each.get('zone')?.text ?? [])
  return refuseName(thing, ['like'], values.like, `the zone of a ${thing.kind.toLowerCase()}`, fitting, [thing.kind])
}

export function extentOf(thing: Thing<Field>): Extent {
  const {size: given, rotate = [0, 0, 0]} = thing.values
  const [zone] = originalOf(thing)
  const size = given
    ? counted(thing, ['size'], given, [15000, 6000, 12000], 1).map((each) => positive(thing, ['size'], each))
    : numbersOf(zone, 'size')
  const shape = given ? (given.length === 1 ? 'SPHERE' : 'ELLIPSOID') : (zone.get('shape')?.text ?? 'SPHERE')
  return {pos: placeOf(thing).pos, rotate: counted(thing, ['rotate'], rotate, [0, 90, 0]), shape, size}
}

function withLoot(thing: Thing<Field>, sections: Draft[], path: string): Draft[] {
  const {context, world, values} = thing
  const {loot} = values
  const isNamed = (heading: string) => (each: Draft) => sameWord(each.heading, heading)
  const [old, others] = [
    sections.find(isNamed('LootableZone')),
    sections.filter((each) => !isNamed('LootableZone')(each)),
  ]
  if (loot === undefined || sameWord(loot, 'none')) return loot === undefined ? sections : others
  if (!thingNamed(context, commodityKind, loot))
    sectionNamed(thing, ['loot'], loot, 'equipment', 'Commodity', [commodityKind.kind])
  if (!sections.some(isNamed('DynamicAsteroids')))
    thing.refuse(
      ['loot'],
      `${quote(values.like)} has no loose rocks to shoot, so nothing would drop.`,
      'Let it be like a field that has some.',
    )
  const crates = world.sections('equipment', 'LootCrate').flatMap((each) => each.get('nickname')?.text ?? [])
  const crate = crates.find((each) => /ast_loot_metal/i.test(each)) ?? crates[0]
  // As in the fields of Colorado.
  const usual = {
    asteroid_loot_container: crate,
    dynamic_loot_container: crate,
    asteroid_loot_count: [0, 0],
    dynamic_loot_count: [1, 1],
    asteroid_loot_difficulty: 95,
    dynamic_loot_difficulty: 15,
  }
  return [
    ...others,
    (old ?? new Draft({kind: 'field', path}, 'LootableZone', usual)).set({
      asteroid_loot_commodity: loot,
      dynamic_loot_commodity: loot,
    }),
  ]
}

/** A field or a nebula. */
export function makeField(thing: Thing<Field>): void {
  const {context, world, values} = thing
  const {nickname, name, card} = values
  const [[original, oldPath], {system}, {pos, rotate, shape, size}, path] = [
    originalOf(thing),
    placeOf(thing),
    extentOf(thing),
    fileOfField(thing),
  ]
  refuseTaken(thing, withNickname(world.sectionsIn(system.path, 'Zone'), nickname))
  if (world.hasFile(path)) thing.refuse(['nickname'], `There already is a file ${path}.`, 'Choose another nickname.')
  if (card && !name) thing.refuse(['card'], 'Only what has a `name` is on the map, where its card is shown.')

  const zone = Draft.from(original, 'system', system.path)
    .keep(nature)
    .fill({sort: 99.5})
    .set({
      nickname,
      ids_name: name,
      ids_info: name && (card ?? titleCard(context, name)),
      pos: rounded(pos),
      rotate: values.rotate && rotate,
      shape,
      size,
      // With a name it is shown once a player has been there, and with none never.
      visit: name ? (Number(original.get('visit')?.text ?? 0) & ~129) | 32 : 128,
    })
  const kind = thing.kind.toLowerCase()
  // What names a zone of the original's system stays there.
  const own = world.sectionsIn(oldPath, '*').filter((each) => !/^exclusion/.test(each.name) && !each.has('zone'))
  const sections = withLoot(
    thing,
    own.map((each) => Draft.from(each, kind, path)),
    path,
  )
  const single = sections.filter(
    (draft) => sections.filter(({heading}) => sameWord(heading, draft.heading)).length === 1,
  )
  make(thing, [zone, ...sections], [[zone], single])
  new Draft(zone.target, headingOf(thing), {file: path.replace('DATA/', '').replaceAll('/', '\\'), zone: nickname}).add(
    context,
    thing.at(),
    aboveZones,
  )
}
