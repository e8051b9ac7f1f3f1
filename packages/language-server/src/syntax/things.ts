import type {Word} from './block.ts'
import {itemsBetween, itemsOf, pairsOf, valueAt, wordOfYaml, type Yaml, type YamlPair} from './yaml.ts'

/** A key or a value of a declaration. */
export interface DeclaredWord {
  word: Word
  isKey: boolean
  /** The kind and the keys that lead to it. For a kind itself, none. */
  keys: string[]
  /** The pairs of each map around it, the innermost first. */
  around: YamlPair[][]
}

function wordsIn(node: Yaml, keys: string[], around: YamlPair[][]): DeclaredWord[] {
  if (!node) return []
  if ('word' in node) return [{word: node.word, isKey: false, keys, around}]
  if ('items' in node) return node.items.flatMap((item) => wordsIn(item, keys, around))
  const within = [node.pairs, ...around]
  return node.pairs.flatMap(({key, value}) => [
    {word: key, isKey: true, keys, around: within},
    ...wordsIn(value, [...keys, key.text], within),
  ])
}

function wordsOfItem(item: Yaml): DeclaredWord[] {
  return pairsOf(item).flatMap(({key, value}) => {
    if (key.text === 'make') return itemsOf(value).flatMap(wordsOfItem)
    return /^(each|when|sheet|as)$/.test(key.text)
      ? []
      : [{word: key, isKey: true, keys: [], around: []}, ...wordsIn(value, [key.text], [])]
  })
}

/** Those in a stretch of a `*.things.yaml`, which may be half typed. */
export function declaredWords(text: string, from?: number, to?: number): DeclaredWord[] {
  return itemsBetween(text, from, to).flatMap(wordsOfItem)
}

export const likeAround = ({around}: DeclaredWord): string | undefined =>
  around.map((pairs) => wordOfYaml(valueAt(pairs, 'like'))?.text).find(Boolean)
