import {words} from '../engine/words.ts'
import {addSection, addStep, appending, selector} from '../model/additions.ts'
import {equipmentNamed, equipmentReads} from '../model/cargo.ts'
import type {Model} from '../model/model.ts'
import {marketGoods, mentionOf, readsOf, type Naming} from '../model/naming.ts'
import {alsoReads} from '../model/places.ts'
import type {SectionRecord, Token} from '../model/record.ts'
import {dealers, hasHotspot, roomReads, roomsOf} from '../model/rooms.ts'
import {isInStock, saleReads} from '../model/sales.ts'
import {handOutReads, isHandedOut, isLootable} from './equipment.ts'
import {namedIn, nameOf, rolesOfSection, type Agreement, type Part, type Role} from './role.ts'
import {mounted, notMounted, powerPlant} from './ships.ts'

const good = rolesOfSection('goods', 'good')

const ofCategory = (category: string): Pick<Role, 'is' | 'reads'> => ({
  is: (section) => section.word('category') === category,
  reads: {goods: {good: 'category'}},
})

const addToMarket = (model: Model, file: RegExp, line: string): string | undefined =>
  addStep(
    model.filesOf('markets').find(({unit}) => file.test(unit.key)) ?? model.filesOf('markets')[0],
    `edit: ${selector('BaseGood', 'base', '…')}`,
    appending(['MarketGood', line]),
  )

const packaged: Naming = ['goods', 'good', 'addon', 0]

const onSale = (
  effect: string | undefined,
  file: RegExp,
  terms: string,
  when?: (thing: SectionRecord, model: Model) => boolean,
): Part => {
  const named = namedIn(marketGoods, {
    what: '`MarketGood` at any base',
    effect,
    reads: when && alsoReads(handOutReads, equipmentReads, readsOf(packaged), {goods: {good: 'equipment category'}}),
    fix: (thing, model) => addToMarket(model, file, `${nameOf(thing)}, ${terms}`),
  })
  return {
    ...named,
    isThere(thing, model) {
      const isThere = named.isThere(thing, model)
      return isThere || (when?.(thing, model) === false ? undefined : isThere)
    },
  }
}

/** Whether a player could have it, and has no other way to get it. */
function isOnlyBought(good: SectionRecord, model: Model): boolean {
  const item = equipmentNamed(model, good.get('equipment')?.key ?? '')
  const isForPlayers =
    item &&
    (item.name === good.get('category')?.key ||
      /^(munition|mine|countermeasure)$/.test(item.name) ||
      (/^(gun|shieldgenerator|thruster|\w+dropper)$/.test(item.name) && isLootable(item)))
  return !!isForPlayers && !mentionOf(model, packaged, good.get('equipment')) && !isHandedOut(item, model)
}

const ownName: Agreement = {
  what: "the good's own nickname",
  reads: {},
  other: (thing) => thing.get('nickname'),
}

const priced = {price: "It costs nothing, and the game is reported to crash at a dealer's that sells it."}

function ammunitionOf(thing: SectionRecord, model: Model): Token | undefined {
  const name = equipmentNamed(model, thing.get('equipment')?.key ?? '')
  const shot = name && /^gun$|dropper$/.test(name.name) ? name.get('projectile_archetype') : undefined
  const ammunition = shot && equipmentNamed(model, shot.key)
  return ammunition && ammunition.get('requires_ammo')?.key === 'true' ? shot : undefined
}

const stocks = (market: SectionRecord, model: Model, category: string): boolean =>
  market
    .lines('marketgood')
    .some((line) => isInStock(line) && model.find('goods', 'good', line.token(0))?.get('category')?.key === category)

