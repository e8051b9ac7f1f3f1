import {
  chained,
  parseTemplate,
  remember,
  written,
  type Slot,
  type Template,
  type YamlNode,
  type YamlScalar,
} from '@modwright/source/internal'
import {Calculator, type BoundScalar, type Formula} from '../formula/formula.ts'
import {Row} from './row.ts'
import {Tables} from './tables.ts'

/** Puts the cells of a row into YAML, and makes a formula of each other `$(…)`. */
export class Binder {
  private readonly templates = new Map<YamlScalar, Template>()

  constructor(
    private readonly calculator: Calculator,
    private readonly tables: Tables,
    /** In Flux, a value may have a comma in it. */
    private readonly splitsCells: boolean,
  ) {}

  /** A key whose only cell is blank is left out, and so is a blank item of a block list. */
  bind(node: YamlNode, row: Row | undefined): YamlNode | undefined {
    if (node.kind === 'scalar') return this.scalar(node, row)
    if (node.kind === 'map') {
      const pairs = node.pairs.flatMap(({key, value}) => {
        const {text, place} = this.filled(key, row)
        const bound = key.text === 'when' && value.kind === 'scalar' ? this.formula(value, row) : this.bind(value, row)
        return bound && (text || !key.text) ? {key: text === key.text ? key : {...key, text, place}, value: bound} : []
      })
      return {...node, pairs}
    }
    const items = node.items.map((item) => this.bind(item, row))
    if (items.length > 0 && items.every((item) => !item)) return undefined
    const blank: YamlNode = {kind: 'scalar', text: '', quoted: true, place: node.place}
    const spliced = (item: YamlNode | undefined, index: number): YamlNode[] =>
      item?.kind === 'list' && node.items[index]?.kind === 'scalar' && item.flow === node.flow
        ? item.items
        : item
          ? [item]
          : node.flow
            ? [blank]
            : []
    return {...node, items: items.flatMap(spliced)}
  }

  /** For what is needed before any section is known, such as a key. */
  text(node: YamlScalar, row: Row | undefined): string {
    return this.filled(node, row).text
  }

  private filled(node: YamlScalar, row: Row | undefined): Pick<YamlScalar, 'text' | 'place'> {
    if (!node.text.includes('$(')) return node
    const bound = this.scalar({...node}, row, false, this.templateOf(node)) as BoundScalar | undefined
    const text = bound?.formula ? written(this.calculator.evaluate(bound.formula)) : (bound?.text ?? '')
    return {text, place: bound?.place ?? node.place}
  }

  formula(node: YamlScalar, row: Row | undefined, template = this.templateOf(node)): BoundScalar & {formula: Formula} {
    const scope = chained(row, {get: () => undefined, names: () => [], lookUp: this.tables.lookUpAt(node.place)})
    // Quotes are needed around a comma, and make no string of a result.
    return {
      ...node,
      quoted: node.quoted && template.length > 1,
      row,
      formula: {template, place: node.place, row: scope},
    }
  }

  private templateOf(node: YamlScalar): Template {
    return remember(this.templates, node, () => parseTemplate(node.text))
  }

  private scalar(
    node: YamlScalar,
    row: Row | undefined,
    maySplit = this.splitsCells,
    known?: Template,
  ): YamlNode | BoundScalar | undefined {
    if (!node.text.includes('$(')) return node.tag === 'card' && row ? {...node, row} : node
    const template = known ?? this.templateOf(node)
    const found = template.map((part) =>
      typeof part === 'string' ? undefined : row?.find(part.source.trim().toLowerCase()),
    )
    const pieces = template.map((part, index) => found[index]?.cell.text ?? part)
    const first = found.find((each) => each)
    if (!first || pieces.some((piece) => typeof piece !== 'string')) return this.formula(node, row, pieces)
    // A card's path counts from the YAML file, so it keeps that place.
    const bound = {...node, row, place: node.tag === 'card' ? node.place : first.cell.place, text: pieces.join('')}
    if (template.length > 1) return bound
    if (bound.text === '') return undefined
    if (node.tag !== undefined) return bound
    const plain = (text: string): string => first.table.plain({...first.cell, text}, (template[0] as Slot).source)
    if (!maySplit || node.quoted) return {...bound, text: plain(bound.text)}
    const lines = bound.text.split('\n').flatMap((line) => (line.trim() ? valuesOf(bound, plain(line.trim())) : []))
    return lines.length > 1 ? {kind: 'list', flow: false, place: bound.place, items: lines} : lines[0]
  }
}

function valuesOf(node: YamlScalar, text: string): YamlNode {
  if (!text.includes(',')) return {...node, text}
  return {
    kind: 'list',
    flow: true,
    place: node.place,
    items: text.split(',').map((item) => ({...node, text: item.trim()})),
  }
}
