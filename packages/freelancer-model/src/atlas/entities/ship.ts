import {remember} from '@modwright/source/internal'
import type {Equipment} from './equipment.ts'
import {Traded} from './traded.ts'

const classes = ['light fighter', 'heavy fighter', 'freighter', 'very heavy fighter']

export class Ship extends Traded {
  get kind(): 'ship' {
    return 'ship'
  }

  /** The name of its `ship_class`; for a class that the retail game lacks, its `type` in lower case. */
  get type(): string | undefined {
    return classes[this.number('ship_class') ?? -1] ?? this.section.text('type')?.toLowerCase()
  }

  /** The description and then the figures. `ids_info2` and `ids_info3` are the dealer's two columns of the same. */
  override get infocardIds(): number[] {
    return ['ids_info1', 'ids_info'].flatMap((key) => this.number(key) || [])
  }

  get hold(): number | undefined {
    return this.number('hold_size')
  }

  /** Where equipment can be mounted, with the classes that each place takes. */
  get hardpoints(): {name: string; types: string[]}[] {
    const byName = new Map<string, {name: string; types: string[]}>()
    for (const [type = '', ...names] of this.rows('hp_type')) {
      for (const name of names)
        remember(byName, name.toLowerCase(), () => ({name, types: [] as string[]})).types.push(type)
    }
    return [...byName.values()]
  }

  /** The engine that it is sold with. */
  get engine(): Equipment | undefined {
    return this.good?.addons.find(({equipment}) => equipment.type === 'engine')?.equipment
  }

  /** At full throttle, with that engine. */
  get speed(): number | undefined {
    const drag = Number(this.engine?.field('linear_drag') ?? 0) + (this.number('linear_drag') ?? 0)
    const speed = Number(this.engine?.field('max_force')) / drag
    return Number.isFinite(speed) ? speed : undefined
  }

  /** In degrees a second. */
  get turnRate(): number | undefined {
    const radians = Number(this.number('steering_torque')) / Number(this.number('angular_drag'))
    return Number.isFinite(radians) ? (radians * 180) / Math.PI : undefined
  }
}
