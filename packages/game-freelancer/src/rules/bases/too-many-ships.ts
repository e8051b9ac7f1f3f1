import {quote} from '@modwright/source/internal'
import type {SectionRecord, Token} from '../../link/record.ts'
import {lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const mostShips = 3

const forSale = (...packages: string[]): string =>
  lines(
    '[BaseGood]',
    'base = Li01_01_Base',
    ...packages.map((name) => `MarketGood = ${name}_package, 1, -1, 1, 1, 0, 1, 1`),
  )

export const tooManyShips = defineRule({
  id: 'too-many-ships',
  severity: 'error',
  summary: 'A base has at most three ships on sale.',
  effect: "The game is reported to crash at the ship dealer's.",
  examples: {file: 'src/DATA/EQUIPMENT/market.ini', wrong: forSale('a', 'b', 'c', 'd'), right: forSale('a', 'b', 'c')},
  reads: {markets: {basegood: 'base marketgood'}, goods: {good: 'nickname category'}},
  check(model, report) {
    const ships = new Set(
      model
        .sections('goods', 'good')
        .flatMap((good) => (good.get('category')?.key === 'ship' ? [good.get('nickname')?.key] : [])),
    )
    const sellsAShip = (market: SectionRecord): boolean =>
      market.all('marketgood').some((good) => ships.has(good.key) && model.concerns(good))
    if (!model.judged('markets', 'basegood').some(sellsAShip)) return
    const onSale = new Map<string | undefined, Map<string, Token>>()
    for (const market of model.sections('markets', 'basegood')) {
      const base = market.get('base')?.key
      for (const {tokens} of market.lines('marketgood')) {
        const [good, , , least, most] = tokens
        if (!good || !ships.has(good.key) || !(Number(least?.text) > 0 && Number(most?.text) > 0)) continue
        onSale.set(base, (onSale.get(base) ?? new Map<string, Token>()).set(good.key, good))
      }
    }
    for (const [base, goods] of onSale) {
      const tokens = [...goods.values()]
      if (tokens.length <= mostShips) continue
      const at = tokens.findLast(({file, place}) => file.owns(place)) ?? tokens.at(-1)
      report(at, `${quote(base ?? '')} has ${tokens.length} ships on sale.`, {
        fix: 'Take one off, or set its least and most to 0.',
      })
    }
  },
})
