import type {IniRoot, IniSection} from '@modwright/plugin-ini'
import {chooseType, typeAsRead} from './choose-type.ts'
import {valueType} from './layout.ts'
import type {BiniOptions} from './to-bini.ts'

/**
 * Gives a type to each number of a tree from BINI that could otherwise come back from YAML with another.
 * `readersOf` has every way in which a section may come to be read.
 */
export function pinTypes(root: IniRoot, readersOf: (section: IniSection) => BiniOptions['readAs'][]): void {
  for (const section of root.children) {
    const readers = readersOf(section)
    for (const entry of section.children) {
      for (const [index, text] of (entry.place ?? 0) < 0 ? entry.values.entries() : []) {
        const type = entry.verbatim?.[index] ? undefined : typeAsRead(text)
        if (type && readers.some((readAs) => chooseType(text, readAs?.(section, entry, index)) !== valueType[type]))
          (entry.types ??= [])[index] = type
      }
    }
  }
}
