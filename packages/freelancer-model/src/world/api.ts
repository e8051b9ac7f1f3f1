// What a generator sees of Freelancer. All of this is promised to stay.
import type {PluginPlace} from '@modwright/core'
import type {Atlas} from '../atlas/atlas.ts'

/** One value of a line. In a change it stands for itself, also if it is a text of the mod, whose id is not known yet. */
export interface Value extends PluginPlace {
  /** As written. */
  readonly text: string
  /** In lower case. */
  readonly key: string
}

export interface Line extends PluginPlace {
  /** As you have asked for it, or else as the file spells it. */
  readonly key: string
  readonly values: Value[]
}

/** In a change it is a selector for itself. The letter case of names and keys never counts. */
export interface Section extends PluginPlace {
  /** In lower case. */
  readonly name: string
  /** That name as the file spells it. */
  readonly heading: string
  /** Of its file, from the game's folder. */
  readonly path: string
  has(key: string): boolean
  /** The first value of a key, unless it is empty. */
  get(key: string): Value | undefined
  /** Those with any of these keys, in order; with no key, all. */
  lines(...keys: string[]): Line[]
  /** The sections below it that belong to it, as an NPC does to its [MBase]. */
  members(): Section[]
}

/** The game as the mod leaves it. A `kind` is what the game loads a file as, such as `goods` or `system`. */
export interface World {
  /** The game's own keys in mod.yaml, such as `routes`. */
  readonly options: Readonly<Record<string, unknown>>
  /** The base without the mod, if there is one. */
  readonly base: World | undefined
  /** The same as systems, bases, goods and so on. */
  readonly atlas: Atlas
  /** The paths of the files of a kind. */
  files(kind: string): string[]
  hasFile(path: string): boolean
  /** Whether the mod has a part in a file. */
  changes(path: string): boolean
  /** False while a file of one of these kinds is missing or has errors. */
  hasAll(...kinds: string[]): boolean
  sections(kind: string, name: string): Section[]
  /** Those that the mod has added or changed, and that have the key. */
  ownSections(kind: string, name: string, key: string): Section[]
  /** With `*` for a name, all. */
  sectionsIn(path: string, name: string): Section[]
  /** The first whose `key`, or else `nickname`, has that value. With `*` for a name, of any. */
  find(kind: string, name: string, value: string | Value | undefined, key?: string): Section | undefined
  /** Who has written something: `generator` is any of the expanding ones. */
  authorOf(at: PluginPlace): 'base' | 'mod' | 'generator'
  /** The name of the source that it stands in. */
  sourceOf(at: PluginPlace): string
  /** Whether what expands, and is blamed on `at`, can edit something. It cannot if a patch adds that, unless it is a required mod's. */
  canChange(at: PluginPlace, written: PluginPlace): boolean
  /** The same for all values that mean one text. For a text that the build numbers, it is negative, and not for writing. */
  idOf(value: Value | undefined): number | undefined
  /** The wording of a name, by a value that stands for it, its id, or the key that `!text` takes. */
  nameOf(name: Value | number | string | undefined): string | undefined
  /** The keys that the game, or the mod's `schema`, knows in a section, in lower case. */
  keysOf(kind: string, name: string): string[]
  /** Whether a value is a text of the mod, and no number. */
  isText(value: Value | undefined): boolean
  hashOf(nickname: string): number
  /** The names of the effects in an `.ale`, by its path from the game's folder. Only for what derives. */
  effectsIn(path: string): string[] | undefined
}
