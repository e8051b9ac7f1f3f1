import {encodeCodePage} from '@modwright/source/internal'
import type {IniEntry, IniRoot} from '../tree.ts'
import {plainDialect} from './dialect.ts'
import {stillSays} from './to-text.ts'

/** The game cuts a line of text after this many bytes. */
export const longestLine = 1023

/** The entries that text would cut short. A comment may run on. */
export function longEntries(root: IniRoot, codePage?: number): IniEntry[] {
  const long: IniEntry[] = []
  for (const {children} of root.children) {
    for (const entry of children) {
      const {raw, key, values} = entry
      let length = key.length
      for (const value of values) length += value.length + 2
      // No code page has more than two bytes a character.
      if (Math.max(length, raw?.length ?? 0) < longestLine / 2) continue
      const line =
        raw !== undefined && stillSays(entry, raw, plainDialect)
          ? raw.replace(/;.*/s, '')
          : plainDialect.writeEntry(entry)
      if (encodeCodePage(line.trimEnd(), codePage).length > longestLine) long.push(entry)
    }
  }
  return long
}
