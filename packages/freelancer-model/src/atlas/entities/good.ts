import {gamePath} from '../../engine/game-path.ts'
import type {Offer} from '../market.ts'
import type {Picture} from '../registry.ts'
import {numberOf} from '../section.ts'
import {Entity} from './entity.ts'
import type {Equipment} from './equipment.ts'
import type {Ship} from './ship.ts'

/** What a market lists: a commodity, a piece of equipment, a hull, or a ship with its fittings. */
export class Good extends Entity {
  get kind(): 'good' {
    return 'good'
  }

  /** Its `category`, in lower case. */
  get type(): string | undefined {
    return this.section.text('category')?.toLowerCase()
  }

  override get nameId(): number | undefined {
    return this.item?.nameId ?? super.nameId
  }

  override get infocardIds(): number[] {
    return this.item?.infocardIds ?? super.infocardIds
  }

  /** What the buyer gets. */
  get item(): Equipment | Ship | undefined {
    const ship = (this.hull() ?? this).section.text('ship')
    return ship ? this.registry.ships().get(ship) : this.registry.equipment().get(this.section.text('equipment'))
  }

  /** What a ship comes with. */
  get addons(): {equipment: Equipment; hardpoint: string | undefined; count: number}[] {
    return this.rows('addon').flatMap(([nickname, hardpoint, count]) => {
      const equipment = this.registry.equipment().get(nickname)
      return equipment ? {equipment, hardpoint, count: numberOf(count) ?? 1} : []
    })
  }

  /** Before a market's multiplier. A ship costs its hull and its addons. */
  get price(): number {
    const own = (good: Good | undefined): number => good?.number('price') ?? 0
    if (this.type !== 'ship') return own(this)
    return this.addons.reduce((sum, {equipment, count}) => sum + own(equipment.good) * count, own(this.hull()))
  }

  get soldAt(): Offer[] {
    return this.boughtAt.filter(({sold}) => sold)
  }

  get boughtAt(): Offer[] {
    return this.registry.market().of(this)
  }

  /** From the game's folder. */
  get iconFile(): string | undefined {
    const written = this.section.text('item_icon') ?? this.hull()?.section.text('item_icon')
    return written && gamePath('DATA', written)
  }

  icon(): Picture | undefined {
    return this.iconFile === undefined ? undefined : this.registry.pictures(this.iconFile)[0]
  }

  private hull(): Good | undefined {
    return this.registry.goods().get(this.section.text('hull'))
  }
}
