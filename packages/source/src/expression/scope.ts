import type {Value} from './value.ts'

/** The names that an expression can use. */
export interface Scope {
  /** By lower-case name. A key has several values, as `pos` does. */
  get(name: string): readonly Value[] | undefined
  names(): Iterable<string>
  /** The cell of another table, by the arguments of `lookup`. */
  lookUp?: ((table: string, key: Value, column: string, keyColumn?: string) => Value) | undefined
  /** The values of a key of another section, by the arguments of `value`. */
  elsewhere?: ((section: string, nickname: string, key: string, file?: string) => readonly Value[]) | undefined
  /** Told of what can be worked out, but is probably not what was meant. */
  doubt?: ((text: string, fix?: string) => void) | undefined
}

/** A mod's `vars`. */
export interface Vars {
  values: Record<string, string>
  /** Of those that list them. */
  choices?: Record<string, string[]> | undefined
}

export function scopeOfValues(values: Record<string, string | string[]> = {}): Scope {
  const byName = new Map(Object.entries(values).map(([name, value]) => [name.toLowerCase(), [value].flat()]))
  return {get: (name) => byName.get(name), names: () => byName.keys()}
}

/** The first that has a name gives it. */
export function chained(...all: (Partial<Scope> | undefined)[]): Scope {
  const scopes = all.filter((scope) => scope !== undefined)
  return {
    get: (name) => scopes.reduce<ReturnType<Scope['get']>>((found, scope) => found ?? scope.get?.(name), undefined),
    names: () => scopes.flatMap((scope) => [...(scope.names?.() ?? [])]),
    lookUp: scopes.find((scope) => scope.lookUp)?.lookUp,
    elsewhere: scopes.find((scope) => scope.elsewhere)?.elsewhere,
    doubt: scopes.find((scope) => scope.doubt)?.doubt,
  }
}
