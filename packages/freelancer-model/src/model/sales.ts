import {query} from '@modwright/core/internal'
import {remember} from '@modwright/source/internal'
import {Model} from './model.ts'
import {SectionRecord, type Token} from './record.ts'

export const saleReads = {markets: {basegood: 'base marketgood'}, goods: {good: 'nickname category price'}}

/** A good that a base has in stock. */
export interface Sale {
  base: Token
  good: Token
  multiplier: Token | undefined
}

const [leastAt, mostAt, multiplierAt] = [3, 4, 6]

/** The lines of a market that have a good in stock. */
const stockOf = query((market: SectionRecord) =>
  market.lines('marketgood').filter((line) => Number(line.value(leastAt)) > 0 && Number(line.value(mostAt)) > 0),
)

/** The sales of the goods that pass a test, and those whose multiplier passes another. A whole game has tens of thousands. */
export function salesIn(
  model: Model,
  markets: readonly SectionRecord[],
  wantsGood: (good: SectionRecord) => boolean,
  wantsMultiplier: (text: string) => boolean = () => false,
): Sale[] {
  const sales: Sale[] = []
  const verdicts = new Map<string, boolean>()
  const judge = (name: string): boolean => {
    const good = model.find('goods', 'good', {key: name.toLowerCase()})
    return remember(verdicts, name, () => !!good && wantsGood(good))
  }
  markets.forEach((market) => {
    const base = market.get('base')
    if (!base) return
    stockOf(market).forEach((line) => {
      const name = line.value(0)
      if ((verdicts.get(name) ?? judge(name)) || wantsMultiplier(line.value(multiplierAt)))
        sales.push({base, good: line.token(0) as Token, multiplier: line.token(multiplierAt)})
    })
  })
  return sales
}

export function shipsOnSale(model: Model, markets: readonly SectionRecord[]): Sale[] {
  return salesIn(model, markets, (good) => good.get('category')?.key === 'ship')
}
