import type {Place} from '../text/place.ts'

interface YamlBase {
  place: Place
  /** Without its `!`. */
  tag?: string | undefined
}

/** A scalar keeps its written form: `010`, `1.0` and `no` are all just text. */
export interface YamlScalar extends YamlBase {
  kind: 'scalar'
  text: string
  quoted: boolean
  /** Its expressions have yet to be worked out. */
  isTemplate?: true
  /** If it is that, or names a card in a table's template: the cells of its row. */
  cells?: Record<string, string[]> | undefined
  /** If it is a cell with commas, which may be a list: its text as one number. */
  asOne?: () => string
}

export interface YamlList extends YamlBase {
  kind: 'list'
  flow: boolean
  items: YamlNode[]
}

export interface YamlPair {
  key: YamlScalar
  value: YamlNode
}

export interface YamlMap extends YamlBase {
  kind: 'map'
  pairs: YamlPair[]
}

export type YamlNode = YamlScalar | YamlList | YamlMap

export function isBlank(node: YamlNode): boolean {
  return node.kind === 'scalar' && node.text === '' && !node.quoted && node.tag === undefined
}

export function valueOf(map: YamlMap, key: string): YamlNode | undefined {
  return map.pairs.find((pair) => pair.key.text === key)?.value
}
