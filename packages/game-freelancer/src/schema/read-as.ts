import type {BiniOptions, ReadAs} from '@modwright/plugin-bini'
import type {IniEntry, IniSection} from '@modwright/plugin-ini'
import {remember} from '@modwright/source/internal'
import {allKinds} from './all-kinds.ts'
import {keyIn, valueAt, valuesOf, type SectionSchema, type KeySchema, type Schema} from './schema.ts'

const readings = {int: 'int', float: 'float', word: 'string', flag: undefined, any: undefined} as const

/** Tells the BINI writer how the game reads each value. An unknown key goes by its namesakes, if they all agree. */
export function readAsFor(schema: Schema, kinds: readonly string[]): BiniOptions['readAs'] {
  const {sections} = schema.of(kinds)
  let last: {entry?: IniEntry; keys: KeySchema[]} = {keys: []}
  let lastSection: {node?: IniSection; schema?: SectionSchema | undefined} = {}
  return (section, entry, index) => {
    // Anything that cannot be a number is a string, whatever the key.
    if ((entry.values[index]?.charCodeAt(0) ?? 0) > 0x39) return 'string'
    if (entry !== last.entry) {
      if (section !== lastSection.node) lastSection = {node: section, schema: sections.get(section.name.toLowerCase())}
      const own = lastSection.schema && keyIn(lastSection.schema, entry.key)
      last = {entry, keys: own ? [own] : schema.keysNamed(entry.key.toLowerCase())}
    }
    let agreed: ReadAs | undefined
    for (const key of last.keys) {
      const reading = readings[valueAt(valuesOf(key, entry.values), index)?.type ?? 'any']
      if (reading === undefined || (agreed !== undefined && agreed !== reading)) return undefined
      agreed = reading
    }
    return agreed
  }
}

/** For a file whose kind is not certain: how a section is read in each kind that has it, and in none. */
export function readersIn(schema: Schema): (section: IniSection) => BiniOptions['readAs'][] {
  const known = new Map<string, BiniOptions['readAs'][]>()
  return ({name}) =>
    remember(known, name.toLowerCase(), () => {
      const kinds = Object.keys(allKinds).filter((kind) => schema.of([kind]).sections.has(name.toLowerCase()))
      return [readAsFor(schema, []), ...kinds.map((kind) => readAsFor(schema, [kind]))]
    })
}
