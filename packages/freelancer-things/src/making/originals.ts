import type {Section, World} from '@modwright/freelancer-model'
import {quote, sameWord} from '../context.ts'
import type {Keys, Thing} from './thing.ts'

/** What a nickname can be, as a kind of file and a section; and the declaration that is `like` such a thing. */
const sorts: [kind: string, section: string, what: string, declaration?: string][] = [
  ['universe', 'System', 'a system', 'System'],
  ['universe', 'Base', 'a base', 'Base'],
  ['groups', 'Group', 'a faction', 'Faction'],
  ['ships', 'Ship', 'a ship', 'Ship'],
  ['npcships', 'NPCShipArch', "an NPC's ship", 'NpcShip'],
  ['equipment', 'Commodity', 'a commodity', 'Commodity'],
  ['equipment', '*', 'a piece of equipment', 'Equipment'],
  ['goods', 'Good', 'a good'],
  ['solar', 'Solar', 'the archetype of an object'],
  ['system', 'Object', 'an object in space'],
  ['system', 'Zone', 'a zone'],
]

const declarable = 'System Base Field Nebula Wreck Faction NpcShip Commodity Equipment Ship'.split(' ')

export const nicknamesOf = (sections: Section[]): string[] =>
  sections.flatMap((each) => each.get('nickname')?.text ?? [])

/** Says what a name is, if it is not what is `wanted`, and which of `fitting` may be meant. */
export function refuseName(
  thing: Thing<unknown>,
  keys: Keys,
  name: string,
  wanted: string,
  fitting: string[],
  declared: string[] = [],
): never {
  const {world, things, suggest} = thing.context
  const own = declarable.find((kind) => things(kind, 'nickname', name).length > 0)
  const [, , what = own && `your ${own}`, declaration = own] =
    sorts.find(([kind, section]) => world.find(kind, section, name)) ?? []
  const all = [...fitting, ...declared.flatMap((kind) => things(kind).map(({values}) => String(values.nickname)))]
  const other =
    keys.join() === 'like' && declaration && declaration !== thing.kind
      ? ` To make one like this, declare it as ${quote(declaration)}.`
      : ''
  const example = all[0] === undefined ? '' : `Name one such as ${quote(all[0])}.`
  const text = what
    ? `${quote(name)} is ${what}, and this must be ${wanted}.`
    : `This must be ${wanted}, and nothing is named ${quote(name)}.`
  return thing.refuse(
    keys,
    text,
    `${
      suggest(
        name,
        all.filter((each) => !sameWord(each, name)),
      ) ?? example
    }${other}`.trim() || undefined,
  )
}

/** The section that `like`, or another key, names. */
export function sectionNamed(
  thing: Thing<unknown>,
  keys: Keys,
  name: string,
  kind: string,
  section: string,
  declared: string[] = [],
): Section {
  const wanted = sorts.find((each) => each[0] === kind && each[1] === section)?.[2] ?? `a [${section}]`
  return (
    thing.world.find(kind, section, name) ??
    refuseName(thing, keys, name, wanted, nicknamesOf(thing.world.sections(kind, section)), declared)
  )
}

export const systemPath = (system: Section): string =>
  `${system.path.replace(/[^/]*$/, '')}${system.get('file')?.text.replaceAll('\\', '/')}`

export const withNickname = (sections: Section[], nickname: string | undefined): Section | undefined =>
  sections.find((each) => sameWord(each.get('nickname')?.text, nickname))

/** An object or a zone. Most have their system in their nickname, which spares reading all the others. */
export function findInSpace(world: World, section: string, nickname: string): Section | undefined {
  const likely = world
    .sections('universe', 'System')
    .filter((each) => nickname.toLowerCase().includes(each.get('nickname')?.key ?? ' '))
  return (
    withNickname(
      likely.flatMap((system) => world.sectionsIn(systemPath(system), section)),
      nickname,
    ) ?? world.find('system', section, nickname)
  )
}

export const numbersOf = (section: Section | undefined, key: string): number[] =>
  section?.lines(key)[0]?.values.map(({text}) => Number(text) || 0) ?? []

export const solarOf = (world: World, object: Section): Section | undefined =>
  world.find('solar', 'Solar', object.get('archetype'))

export const typeOf = (world: World, object: Section): string => solarOf(world, object)?.get('type')?.key ?? ''

/** The object that a key names, which must be of one of some types. */
export function objectNamed(
  thing: Thing<unknown>,
  keys: Keys,
  name: string,
  wanted: string,
  fits: (object: Section) => boolean,
  declared?: string[],
): Section {
  const object = findInSpace(thing.world, 'Object', name)
  return object && fits(object)
    ? object
    : refuseName(
        thing,
        keys,
        name,
        wanted,
        nicknamesOf(thing.world.sections('system', 'Object').filter(fits)),
        declared,
      )
}

export function fileOfKind(thing: Thing<unknown>, kind: string, usual = /./): string {
  const all = thing.world.files(kind)
  return (
    all.find((path) => usual.test(path)) ??
    all[0] ??
    thing.refuse([], `The game has no file of the kind ${quote(kind)}, which this needs.`)
  )
}
