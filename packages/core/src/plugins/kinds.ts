import {quote, remember} from '@modwright/source/internal'
import type {GeneratorParts, PluginKeyType} from '../game/generator.ts'

/** A kind of declaration, with the keys that all plugins give it. */
export interface DeclaredKind {
  name: string
  keys: Record<string, PluginKeyType>
  required: string[]
}

/** By lower-case name. */
export type DeclaredKinds = Map<string, DeclaredKind>

const keyTypes: PluginKeyType[] = ['word', 'words', 'number', 'numbers', 'flag', 'name', 'card', 'any']

/** Throws what is wrong with those of a plugin. */
export function addKinds(kinds: DeclaredKinds, {expand = []}: GeneratorParts): DeclaredKinds {
  for (const expander of expand) {
    if (!('kind' in expander)) continue
    const {kind: name, keys, required = []} = expander
    if (typeof name !== 'string' || !/^(?!(each|make|when)$)\w+$/i.test(name))
      throw 'a `kind` must be one word, and none of each, make and when'
    const kind = remember(kinds, name.toLowerCase(), () => ({name, keys: {}, required: []}))
    for (const [key, type] of Object.entries(keys ?? {})) {
      if (!keyTypes.includes(type)) throw `the type of ${quote(key)} must be one of ${keyTypes.join(', ')}`
      if ((kind.keys[key] ??= type) !== type)
        throw `another plugin has given ${quote(key)} of a ${name} the type ${kind.keys[key]}`
    }
    const unknown = required.find((key) => !Object.hasOwn(kind.keys, key))
    if (unknown) throw `${quote(unknown)} is required, and is none of the keys of a ${name}`
    kind.required = [...new Set([...kind.required, ...required])]
  }
  return kinds
}
