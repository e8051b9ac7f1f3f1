import {
  didYouMean,
  isNumeric,
  quote,
  sourceOf,
  type Complain,
  type Place,
  type YamlNode,
} from '@modwright/source/internal'
import type {Source} from '../disk/source.ts'
import type {GameFile} from '../game/game-file.ts'
import type {Spot} from '../game/layer.ts'
import type {DeclaredKinds} from '../plugins/kinds.ts'
import {shapeOf, type Given} from './key-shapes.ts'

/** One item of a file of declarations, as plain data. */
export interface Declaration {
  /** In lower case. */
  kind: string
  path: string
  /** The sources that its places are in, by their index. */
  sources: Record<number, Source>
  place: Place
  values: Given
  /** Its kind, and its nickname or else its place. */
  label: string
  /** Where each value stands, by the keys and indexes that lead to it, in lower case and with `/` after each. */
  places: Record<string, Place>
  /** Where each of its words stands, so that a fault in one that is handed on can point at it. */
  words: [text: string, place: Place][]
}

export function spotIn({path, sources, label}: Declaration, place: Place): Spot {
  return {source: sources[sourceOf(place)] as Source, place, at: {path, place}, thing: label}
}

function wordsIn(node: YamlNode): Declaration['words'] {
  if (node.kind === 'scalar') return [[node.text, node.place]]
  return node.kind === 'list'
    ? node.items.flatMap(wordsIn)
    : node.pairs.flatMap(({key, value}) => [...wordsIn(value), ...wordsIn(key)])
}

/** A word of a list is also found by itself, and `!` after an inner key leads to the key. */
function notePlaces(node: YamlNode, path: string, places: Declaration['places']): Declaration['places'] {
  if (path) places[path] = node.place
  for (const [index, item] of node.kind === 'list' ? node.items.entries() : []) {
    if (item.kind === 'scalar' && !isNumeric(item.text)) places[`${path}${item.text.toLowerCase()}/`] = item.place
    if (item.kind !== 'scalar' || !isNumeric(item.text)) notePlaces(item, `${path}${index}/`, places)
  }
  for (const {key, value} of node.kind === 'map' ? node.pairs : []) {
    const inner = `${path}${key.text.toLowerCase()}/`
    notePlaces(value, inner, places)
    if (path) places[`${inner}!/`] = key.place
  }
  return places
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
  const values = shapeOf(kind)(body, (...problem) => ((isSound = false), complain(...problem)))
  if (!isSound || !values) return undefined
  const [words, places] = [wordsIn(body), notePlaces(body, '', {})]
  const nickname = words.find(([, place]) => place === places['nickname/'])
  return {
    kind: key.text.toLowerCase(),
    place: key.place,
    values,
    label: `${kind.name} ${nickname?.[0] ?? `at ${key.place}`}`,
    places,
    words,
  }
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
