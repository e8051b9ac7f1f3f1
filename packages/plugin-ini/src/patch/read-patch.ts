import {shape, valueOf, type Complain, type Place, type Shape, type YamlNode} from '@modwright/source/internal'
import type {IniEntry, IniSection} from '../tree.ts'
import {readEntries, readSections} from '../yaml/read-sections.ts'
import {readSelector, type Selector} from './selector.ts'

interface Targeted {
  place: Place
  /** Looks only in the group that this section heads. */
  in?: Selector
  /** How many sections the selector must match; one unless it says. */
  count?: number | 'all'
}

export interface Add extends Targeted {
  add: IniSection[]
  before?: Selector
  after?: Selector
}

export interface Edit extends Targeted {
  edit: Selector
  set?: IniEntry[]
  unset?: {value: string; place: Place}[]
  append?: IniEntry[]
  remove?: IniEntry[]
}

export interface Remove extends Targeted {
  remove: Selector
}

export type Change = Add | Edit | Remove

const count: Shape<number | 'all'> = (node, complain) =>
  node.kind === 'scalar' && node.text === 'all' ? 'all' : shape.integer(1, 1_000_000)(node, complain)

const shapes = {
  add: shape.fields({add: readSections, in: readSelector, before: readSelector, after: readSelector}),
  edit: shape.fields({
    edit: readSelector,
    in: readSelector,
    count,
    set: readEntries,
    unset: shape.listOf(shape.placed(shape.text)),
    append: readEntries,
    remove: readEntries,
  }),
  remove: shape.fields({remove: readSelector, in: readSelector, count}),
}

export function readChange(node: YamlNode, complain: Complain): Change | undefined {
  const verb = (['add', 'edit', 'remove'] as const).find((each) => node.kind === 'map' && valueOf(node, each))
  if (!verb) return complain(node.place, 'A change starts with `add:`, `edit:` or `remove:`.')
  let faulty = false
  const change = shapes[verb](node, (...problem) => {
    faulty = true
    return complain(...problem)
  })
  if (faulty || !change) return undefined
  if ('before' in change && 'after' in change) return complain(node.place, 'Give `before` or `after`, not both.')
  if (verb === 'edit' && !['set', 'unset', 'append', 'remove'].some((step) => step in change)) {
    return complain(node.place, 'This edit changes nothing.', 'Add `set`, `unset`, `append` or `remove`.')
  }
  return {...change, place: node.place} as Change
}
