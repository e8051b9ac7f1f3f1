import {hostile} from '../../engine/reputation.ts'
import type {EntitySet} from '../entity-set.ts'
import {numberOf} from '../section.ts'
import type {Base} from './base.ts'
import {Entity} from './entity.ts'

export class Faction extends Entity {
  get kind(): 'faction' {
    return 'faction'
  }

  get shortName(): string | undefined {
    return this.registry.strings.get('name', this.number('ids_short_name'))
  }

  get bases(): EntitySet<Base> {
    return this.registry.bases().where(({owner}) => owner === this)
  }

  /** How it sees the others, from -1 to 1. */
  get reputations(): {faction: Faction; value: number}[] {
    return this.rows('rep').flatMap(([value, nickname]) => {
      const faction = this.registry.factions().get(nickname)
      return faction ? {faction, value: numberOf(value) ?? 0} : []
    })
  }

  /** Whether the base's owner is not hostile to it. */
  canDockAt({owner}: Base): boolean {
    return (owner?.reputations.find(({faction}) => faction === this)?.value ?? 0) > hostile
  }
}
