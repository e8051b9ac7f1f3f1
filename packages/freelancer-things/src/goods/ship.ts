import {quote} from '../context.ts'
import {Draft} from '../making/draft.ts'
import {make, refuseTaken} from '../making/make.ts'
import {sameText, titleCard} from '../making/texts.ts'
import type {Thing} from '../making/thing.ts'
import {checkPrices, giveIcon, withValuesOf} from './equipment.ts'
import {fit} from './fittings.ts'
import type {Ship} from './kinds.ts'
import {remodel} from './remodel.ts'
import {hullOf, originalOf, packageOf} from './wares.ts'

export function makeShip(thing: Thing<Ship>): void {
  const {world, context, values} = thing
  const {nickname, name, card, price} = values
  const original = originalOf(thing)
  const [oldHull, oldPackage] = [hullOf(world, original), packageOf(world, original)]
  refuseTaken(thing, world.find('ships', 'Ship', nickname))
  checkPrices(thing, oldPackage, 'is no ship for players')
  if (values.fittings && !oldPackage)
    thing.refuse(
      ['fittings'],
      `${quote(values.like)} has no package to fit.`,
      'Give the fittings to an `NpcShip` that flies it.',
    )

  const ship = Draft.withMembers(original, 'ships').set({nickname, ids_name: name})
  const hull =
    oldHull &&
    Draft.from(oldHull, 'goods')
      .as('Hull')
      .set({nickname: `${nickname}_hull`, ship: nickname, price})
  const bundle =
    oldPackage &&
    Draft.from(oldPackage, 'goods')
      .as('Package')
      .set({nickname: `${nickname}_package`, hull: `${nickname}_hull`})
  const description = withValuesOf(thing, card ?? titleCard(context, name), hull, ship)
  const stats = context.tag('stats', '')
  ship.set(hull ? {ids_info: stats, ids_info1: description, ids_info3: stats} : {ids_info: description})
  if (name) hull?.set({ids_name: sameText(context, name, ship.heading, nickname, 'ids_name')})
  giveIcon(thing, hull)
  remodel(thing, original, ship, bundle)
  if (bundle) fit(thing, bundle, 'addon')

  const [list] = hull ? world.files('mshipprops') : []
  const docking =
    list === undefined
      ? undefined
      : new Draft({kind: 'mshipprops', path: list}, 'mShipProps', {
          archetype_id: nickname,
          prop: ship.get('mission_property') ?? 'can_use_berths',
        })
  make(thing, [ship, hull, bundle, docking], [[ship], [hull], [bundle]])
}
