import {isBlank, shape, type Shape} from '@modwright/source/internal'
import {allKinds} from './all-kinds.ts'
import type {Key} from './keys.ts'
import {sets, type SetName} from './sets.ts'
import {anything, asset, flag, float, infocardId, int, nameId, refers, word, type Value} from './values.ts'

/** A mod's own sections and keys: by kind, section and key, the names of the values' types. */
export type Extension = Record<string, Record<string, Record<string, string[]> | 'any'>>

const plainTypes: Record<string, Value> = {
  any: anything,
  number: float,
  integer: int,
  flag,
  word,
  name: nameId,
  infocard: infocardId,
  file: asset('any'),
}

const typeNames = [...Object.keys(plainTypes), ...Object.keys(sets), 'unwritten']

export function keyOfTypes(types: string[]): Key {
  const given = types.filter((type) => type !== 'unwritten')
  const values = (given.length > 0 ? given : ['any']).map(
    (type) => plainTypes[type] ?? refers(type as SetName, 'broken'),
  )
  return {values, repeats: true, unwritten: given.length < types.length}
}

const types: Shape<string[]> = (node, complain) =>
  isBlank(node) ? ['any'] : shape.listOf(shape.oneOf(typeNames))(node, complain)

const section: Shape<Record<string, string[]> | 'any'> = (node, complain) =>
  node.kind === 'scalar' ? shape.oneOf(['any'] as const)(node, complain) : shape.mapOf(types)(node, complain)

export const extension: Shape<Extension> = shape.mapOf(shape.mapOf(section), shape.oneOf(Object.keys(allKinds)))
