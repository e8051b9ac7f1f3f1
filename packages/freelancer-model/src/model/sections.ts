import {isPatched, isScanned, query, type GameFile, type ScannedFile} from '@modwright/core/internal'
import type {IniRoot} from '@modwright/plugin-ini/internal'
import {pushTo, type Place} from '@modwright/source/internal'
import {words} from '../engine/words.ts'
import {allKinds} from '../schema/all-kinds.ts'
import {guessedKind} from '../schema/guess-kind.ts'
import {dataIn, type KeptSection} from './file-data.ts'
import {SectionRecord, type Shelf} from './record.ts'

/** A head, such as an [MBase], and the sections below it. */
export interface Group {
  head: SectionRecord
  members: SectionRecord[]
}

export function groupsOf(records: readonly SectionRecord[], head: string): Group[] {
  const groups: Group[] = []
  for (const record of records) {
    if (record.name === head) groups.push({head: record, members: []})
    else groups.at(-1)?.members.push(record)
  }
  return groups
}

const byOrder = (left: SectionRecord, right: SectionRecord): number => left.order - right.order

/** All that a file has, from its tree. One that is broken has those that could be read. */
export const allSectionsIn = query((file: GameFile): SectionRecord[] => {
  const nodes = file.format.keeps ? (file.view().tree as IniRoot).children : []
  return nodes.map(
    (node, index) => new SectionRecord(file, node.name.toLowerCase(), [index, node.place ?? 0], undefined, node),
  )
})

const kindsOf = (file: ScannedFile): readonly string[] =>
  file.kinds.includes(guessedKind) ? [dataIn(file, 'looksLike') ?? ''] : file.kinds

/** Nothing, if the sections of that name are not in the file's facts. */
export function keptKeysOf(file: GameFile, name: string): ReadonlySet<string> | undefined {
  return isScanned(file) ? file.format.keeps?.(kindsOf(file), name) : undefined
}

function keptNamesIn(file: ScannedFile): string[] {
  const names = file.kinds.flatMap((kind) => Object.keys(allKinds[kind] ?? {}).map((each) => each.toLowerCase()))
  return [...new Set(names)].filter((name) => keptKeysOf(file, name))
}

/** Sections that come from one row of a table have one place, and are told apart by their order. */
const wholeSections = query((file: ScannedFile, name: string) => {
  const byPlace = new Map<Place, SectionRecord[]>()
  for (const whole of allSectionsIn(file).toReversed()) if (whole.name === name) pushTo(byPlace, whole.place, whole)
  return new Map(recordsIn(file, name).map((record) => [record.order, byPlace.get(record.place)?.pop()]))
})

function recordsOf(file: ScannedFile, name: string, all: KeptSection[]): SectionRecord[] {
  if (all.length === 0) return []
  const shelf: Shelf = {
    keys: keptKeysOf(file, name) ?? new Set(),
    wholeOf: ({order}) => wholeSections(file, name).get(order),
  }
  return all.map((kept) => new SectionRecord(file, name, kept, shelf, undefined))
}

const isUnreadable = (file: GameFile): boolean => isScanned(file) && !!file.facts.unreadable

/** `sectionsIn` or `touchedIn`. */
export type Among = (file: GameFile, name: string | undefined) => readonly SectionRecord[]

/** As `sectionsIn`, without those that a patch has left alone. */
export const touchedIn = query((file: GameFile, name: string | undefined): SectionRecord[] => {
  if (isUnreadable(file)) return []
  if (isScanned(file) && name === undefined)
    return keptNamesIn(file)
      .flatMap((each) => touchedIn(file, each))
      .sort(byOrder)
  if (isScanned(file) && name !== undefined && keptKeysOf(file, name))
    return recordsOf(file, name, dataIn(file, `[${name}]`) ?? [])
  return recordsIn(file, name).filter(
    ({node}) => !isPatched(file.unit) || [node, ...node.children].some(({place = 0}) => file.owns(place)),
  )
})

/** A base has thousands of objects, and few that jump or dock. */
function recordsWith(file: GameFile, name: string | undefined, keys: string): SectionRecord[] {
  const list = words(keys)
  if (
    isScanned(file) &&
    !file.unit.own &&
    name !== undefined &&
    list.every((key) => keptKeysOf(file, name)?.has(key))
  ) {
    const few = dataIn(file, `[${name}] ${keys}`)
    if (few) return recordsOf(file, name, few)
  }
  return recordsIn(file, name).filter((record) => list.some((key) => record.has(key)))
}

const recordsIn = query((file: GameFile, name?: string, key?: string): SectionRecord[] => {
  if (key !== undefined) return recordsWith(file, name, key)
  if (!isScanned(file) || (name !== undefined && !keptKeysOf(file, name)))
    return isUnreadable(file) ? [] : allSectionsIn(file).filter((each) => name === undefined || each.name === name)
  if (file.facts.untouched.length === 0) return touchedIn(file, name)
  if (name === undefined)
    return keptNamesIn(file)
      .flatMap((each) => recordsIn(file, each))
      .sort(byOrder)
  if (!dataIn(file, 'passed')?.includes(name)) return touchedIn(file, name)
  const untouched = ((file.originalData(`[${name}]`) ?? []) as KeptSection[]).filter((kept) =>
    file.isUntouched(kept[1]),
  )
  return [...recordsOf(file, name, untouched), ...touchedIn(file, name)].sort(byOrder)
})

/** As `sectionsIn`, for several names. */
export function sectionsNamed(file: GameFile, names: string[], among: Among = recordsIn): SectionRecord[] {
  if (names.every((name) => keptKeysOf(file, name))) return names.flatMap((name) => among(file, name)).sort(byOrder)
  return isUnreadable(file) ? [] : allSectionsIn(file).filter(({name}) => names.includes(name))
}

/** The sections of a name, or those of them that have one of some keys. With no name, those that any rule reads. A file with errors has none. */
export function sectionsIn(file: GameFile | undefined, name?: string, key?: string): readonly SectionRecord[] {
  if (!file) return []
  return key !== undefined ? recordsIn(file, name, key) : name !== undefined ? recordsIn(file, name) : recordsIn(file)
}
