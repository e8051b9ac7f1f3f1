import {quote, sameWord} from '../context.ts'
import {fit} from '../goods/fittings.ts'
import {shipKind} from '../goods/kinds.ts'
import {Draft} from '../making/draft.ts'
import {rangeOf, within} from '../making/keys.ts'
import {isFromPatch, make, refuseTaken} from '../making/make.ts'
import {fileOfKind, sectionNamed} from '../making/originals.ts'
import {thingNamed, type Amounts, type Thing} from '../making/thing.ts'
import {checkFaction, classesOf, propertiesOf} from './factions.ts'
import type {NpcShip} from './kinds.ts'

/** The retail game's ships go from d1 to d19. Mods go further. */
export const highestLevel = 99

export const cargoLines = (thing: Thing<unknown>, key: string, cargo: Amounts): (string | number)[][] =>
  Object.entries(cargo).map(([item, count]) => [item, within(thing, [key, item], count ?? 1, 1, 1_000_000)])

export function makeNpcShip(thing: Thing<NpcShip>): void {
  const {world, context, values} = thing
  const {nickname, like, levels, ship, cargo} = values
  const original = sectionNamed(thing, ['like'], like, 'npcships', 'NPCShipArch', [thing.kind])
  const oldLoadout =
    world.find('loadouts', 'Loadout', original.get('loadout')) ??
    thing.refuse(['like'], `${quote(like)} has no loadout.`)
  refuseTaken(thing, world.find('npcships', 'NPCShipArch', nickname))
  if (ship !== undefined && !thingNamed(context, shipKind, ship))
    sectionNamed(thing, ['ship'], ship, 'ships', 'Ship', [shipKind.kind])
  for (const faction of values.faction) {
    const properties = propertiesOf(context, checkFaction(thing, ['faction', faction], faction))
    if (!properties)
      thing.refuse(['faction', faction], `${quote(faction)} has no [FactionProps], which would list its ships.`)
    if (isFromPatch(thing, world.find('faction_prop', 'FactionProps', faction, 'affiliation')?.get('affiliation')))
      thing.refuse(
        ['faction', faction],
        `The [FactionProps] of ${quote(faction)} are added by a patch, which a declaration cannot change.`,
        'Declare it as a `Faction`.',
      )
  }

  const level = levels && `d${rangeOf(thing, ['levels'], levels, 1, highestLevel)[1]}`
  const arch = Draft.from(original, 'npcships').set({
    nickname,
    loadout: `${nickname}_loadout`,
    ship_archetype: ship,
    level,
    npc_class: levels && classesOf(thing),
  })
  const loadout = Draft.from(oldLoadout, 'loadouts').set({nickname: `${nickname}_loadout`, archetype: ship})
  fit(thing, loadout, 'equip')
  for (const line of cargoLines(thing, 'cargo', cargo ?? {})) {
    loadout.lines = loadout.lines.filter(
      ([key, [item]]) => !/^cargo$/i.test(key) || !sameWord(String(item), String(line[0])),
    )
    loadout.append('cargo', ...line)
  }
  make(thing, [arch, loadout], [[arch], [loadout]])
  for (const affiliation of values.faction)
    context.patch(
      fileOfKind(thing, 'faction_prop'),
      {edit: {FactionProps: {affiliation}}, append: {npc_ship: nickname}},
      thing.at('faction', affiliation),
    )
}
