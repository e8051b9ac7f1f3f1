import {Fault} from '@modwright/core'
import type {Snapshot, Unit} from '@modwright/core/internal'
import type {EntitySet, Kind} from '@modwright/game-freelancer/atlas'
import {
  Atlas,
  previewOf,
  registryOf,
  type Entity,
  type Preview,
  type Registry,
} from '@modwright/game-freelancer/atlas/internal'
import {once, quote} from '@modwright/source/internal'
import {SearchIndex} from './answers/search.ts'

/** The parameters of a request. */
export type Asked = Record<string, string | undefined>

/** One state of the mod, as the page asks about it. */
export class Site {
  readonly registry: Registry
  readonly atlas: Atlas
  readonly searchIndex = once(() => SearchIndex.of(this.registry, this.scenes()))
  /** Why the project could not be opened again since. */
  fault: string | undefined

  private lastPreview: [Entity, Promise<Preview>] | undefined

  constructor(
    readonly snapshot: Snapshot,
    /** Absent if the page may change nothing. */
    readonly editor: {readonly canUndo: boolean} | undefined,
    /** How many of the editor's writes it has taken in. */
    public writes = 0,
  ) {
    this.registry = registryOf(snapshot)
    this.atlas = new Atlas(this.registry)
  }

  /** A page asks twice: for the facts, and for the bytes. */
  preview(asked: Asked): Promise<Preview> {
    const entity = this.entity(asked)
    if (this.lastPreview?.[0] !== entity) this.lastPreview = [entity, previewOf(entity, this.registry)]
    return this.lastPreview[1]
  }

  scenes(): Unit[] {
    return [...this.snapshot.files.view.units.values()].filter(({format, source}) => format?.name === 'thn' && source)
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
