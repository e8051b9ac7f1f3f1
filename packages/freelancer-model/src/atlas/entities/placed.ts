import type {EntitySet} from '../entity-set.ts'
import type {Registry} from '../registry.ts'
import type {Section, Vector} from '../section.ts'
import {Entity} from './entity.ts'
import type {System} from './system.ts'

/** Within a fifth of a border, the sector beyond it is named too. Outside the map, the nearest one is. */
function sectorAlong(position: number, size: number, labels: string): string {
  const exact = position / size + labels.length / 2
  const index = Math.max(0, Math.min(labels.length - 1, Math.floor(exact)))
  const beyond = exact - index < 0.2 ? labels[index - 1] : exact - index > 0.8 ? labels[index + 1] : undefined
  return beyond ? `${labels[index]}/${beyond}` : `${labels[index]}`
}

/** Something with a place in a system. */
export abstract class Placed extends Entity {
  readonly #system: System

  constructor(registry: Registry, section: Section, system: System) {
    super(registry, section)
    this.#system = system
  }

  get system(): System {
    return this.#system
  }

  get pos(): Vector {
    return this.section.vector('pos')
  }

  /** Degrees about x, then y, then z. */
  get rotate(): Vector {
    return this.section.vector('rotate')
  }

  /** As in `D/C-4/3`. */
  get sector(): string {
    const [x, , z] = this.pos
    const {sectorSize} = this.system
    return `${sectorAlong(x, sectorSize, 'ABCDEFGH')}-${sectorAlong(z, sectorSize, '12345678')}`
  }

  protected override rivalsIn(registry: Registry): EntitySet<Entity> | undefined {
    return registry.systems().get(this.system.nickname)?.[this.kind === 'zone' ? 'zones' : 'objects']
  }
}
