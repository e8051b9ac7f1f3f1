import type {Table} from '@modwright/plugin-dll/internal'
import type {EntitySet} from '../entity-set.ts'
import type {Registry} from '../registry.ts'
import {numberOf, type Section} from '../section.ts'
import type {Base} from './base.ts'
import {Entity, textIdsOf} from './entity.ts'
import type {Faction} from './faction.ts'

/** Someone in a bar or at a counter. */
export class Npc extends Entity {
  readonly #base: Base

  constructor(registry: Registry, section: Section, base: Base) {
    super(registry, section)
    this.#base = base
  }

  get kind(): 'npc' {
    return 'npc'
  }

  override get nameId(): number | undefined {
    return this.number('individual_name')
  }

  get base(): Base {
    return this.#base
  }

  get faction(): Faction | undefined {
    return this.registry.factions().get(this.section.text('affiliation'))
  }

  /** Each is told between two stages of the story. */
  get rumors(): {id: number | undefined; text: string | undefined; from: string; to: string}[] {
    return [...this.rows('rumor'), ...this.rows('rumor_type2')].map(([from = '', to = '', , written]) => {
      const id = numberOf(written)
      return {id, text: this.registry.strings.cards([id], 'text')?.trim(), from, to}
    })
  }

  /** `price` is as written. */
  get bribes(): {faction: Faction; price: number}[] {
    return this.rows('bribe').flatMap(([nickname, price]) => {
      const faction = this.registry.factions().get(nickname)
      return faction ? {faction, price: numberOf(price) ?? 0} : []
    })
  }

  protected override rivalsIn(registry: Registry): EntitySet<Entity> | undefined {
    return registry.bases().get(this.base.nickname)?.npcs
  }

  override [textIdsOf](): Record<Table, (number | undefined)[]> {
    const known = this.rows('know').flatMap((values) => values.slice(0, 2).map(numberOf))
    return {name: [this.nameId, ...known], infocard: this.rumors.map(({id}) => id)}
  }
}
