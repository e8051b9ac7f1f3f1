import type {FactSheet, ScannedFile} from '@modwright/core/internal'
import type {Framing, Table} from '@modwright/plugin-dll/internal'
import {placeOfValue, type IniEntry} from '@modwright/plugin-ini/internal'
import type {Surfaces} from '@modwright/plugin-utf/internal'
import type {Place} from '@modwright/source/internal'

/**
 * `order` grows from section to section of the file. Each entry follows as its lower-case key, its place and its
 * number of values, and then each value and how far its place is from the entry's. One flat list spares a small one
 * for each entry.
 */
export type KeptSection = [order: number, place: Place, ...entries: (string | number)[]]

export const firstKeptEntry = 2

export function keep(kept: KeptSection, entry: IniEntry, key: string): void {
  const {place = 0, values} = entry
  kept.push(key, place, values.length)
  for (let index = 0; index < values.length; index++)
    kept.push(values[index] as string, placeOfValue(entry, index) - place)
}

/** The index of the entry after the one at an index. */
export const nextKeptEntry = (kept: KeptSection, at: number): number => at + 3 + 2 * (kept[at + 2] as number)

/** A text that the mod defines. It has a key, or an id that the author gave, or both. */
export interface TextRequest {
  table: Table
  value: string
  place: Place
  key?: string | undefined
  id?: number | undefined
  framing?: Framing | undefined
  /** What a card was compiled from. */
  markdown?: string | undefined
}

export interface DllContents {
  name: number[]
  infocard: number[]
  /** The names that have a `%` in them. */
  templates: Record<number, string>
  /** The slots that a `.frc` gives its ids, each with the first line that does. */
  slots: [slot: number, place: Place][]
}

export interface ModelContents {
  hardpoints: string[]
  animations: string[]
  parts: string[]
  effects?: string[] | undefined
}

/** A part of a model that a scene names. */
export interface ScenePart {
  set: string
  template: string
  name: string
  /** Otherwise it is a hardpoint. */
  isAnimation?: true
  place: Place
}

/** What this game keeps in `Facts.data`. */
export interface FileData {
  /** The sections of one lower-case name, with the keys that rules have asked for. */
  [name: `[${string}]`]: KeptSection[] | undefined
  /** In a file of the base, those of them that have one of some keys. Absent if the file had to be read whole. */
  [nameAndKeys: `[${string}] ${string}`]: KeptSection[] | undefined
  /** In a patched file, the lower-case names of the sections that were left unchecked. */
  passed?: string[]
  /** It has a key that is only for a generator. */
  unwritten?: true
  texts?: TextRequest[]
  /** Where `!text` names a key. */
  textReferences?: {key: string; place: Place}[]
  /** What a patch took out, by its lower-case first value, with the line of the patch that did it. */
  cuts?: [value: string, cause: Place, was: Place, key: string][]
  /** In a skimmed file of equipment, the lower-case names of the sections that define anything. */
  definers?: string[]
  /** The kind that it looks like, if nothing loads it. */
  looksLike?: string | undefined
  dll?: DllContents
  /** Absent for a model that is empty or unreadable: nothing is known of it. */
  model?: ModelContents
  surfaces?: Pick<Surfaces, 'usedMaterials' | 'materials' | 'textures'>
  /** In freelancer.ini: the DLLs that required mods add, each with the slot that it would have if its mod were alone. */
  requiredDlls?: {mod: string; path: string; slot: number; place: Place}[]
  /** The names of the leaves of a voice's bank. Absent if nothing is known of it. */
  lines?: string[]
  /** Files that are to be made for it, each with the change that makes it. */
  assets?: {path: string; change: Record<string, string>; place: Place}[]
  /** The model that it starts as a copy of. */
  original?: string
  sceneHardpoints?: ScenePart[]
  /** The names of a scene's markers and cameras. Absent for a scene that could not be read. */
  markers?: string[]
}

export function dataOf(facts: FactSheet): FileData {
  return facts.data as FileData
}

export function dataIn<Key extends keyof FileData>(file: ScannedFile, key: Key): FileData[Key] {
  return file.data(key) as FileData[Key]
}

/** In facts, a value that stands for one of the mod's texts is this and its key: its id is not known yet. */
export const textMark = '\u0001'
