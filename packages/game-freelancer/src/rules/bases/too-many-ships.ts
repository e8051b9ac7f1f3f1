import {howToLift, limitOf, saleReads, shipsOnSale, type Token} from '@modwright/freelancer-model/internal'
import {quote, remember} from '@modwright/source/internal'
import {lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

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
  reads: saleReads,
  check(model, report) {
    const judged = model.judged('markets', 'basegood')
    const sales = shipsOnSale(model, judged)
    if (!sales.some(({good}) => model.concerns(good))) return
    const markets = model.sections('markets', 'basegood')
    const onSale = new Map<string, Map<string, Token>>()
    for (const {base, good} of markets.length === judged.length ? sales : shipsOnSale(model, markets))
      remember(onSale, base.key, () => new Map()).set(good.key, good)
    for (const [base, goods] of onSale) {
      const tokens = [...goods.values()]
      if (tokens.length <= limitOf(model.world.settings, 'ships_on_sale')) continue
      const at = tokens.findLast(({file, place}) => file.owns(place)) ?? tokens.at(-1)
      const {fix, allowance} = howToLift('ships_on_sale', tokens.length)
      report(at, `${quote(base)} has ${tokens.length} ships on sale.`, {
        allowance,
        fix: `Take one off, or set its least and most to 0. ${fix}`,
      })
    }
  },
})
