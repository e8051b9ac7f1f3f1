import {complainTo, isBlank, parseYaml, valueOf, type YamlNode} from '@modwright/source/internal'
import type {Node} from 'unist'
import {VFile} from 'vfile'
import {numberLists} from '../flux/number-lists.ts'
import {Calculator, type BoundScalar, type Formula} from '../formula/formula.ts'
import {withChanges, type PatchOptions} from '../patch/apply-patch.ts'
import {readChange, type Change} from '../patch/read-patch.ts'
import {Expander, isBlock} from '../table/expand-tables.ts'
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

/** Outside a patch, an item with one key is a section, whatever its name. */
const isChange = (item: YamlNode): boolean =>
  item.kind === 'map' && item.pairs.length > 1 && item.pairs.some(({key}) => /^(copy|edit|add|remove)$/.test(key.text))

function hasExpression(node: YamlNode): boolean {
  if (node.kind === 'scalar') return node.text.includes('$(')
  return node.kind === 'list'
    ? node.items.some(hasExpression)
    : node.pairs.some(({key, value}) => key.text === 'when' || hasExpression(key) || hasExpression(value))
}

function readItem(item: YamlNode, file: VFile, {isPatch}: Steps): Document['children'] {
  const complain = complainTo(file, 'invalid-source')
  if (!isPatch && !isChange(item)) return readSection(item, complain)
  const change = readChange(item, complain)
  return change ? [{type: 'change', change}] : []
}

/** A section of a source may have a `when` beside its name. */
function withoutWhen(item: YamlNode): [YamlNode, Formula | undefined] {
  const when: BoundScalar | YamlNode | undefined =
    item.kind === 'map' && item.pairs.length > 1 ? valueOf(item, 'when') : undefined
  if (item.kind !== 'map' || !when || !('formula' in when)) return [item, undefined]
  return [{...item, pairs: item.pairs.filter(({value}) => value !== when)}, when.formula]
}

function expand(document: Document, file: VFile, steps: Steps, tables: Tables): Document {
  const calculator = new Calculator(file, steps)
  const expander = new Expander(file, calculator, tables, !!steps.isFlux)
  const read = (made: YamlNode): Document['children'] => {
    if (steps.isPatch || isChange(made)) return readItem(made, file, steps)
    const [item, when] = withoutWhen(made)
    const sections = calculator.holds(when) ? readSection(item, complainTo(file, 'invalid-source')) : []
    for (const section of sections) calculator.fillSection(section)
    return sections
  }
  const nodes = document.children.flatMap((node) =>
    node.type === 'table' ? expander.expand(node.yaml).flatMap(read) : node,
  )
  const hasChanges = !steps.isPatch && nodes.some(({type}) => type === 'change')
  const items = nodes.flatMap((node) => (node.type === 'change' ? node.change : node.type === 'section' ? node : []))
  const expanded = {...document, children: hasChanges ? withChanges(items, file, steps) : nodes}
  // The lists of a patch are numbered as they go into the base.
  return steps.isFlux && !steps.isPatch ? numberLists(undefined, () => expanded as IniRoot) : expanded
}

/** It is asynchronous only for a source that names a workbook. */
export function expandDocument(document: Document, file: VFile, steps: Steps): Document | Promise<Document> {
  const tables = new Tables(file)
  const loading = tables.preload(document.children.flatMap((node) => (node.type === 'table' ? node.yaml : [])))
  return loading ? loading.then(() => expand(document, file, steps, tables)) : expand(document, file, steps, tables)
}

/** Reads a list of sections or of changes. With no later step for its tables, it expands them itself. */
export function readDocument(file: VFile, steps: Steps): Document {
  const yaml = parseYaml(file)
  const items = yaml?.kind === 'list' ? yaml.items : yaml && !isBlank(yaml) ? [yaml] : []
  const children = items.flatMap((item): Document['children'] =>
    isBlock(item) || hasExpression(item) ? [{type: 'table', yaml: item}] : readItem(item, file, steps),
  )
  const document: Document = {type: 'root', children}
  return steps.hasTables ? document : expand(document, file, steps, new Tables(file))
}

export function changesIn({children}: Document): Change[] {
  return children.flatMap((node) => (node.type === 'change' ? node.change : []))
}
