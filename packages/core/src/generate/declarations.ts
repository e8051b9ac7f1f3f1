import {
  didYouMean,
  isBlank,
  isNumeric,
  quote,
  shape,
  sourceOf,
  truthOf,
  type Complain,
  type Place,
  type Shape,
  type Written,
  type YamlNode,
  type YamlScalar,
} from '@modwright/source/internal'
import type {Source} from '../disk/source.ts'
import type {GameFile} from '../game/game-file.ts'
import type {PluginKeyType} from '../game/generator.ts'
import type {Spot} from '../game/layer.ts'
import type {DeclaredKinds} from '../plugins/kinds.ts'

/** One item of a file of declarations, as plain data. */
export interface Declaration {
  /** In lower case. */
  kind: string
  path: string
  /** The sources that its places are in, by their index. */
  sources: Record<number, Source>
  place: Place
  values: [key: string, type: PluginKeyType, value: Written, place: Place][]
  /** Where each of its words stands, so that a fault in one that is handed on can point at it. */
  words: [text: string, place: Place][]
}

export function spotIn({path, sources}: Declaration, place: Place): Spot {
  return {source: sources[sourceOf(place)] as Source, place, at: {path, place}}
}

const scalarOf = ({text, tag, cells}: YamlScalar): Written => (tag === undefined ? text : {text, tag, cells})

function untagged(test: (text: string) => boolean, wanted: string): Shape<string> {
  return (node, complain) => {
    if (node.kind !== 'scalar' || isBlank(node)) return complain(node.place, `This must be ${wanted}.`)
    if (node.tag !== undefined) return complain(node.place, `This must be ${wanted}, with no tag.`)
    const text = node.asOne?.() ?? node.text
    return test(text) ? text : complain(node.place, `${quote(text)} is not ${wanted}.`)
  }
}

const word = untagged(() => true, 'a word')
const number = untagged(isNumeric, 'a number')

function listOf(item: Shape<string>): Shape<string[]> {
  return (node, complain) =>
    node.kind === 'scalar' && node.asOne ? node.text.split(',') : shape.listOf(item)(node, complain)
}

const textWith =
  (tag: string): Shape<Written> =>
  (node, complain) =>
    node.kind === 'scalar' && !isBlank(node)
      ? scalarOf({...node, tag: node.tag ?? tag})
      : complain(node.place, 'This must be a text.', 'Put one that has `: ` or a comma in it between quotes.')

function anything(node: YamlNode): Written {
  if (node.kind === 'scalar') return node.asOne ? node.text.split(',') : scalarOf(node)
  return node.kind === 'list'
    ? node.items.map(anything)
    : {pairs: node.pairs.map(({key, value}) => [key.text, anything(value)])}
}

const shapes: Record<PluginKeyType, Shape<Written>> = {
  word,
  words: listOf(word),
  number,
  numbers: listOf(number),
  flag: untagged((text) => truthOf(text) !== undefined, '`true` or `false`'),
  name: textWith('name'),
  card: textWith('card'),
  any: anything,
}

function wordsIn(node: YamlNode): Declaration['words'] {
  if (node.kind === 'scalar') return [[node.text, node.place]]
  return node.kind === 'list'
    ? node.items.flatMap(wordsIn)
    : node.pairs.flatMap(({key, value}) => [...wordsIn(value), ...wordsIn(key)])
}

function readDeclaration(
  item: YamlNode,
  kinds: DeclaredKinds,
  complain: Complain,
): Omit<Declaration, 'path' | 'sources'> | undefined {
  const [head, stray] = item.kind === 'map' ? item.pairs : []
  if (!head)
    return complain(item.place, 'A declaration is a kind with its keys below it.', 'Write `- Kind:`, with a colon.')
  if (stray)
    return complain(
      stray.key.place,
      `${quote(stray.key.text)} stands beside a kind.`,
      'Indent it further, or put `- ` before it.',
    )
  const {key, value: body} = head
  const kind = kinds.get(key.text.toLowerCase())
  const names = [...kinds.values()].map(({name}) => name)
  if (!kind) {
    const fix =
      names.length > 0 ? `There are ${names.join(', ')}.` : 'Name the plugin that does under `plugins:` in mod.yaml.'
    return complain(key.place, `Nothing makes a ${quote(key.text)}.`, didYouMean(key.text, names) ?? fix)
  }
  let isSound = true
  const fields = Object.fromEntries(Object.entries(kind.keys).map(([name, type]) => [name, shape.placed(shapes[type])]))
  const given = shape.fields(fields, kind.required)(body, (...problem) => ((isSound = false), complain(...problem)))
  if (!isSound || !given) return undefined
  const values = Object.entries(given).flatMap(([name, each]): Declaration['values'] =>
    each ? [[name, kind.keys[name] as PluginKeyType, each.value, each.place]] : [],
  )
  return {kind: key.text.toLowerCase(), place: key.place, values, words: wordsIn(body)}
}

/** Those that are sound. A file with errors of its own has none. */
export function declarationsIn(
  file: GameFile,
  kinds: DeclaredKinds,
  complain: Complain,
): {declarations: Declaration[]; isWhole: boolean} {
  const {tree, job} = file.view()
  if (job.hasErrors) return {declarations: [], isWhole: false}
  const {items = []} = tree as {items?: YamlNode[]}
  const declarations = items.flatMap((item): Declaration | [] => {
    const read = readDeclaration(item, kinds, complain)
    if (!read) return []
    const places = [read.place, ...read.words.map(([, place]) => place)]
    return {
      path: file.unit.path,
      sources: Object.fromEntries(places.map((place) => [sourceOf(place), file.sourceAt(place)])),
      ...read,
    }
  })
  return {declarations, isWhole: declarations.length === items.length && !job.hasErrors}
}
