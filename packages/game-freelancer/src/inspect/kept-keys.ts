import {
  alsoReads,
  firstKeptEntry,
  nextKeptEntry,
  readsOfRoles,
  words,
  type KeptSection,
  type SectionSchema,
} from '@modwright/freelancer-model/internal'
import {once} from '@modwright/source/internal'
import {rules} from '../rules/index.ts'

/** What link itself reads, beside the rules. */
const linkReads = {freelancer: {resources: 'dll'}}

export function hasAnyKey(kept: KeptSection, keys: string[]): boolean {
  for (let at = firstKeptEntry; at < kept.length; at = nextKeptEntry(kept, at))
    if (keys.includes(kept[at] as string)) return true
  return false
}

const keptByKind = once(() => {
  const all = alsoReads(linkReads, ...readsOfRoles(), ...rules.map(({reads = {}}) => reads))
  const setsOf = (sections: Record<string, string>): Map<string, Set<string>> =>
    new Map(Object.entries(sections).map(([name, keys]) => [name, new Set(words(keys))]))
  return new Map(Object.entries(all).map(([kind, sections]) => [kind, setsOf(sections)]))
})

/** The keys of a section that link will ask for; nothing if it will not ask for the section. */
export function keptKeys(section: SectionSchema): Set<string> | undefined {
  return keptByKind().get(section.kind)?.get(section.name.toLowerCase())
}

/** The same by the kinds of a file. Of two that have a section, the last counts, as in the schema. */
export function keptKeysIn(kinds: readonly string[], name: string): Set<string> | undefined {
  for (let index = kinds.length - 1; index >= 0; index--) {
    const keys = keptByKind()
      .get(kinds[index] as string)
      ?.get(name)
    if (keys) return keys
  }
  return undefined
}
