import {PlacedNode, type Place} from '@modwright/source/internal'
import type {Node} from 'unist'

interface IniLine extends Node {
  /** Where it stands; `position` is worked out from this. */
  place?: Place
  /** The comments and blank lines above it, as they were typed. */
  above?: string | undefined
  /** Its line as it was typed. It is written back as long as it still says what the node says. */
  raw?: string | undefined
}

/** Values are strings on a leaf, not nodes: a large mod has near a million of them. */
export interface IniEntry extends IniLine {
  type: 'entry'
  key: string
  values: string[]
  /** Where each value stands, if that cannot be told from `raw`. */
  places?: Place[] | undefined
  /** The YAML tag of each value that has one, such as `name`. A transformer must resolve it before writing. */
  tags?: (string | null | undefined)[] | undefined
  /** Which values are strings whatever they look like: those quoted in YAML, or stored so in BINI. */
  verbatim?: boolean[] | undefined
  /** The type that a number must have in BINI, where YAML gives one with `!!int` or `!!float`. */
  types?: ('int' | 'float' | null | undefined)[] | undefined
  /** In YAML it was an item of a block list, or a whole flow list. The Flux dialect numbers such entries. */
  list?: 'item' | 'flow' | undefined
  /** The cells of the row that made it, if it names a card: the card's file may use them. */
  row?: Record<string, string[]> | undefined
  /** The plugins' steps that have changed it, or the line that it is a copy of. None does so twice. */
  editedBy?: string[] | undefined
}

/** Lines above the first header form a first section with an empty name. */
export interface IniSection extends IniLine {
  type: 'section'
  name: string
  children: IniEntry[]
}

export interface IniRoot extends Node {
  type: 'root'
  children: IniSection[]
  /** The comments and blank lines after the last entry. */
  below?: string | undefined
  /** The line end that the file uses. */
  eol?: string | undefined
}

export class Entry extends PlacedNode {
  readonly type = 'entry'
  // Each is set from the start, so that the engine gives all entries one shape.
  places: Place[] | undefined = undefined
  tags: IniEntry['tags'] = undefined
  verbatim: boolean[] | undefined = undefined
  types: IniEntry['types'] = undefined
  list: IniEntry['list'] = undefined

  constructor(
    public key: string,
    public values: string[],
    public place: Place,
    public raw?: string,
    public above?: string,
  ) {
    super()
  }

  protected endPlace(): Place {
    return endOf(this)
  }
}

/** The same line at another place. */
export function copyOfEntry(entry: IniEntry, place: Place, key = entry.key): IniEntry {
  const {values, tags, verbatim, types, row, editedBy} = entry
  const copy = Object.assign(new Entry(key, [...values], place), {tags: tags?.slice(), verbatim, types})
  return row || editedBy ? Object.assign(copy, {row, editedBy}) : copy
}

export class Section extends PlacedNode {
  readonly type = 'section'
  children: IniEntry[] = []

  constructor(
    public name: string,
    public place: Place,
    public raw?: string,
    public above?: string,
  ) {
    super()
  }

  protected endPlace(): Place {
    const last = this.children.at(-1)
    if (last) return endOf(last)
    return this.place < 0 ? this.place - 4 : this.place + this.name.length + 2
  }
}

/** A BINI entry is three bytes and then five for each value. */
const biniEntryHead = 3
const biniValueSize = 5

export function placeOfValue(entry: IniEntry, index: number): Place {
  const {place = 0, places, raw} = entry
  if (places) return places[index] ?? place
  if (place < 0) return place - biniEntryHead - biniValueSize * index
  if (raw === undefined) return place
  let at = raw.indexOf('=') + 1
  for (let skipped = 0; skipped < index && at > 0; skipped++) at = raw.indexOf(',', at) + 1
  if (at === 0) return place
  const value = entry.values[index]
  return place + (value ? raw.indexOf(value, at) : at) - raw.indexOf(entry.key)
}

function endOf(entry: IniEntry): Place {
  const {place = 0, key, values} = entry
  if (place < 0) return placeOfValue(entry, values.length)
  const last = values.at(-1)
  return last === undefined ? place + key.length : placeOfValue(entry, values.length - 1) + last.length
}

/** A key without the `[0]` or `[]` that an item of a Flux list has. */
export function listName(key: string): string {
  return key.endsWith(']') ? key.replace(/\[\s*\d*\s*\]$/, '').trimEnd() : key
}

/** Puts right what a plugin may well write: a number for a value, or one value with no list around it. */
export function normalizePluginTree(root: IniRoot): void {
  for (const section of root.children) {
    section.name = String(section.name)
    for (const entry of (section.children ??= []))
      [entry.key, entry.values] = [String(entry.key), [entry.values ?? []].flat().map(String)]
  }
}

export const isTagged = (entry: IniEntry): boolean => !!entry.tags

export function taggedSections(root: IniRoot): IniSection[] {
  return root.children.filter(({children}) => children.some(isTagged))
}

export function taggedEntries(root: IniRoot): IniEntry[] {
  return taggedSections(root).flatMap(({children}) => children.filter(isTagged))
}
