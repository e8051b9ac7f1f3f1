import {once, pushTo, remember} from '@modwright/source/internal'
import type {Base} from './entities/base.ts'
import type {Good} from './entities/good.ts'
import type {EntitySet} from './entity-set.ts'
import type {GameFiles} from './game-files.ts'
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
  private readonly byBase = new Map<Base, Offer[]>()
  private readonly byGood = once(() => {
    const offers = new Map<Good, Offer[]>()
    for (const base of this.sections.keys()) for (const offer of this.at(base)) pushTo(offers, offer.good, offer)
    return offers
  })

  constructor(private readonly registry: {files: GameFiles; bases(): EntitySet<Base>; goods(): EntitySet<Good>}) {
    for (const section of registry.files.ofKind('markets', 'basegood')) {
      const base = registry.bases().get(section.text('base'))
      if (base) pushTo(this.sections, base, section)
    }
  }

  sectionsAt(base: Base): Section[] {
    return this.sections.get(base) ?? []
  }

  at(base: Base): Offer[] {
    const offerOf = ([nickname, ...rest]: string[]): Offer[] => {
      const good = this.registry.goods().get(nickname)
      const [, , least = 0, most = 0, , multiplier = 1] = rest.map(numberOf)
      return good ? [{base, good, price: Math.round(good.price * multiplier), sold: least > 0 && most > 0}] : []
    }
    return [
      ...remember(this.byBase, base, () =>
        this.sectionsAt(base).flatMap((each) => each.all('marketgood').flatMap(offerOf)),
      ),
    ]
  }

  of(good: Good): Offer[] {
    return [...(this.byGood().get(good) ?? [])]
  }
}
