import {pushTo, remember} from '@modwright/source/internal'
import {allKinds} from './all-kinds.ts'
import {keyOfTypes, type Extension} from './extension.ts'
import {keyOf, traitsOf, type Key, type SectionSpec} from './keys.ts'
import type {Value} from './values.ts'

export interface KeySchema extends Key {
  /** As the game's files spell it. */
  name: string
  lowerName: string
  /** Its number among the keys of its section. */
  index: number
}

export interface SectionSchema {
  kind: string
  name: string
  /** By lower-case name, as in every map here. */
  keys: Map<string, KeySchema>
  /** The same by each spelling that has been met. Use `keyIn`. */
  keysAsWritten: Map<string, KeySchema>
  required: KeySchema[]
  heads: string[]
  open: boolean
}

export interface KindSchema {
  sections: Map<string, SectionSchema>
  open: boolean
}

// Keys and values are read for every line of a mod, which is far quicker when all have the same properties.
function compileValue({type, optional, many, defines, site, unless, reaches, choices}: Value): Value {
  return {type, optional, many, defines, site, unless, reaches, choices}
}

const compiledLists = new WeakMap<Value[], Value[]>()

function compileVariant(pick: Key['variant']): Key['variant'] {
  if (!pick) return undefined
  return (values) => {
    const list = pick(values)
    return list && remember(compiledLists, list, () => list.map(compileValue))
  }
}

function compileKey(
  name: string,
  index: number,
  {values, required, repeats, leads, unwritten, variant}: Key,
): KeySchema {
  const lowerName = name.toLowerCase()
  return {
    name,
    lowerName,
    index,
    values: values.map(compileValue),
    required,
    repeats,
    leads,
    unwritten,
    variant: compileVariant(variant),
  }
}

export function keyIn({keys, keysAsWritten}: SectionSchema, written: string): KeySchema | undefined {
  let key = keysAsWritten.get(written)
  if (!key && (key = keys.get(written.toLowerCase()))) keysAsWritten.set(written, key)
  return key
}

function compileSection(kind: string, name: string, spec: SectionSpec): SectionSchema {
  const keys = Object.entries(spec).map(([key, each], index) => compileKey(key, index, keyOf(each)))
  const {heads = [], open = false} = traitsOf(spec)
  return {
    kind,
    name,
    keys: new Map(keys.map((key) => [key.lowerName, key])),
    keysAsWritten: new Map(),
    required: keys.filter((key) => key.required),
    heads,
    open,
  }
}

export function valuesOf(key: Key, values: string[]): Value[] {
  return key.variant?.(values) ?? key.values
}

export function valueAt(specs: Value[], index: number): Value | undefined {
  if (index < specs.length) return specs[index]
  const last = specs[specs.length - 1]
  return last?.many ? last : undefined
}

/** Tells whether a section belongs to a head above it, in files of one kind. */
export function belongingIn({sections}: KindSchema): (head: string, member: string) => boolean {
  return (head, member) =>
    !!sections.get(member.toLowerCase())?.heads.some((each) => each.toLowerCase() === head.toLowerCase())
}

/** The schema, with a mod's own additions, in the form that look-ups need. */
export class Schema {
  private readonly kinds = new Map<string, KindSchema>()
  private readonly namesakes = new Map<string, SectionSchema[]>()
  private readonly unwritten = new Map<string, string[]>()
  private anywhere: Map<string, KeySchema[]> | undefined

  constructor(private readonly extension: Extension = {}) {}

  /** A file that is loaded as several kinds may have the sections of each. */
  of(kinds: readonly string[]): KindSchema {
    const key = kinds.join('+')
    let schema = this.kinds.get(key)
    if (schema) return schema
    const [only] = kinds
    const parts = only !== undefined && kinds.length === 1 ? [this.compile(only)] : kinds.map((kind) => this.of([kind]))
    schema = {sections: new Map(parts.flatMap(({sections}) => [...sections])), open: parts.some(({open}) => open)}
    this.kinds.set(key, schema)
    return schema
  }

  /** The sections of that name in any kind of file. */
  sectionsNamed(name: string): SectionSchema[] {
    return remember(this.namesakes, name, () =>
      Object.keys(allKinds).flatMap((kind) => this.of([kind]).sections.get(name) ?? []),
    )
  }

  /** The same in a file of these kinds; in any, if nothing says what the file is. */
  sectionsFor(kinds: readonly string[], name: string): SectionSchema[] {
    const {sections} = this.of(kinds)
    return sections.size > 0 ? [sections.get(name.toLowerCase()) ?? []].flat() : this.sectionsNamed(name.toLowerCase())
  }

  /** The lower-case keys of a section that do not go into the output. */
  unwrittenIn(kinds: readonly string[], name: string): string[] {
    return remember(this.unwritten, `${kinds.join('+')} ${name}`, () =>
      this.sectionsFor(kinds, name).flatMap(({keys}) =>
        [...keys].flatMap(([key, each]) => (each.unwritten ? key : [])),
      ),
    )
  }

  /** The keys of that name in any section. */
  keysNamed(name: string): KeySchema[] {
    if (!this.anywhere) {
      this.anywhere = new Map()
      for (const kind of Object.keys(allKinds)) {
        for (const {keys} of this.of([kind]).sections.values())
          for (const [lower, key] of keys) pushTo(this.anywhere, lower, key)
      }
    }
    return this.anywhere.get(name) ?? []
  }

  private compile(kind: string): KindSchema {
    const spec = allKinds[kind] ?? {}
    const sections = new Map(
      Object.entries(spec).map(([name, keys]) => [name.toLowerCase(), compileSection(kind, name, keys)]),
    )
    for (const [name, keys] of Object.entries(this.extension[kind] ?? {})) {
      const section = sections.get(name.toLowerCase()) ?? compileSection(kind, name, {})
      sections.set(name.toLowerCase(), section)
      if (keys === 'any') section.open = true
      for (const [key, types] of Object.entries(keys === 'any' ? {} : keys)) {
        const index = section.keys.get(key.toLowerCase())?.index ?? section.keys.size
        section.keys.set(key.toLowerCase(), compileKey(key, index, keyOfTypes(types)))
      }
    }
    return {sections, open: traitsOf(spec).open ?? false}
  }
}

const schemas = new Map<string, Schema>()

export function schemaFor(options: Record<string, unknown>): Schema {
  const key = JSON.stringify(options.schema ?? {})
  let schema = schemas.get(key)
  if (!schema) schemas.set(key, (schema = new Schema(options.schema as Extension | undefined)))
  return schema
}
