import {query} from '@modwright/core/internal'
import {pushTo} from '@modwright/source/internal'
import {isInStock, multiplierOf} from '../model/sales.ts'
import type {Base} from './entities/base.ts'
import type {Good} from './entities/good.ts'
import type {EntitySet} from './entity-set.ts'
import {numberOf, type Section} from './section.ts'

export interface Offer {
  base: Base
  good: Good
  /** With the market's multiplier, to the nearest credit. */
  price: number
  /** Whether the base sells it, and does not only buy. */
  sold: boolean
}

/** Who trades what, at which price. */
export class Market {
  private readonly sections = new Map<Base, Section[]>()
  private readonly offersAt = query((base: Base) =>
    this.sectionsAt(base)
      .flatMap(({record}) => record.lines('marketgood'))
      .flatMap((line): Offer | [] => {
        const good = this.registry.goods().get(line.value(0))
        const multiplier = numberOf(multiplierOf(line)) ?? 1
        return good ? {base, good, price: Math.round(good.price * multiplier), sold: isInStock(line)} : []
      }),
  )
  private readonly byGood = query(() => {
    const offers = new Map<Good, Offer[]>()
    for (const base of this.sections.keys()) for (const offer of this.at(base)) pushTo(offers, offer.good, offer)
    return offers
  })

  constructor(
    private readonly registry: {
      ofKind(kind: string, name: string): Section[]
      bases(): EntitySet<Base>
      goods(): EntitySet<Good>
    },
  ) {
    for (const section of registry.ofKind('markets', 'basegood')) {
      const base = registry.bases().get(section.text('base'))
      if (base) pushTo(this.sections, base, section)
    }
  }

  sectionsAt(base: Base): Section[] {
    return this.sections.get(base) ?? []
  }

  at(base: Base): Offer[] {
    return [...this.offersAt(base)]
  }

  of(good: Good): Offer[] {
    return [...(this.byGood().get(good) ?? [])]
  }
}
