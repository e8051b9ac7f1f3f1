import type {PluginTagged} from '@modwright/core'
import type {Section} from '@modwright/freelancer-model'
import {quote, sameWord} from '../context.ts'
import {Draft} from '../making/draft.ts'
import {make, refuseTaken, valueAfterSet} from '../making/make.ts'
import {nameAfter, sameText, titleCard} from '../making/texts.ts'
import type {Thing} from '../making/thing.ts'
import type {Ware} from './kinds.ts'
import {goodOf, originalOf, shotOf} from './wares.ts'

interface Wording {
  name?: PluginTagged | undefined
  card?: PluginTagged | undefined
  price?: number | undefined
}

/** A thing's card can use the values of its good, though that is in another file. */
export function withValuesOf(
  thing: Thing<Ware>,
  card: PluginTagged,
  good: Draft | undefined,
  item: Draft,
): PluginTagged {
  const values = (good?.lines ?? []).flatMap(([key]): [string, string | number][] => {
    const value = good && !item.has(key) ? valueAfterSet(thing, good, key) : undefined
    return typeof value === 'string' || typeof value === 'number' ? [[key, value]] : []
  })
  return card.with(Object.fromEntries(values))
}

export function checkPrices(thing: Thing<Ware>, good: Section | undefined, why: string): void {
  const {price, like} = thing.values
  const key = (['price', 'sold_at', 'bought_at'] as const).find((each) => thing.values[each] !== undefined)
  if (key && !good)
    thing.refuse(
      [key],
      `${quote(like)} ${why}, so one that is like it cannot be traded.`,
      'Let it be like one that is on sale.',
    )
  if (price !== undefined && !(price >= 0)) thing.refuse(['price'], 'A price cannot be less than 0.')
  if (
    price !== undefined &&
    Object.keys(thing.values.set ?? {}).some((each) => /^price$/i.test(each)) &&
    thing.lineage.length === 1
  )
    thing.refuse(['set', 'price', '!'], 'This has a `price` beside `set` too.', 'Keep one of them.')
}

export function giveIcon(thing: Thing<Ware>, good: Draft | undefined): void {
  const {icon, like} = thing.values
  if (icon === undefined) return
  if (!good)
    thing.refuse(['icon'], `${quote(like)} is not traded, so no dealer would show the icon of one that is like it.`)
  if (Object.keys(thing.values.set ?? {}).some((key) => sameWord(key, 'item_icon')))
    thing.refuse(['set', 'item_icon', '!'], 'This has an `icon` beside `set` too.', 'Keep one of them.')
  good.set({item_icon: thing.context.tag('icon', icon)})
}

/** An item with its good and its line among the loot. */
function itemLike(
  thing: Thing<Ware>,
  original: Section,
  nickname: string,
  {name, card, price}: Wording,
): [item: Draft, good?: Draft, loot?: Draft] {
  const {world, context} = thing
  const [oldGood, oldLoot] = [goodOf(world, original), world.find('lootprops', 'mLootProps', original.get('nickname'))]
  const item = Draft.withMembers(original, 'equipment').set({nickname})
  // The retail game's countermeasures have this twice.
  item.set({force_gun_ori: original.lines('force_gun_ori').at(-1)?.values[0]?.text})
  // The game would say the name of the original.
  const good = oldGood && Draft.from(oldGood, 'goods').set({nickname, equipment: nickname, price}).drop('msg_id_prefix')
  const info = name && withValuesOf(thing, card ?? titleCard(context, name), good, item)
  for (const [key, text] of Object.entries({ids_name: name, ids_info: info})) {
    if (!text || !(item.has(key) || world.keysOf('equipment', item.heading).includes(key))) continue
    item.set({[key]: text})
    if (good?.has(key)) good.set({[key]: sameText(context, text, item.heading, nickname, key)})
  }
  return [item, good, oldLoot && Draft.from(oldLoot, 'lootprops').set({nickname})]
}

/** The motor or the explosion that a section names, as one of the thing's own. */
function partOf(thing: Thing<Ware>, user: Draft | undefined, key: string, heading: string): Draft | undefined {
  const original = user?.has(key) ? thing.world.find('equipment', heading, String(user.get(key))) : undefined
  const nickname = `${thing.values.nickname}_${heading.toLowerCase()}`
  if (original) user?.set({[key]: nickname})
  return original && Draft.from(original, 'equipment', user?.target.path).set({nickname})
}

/** A commodity or a piece of equipment. */
export function makeItem(thing: Thing<Ware>): void {
  const {world, context, values} = thing
  const {nickname, ammunition} = values
  const original = originalOf(thing)
  const oldShot = shotOf(world, original)
  const isUsedUp = oldShot?.get('requires_ammo')?.key === 'true'
  refuseTaken(thing, world.find('equipment', '*', nickname) ?? world.find('goods', 'Good', nickname))
  checkPrices(thing, goodOf(world, original), 'has no [Good]')
  if (ammunition && !isUsedUp)
    thing.refuse(
      ['ammunition'],
      `${quote(values.like)} uses up no ammunition.`,
      'Let it be like a launcher or a dropper.',
    )

  const [item, good, loot] = itemLike(thing, original, nickname, values)
  giveIcon(thing, good)
  const wording = isUsedUp ? {name: nameAfter(context, values.name, (name) => `${name} Ammunition`), ...ammunition} : {}
  const [shot, shotGood, shotLoot] = oldShot ? itemLike(thing, oldShot, `${nickname}_ammo`, wording) : []
  const [motor, explosion] = [
    partOf(thing, shot ?? item, 'motor', 'Motor'),
    partOf(thing, shot ?? item, 'explosion_arch', 'Explosion'),
  ]
  if (shot) item.set({projectile_archetype: `${nickname}_ammo`})
  for (const [key, given] of good?.lines ?? []) if (/^free_ammo$/i.test(key) && shot) given[0] = `${nickname}_ammo`
  // The game reads a part before what names it.
  make(
    thing,
    [motor, explosion, shot, item, good, shotGood, loot, shotLoot],
    [[item], [good], [loot], [shot, motor, explosion], [shotGood?.as('Ammunition')]],
  )
}
