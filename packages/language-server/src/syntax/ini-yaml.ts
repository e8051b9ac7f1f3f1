import type {Block, BlockReader, Line} from './block.ts'
import {itemsBetween, itemsOf, pairsOf, valueAt, wordOfYaml, type Yaml, type YamlPair} from './yaml.ts'

const leadingVerbs = ['add', 'edit', 'copy', 'remove', 'each', 'make']
export const verbs = [
  ...leadingVerbs,
  ...'set unset append add_values remove_values line from in before after count when sheet as'.split(' '),
]

function linesOf(body: Yaml): Line[] {
  return itemsOf(body)
    .flatMap(pairsOf)
    .flatMap(({key, value}) => {
      const repeats =
        value && 'items' in value && (!value.isFlow || value.items.some((item) => item && 'items' in item))
      return (repeats ? value.items : [value]).map((entry) => ({
        key,
        values: itemsOf(entry).flatMap((item) => wordOfYaml(item) ?? []),
      }))
    })
}

function blockOf(role: Block['role'], {key, value, end}: YamlPair): Block {
  return {role, name: key, lines: linesOf(value), end}
}

const blocksOf = (role: Block['role'], node: Yaml): Block[] =>
  itemsOf(node)
    .flatMap(pairsOf)
    .filter(({key}) => role !== 'selector' || key.text !== 'nth')
    .map((pair) => blockOf(role, pair))

function readItem(item: Yaml, isPatch: boolean): Block[] {
  const pairs = pairsOf(item)
  if (!isPatch && !pairs.some(({key}) => leadingVerbs.includes(key.text)))
    return pairs.flatMap((pair) => (pair.key.text === 'when' ? [] : blockOf('item', pair)))
  const from = wordOfYaml(valueAt(pairs, 'from'))?.text
  const selectorsOf = (node: Yaml): Block[] => blocksOf('selector', node).map((block) => ({...block, from}))
  const [selector] = selectorsOf(valueAt(pairs, 'edit') ?? valueAt(pairs, 'copy'))

  function blocksBelow({key: {text: verb}, value, end}: YamlPair): Block[] {
    if (verb === 'make') return itemsOf(value).flatMap((each) => readItem(each, isPatch))
    if (verb === 'add') return blocksOf('section', value)
    if (selector && /^(set|unset|append|remove|add_values|remove_values|line)$/.test(verb))
      return [{role: 'steps', name: selector.name, lines: linesOf(value), end, selector}]
    if (verb === 'copy') return selectorsOf(value)
    return /^(edit|remove|in|before|after)$/.test(verb) ? blocksOf('selector', value) : []
  }

  return pairs.flatMap((pair) => [blockOf('verb', {...pair, value: undefined}), ...blocksBelow(pair)])
}

export function yamlBlocks(isPatch: boolean): BlockReader {
  return (text, from, to) => itemsBetween(text, from, to).flatMap((item) => readItem(item, isPatch))
}
