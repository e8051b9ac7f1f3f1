import {Fault} from '@modwright/core'
import type {
  Base,
  Equipment,
  Faction,
  Good,
  Npc,
  Offer,
  Picture,
  Ship,
  SourceLine,
  SpaceObject,
  System,
  Zone,
} from '@modwright/game-freelancer/atlas'
import {changesOfEntity, modelFilesOf, type Entity, type SectionChange} from '@modwright/game-freelancer/atlas/internal'
import type {Asked, Site} from '../site.ts'
import {bestOffers, figuresOfGun, figuresOfShield} from './figures.ts'
import {linkTo, markedLinkTo, type Link} from './link.ts'

export type Cell = string | number | Link | Link[] | undefined

export interface Listing {
  title: string
  columns: string[]
  rows: Cell[][]
}

export interface EntityPage extends Link {
  /** The system whose map it is on, and its object there. */
  place: {system: string; mark: string | undefined} | undefined
  facts: [label: string, value: Cell][]
  /** HTML of our own making, in which all of the mod's text is escaped. */
  infocards: string[]
  changes: SectionChange[]
  hasIcon: boolean
  /** The path of what it is drawn as. */
  model: string | undefined
  listings: Listing[]
  source: SourceLine
  entries: Entity['entries']
}

type Value = string | number | Entity | Entity[] | undefined
type Any = System | Base | SpaceObject | Zone | Faction | Good | Equipment | Ship | Npc

const cellOf = (value: Value): Cell =>
  Array.isArray(value) ? value.map(markedLinkTo) : typeof value === 'object' ? markedLinkTo(value) : value

function listing<Item>(
  title: string,
  columns: string[],
  items: Iterable<Item> | undefined,
  rowOf: (item: Item) => Value[],
): Listing {
  return {title, columns, rows: Array.from(items ?? [], (item) => rowOf(item).map(cellOf))}
}

function listingsOfBase(base: Base): Listing[] {
  const goods = (title: string, offers: Offer[]): Listing =>
    listing(title, ['Good', 'Type', 'Price'], offers, ({good, price}) => [good.item ?? good, good.type, price])
  return [
    goods('Sells', base.sells),
    goods(
      'Only buys',
      base.buys.filter(({sold}) => !sold),
    ),
    listing('People', ['Name', 'Faction', 'Rumours', 'Bribes'], base.npcs, (npc) => [
      npc,
      npc.faction,
      npc.rumors.length,
      npc.bribes.length,
    ]),
  ]
}

function listingsOfTrade({soldAt, boughtAt}: Pick<Good, 'soldAt' | 'boughtAt'>): Listing[] {
  const bases = (title: string, offers: Offer[]): Listing =>
    listing(title, ['Base', 'System', 'Price'], offers, ({base, price}) => [base, base.system, price])
  return [
    bases(
      'Sold at',
      soldAt.sort((left, right) => left.price - right.price),
    ),
    bases(
      'Only bought at',
      boughtAt.filter(({sold}) => !sold).sort((left, right) => right.price - left.price),
    ),
  ]
}

function bestPlaces(traded: Pick<Good, 'soldAt' | 'boughtAt' | 'type'>): Record<string, Value> {
  const [buy, sell] = traded.type === 'commodity' ? bestOffers(traded) : []
  const asGood = (offers: Offer[], best: Offer | undefined): Entity[] | undefined =>
    best && offers.filter(({price}) => price === best.price).map(({base}) => base)
  return {
    'Best bought at': asGood(traded.soldAt, buy),
    'Costs there': buy?.price,
    'Best sold at': asGood(traded.boughtAt, sell),
    'Pays there': sell?.price,
  }
}

