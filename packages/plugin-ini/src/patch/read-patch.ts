import {
  quote,
  sameName,
  shape,
  valueOf,
  type Complain,
  type Place,
  type Placed,
  type Shape,
  type YamlNode,
} from '@modwright/source/internal'
import type {BoundScalar, Formula} from '../formula/formula.ts'
import type {IniEntry, IniSection} from '../tree.ts'
import {readEntries, readSections} from '../yaml/read-sections.ts'
import {readSelector, type Selector} from './selector.ts'

interface Targeted {
  place: Place
  /** Looks only in the group that this section heads. */
  in?: Selector
  /** How many sections the selector must match; one unless it says. */
  count?: number | 'all'
  /** The change is made only where this holds. */
  when?: Formula
}

export interface Add extends Targeted {
  add: IniSection[]
  before?: Selector
  after?: Selector
}

export interface EditSteps {
  set?: IniEntry[]
  unset?: {value: string; place: Place}[]
  append?: IniEntry[]
  remove?: IniEntry[]
  add_values?: IniEntry[]
  remove_values?: IniEntry[]
  /** The lines that those two are for, by their first values. */
  line?: IniEntry[]
}

export interface Edit extends Targeted, EditSteps {
  edit: Selector
}

export interface Copy extends Targeted, EditSteps {
  copy: Selector
  /** The file of the original, if that is not this one. */
  from?: Placed<string>
  before?: Selector
  after?: Selector
}

export interface Remove extends Targeted {
  remove: Selector
}

/** As the selector of a copy. */
export const wholeFile = '*'

export type Change = Add | Edit | Copy | Remove

const count: Shape<number | 'all'> = (node, complain) =>
  node.kind === 'scalar' && node.text === 'all' ? 'all' : shape.integer(1, 1_000_000)(node, complain)

const when: Shape<Formula> = (node, complain) =>
  (node as BoundScalar).formula ?? complain(node.place, '`when` takes one expression.', 'Write it as $(damage != 1).')

const steps = {
  set: readEntries,
  unset: shape.listOf(shape.placed(shape.text)),
  append: readEntries,
  remove: readEntries,
  add_values: readEntries,
  remove_values: readEntries,
}
const anchors = {before: readSelector, after: readSelector}

const shapes = {
  add: shape.fields({add: readSections, in: readSelector, when, ...anchors}),
  edit: shape.fields({edit: readSelector, in: readSelector, count, when, ...steps, line: readEntries}),
  copy: shape.fields({
    copy: readSelector,
    from: shape.placed(shape.text),
    in: readSelector,
    count,
    when,
    ...steps,
    line: readEntries,
    ...anchors,
  }),
  remove: shape.fields({remove: readSelector, in: readSelector, count, when}),
}

export function readChange(node: YamlNode, complain: Complain): Change | undefined {
  const verb = (['add', 'edit', 'copy', 'remove'] as const).find((each) => node.kind === 'map' && valueOf(node, each))
  if (!verb) return complain(node.place, 'A change starts with `add:`, `edit:`, `copy:` or `remove:`.')
  let faulty = false
  const change = shapes[verb](node, (...problem) => {
    faulty = true
    return complain(...problem)
  })
  if (faulty || !change) return undefined
  if ('before' in change && 'after' in change) return complain(node.place, 'Give `before` or `after`, not both.')
  if (verb === 'edit' && !Object.keys(steps).some((step) => step in change)) {
    return complain(node.place, 'This edit changes nothing.', 'Add `set`, `unset`, `append` or `remove`.')
  }
  const {line = [], add_values = [], remove_values = [], copy, from} = change as Partial<Copy>
  const idle = line.find(({key}) => ![...add_values, ...remove_values].some((entry) => sameName(entry.key, key)))
  if (idle)
    return complain(
      idle.place ?? 0,
      `No \`add_values\` or \`remove_values\` is for ${quote(idle.key)}, so this \`line\` has no effect.`,
    )
  if (
    copy?.name === wholeFile &&
    (!from || copy.entries.length > 0 || ['in', 'count', ...Object.keys(steps)].some((key) => key in change))
  )
    return complain(
      node.place,
      "`copy: '*'` takes all of the file that `from` names, as it is.",
      'Change its sections with an `edit` below it.',
    )
  return {...change, place: node.place} as Change
}
