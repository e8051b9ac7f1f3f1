// What a generator is. All of this is promised to stay.
import type {Severity} from '@modwright/source/internal'

/** Where something is written: a declaration or one of its keys, or a section, a line or a value of the world. */
export interface PluginPlace {
  readonly place: number
}

/** A value with a tag, such as a text, or an expression. A generator only hands it on. */
export interface PluginTagged {
  readonly tag: string | undefined
  readonly text: string
  /** The same card, in whose expressions these names can be used as well. */
  with(values: Record<string, string | number>): PluginTagged
}

export type PluginValue = string | number | boolean | PluginTagged | (PluginPlace & {readonly text: string})

/** As in YAML: a list is one line, and a list of lists repeats the key. A key with no value is left out. */
export type PluginLines = Record<string, PluginValue | readonly (PluginValue | readonly PluginValue[])[] | undefined>

type Lines = PluginLines | readonly PluginLines[]
type Sections = Record<string, Lines>

/** As in a patch, or a section of the world. */
export type PluginSelector = string | Record<string, Lines | number> | PluginPlace

interface Steps {
  set?: Lines
  unset?: readonly string[]
  append?: Lines
  remove?: Lines
  add_values?: Lines
  remove_values?: Lines
  line?: Lines
  count?: number | 'all'
}

interface Anchors {
  before?: PluginSelector
  after?: PluginSelector
}

/** One change, with the verbs of a patch. */
export type PluginChange = {in?: PluginSelector} & (
  | ({add: Sections | readonly Sections[]} & Anchors)
  | ({edit: PluginSelector} & Steps)
  | ({copy: PluginSelector; from?: string} & Steps & Anchors)
  | {remove: PluginSelector; count?: number | 'all'}
)

/** One change of a model, a library or a sound, with the keys of its patch. */
export type PluginAssetChange = Partial<
  Record<'from' | 'libraries' | 'hardpoints' | 'textures' | 'icon' | 'sounds' | 'sound' | 'channels', unknown>
>

/** `name` and `card` are texts: a value with no tag is taken as one of that kind. */
export type PluginKeyType =
  'word' | 'words' | 'number' | 'numbers' | 'flag' | 'name' | 'card' | 'amounts' | 'lines' | 'any'

/** A key of a declaration, where its type alone does not say enough. */
export interface PluginKey {
  type?: PluginKeyType
  /** It may have keys of its own, in place of a value of that type. */
  keys?: PluginKeys
  required?: string[]
  /** It is a list of such. */
  many?: boolean
  choices?: string[]
  /** For editors: what it is for, and what sort of thing its words name. */
  about?: string
  names?: string
}

export type PluginKeys = Record<string, PluginKeyType | PluginKey>

/** One item of a `*.things.yaml`. */
export interface PluginThing<Values = Record<string, unknown>> {
  readonly kind: string
  /** Those that it gives, of the keys of all plugins. */
  readonly values: Values
  /** The place of a key, as in `at('ends', 0, 'pos')`, or else of what lies around it. */
  at(...keys: (string | number)[]): PluginPlace
}

export interface PluginContext<World = unknown> {
  /** For Freelancer, the `World` of `@modwright/freelancer-model`. */
  readonly world: World
  /** All that the mod declares of a kind, or just those that have a word somewhere in a key. */
  things(kind: string, key?: string, word?: string): PluginThing[]
  /** Changes a file of the game, or starts a new one. Messages about these lines point `at` that place. */
  patch(
    path: string,
    changes: PluginChange | PluginAssetChange | readonly (PluginChange | PluginAssetChange)[],
    at?: PluginPlace,
  ): void
  /** Makes a whole file. Only what expands may. */
  write(path: string, content: string | Uint8Array, at?: PluginPlace): void
  /** For a slow step that gives JSON and writes nothing. It is done again only when `key` or what it has read changes. */
  remember<Result>(key: string, work: () => Result): Result
  /** As `!tag text` in YAML. */
  tag(tag: string, text: string): PluginTagged
  /** As `$(text)` in YAML. */
  formula(text: string): PluginTagged
  /** "Did you mean …?", if one of them is near. */
  suggest(word: string, among: Iterable<string>): string | undefined
  /** An error, unless it says otherwise. */
  report(
    at: PluginPlace | undefined,
    text: string,
    more?: {fix?: string; severity?: Severity; related?: {at: PluginPlace; text: string}[]},
  ): void
}

/** Runs once for each declaration of its kind, before any file is checked. */
export interface PluginExpander<World = unknown, Values = Record<string, unknown>> {
  kind: string
  /** For editors. */
  about?: string
  keys: PluginKeys
  required?: string[]
  run(context: PluginContext<World>, thing: PluginThing<Values>): void
}

/** Runs once. */
export interface PluginGenerator<World = unknown> {
  run(context: PluginContext<World>): void
}

export interface GeneratorParts<World = unknown> {
  /** They see the game as the mod's sources leave it. What they write lies below the mod's patches. */
  expand?: (PluginExpander<World> | PluginGenerator<World>)[]
  /** They see the final values, and may define no name. What they write comes last, but sets no key that a patch has. */
  derive?: PluginGenerator<World>[]
}
