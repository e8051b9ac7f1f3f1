import {Entry, type IniEntry, type IniRoot, type IniSection, listName, placeOfValue} from '../tree.ts'
import {isVector} from './dialect.ts'
import {indexOf, isUnnumbered, leadersOf, listsOf} from './lists.ts'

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
      tags: tag ? [tag] : undefined,
    })
  })
}

/** A section before a patch. */
interface Before {
  entries: Set<IniEntry>
  leaders: Map<string, string>
  /** How many rows each list has, if it leaves no number out. */
  lengths: Map<string, number>
}

function beforeOf({children}: IniSection): Before {
  const lengthOf = (list: IniEntry[]): number => {
    const indexes = new Set(list.map(indexOf))
    return [...indexes].every((index = Infinity) => index < indexes.size) ? indexes.size : 0
  }
  const lengths = new Map([...listsOf(children)].map(([name, list]) => [name, lengthOf(list)]))
  return {entries: new Set(children), leaders: leadersOf(children), lengths}
}

function setIndex(entry: IniEntry, index: number | undefined): void {
  if (index === undefined || indexOf(entry) !== index) entry.key = `${listName(entry.key)}[${index ?? ''}]`
  entry.list = undefined
}

/** What a patch takes out of a list leaves no gap, and takes its row of the lists that go with it. Gives those. */
function closeGaps(leader: IniEntry[], companions: IniEntry[], length: number): IniEntry[] {
  const left = new Set(leader.map(indexOf))
  if (left.size === length || [...left].some((index = Infinity) => index >= length)) return []
  const rows = new Map([...(left as Set<number>)].sort((one, other) => one - other).map((index, row) => [index, row]))
  return [...leader, ...companions].filter((entry) => {
    const index = indexOf(entry) ?? Infinity
    if (index < length && !rows.has(index)) return true
    if (index < Infinity) setIndex(entry, rows.get(index) ?? index - (length - rows.size))
    return false
  })
}

function numberSection(section: IniSection, before: Before | undefined): void {
  const entries = section.children.flatMap(itemsOf)
  const lists = listsOf(entries)
  const leaders = before?.leaders ?? new Map<string, string>()
  const waiting = new Set(
    [...lists].flatMap(([name, list]) => {
      const isList = leaders.has(name) || list.some(({key}) => key !== listName(key))
      const isAppended = (entry: IniEntry): boolean =>
        before !== undefined && !before.entries.has(entry) && entry.key === listName(entry.key)
      return list.filter((entry) => entry.list === 'item' || (isList && isAppended(entry)))
    }),
  )
  const settledIn = (name: string): IniEntry[] => lists.get(name)?.filter((entry) => !waiting.has(entry)) ?? []
  const waitingIn = (name = ''): IniEntry[] => lists.get(name)?.filter((entry) => waiting.has(entry)) ?? []
  // The first item of a list that is set anew has the key of the one that it replaces.
  const setAnew = new Set(
    [...lists.keys()].filter((name) => waitingIn(name).some((entry) => indexOf(entry) !== undefined)),
  )

  const orphans = new Set<IniEntry>()
  for (const [name, length] of before?.lengths ?? []) {
    if (leaders.has(name) || setAnew.has(name)) continue
    const companions = [...leaders].flatMap(([companion, leader]) => (leader === name ? settledIn(companion) : []))
    for (const orphan of closeGaps(settledIn(name), companions, length)) orphans.add(orphan)
  }

  const positions = new Map(entries.map((entry, position) => [entry, position]))
  for (const name of [...lists.keys()].sort((left, right) => Number(leaders.has(left)) - Number(leaders.has(right)))) {
    const [items, rows] = [waitingIn(name), setAnew.has(name) ? [] : waitingIn(leaders.get(name))]
    const hasNoNumbers = lists.get(name)?.some(isUnnumbered)
    let next = settledIn(name).reduce(
      (most, entry) => (orphans.has(entry) ? most : Math.max(most, (indexOf(entry) ?? -1) + 1)),
      0,
    )
    let above = -1
    for (const [count, item] of items.entries()) {
      // An item that comes with a new row takes its number: the row of the same rank, or else the one above it.
      while ((positions.get(rows[above + 1] as IniEntry) ?? Infinity) < (positions.get(item) ?? 0)) above++
      const row = rows[rows.length === items.length ? count : above]
      next = Math.max(next, (row && indexOf(row)) ?? 0)
      setIndex(item, hasNoNumbers ? undefined : next++)
    }
  }
  section.children = entries.filter((entry) => !orphans.has(entry))
}

/** Numbers the lists that YAML gave. With a tree from `before`, those that `change` adds to or takes from it. */
export function numberLists(before: IniRoot | undefined, change: () => IniRoot): IniRoot {
  const sections = new Map(before?.children.map((section) => [section, beforeOf(section)]))
  const root = change()
  for (const section of root.children) numberSection(section, sections.get(section))
  return root
}
