import type {IniRoot} from '@modwright/plugin-ini'
import {allKinds} from './all-kinds.ts'
import {keyIn, type Schema} from './schema.ts'

/** The kind of a file that must be told from its sections, because there is no freelancer.ini to say. */
export const guessedKind = 'guessed'

/** The kind that a file looks like, for when nothing says what it is: the one that knows the most of its keys. */
export function guessKind(root: IniRoot, schema: Schema): string | undefined {
  const sections = root.children.filter(({name}) => !name.startsWith(';')).slice(0, 200)
  const total = sections.reduce((sum, {children}) => sum + children.length, 0)
  const known = new Map<string, number>()
  for (const {name, children} of sections)
    for (const section of schema.sectionsNamed(name.toLowerCase()))
      known.set(section.kind, (known.get(section.kind) ?? 0) + children.filter(({key}) => keyIn(section, key)).length)
  const most = Math.max(...known.values())
  return most > total * 0.6 ? Object.keys(allKinds).find((kind) => known.get(kind) === most) : undefined
}
