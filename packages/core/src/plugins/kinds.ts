import {quote, remember, sameName} from '@modwright/source/internal'
import type {GeneratorParts, PluginKey, PluginKeys, PluginKeyType} from '../game/generator.ts'

export type DeclaredKey = Omit<PluginKey, 'keys'> & {keys?: Record<string, DeclaredKey> | undefined}

/** A kind of declaration, with the keys that all plugins give it. */
export interface DeclaredKind extends DeclaredKey {
  name: string
  keys: Record<string, DeclaredKey>
  required: string[]
}

/** By lower-case name. */
export type DeclaredKinds = Map<string, DeclaredKind>

const keyTypes: PluginKeyType[] = [
  'word',
  'words',
  'number',
  'numbers',
  'flag',
  'name',
  'card',
  'amounts',
  'lines',
  'any',
]

function keysOf(given: PluginKeys = {}): Record<string, DeclaredKey> {
  const all = Object.entries(given).map(([name, each]): [string, DeclaredKey] => {
    const key = typeof each === 'object' && each !== null ? each : {type: each}
    if (key.type === undefined ? !key.keys : !keyTypes.includes(key.type))
      throw `the type of ${quote(name)} must be one of ${keyTypes.join(', ')}`
    return [name, {...key, keys: key.keys && keysOf(key.keys)}]
  })
  return Object.fromEntries(all)
}

/** Throws what is wrong with those of a plugin. */
export function addKinds(kinds: DeclaredKinds, {expand = []}: GeneratorParts): DeclaredKinds {
  for (const expander of expand) {
    if (!('kind' in expander)) continue
    const {kind: name, about, keys, required = []} = expander
    if (typeof name !== 'string' || !/^(?!(each|make|when)$)\w+$/i.test(name))
      throw 'a `kind` must be one word, and none of each, make and when'
    const kind = remember(kinds, name.toLowerCase(), () => ({name, about, keys: {}, required: []}))
    for (const [key, spec] of Object.entries(keysOf(keys ?? {}))) {
      const {type} = (kind.keys[key] ??= spec)
      if (type !== spec.type) throw `another plugin has given ${quote(key)} of a ${name} the type ${type ?? 'of a map'}`
    }
    const unknown = required.find((key) => !Object.hasOwn(kind.keys, key))
    if (unknown) throw `${quote(unknown)} is required, and is none of the keys of a ${name}`
    kind.required = [...new Set([...kind.required, ...required])]
  }
  return kinds
}

export const declaredKinds = (...parts: GeneratorParts[]): DeclaredKinds => parts.reduce(addKinds, new Map())

/** What a kind and the keys below it lead to. A value with no keys of its own stands for all that is in it. */
export function declaredKeyAt(kinds: DeclaredKinds, [kind = '', ...names]: string[]): DeclaredKey | undefined {
  return names.reduce<DeclaredKey | undefined>(
    (key, name) => (key?.keys ? Object.entries(key.keys).find(([each]) => sameName(each, name))?.[1] : key),
    kinds.get(kind.toLowerCase()),
  )
}
