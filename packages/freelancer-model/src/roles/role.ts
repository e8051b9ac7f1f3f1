import {query, type ScannedFile} from '@modwright/core/internal'
import {limits, nearest} from '@modwright/source/internal'
import {words} from '../engine/words.ts'
import type {Model} from '../model/model.ts'
import {mentionOf, ownMentions, readsOf, type Naming} from '../model/naming.ts'
import {alsoReads, type Reads} from '../model/places.ts'
import type {SectionRecord, Token} from '../model/record.ts'

/** As much of a section as tells its role. For a whole file, a key is a section's name in brackets. */
export interface Readable {
  has(key: string): boolean
  /** The first value of a key, in lower case. */
  word(key: string): string | undefined
}

/** Something that a thing needs, and that is no key of its own section. */
export interface Part {
  /** As in "has no …". */
  what: string
  /** What the game does without it. With none, it is only a habit. */
  effect?: string
  /** What it is found by, which also says in which kinds of file it lies. */
  reads: Reads
  /** Nothing, if this one needs none or nobody can tell. */
  isThere(thing: SectionRecord, model: Model): boolean | undefined
  fix(thing: SectionRecord, model: Model): string | undefined
}

/** A fact that the game's files state twice. */
export interface Agreement {
  /** As in "is not …". */
  what: string
  effect?: string
  reads: Reads
  other(thing: SectionRecord, model: Model): Token | undefined
}

/**
 * What a section is in the game, such as a gate or a wreck. One section can have several roles, and one with no test
 * is that of every section of its name. Keys and the names of sections are in lower case.
 */
export interface Role {
  name: string
  plural: string
  kind: string
  /** Absent for the role of a whole file. */
  section?: string
  /** Tells it from the section alone. */
  is?(section: Readable): boolean
  /** Tells it with the help of other files. */
  among?(section: SectionRecord, model: Model): boolean
  /** A section has it when this key names it. */
  namedBy?: Naming
  /** What `is` and `among` look at. */
  reads?: Reads
  /** What the game does without each of these keys. Several may share an entry. */
  needs?: Record<string, string>
  /** Keys that nearly all have. Those that all have come from the survey. */
  usually?: string
  /** Why it cannot have each of these. */
  cannotHave?: Record<string, string>
  /** Keys that do nothing in any other section of its name. */
  ownKeys?: string
  /** The roles that a value may name, or with `not` before them may not. `goto 2` is the second value of `goto`. */
  leadsTo?: Record<string, string>
  parts?: Record<string, Part>
  agrees?: Record<string, Agreement>
}

type Traits = Omit<Role, 'name' | 'plural' | 'kind' | 'section'>

/** Makes the roles of one section. A name is as in `gate` or `commodity/commodities`. */
export const rolesOfSection =
  (kind: string, section?: string) =>
  (names: string, traits: Traits = {}): Role => {
    const [name = '', plural = `${name}s`] = names.split('/')
    return {name, plural, kind, section, ...traits}
  }

/** Whether link must tell the role. The others are checked as their file is scanned. */
export const isLinked = ({among, namedBy}: Role): boolean => !!(among ?? namedBy)

/** For `leadsTo`: keys that play a sound once. */
export const soundEffects = (keys: string): Record<string, string> =>
  Object.fromEntries(words(keys).map((key) => [key, 'not piece of music']))

export const nameOf = (thing: SectionRecord): string => thing.get('nickname')?.text ?? '…'

export function byKey(table: Record<string, string> = {}): Map<string, string> {
  return new Map(Object.entries(table).flatMap(([keys, why]) => words(keys).map((key) => [key, why])))
}

/** With what the game does without each, if that is known. */
export const expectedKeys = ({needs, usually = ''}: Role): Map<string, string> => byKey({[usually]: '', ...needs})

/** The part that is a line elsewhere with the thing's nickname. */
export function namedIn(
  naming: Naming,
  part: Pick<Part, 'what' | 'effect' | 'fix'> & {reads?: Reads; when?(thing: SectionRecord, model: Model): unknown},
): Part {
  return {
    ...part,
    reads: alsoReads(readsOf(naming), part.reads ?? {}),
    isThere(thing, model) {
      const name = thing.get('nickname')
      if (!name || part.when?.(thing, model) === false) return undefined
      return !!mentionOf(model, naming, name) || (isMisspeltIn(model, naming, name) ? undefined : false)
    },
  }
}

/** A line that misspells the name has a message of its own. */
function isMisspeltIn(model: Model, naming: Naming, name: Token): boolean {
  const [set] = (name.file as ScannedFile).sets().filter((each) => (name.file as ScannedFile).keys(each).has(name.key))
  return !!set && nearest(name.key, unknownMentions(model, naming, set)).length > 0
}

const unknownMentions = query((model: Model, naming: Naming, set: string) =>
  [...ownMentions(model, naming).keys()].filter((name) => !model.world.has(set, name)).slice(0, limits.suggestions),
)
