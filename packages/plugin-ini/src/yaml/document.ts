import {andThen, complainTo, isBlank, parseYaml, type MaybeAsync, type YamlNode} from '@modwright/source/internal'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import {numberLists} from '../flux/number-lists.ts'
import {Calculator} from '../formula/calculator.ts'
import type {BoundScalar, Formula} from '../formula/formula.ts'
import {withChanges, type PatchOptions} from '../patch/apply-patch.ts'
import {readOriginals} from '../patch/originals.ts'
import {readChange, type Change} from '../patch/read-patch.ts'
import {isWhen} from '../table/bind.ts'
import {Expander, isBlock} from '../table/expand-tables.ts'
import {namingRow, rowPlaces} from '../table/row-places.ts'
import {Tables} from '../table/tables.ts'
import type {IniRoot, IniSection} from '../tree.ts'
import {readSection} from './read-sections.ts'

/** An item with a table, an expression or a copy in it, until `iniTables` puts what it makes in its place. */
interface TemplateNode extends Node {
  type: 'table'
  yaml: YamlNode
}

interface ChangeNode extends Node {
  type: 'change'
  change: Change
}

/** A YAML source between its parser and the transformers that make an INI tree of it. */
export interface Document extends Node {
  type: 'root'
  children: (IniSection | ChangeNode | TemplateNode)[]
}

/** What the plugins on one processor know of each other. */
export interface Steps extends PatchOptions {
  hasTables?: boolean
  isPatch?: boolean
}

/** A section holds lines, whose values are words or lists. */
function isSectionBody(node: YamlNode): boolean {
  if (node.kind === 'scalar') return isBlank(node) || node.tag === 'line'
  return node.kind === 'list' ? node.items.every(isSectionBody) : node.pairs.every(({value}) => value.kind !== 'map')
}

/** Outside a patch, an item with one key is a section whatever its name, if it can be one. */
const isChange = (item: YamlNode): boolean =>
  item.kind === 'map' &&
  item.pairs.some(
    ({key, value}) => /^(copy|edit|add|remove)$/.test(key.text) && (item.pairs.length > 1 || !isSectionBody(value)),
  )

function hasExpression(node: YamlNode): boolean {
  if (node.kind === 'scalar') return node.text.includes('$(')
  return node.kind === 'list'
    ? node.items.some(hasExpression)
    : node.pairs.some(({key, value}) => isWhen(key) || hasExpression(key) || hasExpression(value))
}

function readItem(item: YamlNode, file: VFile, {isPatch}: Steps): Document['children'] {
  const complain = complainTo(file, 'invalid-source')
  if (!isPatch && !isChange(item)) return readSection(item, complain)
  const change = readChange(item, complain)
  return change ? [{type: 'change', change}] : []
}

/** A section of a source may have a `when` beside its name. */
export function withoutWhen(item: YamlNode): [YamlNode, Formula | undefined] {
  const when: BoundScalar | YamlNode | undefined =
    item.kind === 'map' && item.pairs.length > 1 ? item.pairs.find(({key}) => isWhen(key))?.value : undefined
  if (item.kind !== 'map' || !when || !('formula' in when)) return [item, undefined]
  return [{...item, pairs: item.pairs.filter(({value}) => value !== when)}, when.formula]
}

function expand(document: Document, file: VFile, steps: Steps, tables: Tables): MaybeAsync<Document> {
  const calculator = new Calculator(file, steps)
  const expander = new Expander(file, calculator, tables, !!steps.isFlux)
  const read = (made: YamlNode): Document['children'] => {
    if (steps.isPatch || isChange(made)) return readItem(made, file, steps)
    const [item, when] = withoutWhen(made)
    return calculator.holds(when) ? readSection(item, complainTo(file, 'invalid-source')) : []
  }
  const readRow = (made: YamlNode): Document['children'] => {
    const [row, children] = [rowPlaces.get(made), namingRow(file, made, () => read(made))]
    for (const child of children) if (row) rowPlaces.set(child.type === 'change' ? child.change : child, row)
    return children
  }
  const nodes = document.children.flatMap((node) =>
    node.type === 'table' ? expander.expand(node.yaml).flatMap(readRow) : node,
  )
  const finish = (children: Document['children']): Document => {
    const expanded = {...document, children}
    // The lists of a patch are numbered as they go into the base.
    return steps.isFlux && !steps.isPatch ? numberLists(undefined, () => expanded as IniRoot) : expanded
  }
  if (steps.isPatch || document.children.every(({type}) => type === 'section')) return finish(nodes)
  const items = nodes.flatMap((node) => (node.type === 'change' ? node.change : node.type === 'section' ? node : []))
  return andThen(readOriginals(items, steps), (originals) => finish(withChanges(items, file, {...steps, originals})))
}

/** It is asynchronous only for a source that names a workbook, or copies from a file that must be waited for. */
export function expandDocument(document: Document, file: VFile, steps: Steps): MaybeAsync<Document> {
  const tables = new Tables(file)
  const loading = tables.preload(document.children.flatMap((node) => (node.type === 'table' ? node.yaml : [])))
  return andThen(loading, () => expand(document, file, steps, tables))
}

export function itemsIn(file: VFile): YamlNode[] {
  const yaml = parseYaml(file)
  return yaml?.kind === 'list' ? yaml.items : yaml && !isBlank(yaml) ? [yaml] : []
}

/** Reads a list of sections or of changes. With no later step for its tables, it expands them itself. */
export function readDocument(file: VFile, steps: Steps, items = itemsIn(file)): Document {
  const children = items.flatMap((item): Document['children'] =>
    isBlock(item) || hasExpression(item) ? [{type: 'table', yaml: item}] : readItem(item, file, steps),
  )
  const document: Document = {type: 'root', children}
  // Only a build gives a way to other files, and that has the later step.
  return steps.hasTables ? document : (expand(document, file, steps, new Tables(file)) as Document)
}

export function changesIn({children}: Document): Change[] {
  return children.flatMap((node) => (node.type === 'change' ? node.change : []))
}
