import {query} from '@modwright/core/internal'
import {Model} from './model.ts'
import {SectionRecord, type Token} from './record.ts'

export const saleReads = {markets: {basegood: 'base marketgood'}, goods: {good: 'nickname category price'}}

/** A good that a base has in stock. */
export interface Sale {
  base: Token
  good: Token
  multiplier: Token | undefined
}

const leastAndMost = [3, 4]

const salesAt = query((market: SectionRecord): Sale[] => {
  const base = market.get('base')
  const stocked = market.linesWithPositive('marketgood', leastAndMost)
  return base ? stocked.map(({tokens}) => ({base, good: tokens[0] as Token, multiplier: tokens[6]})) : []
})

export function salesIn(markets: readonly SectionRecord[]): Sale[] {
  const sales: Sale[] = []
  for (const market of markets) salesAt(market).forEach((sale) => sales.push(sale))
  return sales
}

export function shipsOnSale(model: Model, markets: readonly SectionRecord[]): Sale[] {
  return salesIn(markets).filter(({good}) => model.find('goods', 'good', good)?.get('category')?.key === 'ship')
}
