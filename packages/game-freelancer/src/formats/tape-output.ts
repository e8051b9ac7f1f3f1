import {
  agreedReading,
  keyIn,
  type KeySchema,
  type Schema,
  type SectionSchema,
} from '@modwright/freelancer-model/internal'
import {EntryLayout, tapeToBini} from '@modwright/plugin-bini/internal'
import type {TapeRoot} from '@modwright/plugin-ini/internal'
import {remember} from '@modwright/source/internal'
import {completeValues} from './short-entries.ts'

/** The layouts of one key in one section. */
class KeyLayouts {
  /** By the number of values, where that is all that they depend on. */
  readonly byCount: (EntryLayout | undefined)[] = new Array<undefined>(16).fill(undefined)
  private readonly own: KeySchema | undefined
  private readonly keys: KeySchema[]
  private readonly varies: boolean

  constructor(
    schema: Schema,
    readonly section: SectionSchema | undefined,
    key: string,
  ) {
    this.own = section && keyIn(section, key)
    this.keys = this.own ? [this.own] : schema.keysNamed(key.toLowerCase())
    this.varies = this.keys.some(({variant}) => variant)
  }

  of(values: string[]): EntryLayout | undefined {
    return this.varies ? this.layOut(values) : (this.byCount[values.length] ??= this.layOut(values))
  }

  private layOut(given: string[]): EntryLayout | undefined {
    const values = this.own && this.section ? completeValues(this.section.kind, this.own, given) : given
    const readings = values?.map((_, index) => agreedReading(this.keys, values, index))
    return values && readings && new EntryLayout(readings, values.slice(given.length))
  }
}

/** By section, and then by key as written. Sections that are not known share those of their schema. */
const known = new WeakMap<SectionSchema | Schema, Map<string, KeyLayouts>>()
const newMap = (): Map<string, KeyLayouts> => new Map()

function keyLayouts(schema: Schema, section: SectionSchema | undefined, key: string): KeyLayouts {
  const byKey = remember(known, section ?? schema, newMap)
  let layouts = byKey.get(key)
  if (!layouts) byKey.set(key, (layouts = new KeyLayouts(schema, section, key)))
  return layouts
}

/** Gives nothing for a file that BINI cannot hold. */
export function tapeAsBini(root: TapeRoot, schema: Schema, kinds: readonly string[]): Uint8Array | undefined {
  const {tape} = root
  const {strings, keys, firsts} = tape
  const {sections} = schema.of(kinds)
  /** By the id of a key: its layouts in the last section that had it. */
  const recent = new Array<KeyLayouts | undefined>(strings.length).fill(undefined)
  let lastNameId = -1
  let section: SectionSchema | undefined
  return tapeToBini(root, ({nameId, name}, line) => {
    if (nameId !== lastNameId) section = sections.get(name.toLowerCase())
    lastNameId = nameId
    const id = keys[line] as number
    let forKey = recent[id]
    if (!forKey || forKey.section !== section) forKey = recent[id] = keyLayouts(schema, section, strings[id] as string)
    const count = (firsts[line + 1] as number) - (firsts[line] as number)
    return (count < forKey.byCount.length && forKey.byCount[count]) || forKey.of(tape.valuesOf(line))
  })
}
