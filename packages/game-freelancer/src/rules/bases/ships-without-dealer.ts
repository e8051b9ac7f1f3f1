import type {ScannedFile} from '@modwright/core/internal'
import {alsoReads, saleReads, sectionsIn, shipsOnSale, type Token} from '@modwright/freelancer-model/internal'
import {once, quote} from '@modwright/source/internal'
import {differingIn, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const shipsWithoutDealer = defineRule({
  id: 'ships-without-dealer',
  severity: 'warning',
  summary: 'A base that has ships on sale has a ship dealer: a room named ShipDealer, or a `fixture` in that role.',
  effect: 'Nobody can buy them.',
  evidence: ['Two bases of the retail game list ships and have no dealer.'],
  examples: differingIn(
    'src/DATA/EQUIPMENT/market.ini',
    lines('[BaseGood]', 'base = …', 'MarketGood = a_package, 1, -1, 1, 1, 0, 1, 1'),
    'Intro1_Base',
    'Li01_01_Base',
  ),
  reads: alsoReads(saleReads, {
    universe: {base: 'nickname file'},
    base: {room: 'nickname'},
    mbases: {mbase: 'nickname', mroom: 'fixture'},
  }),
  check(model, report) {
    const roomsByBase = once(
      () =>
        new Map(model.groups('mbases', 'mbase mroom').map(({head, members}) => [head.get('nickname')?.key, members])),
    )
    const fileOf = (base: Token | undefined): ScannedFile | undefined =>
      model.fileAt(model.find('universe', 'base', base)?.get('file'))
    const hasNoDealersRoom = (base: Token): boolean => {
      const rooms = sectionsIn(fileOf(base), 'room')
      return rooms.length > 0 && !rooms.some((room) => room.get('nickname')?.key === 'shipdealer')
    }
    const touched = new Set(model.judged('markets', 'basegood'))
    // No market of the base is at a base that the mod adds.
    const isChanged = (base: Token | undefined): boolean =>
      !!base && !!fileOf(base)?.unit.own && (model.world.before?.has('base', base.key) ?? true)
    const changesRooms = model.sections('universe', 'base').some((base) => isChanged(base.get('nickname')))
    const markets = model
      .judged('markets', 'basegood', ...(changesRooms ? ['base'] : []))
      .filter((market) => touched.has(market) || fileOf(market.get('base'))?.unit.own)
    for (const {base, good} of shipsOnSale(model, markets).filter(({base}) => hasNoDealersRoom(base))) {
      const file = fileOf(base) as ScannedFile
      const fixtures =
        roomsByBase()
          .get(base.key)
          ?.flatMap((room) => room.lines('fixture')) ?? []
      if (fixtures.some(({tokens}) => tokens[3]?.key === 'shipdealer')) continue
      report(good, `${quote(base.text)} has no ship dealer, and this ship is on sale there.`, {
        fix: 'Sell it at a base that has one.',
        blame: [base, {file, place: 0}],
        onceFor: base.key,
      })
    }
  },
})
