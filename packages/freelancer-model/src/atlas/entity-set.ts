import {Entity} from './entities/entity.ts'

/** What a field must be: a value, or a test of it. */
type Wanted = string | number | boolean | Entity | ((value: unknown) => boolean)

/** Text is compared without its letter case, an entity by nickname or name, and a list by any of its items. */
export function matches(value: unknown, wanted: string): boolean {
  return anyItem(value, (item) => {
    if (item instanceof Entity) return matches([item.nickname, item.name], wanted)
    if (typeof item === 'number') return wanted !== '' && item === Number(wanted)
    return String(item ?? '').toLowerCase() === wanted.toLowerCase()
  })
}

export function anyItem(value: unknown, test: (item: unknown) => boolean): boolean {
  return Array.isArray(value) || value instanceof EntitySet
    ? [...value].some((item) => anyItem(item, test))
    : test(value)
}

/** Entities in load order, indexed by nickname without its letter case. Of two with one nickname, it has the first. */
export class EntitySet<Item extends Entity> implements Iterable<Item> {
  readonly #byNickname = new Map<string, Item>()

  constructor(items: Iterable<Item | undefined>) {
    for (const item of items) {
      if (item && !this.has(item.nickname)) this.#byNickname.set(item.nickname.toLowerCase(), item)
    }
  }

  get size(): number {
    return this.#byNickname.size
  }

  get(nickname: string | undefined): Item | undefined {
    return nickname === undefined ? undefined : this.#byNickname.get(nickname.toLowerCase())
  }

  has(nickname: string): boolean {
    return this.#byNickname.has(nickname.toLowerCase())
  }

  /** Those that pass a test, or whose fields are as given. See `Entity.field`. */
  where(test: Record<string, Wanted> | ((item: Item) => unknown)): EntitySet<Item> {
    if (typeof test === 'function') return new EntitySet([...this].filter((item) => test(item)))
    const fits = (value: unknown, wanted: Wanted): boolean =>
      typeof wanted === 'function' ? wanted(value) : matches(value, String(wanted))
    return this.where((item) => Object.entries(test).every(([name, wanted]) => fits(item.field(name), wanted)))
  }

  ofType(...types: string[]): EntitySet<Item> {
    return this.where((item) => types.some((type) => matches(item.field('type'), type)))
  }

  plus<Other extends Entity>(others: Iterable<Other>): EntitySet<Item | Other> {
    return new EntitySet<Item | Other>([...this, ...others])
  }

  map<Result>(each: (item: Item) => Result): Result[] {
    return [...this].map((item) => each(item))
  }

  [Symbol.iterator](): Iterator<Item> {
    return this.#byNickname.values()
  }

  toJSON(): Item[] {
    return [...this]
  }

  [Symbol.for('nodejs.util.inspect.custom')](): Item[] {
    return [...this]
  }
}
