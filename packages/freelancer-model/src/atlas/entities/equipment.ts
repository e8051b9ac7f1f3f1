import {type Section} from '../section.ts'
import {partsOf} from './entity.ts'
import {Traded} from './traded.ts'

/** A section of an equipment file. Commodities are among them. */
export class Equipment extends Traded {
  get kind(): 'equipment' {
    return 'equipment'
  }

  /** Its section's name, in lower case: `gun`, `engine`, `commodity` and so on. */
  get type(): string {
    return this.section.name
  }

  get volume(): number | undefined {
    return this.number('volume')
  }

  /** A gun's damage is that of its munition, and a missile's that of its explosion. */
  override [partsOf](): Section[] {
    const parts = new Set<Equipment>([this])
    for (const {section} of parts)
      for (const key of ['inherit', 'projectile_archetype', 'explosion_arch', 'motor']) {
        const part = this.registry.equipment().get(section.text(key))
        if (part) parts.add(part)
      }
    return [...parts].map(({section}) => section)
  }

  /** A key that it lacks comes from what it inherits. */
  protected override rows(key: string): string[][] {
    // A set, because what is added is visited too, and a loop ends.
    const lineage = new Set<Equipment>([this])
    for (const {section} of lineage) {
      const rows = section.all(key)
      if (rows.length > 0) return rows
      const parent = this.registry.equipment().get(section.text('inherit'))
      if (parent) lineage.add(parent)
    }
    return []
  }
}
