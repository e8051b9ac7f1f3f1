import {pushTo} from '@modwright/core/internal'
import {Entry, type IniEntry, type IniRoot, listName, placeOfValue} from '../tree.ts'
import {isVector} from './dialect.ts'

/** The number in `name[3]`. A key with none, and `name[]`, have none. */
export function indexOf({key}: IniEntry): number | undefined {
  const digits = /\[\s*(\d+)\s*\]$/.exec(key)?.[1]
  return digits === undefined ? undefined : Number(digits)
}

export const isUnnumbered = ({key}: IniEntry): boolean => /\[\s*\]$/.test(key)

/** A section's entries by their lower-case name without brackets. */
export function listsOf(entries: IniEntry[]): Map<string, IniEntry[]> {
  const lists = new Map<string, IniEntry[]>()
  for (const entry of entries) pushTo(lists, listName(entry.key).toLowerCase(), entry)
  return lists
}

export const isDense = (list: IniEntry[]): boolean => list.every((entry, index) => indexOf(entry) === index)

/** What YAML has as a flow list is a vector if it can be one, and otherwise an entry for each item. */
function itemsOf(entry: IniEntry): IniEntry[] {
  const {key, values, list, verbatim} = entry
  if (values.length === 0 && verbatim?.[0]) entry.values = ['']
  if (list !== 'flow') return [entry]
  if (isVector(values) && !verbatim) return [Object.assign(entry, {list: undefined})]
  return entry.values.map((value, index) => {
    const place = placeOfValue(entry, index)
    const item = new Entry(key, [value], place, undefined, index === 0 ? entry.above : undefined)
    const tag = entry.tags?.[index]
    return Object.assign(item, {
      list: 'item' as const,
      places: [place],
      verbatim: [!!verbatim?.[index]],
      tags: tag === undefined ? undefined : [tag],
    })
  })
}

function number(list: IniEntry[], isNew: (entry: IniEntry) => boolean, denseLength: number): void {
  const isWaiting = (entry: IniEntry): boolean =>
    entry.list === 'item' ||
    (isNew(entry) && entry.key === listName(entry.key) && list.some(({key}) => key !== listName(key)))
  const [waiting, settled] = [list.filter(isWaiting), list.filter((entry) => !isWaiting(entry))]
  // What a patch takes out of a list leaves no gap.
  if (settled.every((entry) => (indexOf(entry) ?? Infinity) < denseLength)) {
    for (const [index, entry] of settled.entries())
      if (indexOf(entry) !== index) entry.key = `${listName(entry.key)}[${index}]`
  }
  let next = settled.reduce((most, entry) => Math.max(most, (indexOf(entry) ?? -1) + 1), 0)
  const hasNoNumbers = list.some(isUnnumbered)
  for (const entry of waiting) {
    entry.key = `${listName(entry.key)}[${hasNoNumbers ? '' : next++}]`
    entry.list = undefined
  }
}

/** Numbers the lists that YAML gave. With `change`, those that it adds to or takes from the tree. */
export function numberLists(before: IniRoot | undefined, change: () => IniRoot): IniRoot {
  const old = new Set(before?.children.flatMap(({children}) => children))
  const denseLengths = new Map(
    before?.children.map((section) => [
      section,
      new Map([...listsOf(section.children)].map(([name, list]) => [name, isDense(list) ? list.length : 0])),
    ]),
  )
  const root = change()
  for (const section of root.children) {
    section.children = section.children.flatMap(itemsOf)
    for (const [name, list] of listsOf(section.children)) {
      number(list, (entry) => before !== undefined && !old.has(entry), denseLengths.get(section)?.get(name) ?? 0)
    }
  }
  return root
}
