import type {IniRoot} from '@modwright/plugin-ini'
import {allKinds} from './all-kinds.ts'
import type {Schema} from './schema.ts'

/** The kind of a file that must be told from its sections, because there is no freelancer.ini to say. */
export const guessedKind = 'guessed'

/** The kind that a file looks like, for when nothing says what it is: the one that knows the most of its keys. */
export function guessKind(root: IniRoot, schema: Schema): string | undefined {
  const sections = root.children.filter(({name}) => !name.startsWith(';')).slice(0, 200)
  const total = sections.reduce((sum, {children}) => sum + children.length, 0)
  let best = {kind: undefined as string | undefined, known: total * 0.6}
  for (const kind of Object.keys(allKinds)) {
    const candidate = schema.of([kind]).sections
    let known = 0
    for (const {name, children} of sections) {
      const keys = candidate.get(name.toLowerCase())?.keys
      if (keys) known += children.filter(({key}) => keys.has(key.toLowerCase())).length
    }
    if (known > best.known) best = {kind, known}
  }
  return best.kind
}
