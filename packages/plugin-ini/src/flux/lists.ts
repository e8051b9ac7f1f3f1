import {pushTo} from '@modwright/source/internal'
import {listName, type IniEntry} from '../tree.ts'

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

const nameOf = ({key}: IniEntry): string => listName(key).toLowerCase()

/**
 * For each list that goes with another by its numbers, the name of that other. `null[i]` is the mount point of
 * `template[i]`; any other two are told by being written row by row.
 */
export function leadersOf(entries: IniEntry[]): Map<string, string> {
  const numbered = entries.filter((entry) => indexOf(entry) !== undefined)
  const lastOf = new Map(numbered.map((entry, position) => [nameOf(entry), position]))
  const leaders = new Map<string, string>(lastOf.has('template') ? [['null', 'template']] : [])
  const seen = new Set<string>()
  let row: IniEntry | undefined
  for (const [position, entry] of numbered.entries()) {
    const name = nameOf(entry)
    const isInRow = row && !seen.has(name) && !leaders.has(name) && indexOf(row) === indexOf(entry)
    if (row && isInRow && (indexOf(entry) !== 0 || (lastOf.get(nameOf(row)) ?? 0) > position))
      leaders.set(name, nameOf(row))
    if (!leaders.has(name)) row = entry
    seen.add(name)
  }
  return leaders
}
