import {once, pushTo} from '@modwright/source/internal'
import {Base} from './entities/base.ts'
import type {Entity, Kind} from './entities/entity.ts'
import {Equipment} from './entities/equipment.ts'
import {Faction} from './entities/faction.ts'
import {Good} from './entities/good.ts'
import {Ship} from './entities/ship.ts'
import {System} from './entities/system.ts'
import {EntitySet} from './entity-set.ts'
import type {GameFiles} from './game-files.ts'
import {Market} from './market.ts'
import {Owners} from './owners.ts'
import type {Section} from './section.ts'
import {Strings} from './strings.ts'

/** Makes each entity once, when its kind is first asked for, and holds the tables that entities share. */
export class Registry {
  readonly strings: Strings
  readonly systems = this.setOf(System, 'universe', 'system')
  readonly bases = this.setOf(Base, 'universe', 'base')
  readonly factions = this.setOf(Faction, 'groups', 'group')
  readonly goods = this.setOf(Good, 'goods', 'good')
  readonly ships = this.setOf(Ship, 'ships', 'ship')
  readonly equipment = this.setOf(Equipment, 'equipment')
  readonly objects = once(() => new EntitySet([...this.systems()].flatMap(({objects}) => [...objects])))
  readonly zones = once(() => new EntitySet([...this.systems()].flatMap(({zones}) => [...zones])))
  readonly npcs = once(() => new EntitySet([...this.bases()].flatMap(({npcs}) => [...npcs])))
  readonly market = once((): Market => new Market(this))
  readonly owners = once(() => new Owners(Object.values(this.byKind)))
  readonly lockedGates = once(() => {
    const rows = this.files.ofKind('groups', 'locked_gates').flatMap((section) => section.all('locked_gate'))
    return new Set(rows.map(([hash]) => Number(hash) >>> 0))
  })
  /** The base without the mod. */
  readonly below = once(() => {
    const files = this.files.below()
    return files && new Registry(files)
  })

  private readonly solars = once(
    () => new Map(this.files.ofKind('solar', 'solar').map((each) => [each.text('nickname')?.toLowerCase(), each])),
  )
  private readonly mbases = once(() => {
    const groups = new Map<string | undefined, Section[]>()
    let base: string | undefined
    for (const section of this.files.ofKind('mbases')) {
      if (section.name === 'mbase') base = section.text('nickname')?.toLowerCase()
      pushTo(groups, base, section)
    }
    return groups
  })
  private readonly goodsByItem = once(() => {
    const goods = new Map<Entity | undefined, Good[]>()
    for (const good of this.goods()) pushTo(goods, good.item, good)
    return goods
  })

  constructor(readonly files: GameFiles) {
    this.strings = new Strings(files)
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
    return once(() => {
      const sections = this.files
        .ofKind(kind, name)
        .filter((each) => !each.name.startsWith(';') && each.text('nickname'))
      return new EntitySet(sections.map((section) => new make(this, section)))
    })
  }
}
