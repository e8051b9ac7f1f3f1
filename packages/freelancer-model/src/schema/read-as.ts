import type {BiniOptions, ReadAs} from '@modwright/plugin-bini'
import type {IniSection} from '@modwright/plugin-ini'
import {remember} from '@modwright/source/internal'
import {keyIn, valueAt, valuesOf, type SectionSchema, type KeySchema, type Schema} from './schema.ts'

function readingOf(key: KeySchema, values: string[], index: number): ReadAs | undefined {
  const type = valueAt(valuesOf(key, values), index)?.type
  return type === 'int' || type === 'float' ? type : type === 'word' ? 'string' : undefined
}

/** How the game reads a value, if some keys all agree on that. */
export function agreedReading(keys: KeySchema[], values: string[], index: number): ReadAs | undefined {
  let agreed: ReadAs | undefined
  for (const key of keys) {
    const reading = readingOf(key, values, index)
    if (reading === undefined || (agreed !== undefined && agreed !== reading)) return undefined
    agreed = reading
  }
  return agreed
}

/** Tells the BINI writer how the game reads each value. An unknown key goes by its namesakes, if they all agree. */
export function readAsFor(schema: Schema, kinds: readonly string[]): BiniOptions['readAs'] {
  const {sections} = schema.of(kinds)
  let last: {node?: IniSection; schema?: SectionSchema | undefined} = {}
  return (section, entry, index) => {
    // Anything that cannot be a number is a string, whatever the key.
    if ((entry.values[index]?.charCodeAt(0) ?? 0) > 0x39) return 'string'
    if (section !== last.node) last = {node: section, schema: sections.get(section.name.toLowerCase())}
    const own = last.schema && keyIn(last.schema, entry.key)
    return own
      ? readingOf(own, entry.values, index)
      : agreedReading(schema.keysNamed(entry.key.toLowerCase()), entry.values, index)
  }
}

/** For a file whose kind is not certain: how a section is read in each kind that has it, and in none. */
export function readersIn(schema: Schema): (section: IniSection) => BiniOptions['readAs'][] {
  const known = new Map<string, BiniOptions['readAs'][]>()
  return ({name}) =>
    remember(known, name.toLowerCase(), () => {
      const kinds = schema.sectionsNamed(name.toLowerCase()).map(({kind}) => kind)
      return [readAsFor(schema, []), ...kinds.map((kind) => readAsFor(schema, [kind]))]
    })
}
