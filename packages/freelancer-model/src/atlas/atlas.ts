import type {Base} from './entities/base.ts'
import type {Equipment} from './entities/equipment.ts'
import type {Faction} from './entities/faction.ts'
import type {Good} from './entities/good.ts'
import type {Npc} from './entities/npc.ts'
import type {Ship} from './entities/ship.ts'
import type {SpaceObject} from './entities/space-object.ts'
import type {System} from './entities/system.ts'
import type {Zone} from './entities/zone.ts'
import type {EntitySet} from './entity-set.ts'
import {locate} from './locate.ts'
import {Registry, type Picture} from './registry.ts'
import {findRoute, type Route, type RouteOptions} from './route.ts'
import type {Markup} from './strings.ts'

/** The world of a mod on its base, or of an install. A file is read when something in it is first asked for. */
export class Atlas {
  readonly #registry: Registry

  constructor(registry: Registry) {
    this.#registry = registry
  }

  get systems(): EntitySet<System> {
    return this.#registry.systems()
  }

  get bases(): EntitySet<Base> {
    return this.#registry.bases()
  }

  get objects(): EntitySet<SpaceObject> {
    return this.#registry.objects()
  }

  get zones(): EntitySet<Zone> {
    return this.#registry.zones()
  }

  get factions(): EntitySet<Faction> {
    return this.#registry.factions()
  }

  get equipment(): EntitySet<Equipment> {
    return this.#registry.equipment()
  }

  get goods(): EntitySet<Good> {
    return this.#registry.goods()
  }

  get ships(): EntitySet<Ship> {
    return this.#registry.ships()
  }

  get npcs(): EntitySet<Npc> {
    return this.#registry.npcs()
  }

  get commodities(): EntitySet<Equipment> {
    return this.equipment.ofType('commodity')
  }

  /** A name by its id. */
  name(id: number): string | undefined {
    return this.#registry.strings.get('name', id)
  }

  infocard(id: number, markup: Markup = 'text'): string | undefined {
    return this.#registry.strings.cards([id], markup)
  }

  /** The textures of a file, by its path from the game's folder. Throws a `Fault` if it is damaged. */
  pictures(file: string): Picture[] {
    return this.#registry.pictures(file.replaceAll('\\', '/'))
  }

  /** The quickest way, if there is any. An end may be a nickname or a name; one that is unclear throws a `Fault`. */
  route(
    from: SpaceObject | Base | string,
    to: SpaceObject | Base | string,
    options: RouteOptions = {},
  ): Route | undefined {
    const objectOf = (end: typeof from): SpaceObject =>
      typeof end !== 'string' && end.kind === 'object' ? end : locate(this.#registry, String(end))
    return findRoute(this.#registry, objectOf(from), objectOf(to), options)
  }
}
