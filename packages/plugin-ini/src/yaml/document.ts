import {complainTo, isBlank, parseYaml, type YamlNode} from '@modwright/source/internal'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import {numberLists} from '../flux/number-lists.ts'
import {readChange, type Change} from '../patch/read-patch.ts'
import {expandTable, isTable} from '../table/expand-tables.ts'
import type {IniRoot, IniSection} from '../tree.ts'
import {readSection} from './read-sections.ts'

/** An `each`, until `iniTables` puts what it makes in its place. */
interface TableNode extends Node {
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
  children: (IniSection | ChangeNode | TableNode)[]
}

/** What the plugins on one processor know of each other. */
export interface Steps {
  isFlux?: boolean
  hasTables?: boolean
  isPatch?: boolean
}

function readItem(item: YamlNode, file: VFile, {isPatch}: Steps): Document['children'] {
  const complain = complainTo(file, 'invalid-source')
  if (!isPatch) return readSection(item, complain)
  const change = readChange(item, complain)
  return change ? [{type: 'change', change}] : []
}

export function expandDocument(document: Document, file: VFile, steps: Steps): Document {
  const children = document.children.flatMap((node) =>
    node.type === 'table' ? expandTable(node.yaml, file).flatMap((item) => readItem(item, file, steps)) : node,
  )
  const expanded = {...document, children}
  // The lists of a patch are numbered as they go into the base.
  return steps.isFlux && !steps.isPatch ? numberLists(undefined, () => expanded as IniRoot) : expanded
}

/** Reads a list of sections or of changes. With no later step for its tables, it expands them itself. */
export function readDocument(file: VFile, steps: Steps): Document {
  const yaml = parseYaml(file)
  const children =
    yaml?.kind === 'list'
      ? yaml.items.flatMap((item): Document['children'] =>
          isTable(item) ? [{type: 'table', yaml: item}] : readItem(item, file, steps),
        )
      : yaml && !isBlank(yaml)
        ? readItem(yaml, file, steps)
        : []
  const document: Document = {type: 'root', children}
  return steps.hasTables ? document : expandDocument(document, file, steps)
}

export function changesIn({children}: Document): Change[] {
  return children.flatMap((node) => (node.type === 'change' ? node.change : []))
}