export const trade: Role[] = [
  good("commodity's good/goods of commodities", {
    ...ofCategory('commodity'),
    needs: priced,
    usually: 'item_icon',
    cannotHave: {'hull ship addon': 'Only a ship has those.'},
    leadsTo: {equipment: 'commodity'},
    agrees: {equipment: ownName},
    parts: {market: onSale(undefined, /commodit/, '0, -1, 150, 500, 0, 1', isOnlyBought)},
  }),
  good("item's good/goods of items", {
    ...ofCategory('equipment'),
    needs: priced,
    usually: 'item_icon',
    cannotHave: {'hull ship addon': 'Only a ship has those.'},
    leadsTo: {equipment: "not crate, shield's bubble", free_ammo: 'shot, mine, countermeasure'},
    agrees: {equipment: ownName},
    parts: {
      market: onSale('Nobody can get it.', /misc/, '0, -1, 10, 10, 0, 1', isOnlyBought),
      ammunition: {
        what: 'ammunition on sale, though it is on sale itself',
        effect: 'Whoever buys it cannot reload.',
        reads: alsoReads(equipmentReads, readsOf(marketGoods), {
          goods: {good: 'equipment'},
          equipment: {
            ...Object.fromEntries(
              words('gun minedropper countermeasuredropper').map((name) => [name, 'projectile_archetype']),
            ),
            ...Object.fromEntries(words('munition mine countermeasure').map((name) => [name, 'requires_ammo'])),
          },
        }),
        isThere(thing, model) {
          const ammunition = ammunitionOf(thing, model)
          const isSold =
            ammunition &&
            model.world.has('good', ammunition.key) &&
            mentionOf(model, marketGoods, thing.get('nickname'))
          return isSold ? !!mentionOf(model, marketGoods, ammunition) : undefined
        },
        fix: (thing, model) => addToMarket(model, /misc/, `${ammunitionOf(thing, model)?.text}, 0, -1, 50, 50, 0, 1`),
      },
    },
  }),
  good('hull', {
    ...ofCategory('shiphull'),
    needs: priced,
    usually: 'item_icon',
    cannotHave: {'hull addon equipment': 'Those belong to its package.'},
    parts: {
      package: namedIn(['goods', 'good', 'hull', 0], {
        what: 'package',
        effect: 'Only a package can be sold.',
        fix: (thing) =>
          addSection(thing.file, 'Good', [
            ['nickname', `${nameOf(thing).replace(/_hull$/i, '')}_package`],
            ['category', 'ship'],
            ['hull', nameOf(thing)],
            ['addon', '…, internal, 1'],
          ]),
      }),
    },
  }),
  good('package', {
    ...ofCategory('ship'),
    cannotHave: {'ship equipment': 'A package has its ship through its `hull`.'},
    leadsTo: {addon: notMounted},
    parts: {
      powerPlant,
      scanner: mounted(
        'scanner',
        'scanner',
        'It shows no contacts, and no dealer sells one.',
        'ge_s_scanner_01, internal',
      ),
      tractor: mounted(
        'tractor',
        'tractor',
        'It picks up no loot, and no dealer sells one.',
        'ge_s_tractor_01, internal',
      ),
      shield: mounted('shieldgenerator', 'shield', undefined, '…, HpShield01'),
      market: onSale('Nobody can buy it.', /ship/, '1, -1, 1, 1, 0, 1, 1'),
    },
  }),
  rolesOfSection('markets', 'basegood')('market', {
    leadsTo: {marketgood: 'not hull'},
    parts: Object.fromEntries(
      // A rule of its own tells of ships.
      dealers.slice(0, 2).map(({behavior, category, name}): [string, Part] => [
        category,
        {
          what: `${name} in the rooms of its base`,
          effect: 'Nobody can buy what it sells.',
          reads: alsoReads(roomReads, saleReads),
          isThere(market, model) {
            const rooms = roomsOf(model, market.get('base'))
            if (!rooms || hasHotspot(rooms, behavior)) return rooms && true
            // A mining ship has one room, and trades only with NPCs.
            const canLand = rooms.length > 1
            return canLand && stocks(market, model, category) ? false : undefined
          },
          fix: () => 'Give the base the rooms of one that has such a dealer, or sell these elsewhere.',
        },
      ]),
    ),
  }),
  rolesOfSection('commodities_per_faction', 'factiongood')("faction's cargo/cargoes of factions", {
    leadsTo: {marketgood: "commodity's good"},
  }),
  rolesOfSection('vignettecriticalloot', 'critical_loot')("job's cargo/cargoes of jobs", {
    leadsTo: {archetype: 'commodity'},
  }),
  rolesOfSection('mpnewcharacter', 'player')('new character', {
    needs: {'%%package%%': 'A new player has no ship, and the game crashes when they buy one.'},
  }),
]
