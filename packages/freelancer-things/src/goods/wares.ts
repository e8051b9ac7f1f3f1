import type {Section, World} from '@modwright/freelancer-model'
import type {Context} from '../context.ts'
import {nicknamesOf, refuseName, sectionNamed} from '../making/originals.ts'
import {thingNamed, type Thing} from '../making/thing.ts'
import {commodityKind, equipmentKind, shipKind, type Ware} from './kinds.ts'

/** A good as a market needs to know it, whether it is the game's or is declared. */
export interface Good {
  nickname: string
  /** Itself, or the one that it is copied from. */
  original: Section
}

export const goodOf = (world: World, item: Section | undefined): Section | undefined =>
  world.find('goods', 'Good', item?.get('nickname'), 'equipment')

export const shotOf = (world: World, item: Section | undefined): Section | undefined =>
  world.find('equipment', '*', item?.get('projectile_archetype'))

export const hullOf = (world: World, ship: Section | undefined): Section | undefined =>
  world.find('goods', 'Good', ship?.get('nickname'), 'ship')

export const packageOf = (world: World, ship: Section | undefined): Section | undefined =>
  world.find('goods', 'Good', hullOf(world, ship)?.get('nickname'), 'hull')

const isGear = ({name}: Section): boolean => !/^(commodity|motor|explosion|lootcrate|cargopod|lod)$/.test(name)

export function originalOf(thing: Thing<Ware>): Section {
  const {world, kind, values} = thing
  if (kind === shipKind.kind) return sectionNamed(thing, ['like'], values.like, 'ships', 'Ship', [kind])
  if (kind === commodityKind.kind) return sectionNamed(thing, ['like'], values.like, 'equipment', 'Commodity', [kind])
  const item = world.find('equipment', '*', values.like)
  const all = (): Section[] => world.files('equipment').flatMap((path) => world.sectionsIn(path, '*'))
  const fitting = (): Section[] => all().filter((each) => isGear(each) && goodOf(world, each))
  return item && isGear(item)
    ? item
    : refuseName(thing, ['like'], values.like, 'a gun, a shield or other equipment', nicknamesOf(fitting()), [kind])
}

function wareNamed(context: Context, name: string): Thing<Ware> | undefined {
  return (
    thingNamed(context, commodityKind, name) ??
    thingNamed(context, equipmentKind, name) ??
    thingNamed(context, shipKind, name)
  )
}

function goodsOf(world: World, item: Section | undefined, nickname?: string): Good[] {
  const named = (original: Section | undefined, ending: string): Good[] =>
    original
      ? [{original, nickname: nickname === undefined ? (original.get('nickname')?.text ?? '') : nickname + ending}]
      : []
  if (item?.name === 'ship') return named(packageOf(world, item), '_package')
  const shot = shotOf(world, item)
  return [
    ...named(goodOf(world, item), ''),
    ...named(shot?.get('requires_ammo')?.key === 'true' ? goodOf(world, shot) : undefined, '_ammo'),
  ]
}

/** What a market lists to sell a thing: its good, and after it that of its ammunition. */
export const goodsOfWare = (thing: Thing<Ware>): Good[] =>
  goodsOf(thing.world, originalOf(thing), thing.values.nickname)

export function goodsNamed(context: Context, name: string): Good[] {
  const {world} = context
  const own = wareNamed(context, name)
  if (own) return goodsOfWare(own)
  const good = world.find('goods', 'Good', name)
  const item = good ? world.find('equipment', '*', good.get('equipment')) : world.find('ships', 'Ship', name)
  const [first, ...more] = goodsOf(world, item)
  if (good) return good.has('ship') ? [] : [{nickname: name, original: good}, ...more]
  return first ? [first] : []
}
