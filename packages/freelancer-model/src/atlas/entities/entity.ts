import {type SectionRecord} from '../../model/record.ts'
import type {Table} from '@modwright/plugin-dll/internal'
import {remember} from '@modwright/source/internal'
import {nicknameHash} from '../../engine/hashes.ts'
import type {EntitySet} from '../entity-set.ts'
import {referrersOf} from '../referrers.ts'
import type {Registry} from '../registry.ts'
import {numberOf, type Section, type SourceLine} from '../section.ts'
import type {Markup} from '../strings.ts'

/** Each is also the name of the set that the schema puts its nicknames in. */
export type Kind = 'system' | 'base' | 'object' | 'zone' | 'faction' | 'good' | 'equipment' | 'ship' | 'npc'
export type Change = 'added' | 'changed'

export interface Referrer extends SourceLine {
  /** The entity that the line belongs to. */
  entity: Entity | undefined
}

/** These key members that our own code uses, and that are not public. */
export const sectionsOf = Symbol('sectionsOf')
export const partsOf = Symbol('partsOf')
export const recordOf = Symbol('recordOf')
export const inBase = Symbol('inBase')
export const textIdsOf = Symbol('textIdsOf')

const fieldsByClass = new Map<object, Map<string, string>>()

/** The getters of an entity, by lower-case name. */
export function fieldsOf(entity: object): Map<string, string> {
  const prototype = Object.getPrototypeOf(entity) as object
  if (prototype === Object.prototype) return new Map()
  return remember(fieldsByClass, prototype, () => {
    const getters = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(([, {get}]) => get)
    return new Map([...fieldsOf(prototype), ...getters.map(([name]) => [name.toLowerCase(), name] as const)])
  })
}

/** Something that the game knows by a nickname. */
export abstract class Entity {
  constructor(
    protected readonly registry: Registry,
    protected readonly section: Section,
  ) {}

  abstract get kind(): Kind

  get nickname(): string {
    return this.section.text('nickname') ?? ''
  }

  /** The number by which saved games and servers know it. */
  get hash(): number {
    return nicknameHash(this.nickname, this.registry.model.game.settings.codePage)
  }

  get nameId(): number | undefined {
    return this.number('ids_name')
  }

  /** In the order that they are shown. */
  get infocardIds(): number[] {
    return [this.number('ids_info') || []].flat()
  }

  get name(): string | undefined {
    return this.registry.strings.get('name', this.nameId)?.trim() || undefined
  }

  /** The header of the section that defines it. */
  get source(): SourceLine {
    return this.section.sourceAt()
  }

  /** Its section, as the game will read it. */
  get entries(): {key: string; values: string[]}[] {
    return this.section.node.children.map(({key, values}) => ({key, values: [...values]}))
  }

  /** What the mod does to it. Nothing, also when there is no base to compare with. */
  get change(): Change | undefined {
    if (!this.registry.below()) return undefined
    const was = this[inBase]()
    if (!was) return 'added'
    const [now, before] = [this[partsOf](), was[partsOf]()]
    const isSame =
      now.length === before.length &&
      now.every((section, index) => section.saysTheSameAs(before[index])) &&
      this.name === was.name &&
      this.infocard('rdl') === was.infocard('rdl')
    return isSame ? undefined : 'changed'
  }

  infocard(markup: Markup = 'text'): string | undefined {
    return this.registry.strings.cards(this.infocardIds, markup)
  }

  /** The lines that name it. The first call reads the whole game, unless a project's cache has it. */
  referrers(): Promise<Referrer[]> {
    return referrersOf(this.registry, this)
  }

  /** A property or else a key of its section, in any letter case. `system.name` goes through another entity. */
  field(path: string): unknown {
    const [name = '', ...rest] = path.toLowerCase().split('.')
    const property = fieldsOf(this).get(name)
    const value: unknown = property
      ? Reflect.get(this, property)
      : name === 'infocard'
        ? this.infocard()
        : this.written(name)
    return rest.length > 0 ? fieldBelow(value, rest) : value
  }

  toString(): string {
    return this.nickname
  }

  toJSON(): string {
    return this.nickname
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this.kind} ${this.nickname}${this.name ? ` ${JSON.stringify(this.name)}` : ''}`
  }

  [recordOf](): SectionRecord {
    return this.section.record
  }

  /** All that is written about it. */
  [sectionsOf](): Section[] {
    return [this.section]
  }

  /** Its sections, and those of other entities that decide what it does. */
  [partsOf](): Section[] {
    return this[sectionsOf]()
  }

  /** As it is without the mod. */
  [inBase](): Entity | undefined {
    const below = this.registry.below()
    return below && this.rivalsIn(below)?.get(this.nickname)
  }

  [textIdsOf](): Record<Table, (number | undefined)[]> {
    return {name: [this.nameId], infocard: this.infocardIds}
  }

  /** Those among which its nickname singles it out. */
  protected rivalsIn(registry: Registry): EntitySet<Entity> | undefined {
    return registry.byKind[this.kind]()
  }

  protected rows(key: string): string[][] {
    return this.section.all(key)
  }

  protected number(key: string): number | undefined {
    return numberOf(this.rows(key)[0]?.[0])
  }

  private written(key: string): unknown {
    const typed = (text: string): string | number => (/^[-+]?(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : text)
    const rows = this.rows(key).map((values) => (values.length === 1 ? typed(values[0] ?? '') : values.map(typed)))
    return rows.length > 1 ? rows : rows[0]
  }
}

function fieldBelow(value: unknown, path: string[]): unknown {
  const [name, ...rest] = path
  if (name === undefined) return value
  if (typeof value !== 'object' || value === null) return undefined
  if (value instanceof Entity) return value.field(path.join('.'))
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, (item) => fieldBelow(item, path))
  return fieldBelow(Object.entries(value).find(([key]) => key.toLowerCase() === name)?.[1], rest)
}
