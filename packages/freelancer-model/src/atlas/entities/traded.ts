import type {Offer} from '../market.ts'
import type {Picture} from '../registry.ts'
import {Entity} from './entity.ts'
import type {Good} from './good.ts'

/** Something that is bought as a good. */
export abstract class Traded extends Entity {
  /** For a ship, the first package that a base sells. */
  get good(): Good | undefined {
    const goods = this.registry.goodsOf(this)
    const packages = goods.filter(({type}) => type === 'ship')
    return packages.find(({soldAt}) => soldAt.length > 0) ?? packages[0] ?? goods[0]
  }

  get price(): number | undefined {
    return this.good?.price
  }

  get soldAt(): Offer[] {
    return this.boughtAt.filter(({sold}) => sold)
  }

  get boughtAt(): Offer[] {
    return this.registry.goodsOf(this).flatMap(({boughtAt}) => boughtAt)
  }

  get hitPoints(): number | undefined {
    return this.number('hit_pts')
  }

  icon(): Picture | undefined {
    return this.good?.icon()
  }
}
