import {isMap, isScalar, isSeq, parseDocument} from 'yaml'
import {widened, type Word} from './block.ts'

/** YAML with all its errors passed over. A key that has no value yet is a pair all the same. */
export type Yaml = {word: Word} | {items: Yaml[]; isFlow: boolean} | {pairs: YamlPair[]} | undefined

export interface YamlPair {
  key: Word
  value: Yaml
  end: number
}

/** `offset` is where the text stands in its document. */
export function readYaml(text: string, offset = 0): Yaml {
  function wordIn(node: unknown): Word | undefined {
    if (!isScalar(node) || !node.range) return undefined
    const [start, end] = node.range
    const quote = node.type?.startsWith('QUOTE') ? text[start] : undefined
    const isClosed = quote !== undefined && end - start > 1 && text[end - 1] === quote
    // A quote that is still open runs on, and a plain word may take in the next line.
    const typed = text.slice(start + (quote ? 1 : 0), end - (isClosed ? 1 : 0)).split(/[\r\n]/, 1)[0] ?? ''
    const at = offset + start + (quote ? 1 : 0)
    return {text: typed, start: at, end: at + typed.length, tag: /^!(\w+)$/.exec(node.tag ?? '')?.[1]}
  }

  function read(node: unknown): Yaml {
    if (isSeq(node)) return {items: node.items.map(read), isFlow: !!node.flow}
    if (!isMap(node)) {
      const word = wordIn(node)
      return word && (word.text !== '' || word.tag) ? {word} : undefined
    }
    const pairs = node.items.flatMap(({key, value}) => {
      const word = wordIn(key)
      const end = isMap(value) || isSeq(value) || isScalar(value) ? value.range?.[1] : undefined
      return word ? {key: word, value: read(value), end: Math.max(word.end, offset + (end ?? 0))} : []
    })
    return {pairs}
  }

  return read(parseDocument(text, {schema: 'failsafe', uniqueKeys: false, prettyErrors: false}).contents)
}

/** The items of a source's list that lie in a stretch of it. Each is read by itself, so that an open bracket in one does not swallow the rest. */
export function itemsBetween(text: string, from = 0, to = text.length): Yaml[] {
  const [start, end] = widened(text, from, to, /-\s/y)
  let at = start
  return text
    .slice(start, end)
    .split(/^(?=-\s)/m)
    .flatMap((item) => itemsOf(readYaml(item, (at += item.length) - item.length)))
}

export const itemsOf = (node: Yaml): Yaml[] => (node && 'items' in node ? node.items : [node])
export const wordOfYaml = (node: Yaml): Word | undefined => (node && 'word' in node ? node.word : undefined)

/** A lone word is a key that has no colon yet. */
export function pairsOf(node: Yaml): YamlPair[] {
  if (!node || 'items' in node) return []
  return 'pairs' in node ? node.pairs : [{key: node.word, value: undefined, end: node.word.end}]
}

export function valueAt(pairs: YamlPair[], key: string): Yaml {
  return pairs.find((pair) => pair.key.text === key)?.value
}
