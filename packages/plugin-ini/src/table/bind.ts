import {
  lateCard,
  chained,
  isNumeric,
  noTerms,
  parseCondition,
  parseTemplate,
  remember,
  sameName,
  scopeOfValues,
  written,
  type Slot,
  type Template,
  type Value,
  type YamlNode,
  type YamlScalar,
} from '@modwright/source/internal'
import type {Calculator} from '../formula/calculator.ts'
import type {BoundScalar, Formula} from '../formula/formula.ts'
import type {Row} from './row.ts'
import type {Tables} from './tables.ts'

export const isWhen = ({text}: YamlScalar): boolean => sameName(text, 'when')

const cellsFor = ({tag, cells}: YamlScalar, row: Row | undefined): BoundScalar['cells'] =>
  tag === 'card' || tag === lateCard ? (row?.cellsByName() ?? cells) : undefined

/** Puts the cells of a row into YAML, and makes a formula of each other `$(…)`. */
export class Binder {
  private readonly templates = new Map<YamlScalar, Template>()
  private readonly conditions = new Map<YamlScalar, Template>()

  constructor(
    private readonly calculator: Calculator,
    private readonly tables: Tables,
    /** In Flux, a value may have a comma in it. */
    private readonly splitsCells: boolean,
  ) {}

  /** Only beside a verb or a section's name is `when` a condition. Anywhere else it is a key of the game. */
  bindItem(item: YamlNode, row: Row | undefined): YamlNode | undefined {
    return this.bind(item, row, true)
  }

  condition(node: YamlScalar, row: Row | undefined): BoundScalar & {formula: Formula} {
    return this.formula(
      node,
      row,
      remember(this.conditions, node, () => parseCondition(node)),
    )
  }

  /** A key whose only cell is blank is left out, and so is a blank item of a block list. */
  private bind(node: YamlNode, row: Row | undefined, isItem = false): YamlNode | undefined {
    if (node.kind === 'scalar') return this.scalar(node, row)
    if (node.kind === 'map') {
      const pairs = node.pairs.flatMap(({key, value}) => {
        const {text, place} = this.filled(key, row)
        const bound =
          isItem && isWhen(key) && value.kind === 'scalar' ? this.condition(value, row) : this.bind(value, row)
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

  private formula(
    node: YamlScalar,
    row: Row | undefined,
    template: Template,
    wording?: Template,
  ): BoundScalar & {formula: Formula} {
    const scope = chained(row ?? (node.cells && scopeOfValues(node.cells)), {lookUp: this.tables.lookUpAt(node.place)})
    // Quotes are needed around a comma, and make no string of a result.
    return {
      ...node,
      quoted: node.quoted && template.length > 1,
      cells: cellsFor(node, row),
      formula: {template, wording, place: node.place, row: scope, cells: () => row?.cellsByName()},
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
    if (!node.text.includes('$(')) return node.tag === 'card' && row ? {...node, cells: cellsFor(node, row)} : node
    const template = known ?? this.templateOf(node)
    const found = template.map((part) =>
      typeof part === 'string' ? undefined : row?.find(part.source.trim().toLowerCase()),
    )
    const pieces = template.map((part, index) => found[index]?.cell.text ?? part)
    const first = found.find((each) => each)
    const wording = node.tag !== undefined || this.calculator.takesAllForTexts ? template : undefined
    if (!first || pieces.some((piece) => typeof piece !== 'string')) return this.formula(node, row, pieces, wording)
    if (wording) this.calculator.evaluator.noteWording(wording, pieces as string[])
    // A card's path counts from the YAML file, so it keeps that place.
    const bound = {
      ...node,
      cells: cellsFor(node, row),
      place: node.tag === 'card' ? node.place : first.cell.place,
      text: pieces.join(''),
    }
    if (template.length > 1) return bound
    if (bound.text === '') return undefined
    if (node.tag !== undefined) return bound
    const valueOf = (text: string): Value => first.table.value({...first.cell, text}, (template[0] as Slot).source)
    if (!maySplit || node.quoted) return {...bound, text: String(valueOf(bound.text))}
    const lines = bound.text.split('\n').flatMap((line) => (line.trim() ? valuesOf(bound, valueOf(line.trim())) : []))
    return lines.length > 1 ? {kind: 'list', flow: false, place: bound.place, items: lines} : lines[0]
  }
}

/** What a number with a point or a comma becomes depends on its key, so it waits as a formula. */
function scalarOf(node: YamlScalar, value: Value): BoundScalar {
  if (typeof value === 'string' && !(/[.e]/i.test(value) && isNumeric(value))) return {...node, text: value}
  const slot: Slot = {source: '', offset: 0, evaluate: () => value, terms: () => noTerms}
  const text = typeof value === 'string' ? value : node.text
  return {...node, text, formula: {template: [slot], place: node.place, row: undefined, isCell: true}}
}

function valuesOf(node: YamlScalar, value: Value): YamlNode {
  if (typeof value !== 'string' || !value.includes(',')) return scalarOf(node, value)
  return {
    kind: 'list',
    flow: true,
    place: node.place,
    items: value.split(',').map((item) => scalarOf(node, item.trim())),
  }
}
