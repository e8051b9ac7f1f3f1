import type {PluginValue} from '@modwright/core'
import type {Section, World} from '@modwright/freelancer-model'
import {quote, sameWord, type Context} from '../context.ts'
import {commodityKind, equipmentKind, shipKind, type Ware} from '../goods/kinds.ts'
import {goodsNamed, goodsOfWare, type Good} from '../goods/wares.ts'
import {Draft} from '../making/draft.ts'
import {positive} from '../making/keys.ts'
import {isFromPatch} from '../making/make.ts'
import {fileOfKind, nicknamesOf, refuseName, sectionNamed} from '../making/originals.ts'
import {fromEach, thingNamed, type Keys, type Thing} from '../making/thing.ts'
import {baseKind, type Base} from '../space/kinds.ts'
import {originalSite} from '../space/objects.ts'
import {baseNickname} from './outside.ts'

/** One line of a market, and what has asked for it. */
interface Offer {
  thing: Thing<unknown>
  keys: Keys
  base: string
  /** The base of the game whose markets it has. */
  model: string
  path: string
  good: Good
  isSold: boolean
  price: number | null
}

/** By a good's category: its market's file, and the rank, reputation and stock that most such lines have. */
const categories: Record<string, {file: RegExp; terms: number[]}> = {
  commodity: {file: /commodit/i, terms: [0, -1, 150, 500]},
  equipment: {file: /misc/i, terms: [0, -1, 10, 10]},
  ship: {file: /ship/i, terms: [0, -1, 1, 1]},
}

const categoryOf = ({original}: Good): string => original.get('category')?.key ?? ''

const marketsAt = (world: World, path: string, base: string): Section[] =>
  world.sectionsIn(path, 'BaseGood').filter((each) => sameWord(each.get('base')?.text, base))

function offersOf(
  thing: Thing<unknown>,
  keys: Keys,
  name: string,
  goods: Good[],
  isSold: boolean,
  price: number | null,
): Offer[] {
  const {context, world} = thing
  const own = thingNamed(context, baseKind, name)
  const section = own
    ? originalSite(own).base
    : (world.find('universe', 'Base', `${name}_Base`) ??
      sectionNamed(thing, [...keys, '!'], name, 'universe', 'Base', [baseKind.kind]))
  const model = section.get('nickname')?.text ?? ''
  return goods.map((good, index) => {
    const category = categoryOf(good)
    if (!isSold && category !== 'commodity')
      thing.refuse([...keys, '!'], 'Only a commodity needs this. Any dealer buys any equipment or ship.')
    if (price !== null && category === 'ship')
      thing.refuse(keys, 'A ship costs the same everywhere.', 'Give it a `price`, and only name the base here.')
    const path = fileOfKind(thing, 'markets', categories[category]?.file)
    return {
      thing,
      keys,
      base: own ? baseNickname(own) : model,
      model,
      path,
      good,
      isSold,
      price: price !== null && index === 0 ? positive(thing, keys, price) : null,
    }
  })
}

export function offersOfWare(thing: Thing<Ware>): Offer[] {
  return (['sold_at', 'bought_at'] as const).flatMap((key) =>
    Object.entries(thing.values[key] ?? {}).flatMap(([base, price]) =>
      offersOf(thing, [key, base], base, goodsOfWare(thing), key === 'sold_at', price),
    ),
  )
}

export function offersOfBase(thing: Thing<Base>): Offer[] {
  const {context, world, values} = thing
  return (['sells', 'buys'] as const).flatMap((key) =>
    Object.entries(values[key] ?? {}).flatMap(([name, price]) => {
      const goods = goodsNamed(context, name)
      if (goods.length === 0)
        refuseName(
          thing,
          [key, name, '!'],
          name,
          'a good, or a ship for players',
          nicknamesOf(world.sections('goods', 'Good')),
          ['Commodity', 'Equipment', 'Ship'],
        )
      return offersOf(thing, [key, name], values.nickname, goods, key === 'sells', price)
    }),
  )
}

/** The markets of a base's original, without the goods that it has its own lines for. */
export function marketsOf(thing: Thing<Base>, original: string): Draft[] {
  const {world, values} = thing
  const own = new Set(offersOfBase(thing).map(({good}) => good.nickname.toLowerCase()))
  return world.files('markets').flatMap((path) => {
    const old = marketsAt(world, path, original)
    const market = new Draft({kind: 'markets', path}, 'BaseGood', {base: baseNickname(thing)})
    for (const line of old.flatMap((each) => each.lines('MarketGood'))) {
      const given = line.values.map(({text}) => text)
      if (!own.has(given[0]?.toLowerCase() ?? ''))
        market.append('MarketGood', ...(values.stock === 'none' ? given.toSpliced(3, 3, '0', '0', '1') : given))
    }
    return old.length > 0 ? market : []
  })
}

/** By a good's lower-case nickname: the rank, reputation and stock of the first line that sells it. */
function termsIn(world: World, path: string): Map<string | undefined, string[]> {
  const terms = new Map<string | undefined, string[]>()
  for (const market of world.sectionsIn(path, 'BaseGood'))
    for (const {values} of market.lines('MarketGood'))
      if (!terms.has(values[0]?.key) && Number(values[4]?.text) > 0)
        terms.set(
          values[0]?.key,
          values.slice(1, 5).map(({text}) => text),
        )
  return terms
}

function lineOf({formula}: Context, {good, isSold, price}: Offer, terms: string[] | undefined): PluginValue[] {
  const category = categoryOf(good)
  // A market has only a multiplier, so it is worked out from the price that the good ends up with.
  const times =
    price === null ? 1 : formula(`${price} / value('Good', '${good.nickname}', 'price', '${good.original.path}')`)
  const stock = isSold ? [...(terms ?? categories[category]?.terms ?? []), 0] : [0, -1, 0, 0, 1]
  return [good.nickname, ...stock, times, ...(category === 'ship' ? [1] : [])]
}

/** Writes the lines of all that is sold or bought somewhere. */
export function stockMarkets(context: Context): void {
  const {world, patch, report} = context
  const offers = [
    ...fromEach(context, baseKind, offersOfBase),
    ...[commodityKind, equipmentKind, shipKind].flatMap((kind) => fromEach(context, kind, offersOfWare)),
  ]
  const terms = new Map([...new Set(offers.map(({path}) => path))].map((path) => [path, termsIn(world, path)]))
  const [written, opened] = [new Map<string, Offer>(), new Set<string>()]
  for (const offer of offers) {
    const {thing, keys, base, model, path, good} = offer
    const [at, market] = [thing.at(...keys, '!'), `${path} ${base}`.toLowerCase()]
    const rival = written.get(`${market} ${good.nickname.toLowerCase()}`)
    if (rival && (rival.price !== offer.price || rival.isSold !== offer.isSold))
      report(at, `${quote(base)} is told twice how to trade ${quote(good.nickname)}.`, {
        fix: 'Keep one of them.',
        related: [{at: rival.thing.at(...rival.keys, '!'), text: 'This is the other.'}],
      })
    if (rival) continue
    written.set(`${market} ${good.nickname.toLowerCase()}`, offer)
    if (!opened.has(market)) {
      const [old] = marketsAt(world, path, model)
      if (!old || (base === model && isFromPatch(thing, old.get('base')))) patch(path, {add: {BaseGood: {base}}}, at)
      opened.add(market)
    }
    patch(
      path,
      {
        edit: {BaseGood: {base}, nth: 1},
        append: {MarketGood: lineOf(context, offer, terms.get(path)?.get(good.original.get('nickname')?.key))},
      },
      at,
    )
  }
}