function detailsOf(entity: Any, {registry}: Site): [facts: Record<string, Value>, listings: Listing[]] {
  switch (entity.kind) {
    case 'system':
      return [
        {Planets: entity.planets.size, 'Trade lanes': entity.lanes.length, Zones: entity.zones.size},
        [
          listing('Bases', ['Base', 'Owner', 'Sector'], entity.bases, (base) => [base, base.owner, base.sector]),
          listing('Jumps', ['Jump', 'To', 'Sector'], entity.jumps, (jump) => [jump, jump.destination, jump.sector]),
          listing('Wrecks', ['Wreck', 'Sector'], entity.wrecks, (wreck) => [wreck, wreck.sector]),
          listing('Zones', ['Zone', 'Type', 'Sector'], entity.zones, (zone) => [zone, zone.type, zone.sector]),
        ],
      ]
    case 'base':
      return [
        {System: entity.system, Sector: entity.sector, Owner: entity.owner, 'In space': entity.object},
        listingsOfBase(entity),
      ]
    case 'object': {
      const {type, system, sector, owner, base, destination, exit, locked} = entity
      const jump = {'Leads to': destination, 'Comes out at': exit, Locked: locked ? 'at the start' : undefined}
      return [
        {Type: type, System: system, Sector: sector, Owner: owner, Base: base, ...jump},
        base ? listingsOfBase(base) : [],
      ]
    }
    case 'zone': {
      const {type, system, sector, shape, size, properties} = entity
      return [
        {
          Type: type,
          System: system,
          Sector: sector,
          Shape: `${shape}, ${size.join(' × ')}`,
          Properties: properties.join(', '),
        },
        [],
      ]
    }
    case 'faction': {
      const stances = entity.reputations.sort((left, right) => right.value - left.value)
      return [
        {'Short name': entity.shortName},
        [
          listing('Bases', ['Base', 'System'], entity.bases, (base) => [base, base.system]),
          listing('How it sees others', ['Faction', 'Reputation'], stances, ({faction, value}) => [faction, value]),
        ],
      ]
    }
    case 'good': {
      const addons = listing('Comes with', ['Equipment', 'Place'], entity.addons, (addon) => [
        addon.equipment,
        addon.hardpoint,
      ])
      return [
        {Type: entity.type, Price: entity.price, Item: entity.item, ...bestPlaces(entity)},
        [...listingsOfTrade(entity), addons],
      ]
    }
    case 'equipment':
      return [
        {
          Type: entity.type,
          ...(entity.type === 'gun' && figuresOfGun(entity, registry)),
          ...(entity.type === 'shieldgenerator' && figuresOfShield(entity)),
          Price: entity.price,
          Volume: entity.volume,
          Good: entity.good,
          ...bestPlaces(entity),
        },
        listingsOfTrade(entity),
      ]
    case 'ship': {
      const {type, price, hold, hitPoints, speed, turnRate, good, hardpoints} = entity
      return [
        {Type: type, Price: price, Hold: hold, Hull: hitPoints, Speed: speed, 'Turns, °/s': turnRate, Good: good},
        [
          ...listingsOfTrade(entity),
          listing('Hardpoints', ['Name', 'Takes'], hardpoints, ({name, types}) => [name, types.join(', ')]),
        ],
      ]
    }
    case 'npc':
      return [
        {Base: entity.base, Faction: entity.faction},
        [
          listing('Rumours', ['Text'], entity.rumors, ({text, id}) => [text ?? `Infocard ${id} is missing.`]),
          listing('Bribes', ['Faction', 'Price'], entity.bribes, ({faction, price}) => [faction, price]),
        ],
      ]
  }
}

export function placeOf(given: Entity): EntityPage['place'] {
  const entity = given as Any
  if (entity.kind === 'npc') return placeOf(entity.base)
  if (entity.kind === 'system') return {system: entity.nickname, mark: undefined}
  if (!('system' in entity) || !entity.system) return undefined
  return {system: entity.system.nickname, mark: (entity.kind === 'base' ? entity.object : entity)?.nickname}
}

function pictureOf(entity: Entity | Any): Picture | undefined {
  return 'icon' in entity ? entity.icon() : undefined
}

export function iconOf(entity: Entity): Uint8Array {
  const picture = pictureOf(entity)
  if (!picture) throw new Fault('It has no icon.')
  return picture.png()
}

export function entityPage(site: Site, asked: Asked): EntityPage {
  const entity = site.entity(asked) as Any
  const [facts, listings] = detailsOf(entity, site)
  let hasIcon = false
  try {
    hasIcon = pictureOf(entity) !== undefined
  } catch (error) {
    if (!(error instanceof Fault)) throw error
    facts.Icon = error.message
  }
  return {
    ...markedLinkTo(entity),
    place: placeOf(entity),
    facts: Object.entries(facts).flatMap(([label, value]) =>
      value === undefined || value === '' ? [] : [[label, cellOf(value)]],
    ),
    infocards: entity.infocardIds.flatMap((id) => site.registry.strings.cards([id], 'html') ?? []),
    changes: changesOfEntity(entity, site.registry),
    hasIcon,
    model: modelFilesOf(entity, site.registry)?.model,
    listings: listings.filter(({rows}) => rows.length > 0),
    source: entity.source,
    entries: entity.entries,
  }
}

export async function referrers(site: Site, asked: Asked): Promise<{source: SourceLine; entity: Link | undefined}[]> {
  const found = await site.entity(asked).referrers()
  return found.map(({entity, ...source}) => ({source, entity: entity && linkTo(entity)}))
}
