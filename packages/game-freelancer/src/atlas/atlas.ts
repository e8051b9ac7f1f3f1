import path from 'node:path'
import {Fault, type Project} from '@modwright/core'
import {sessionOf, snapshotOf, snapshotOfInstall, type Snapshot} from '@modwright/core/internal'
import {startupFile} from '@modwright/freelancer-model/internal'
import {assertFreelancer} from '../commands/assert-freelancer.ts'
import {freelancer} from '../index.ts'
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
import {GameFiles, type Picture} from './game-files.ts'
import {locate} from './locate.ts'
import {Registry} from './registry.ts'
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
    return this.#registry.files.pictures(file.replaceAll('\\', '/'))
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

export function registryOf(snapshot: Snapshot): Registry {
  assertFreelancer(snapshot.game)
  return new Registry(new GameFiles(snapshot))
}

/** Opens a project as it is now, or the folder of a game. A mod with errors opens too. */
export async function openAtlas(source: Project | string): Promise<Atlas> {
  const snapshot =
    typeof source === 'string'
      ? await snapshotOfInstall([path.resolve(source)], {freelancer})
      : await snapshotOf(sessionOf(source))
  if (!snapshot) throw new Fault(`${source} is not a copy of Freelancer: it has no ${startupFile}.`)
  return new Atlas(registryOf(snapshot))
}
