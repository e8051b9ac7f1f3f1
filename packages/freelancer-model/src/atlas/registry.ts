import {query, type World} from '@modwright/core/internal'
import {Fault, pushTo} from '@modwright/source/internal'
import {GameModel} from '../model/game-model.ts'
import {SectionRecord} from '../model/record.ts'
import {allSectionsIn, groupsOf} from '../model/sections.ts'
import {schemaFor} from '../schema/schema.ts'
import {Base} from './entities/base.ts'
import type {Entity, Kind} from './entities/entity.ts'
import {Equipment} from './entities/equipment.ts'
import {Faction} from './entities/faction.ts'
import {Good} from './entities/good.ts'
import {Ship} from './entities/ship.ts'
import {System} from './entities/system.ts'
import {EntitySet} from './entity-set.ts'
import {Market} from './market.ts'
import type {OwnTexts} from './own-texts.ts'
import {Owners} from './owners.ts'
import {Section} from './section.ts'
import {Strings} from './strings.ts'

export interface Picture {
  name: string
  width: number
  height: number
  /** Four bytes a pixel, red first, from the top left. */
  rgba: Uint8Array
  png(): Uint8Array
}

/** What lies beyond the model. A generator has only the first. */
interface Surroundings {
  /** The base without the mod. */
  below(): Registry | undefined
  world?(): Promise<World>
  pictures?(path: string): Picture[]
}

/** Makes each entity once, when its kind is first asked for, and holds the tables that entities share. */
export class Registry {
  readonly strings: Strings
  readonly systems = this.setOf(System, 'universe', 'system')
  readonly bases = this.setOf(Base, 'universe', 'base')
  readonly factions = this.setOf(Faction, 'groups', 'group')
  readonly goods = this.setOf(Good, 'goods', 'good')
  readonly ships = this.setOf(Ship, 'ships', 'ship')
  readonly equipment = this.setOf(Equipment, 'equipment')
  readonly objects = query(() => new EntitySet([...this.systems()].flatMap(({objects}) => [...objects])))
  readonly zones = query(() => new EntitySet([...this.systems()].flatMap(({zones}) => [...zones])))
  readonly npcs = query(() => new EntitySet([...this.bases()].flatMap(({npcs}) => [...npcs])))
  readonly market = query((): Market => new Market(this))
  readonly owners = query(() => new Owners(Object.values(this.byKind)))
  readonly lockedGates = query(() => {
    const rows = this.ofKind('groups', 'locked_gates').flatMap((section) => section.all('locked_gate'))
    return new Set(rows.map(([hash]) => Number(hash) >>> 0))
  })

  private readonly solars = query(
    () => new Map(this.ofKind('solar', 'solar').map((each) => [each.text('nickname')?.toLowerCase(), each])),
  )
  private readonly mbases = query(() => {
    const groups = new Map<string | undefined, Section[]>()
    for (const {head, members} of groupsOf(this.model.allSections('mbases'), 'mbase'))
      for (const section of this.viewsOf([head, ...members])) pushTo(groups, head.get('nickname')?.key, section)
    return groups
  })
  private readonly goodsByItem = query(() => {
    const goods = new Map<Entity | undefined, Good[]>()
    for (const good of this.goods()) pushTo(goods, good.item, good)
    return goods
  })

  private readonly context: ConstructorParameters<typeof Section>[1]

  constructor(
    readonly model: GameModel,
    readonly ownTexts: OwnTexts,
    private readonly surroundings: Surroundings,
  ) {
    const strings = (this.strings = new Strings(model, ownTexts))
    this.context = {resolve: (value) => strings.resolve(value), schema: schemaFor(model.game.settings.options)}
  }

  below(): Registry | undefined {
    return this.surroundings.below()
  }

  world(): Promise<World> {
    if (!this.surroundings.world) throw new Fault('A generator cannot ask what names a thing.')
    return this.surroundings.world()
  }

  pictures(path: string): Picture[] {
    if (!this.surroundings.pictures) throw new Fault('A generator cannot ask for pictures.')
    return this.surroundings.pictures(path)
  }

  /** A file that is missing has none, and one that is broken has those that could be read. */
  sectionsIn(path: string, kind: string): Section[] {
    const file = this.model.game.file(path, kind)
    return this.viewsOf(file ? allSectionsIn(file) : [])
  }

  ofKind(kind: string, name?: string): Section[] {
    return this.viewsOf(name === undefined ? this.model.allSections(kind) : this.model.sections(kind, name))
  }

  viewsOf(records: readonly SectionRecord[]): Section[] {
    return records.map((record) => new Section(record, this.context))
  }

  /** In the order in which a search lists them. */
  get byKind(): Record<Kind, () => EntitySet<Entity>> {
    const {systems: system, bases: base, factions: faction, ships: ship, equipment, objects: object} = this
    return {system, base, faction, ship, equipment, object, good: this.goods, zone: this.zones, npc: this.npcs}
  }

  archetype(nickname: string | undefined): Section | undefined {
    return this.solars().get(nickname?.toLowerCase())
  }

  /** A base's `[MBase]`, and the sections below it. */
  mbase(nickname: string): Section[] {
    return this.mbases().get(nickname.toLowerCase()) ?? []
  }

  goodsOf(item: Entity): Good[] {
    return this.goodsByItem().get(item) ?? []
  }

  private setOf<Item extends Entity>(
    make: new (registry: Registry, section: Section) => Item,
    kind: string,
    name?: string,
  ): () => EntitySet<Item> {
    return query(() => {
      const sections = this.ofKind(kind, name).filter((each) => !each.name.startsWith(';') && each.text('nickname'))
      return new EntitySet(sections.map((section) => new make(this, section)))
    })
  }
}
