import {visitFlags} from '../../engine/visit-flags.ts'
import type {Section} from '../section.ts'
import type {Base} from './base.ts'
import type {Faction} from './faction.ts'
import {Placed} from './placed.ts'
import type {System} from './system.ts'

export type ObjectType = 'planet' | 'star' | 'station' | 'gate' | 'hole' | 'ring' | 'dock' | 'wreck' | 'other'

const byArchetype = new Map<string | undefined, ObjectType>([
  ['planet', 'planet'],
  ['sun', 'star'],
  ['station', 'station'],
  ['docking_ring', 'dock'],
])
const wreckFlag = visitFlags.get('wreck') as number

/** An `[Object]` of a system. */
export class SpaceObject extends Placed {
  get kind(): 'object' {
    return 'object'
  }

  get archetype(): string | undefined {
    return this.section.text('archetype')
  }

  get type(): ObjectType {
    const {section} = this
    const type = this.solar()?.text('type')?.toLowerCase()
    if (section.text('goto')) return type === 'jump_hole' ? 'hole' : 'gate'
    if (section.text('next_ring') ?? section.text('prev_ring')) return 'ring'
    // A mooring point has the type of a station, and stands beside the planet whose base it shares.
    const isMooring = this.base && this.base.object !== this && this.base.object?.type === 'planet'
    if (isMooring && type !== 'planet') return 'dock'
    return (
      byArchetype.get(type) ?? ((this.number('visit') ?? 0) & wreckFlag ? 'wreck' : this.base ? 'station' : 'other')
    )
  }

  get radius(): number | undefined {
    return this.solar()?.number('solar_radius')
  }

  /** Its own infocard, and then the one that infocardmap.ini pairs with that. */
  override get infocardIds(): number[] {
    const first = this.number('ids_info')
    return [first || [], this.registry.strings.pairedWith(first) ?? []].flat()
  }

  get base(): Base | undefined {
    return this.registry.bases().get(this.section.text('base') ?? this.section.text('dock_with'))
  }

  get owner(): Faction | undefined {
    return this.registry.factions().get(this.section.text('reputation'))
  }

  /** The system that a jump leads to. */
  get destination(): System | undefined {
    return this.registry.systems().get(this.section.text('goto'))
  }

  /** Where a jump comes out. */
  get exit(): SpaceObject | undefined {
    return this.destination?.objects.get(this.section.values('goto')?.[1])
  }

  /** Whether it is closed to the player when the game starts. */
  get locked(): boolean {
    return this.registry.lockedGates().has(this.hash)
  }

  get nextRing(): SpaceObject | undefined {
    return this.system.objects.get(this.section.text('next_ring'))
  }

  get previousRing(): SpaceObject | undefined {
    return this.system.objects.get(this.section.text('prev_ring'))
  }

  private solar(): Section | undefined {
    return this.registry.archetype(this.archetype)
  }
}
