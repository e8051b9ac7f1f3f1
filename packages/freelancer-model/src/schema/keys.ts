import {words} from '../engine/words.ts'
import type {SetName} from './sets.ts'
import {defines, type Value} from './values.ts'

export interface Key {
  values: Value[]
  required?: boolean
  repeats?: boolean
  /** A second one in a section means that a header was lost. */
  leads?: boolean
  /** It is for a generator to read, and is left out of the output. */
  unwritten?: boolean
  /** Picks another list of values, by those that the entry has. */
  variant?: (values: string[]) => Value[] | undefined
}

export type KeySpec = Key | Value | Value[]

const traits = Symbol('traits')

interface Traits {
  /** The sections that it belongs to, as a [CollisionGroup] does to the [Ship] above it. */
  heads?: string[]
  /** Keys that are not listed are no mistake. */
  open?: boolean
}

/** A section, as its keys. */
export type SectionSpec = Record<string, KeySpec> & {[traits]?: Traits}

/** A kind of file, as its sections. */
export type KindSpec = Record<string, SectionSpec> & {[traits]?: Traits}

export function keyOf(spec: KeySpec): Key {
  return 'values' in spec && !Array.isArray(spec) ? spec : {values: [spec as Value | Value[]].flat()}
}

export function traitsOf(spec: SectionSpec | KindSpec): Traits {
  return spec[traits] ?? {}
}

export const required = (spec: KeySpec): Key => ({...keyOf(spec), required: true})
export const repeats = (spec: KeySpec): Key => ({...keyOf(spec), repeats: true})
export const unwritten = (spec: KeySpec): Key => ({...keyOf(spec), unwritten: true})
export const leads = (spec: KeySpec): Key => ({...required(spec), leads: true})
export const nickname = (...sets: SetName[]): Key => leads(defines(...sets))

/** An entry whose first value says what the others are. */
export function byFirst(forms: Record<string, Value[]>): Key {
  const first: Value = {type: 'word', choices: Object.keys(forms)}
  const lists = new Map(Object.entries(forms).map(([name, rest]) => [name, [first, ...rest]]))
  return {
    values: [first, {type: 'any', optional: true, many: true}],
    variant: (values) => lists.get(values[0]?.toLowerCase() ?? ''),
  }
}

/** Several keys that are alike. */
export function each(spec: KeySpec, keys: string): SectionSpec {
  return Object.fromEntries(words(keys).map((key) => [key, spec]))
}

export function partOf(heads: string, keys: SectionSpec): SectionSpec {
  return {...keys, [traits]: {heads: words(heads)}}
}

export function open<Spec extends SectionSpec | KindSpec>(known: Spec): Spec {
  return {...known, [traits]: {open: true}}
}
