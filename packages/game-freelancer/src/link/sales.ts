import {Model} from './model.ts'
import {SectionRecord, type Token} from './record.ts'

export const saleReads = {markets: {basegood: 'base marketgood'}, goods: {good: 'nickname category price'}}

/** A good that a base has in stock. */
export interface Sale {
  base: Token
  good: Token
  multiplier: Token | undefined
}

export function* salesIn(markets: readonly SectionRecord[]): Generator<Sale> {
  for (const market of markets) {
    const base = market.get('base')
    for (const {tokens} of market.lines('marketgood')) {
      const [good, , , least, most, , multiplier] = tokens
      if (base && good && Number(least?.text) > 0 && Number(most?.text) > 0) yield {base, good, multiplier}
    }
  }
}

export function shipsOnSale(model: Model, markets: readonly SectionRecord[]): Sale[] {
  return [...salesIn(markets)].filter(({good}) => model.find('goods', 'good', good)?.get('category')?.key === 'ship')
}
