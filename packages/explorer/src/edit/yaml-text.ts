import {Fault} from '@modwright/core'
import {
  isBlank,
  LooseFiles,
  parseYaml,
  pointOf,
  quote,
  valueOf,
  type Place,
  type YamlMap,
  type YamlNode,
  type YamlPair,
} from '@modwright/source/internal'
import {listText, shifted, type Setting} from './numbers.ts'
import type {SourceText, Splice} from './source-text.ts'

/** A pair, with the maps around it, innermost first. */
export interface FoundPair extends YamlPair {
  maps: [YamlMap, ...YamlMap[]]
}

const keyOf = (place: Place): string => Object.values(pointOf(place)).join()

export const scalarsIn = (node: YamlNode): YamlNode[] =>
  node.kind === 'scalar'
    ? [node]
    : (node.kind === 'list' ? node.items : node.pairs.map(({value}) => value)).flatMap(scalarsIn)

export const textOf = (node: YamlNode | undefined): string | undefined =>
  node?.kind === 'scalar' ? node.text : undefined

/** Changes single values of a YAML source. A library would print the whole file again, in a layout of its own. */
export class YamlText {
  private readonly root: YamlNode | undefined
  private readonly pairs = new Map<string, FoundPair>()
  /** Those that an alias stands for. */
  private readonly shared = new Set<YamlNode>()

  constructor(readonly source: SourceText) {
    this.root = parseYaml(new LooseFiles().add(source.file, source.text))
    const seen = new Set<YamlNode>()
    const visit = (node: YamlNode, maps: YamlMap[]): void => {
      if (seen.has(node)) this.shared.add(node)
      seen.add(node)
      if (node.kind === 'list') for (const item of node.items) visit(item, maps)
      for (const pair of node.kind === 'map' ? node.pairs : []) {
        const found: FoundPair = {...pair, maps: [node as YamlMap, ...maps]}
        this.pairs.set(keyOf(pair.key.place), found)
        if (pair.value.kind !== 'map') this.pairs.set(keyOf(pair.value.place), found)
        visit(pair.value, found.maps)
      }
    }
    if (this.root) visit(this.root, [])
  }

  pairAt(place: Place): FoundPair | undefined {
    if (!this.root) throw new Fault(`${this.source.name} cannot be read. Mend it first.`)
    return this.pairs.get(keyOf(place))
  }

  /** Refuses lines that stand for more than one thing. */
  assertSingle(maps: YamlMap[], what: string): void {
    for (const map of maps) {
      const [table, count = '1'] = [
        valueOf(map, 'make') && valueOf(map, 'each'),
        textOf(valueOf(map, 'edit') && valueOf(map, 'count')),
      ]
      const where = this.source.describe(map.place)
      if (table) throw new Fault(`${what} comes from the table ${quote(textOf(table) ?? '')}, by ${where}.`)
      if (count !== '1') throw new Fault(`${what} is set for several sections at once, by ${where}.`)
    }
  }

  /** Refuses a value that is worked out, or that other things have too. */
  assertPlain(node: YamlNode, what: string): void {
    for (const each of [node, ...scalarsIn(node)]) {
      const [text = '', where] = [textOf(each), this.source.describe(each.place)]
      if (text.includes('$(') || each.tag)
        throw new Fault(`${what} comes from ${quote(each.tag ? `!${each.tag}` : text)}, at ${where}.`)
      if (this.shared.has(each)) throw new Fault(`${what} is shared through an anchor, at ${where}.`)
    }
  }

  /** A value of some numbers. */
  numbers(node: YamlNode, shown: number[], what: string): Setting {
    this.assertPlain(node, what)
    const stretches = scalarsIn(node).map((scalar) => this.stretchOf(scalar))
    const whole = this.replacing(node, listText)
    return {
      source: this.source,
      change: (wanted) => shifted(this.source, stretches, shown, wanted) ?? whole.change(wanted),
    }
  }

  replacing(node: YamlNode, write: (wanted: number[]) => string): Setting {
    return {source: this.source, change: (wanted) => [[...this.stretchOf(node), write(wanted)]]}
  }

  /** A key that a map lacks, to stand after another. */
  adding(map: YamlMap, after: YamlPair, key: string, write = listText): Setting {
    const {source} = this
    if (this.shared.has(after.value))
      throw new Fault(`These lines are shared through an anchor, at ${source.describe(map.place)}.`)
    const end = this.stretchOf(after.value)[1]
    const [at, lead] = this.isFlow(map)
      ? [end, ', ']
      : [source.endOfLine(end), source.lineEnd + ' '.repeat(pointOf(after.key.place).column - 1)]
    return {source, change: (wanted) => [[at, at, `${lead}${key}: ${write(wanted)}`]]}
  }

  /** One more item, at the end of the list that the file is. */
  appending(lines: (wanted: number[]) => string[]): Setting {
    const {source, root} = this
    const isList = root?.kind === 'list' && !root.flow && !/^\.\.\.|\x1a/m.test(source.text)
    if (!root || !(isList || isBlank(root)))
      throw new Fault(`Nothing can be added to ${source.name}, because it is no list whose items start with \`-\`.`)
    const {text, lineEnd} = source
    const indent = (isList && /^[ \xa0]*(?=-\s)/m.exec(text)?.[0]) || ''
    const gap = text === '' || /(\n\r?\n|\r\r)$/.test(text) ? '' : lineEnd.repeat(/[\r\n]$/.test(text) ? 1 : 2)
    const change = (wanted: number[]): Splice[] => [
      [
        text.length,
        text.length,
        gap +
          lines(wanted)
            .map((line) => indent + line + lineEnd)
            .join(''),
      ],
    ]
    return {source, change}
  }

  private isFlow({place, pairs: [first]}: YamlMap): boolean {
    const {source} = this
    return !first || source.text.slice(source.offsetOf(place), source.offsetOf(first.key.place)).includes('{')
  }

  private stretchOf(node: YamlNode): [start: number, end: number] {
    const {text} = this.source
    const start = this.source.offsetOf(node.place)
    if (node.kind === 'scalar') {
      const at = text.slice(start, start + node.text.length + 1).indexOf(node.text)
      if (at < 0)
        throw new Fault(
          `The value at ${this.source.describe(node.place)} is written in a way that only you can change.`,
        )
      return [start + at - Number(node.quoted), start + at + node.text.length + Number(node.quoted)]
    }
    const last = node.kind === 'list' ? node.items.at(-1) : node.pairs.at(-1)?.value
    const end = last ? this.stretchOf(last)[1] : start + 1
    const isFlow = node.kind === 'list' ? node.flow : this.isFlow(node)
    return [start, isFlow ? end + (/^(?:[\s,]|#.*)*[\]}]/.exec(text.slice(end))?.[0].length ?? 0) : end]
  }
}
