import {quote, sameName, UnclearName, type Scope} from '@modwright/source/internal'
import type {IniEntry} from '../tree.ts'

/** A tag's value is known only later, but for the wording of a text that is written in place. */
const isWording = (tag: string | null | undefined, value: string): boolean =>
  !tag || tag === 'name' || (tag === 'card' && !/\.md$/i.test(value))

/** The one line that a name stands for. */
function lineNamed(entries: IniEntry[], name: string): IniEntry | undefined {
  const lines = entries.filter(({key}) => sameName(key, name))
  const [first] = lines
  if (lines.every(({values}) => String(values) === String(first?.values))) return first
  throw new UnclearName(
    `This section has ${lines.length} lines of ${quote(first?.key ?? name)}, and nothing says which is meant.`,
    'To change one, `remove` it by its first values, and `append` the new line.',
  )
}

/** `prepare` is called for a line before its values are read. */
export function scopeOfEntries(entries: IniEntry[], prepare?: (entry: IniEntry) => void): Scope {
  return {
    get(name) {
      const entry = lineNamed(entries, name)
      if (!entry) return undefined
      prepare?.(entry)
      const {key, values, tags} = entry
      if (!tags || values.every((value, index) => isWording(tags[index], value)))
        return values.length > 0 ? values : [true]
      throw new UnclearName(
        `${quote(key)} has a \`!${tags.find(Boolean)}\`, whose value is not known yet.`,
        `Only \`$(${key})\` by itself can stand for it.`,
      )
    },
    names: () => entries.map(({key}) => key.toLowerCase()),
  }
}
