import {Fault} from '@modwright/core'
import type {Snapshot} from '@modwright/core/internal'
import type {Change, EntitySet, Kind} from '@modwright/game-freelancer/atlas'
import {Atlas, registryOf, type Entity, type Registry} from '@modwright/game-freelancer/atlas/internal'
import {once, quote} from '@modwright/source/internal'
import {SearchIndex} from './answers/search.ts'

/** The parameters of a request. */
export type Asked = Record<string, string | undefined>

/** Enough of an entity to name it and lead to it. */
export interface Link {
  kind: Kind
  nickname: string
  name?: string | undefined
  change?: Change | undefined
}

export function linkTo({kind, nickname, name}: Entity): Link {
  return {kind, nickname, name}
}

/** A link that also says what the mod does to its entity, which takes a look at the base. */
export function markedLinkTo(entity: Entity): Link {
  return {...linkTo(entity), change: entity.change}
}

/** One state of the mod, as the page asks about it. */
export class Site {
  readonly registry: Registry
  readonly atlas: Atlas
  readonly searchIndex = once(() => SearchIndex.of(this.registry))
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
