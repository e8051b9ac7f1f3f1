import {Fault} from '@modwright/core'
import type {Snapshot} from '@modwright/core/internal'
import type {EntitySet, Kind} from '@modwright/game-freelancer/atlas'
import {Atlas, registryOf, type Entity, type Registry} from '@modwright/game-freelancer/atlas/internal'
import {once, quote} from '@modwright/source/internal'
import {sceneUnits} from './answers/lists.ts'
import {SearchIndex} from './answers/search.ts'

/** The parameters of a request. */
export type Asked = Record<string, string | undefined>

/** One state of the mod, as the page asks about it. */
export class Site {
  readonly registry: Registry
  readonly atlas: Atlas
  readonly searchIndex = once(() => SearchIndex.of(this.registry, sceneUnits(this)))
  /** Why the project could not be opened again since. */
  fault: string | undefined

  constructor(readonly snapshot: Snapshot) {
    this.registry = registryOf(snapshot)
    this.atlas = new Atlas(this.registry)
  }

  entities(kind = ''): EntitySet<Entity> {
    const {byKind} = this.registry
    if (!Object.hasOwn(byKind, kind)) throw new Fault('There is no such page.')
    return byKind[kind as Kind]()
  }

  entity({kind, nickname = ''}: Asked): Entity {
    const entity = this.entities(kind).get(nickname)
    if (!entity) throw new Fault(`No ${kind} has the nickname ${quote(nickname)}.`)
    return entity
  }
}
