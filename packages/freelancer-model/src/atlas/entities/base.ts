import {query} from '@modwright/core/internal'
import {gamePath} from '../../engine/game-path.ts'
import {EntitySet} from '../entity-set.ts'
import type {Offer} from '../market.ts'
import type {Section} from '../section.ts'
import {Entity, sectionsOf} from './entity.ts'
import type {Faction} from './faction.ts'
import {Npc} from './npc.ts'
import type {SpaceObject} from './space-object.ts'
import type {System} from './system.ts'

/** A place to land. What stands for it in space is its `object`. */
export class Base extends Entity {
  private readonly solar = query(() => {
    const objects = [...(this.system?.objects.where(({base}) => base === this) ?? [])]
    const isPlanet = ({archetype}: SpaceObject): boolean =>
      /^planet$/i.test(this.registry.archetype(archetype)?.text('type') ?? '')
    return objects.find(isPlanet) ?? objects.find(({nameId}) => nameId === this.nameId) ?? objects[0]
  })
  private readonly people = query(() => {
    const sections = this.registry
      .mbase(this.nickname)
      .filter((each) => each.name === 'gf_npc' && each.text('nickname'))
    return new EntitySet(sections.map((section) => new Npc(this.registry, section, this)))
  })

  get kind(): 'base' {
    return 'base'
  }

  override get nameId(): number | undefined {
    return this.number('strid_name')
  }

  override get infocardIds(): number[] {
    return this.object?.infocardIds ?? []
  }

  get system(): System | undefined {
    return this.registry.systems().get(this.section.text('system'))
  }

  get object(): SpaceObject | undefined {
    return this.solar()
  }

  get sector(): string | undefined {
    return this.object?.sector
  }

  get owner(): Faction | undefined {
    return (
      this.object?.owner ?? this.registry.factions().get(this.registry.mbase(this.nickname)[0]?.text('local_faction'))
    )
  }

  /** Every line of its market: a base also buys what it sells. */
  get buys(): Offer[] {
    return this.registry.market().at(this)
  }

  get sells(): Offer[] {
    return this.buys.filter(({sold}) => sold)
  }

  get npcs(): EntitySet<Npc> {
    return this.people()
  }

  override [sectionsOf](): Section[] {
    const read = (section: Section, kind: string): Section[] =>
      this.registry.sectionsIn(gamePath('DATA', section.text('file') ?? ''), kind)
    const layout = read(this.section, 'base')
    const rooms = layout.filter(({name}) => name === 'room').flatMap((room) => read(room, 'room'))
    return [
      this.section,
      ...layout,
      ...rooms,
      ...this.registry.mbase(this.nickname),
      ...this.registry.market().sectionsAt(this),
    ]
  }
}
