import {numberOf} from '../section.ts'
import {sectionsOf} from './entity.ts'
import {Placed} from './placed.ts'

/** The bits of `property_flags`, lowest first. */
const properties = [
  ...['sparse', 'medium', 'dense', 'low danger', 'medium danger', 'high danger'],
  ...['rock', 'debris', 'ice', 'lava', 'nomad', 'crystal', 'mines', 'badlands', 'gas pockets', 'cloud'],
  ...['exclusion', 'exclusion'],
]

export class Zone extends Placed {
  get kind(): 'zone' {
    return 'zone'
  }

  /** In lower case: `sphere`, `ellipsoid`, `box`, `cylinder` or `ring`. */
  get shape(): string {
    return this.section.text('shape')?.toLowerCase() ?? 'sphere'
  }

  get size(): number[] {
    return (this.section.values('size') ?? []).map((text) => numberOf(text) ?? 0)
  }

  /** What `property_flags` says, in words. */
  get properties(): string[] {
    const flags = this.number('property_flags') ?? 0
    return [...new Set(properties.filter((_, bit) => flags & (1 << bit)))]
  }

  /** The first of these that it is, in this order. */
  get type():
    'nebula' | 'mines' | 'asteroids' | 'hazard' | 'exclusion' | 'lane' | 'patrol' | 'mission' | 'population' | 'other' {
    const {section, properties} = this
    const nickname = this.nickname.toLowerCase()
    const fills = this.system[sectionsOf]().filter(({name}) => name === 'nebula' || name === 'asteroids')
    const isFilled = (name: string): boolean =>
      fills.some((each) => each.name === name && each.text('zone')?.toLowerCase() === nickname)
    if (isFilled('nebula')) return 'nebula'
    if (properties.includes('mines')) return 'mines'
    if (isFilled('asteroids')) return 'asteroids'
    if (this.number('damage')) return 'hazard'
    if (properties.includes('exclusion')) return 'exclusion'
    if (section.text('lane_id')) return 'lane'
    if (section.text('path_label')) return 'patrol'
    if (section.text('vignette_type')) return 'mission'
    return section.text('encounter') ? 'population' : 'other'
  }
}
