import type {IniEntry, IniRoot} from '@modwright/plugin-ini'
import {fewestInBini} from '../schema/bini-counts.ts'
import {keyIn, valueAt, valuesOf, type KeySchema, type KindSchema} from '../schema/schema.ts'

/** What the game reads from text in the place of a value that is missing. */
const asTextReads = {int: '0', float: '0', flag: 'true', word: '', any: undefined}

const fewestByKey = new WeakMap<KeySchema, number>()

/**
 * Gives each entry the values that BINI needs. An entry that came from BINI is left as it is.
 * Gives back an entry that cannot be completed, and then changes nothing.
 */
export function completeForBini(root: IniRoot, {sections}: KindSchema): IniEntry | undefined {
  const completed: [IniEntry, string[]][] = []
  for (const {name, children} of root.children) {
    const section = sections.get(name.toLowerCase())
    if (!section) continue
    for (const entry of children) {
      const key = (entry.place ?? 0) < 0 ? undefined : keyIn(section, entry.key)
      if (!key) continue
      const specs = valuesOf(key, entry.values)
      let fewest = key.variant ? undefined : fewestByKey.get(key)
      if (fewest === undefined) fewestByKey.set(key, (fewest = fewestInBini(section.kind, key, specs)))
      if (entry.values.length >= fewest) continue
      const values = [...entry.values]
      while (values.length < fewest) {
        const spec = valueAt(specs, values.length)
        // The game may have a default of its own for a value that is optional.
        const value = spec && (spec.type === 'flag' || !spec.optional) ? asTextReads[spec.type] : undefined
        if (value === undefined) return entry
        values.push(value)
      }
      completed.push([entry, values])
    }
  }
  for (const [entry, values] of completed) entry.values = values
  return undefined
}
