import {
  fewestInBini,
  keyIn,
  valueAt,
  valuesOf,
  type KeySchema,
  type KindSchema,
} from '@modwright/freelancer-model/internal'
import type {IniEntry, IniRoot} from '@modwright/plugin-ini'

/** What the game reads from text in the place of a value that is missing. */
const asTextReads = {int: '0', float: '0', flag: 'true', word: '', any: undefined}

const isTyped = (entry: IniEntry): boolean => (entry.place ?? 0) >= 0

const fewestByKey = new WeakMap<KeySchema, number>()

/** Those of an entry, and after them what BINI needs; the same list if it needs none, and nothing if that is not known. */
export function completeValues(kind: string, key: KeySchema, given: string[]): string[] | undefined {
  const specs = valuesOf(key, given)
  let fewest = key.variant ? undefined : fewestByKey.get(key)
  if (fewest === undefined) fewestByKey.set(key, (fewest = fewestInBini(kind, key, specs)))
  if (given.length >= fewest) return given
  const values = [...given]
  while (values.length < fewest) {
    const spec = valueAt(specs, values.length)
    // The game may have a default of its own for a value that is optional.
    const value = spec && (spec.type === 'flag' || !spec.optional) ? asTextReads[spec.type] : undefined
    if (value === undefined) return undefined
    values.push(value)
  }
  return values
}

/**
 * Gives each entry the values that BINI needs. An entry that came from BINI is left as it is.
 * Gives back an entry that cannot be completed, and then changes nothing.
 */
export function completeForBini(root: IniRoot, {sections}: KindSchema): IniEntry | undefined {
  const completed: [IniEntry, string[]][] = []
  for (const {name, children} of root.children) {
    const section = children.some(isTyped) && sections.get(name.toLowerCase())
    if (!section) continue
    for (const entry of children) {
      const key = isTyped(entry) && keyIn(section, entry.key)
      if (!key) continue
      const values = completeValues(section.kind, key, entry.values)
      if (!values) return entry
      if (values !== entry.values) completed.push([entry, values])
    }
  }
  for (const [entry, values] of completed) entry.values = values
  return undefined
}
