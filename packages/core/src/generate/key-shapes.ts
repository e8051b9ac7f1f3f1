import {
  addsNew,
  isBlank,
  isNumeric,
  quote,
  shape,
  truthOf,
  type Shape,
  type WrittenScalar,
  type YamlNode,
  type YamlScalar,
} from '@modwright/source/internal'
import type {PluginKeyType} from '../game/generator.ts'
import {query} from '../game/query.ts'
import type {DeclaredKey} from '../plugins/kinds.ts'

/** The value of a key, as JSON. An `amounts` has `null` for a word with no number. */
export type Given = string | number | boolean | null | WrittenScalar | Given[] | {pairs: [key: string, value: Given][]}

const scalarOf = ({text, tag, cells, isTemplate}: YamlScalar): Given =>
  tag === undefined && !isTemplate ? text : {text, tag, cells, isTemplate}

function untagged<Value>(read: (text: string) => Value | undefined, wanted: string): Shape<Value> {
  return (node, complain) => {
    if (node.kind !== 'scalar' || isBlank(node)) return complain(node.place, `This must be ${wanted}.`)
    if (node.tag !== undefined) return complain(node.place, `This must be ${wanted}, with no tag.`)
    const text = node.asOne?.() ?? node.text
    return read(text) ?? complain(node.place, `${quote(text)} is not ${wanted}.`)
  }
}

const word = untagged((text) => text, 'a word')
const number = untagged((text) => (isNumeric(text) ? Number(text) : undefined), 'a number')

/** A cell with commas is a list. */
function listed(node: YamlNode): YamlNode {
  if (node.kind !== 'scalar' || !node.asOne) return node
  const items = node.text.split(',').map((text): YamlNode => ({kind: 'scalar', text, quoted: false, place: node.place}))
  return {kind: 'list', flow: true, place: node.place, items}
}

function listOf<Item>(item: Shape<Item>): Shape<Item[]> {
  return (node, complain) => shape.listOf(item)(listed(node), complain)
}

const textWith =
  (tag: string): Shape<Given> =>
  (node, complain) =>
    node.kind === 'scalar' && !isBlank(node)
      ? scalarOf({...node, tag: node.tag ?? tag})
      : complain(node.place, 'This must be a text.', 'Put one that has `: ` or a comma in it between quotes.')

/** With `repeats`, a block list stands for a key that is given several times, as in a patch. */
function anything(node: YamlNode, repeats: boolean): Given {
  if (node.kind === 'scalar') return node.asOne ? node.text.split(',') : scalarOf(node)
  if (node.kind === 'map') return {pairs: node.pairs.map(({key, value}) => [key.text, anything(value, repeats)])}
  const items = node.items.map((item) => anything(item, repeats))
  return repeats && !node.flow ? items.map((item) => [item].flat()) : items
}

const amounts: Shape<Given> = (node, complain) => {
  const pairs = (node.kind === 'list' ? node.items : [node]).flatMap((item): [string, Given][] =>
    item.kind === 'map'
      ? item.pairs.map(({key, value}) => [key.text, isBlank(value) ? null : (number(value, complain) ?? null)])
      : (listOf(word)(item, complain) ?? []).map((each) => [each, null]),
  )
  const seen = new Set<string>()
  for (const [name] of pairs)
    if (!addsNew(seen, name.toLowerCase())) complain(node.place, `${quote(name)} is here twice.`)
  return {pairs}
}

const shapes: Record<PluginKeyType, Shape<Given>> = {
  word,
  words: listOf(word),
  number,
  numbers: listOf(number),
  flag: untagged(truthOf, '`true` or `false`'),
  name: textWith('name'),
  card: textWith('card'),
  amounts,
  lines: (node, complain) => shape.pairs(node, complain) && (node.kind === 'map' ? anything(node, true) : {pairs: []}),
  any: (node) => anything(node, false),
}

export const shapeOf = query(({type, keys, required, many, choices}: DeclaredKey): Shape<Given> => {
  const plain = choices ? shape.oneOf(choices) : type && shapes[type]
  const fields =
    keys && shape.fields(Object.fromEntries(Object.entries(keys).map(([name, key]) => [name, shapeOf(key)])), required)
  const one: Shape<Given> = (node, complain) => {
    if (plain && (!fields || node.kind !== 'map')) return plain(node, complain)
    const given = fields?.(node, complain)
    return given && {pairs: Object.entries(given).filter((pair): pair is [string, Given] => pair[1] !== undefined)}
  }
  return many ? shape.listOf(one) : one
})
