import {query} from '@modwright/core/internal'
import {remember} from '@modwright/source/internal'
import {Model} from './model.ts'
import {SectionRecord, type Line, type Token} from './record.ts'

export const saleReads = {markets: {basegood: 'base marketgood'}, goods: {good: 'nickname category price'}}

/** A good that a base has in stock. */
export interface Sale {
  base: Token
  good: Token
  multiplier: Token | undefined
}

const [leastAt, mostAt, multiplierAt] = [3, 4, 6]

/** Whether the base of a `MarketGood` sells the good, and does not only buy it. */
export const isInStock = (line: Line): boolean => Number(line.value(leastAt)) > 0 && Number(line.value(mostAt)) > 0

export const multiplierOf = (line: Line): string => line.value(multiplierAt)

const stockOf = query((market: SectionRecord) => market.lines('marketgood').filter(isInStock))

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
      if ((verdicts.get(name) ?? judge(name)) || wantsMultiplier(multiplierOf(line)))
        sales.push({base, good: line.token(0) as Token, multiplier: line.token(multiplierAt)})
    })
  })
  return sales
}

export function shipsOnSale(model: Model, markets: readonly SectionRecord[]): Sale[] {
  return salesIn(model, markets, (good) => good.get('category')?.key === 'ship')
}
