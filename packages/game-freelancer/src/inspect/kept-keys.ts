import {
  alsoReads,
  firstKeptEntry,
  nextKeptEntry,
  sourceOnly,
  words,
  type KeptSection,
  type SectionSchema,
} from '@modwright/freelancer-model/internal'
import {once} from '@modwright/source/internal'
import {rules} from '../rules/index.ts'

/** What link itself reads, beside the rules. */
const linkReads = {freelancer: {resources: 'dll'}}

/** Whether a section has a key that only the build reads, or lacks one that it works out. */
export function asksForDeriving(name: string, kept: KeptSection): boolean {
  const key = name === 'viseffect' ? 'effect_crc' : sourceOnly.get(name)
  if (key === undefined) return false
  const isDerivedIfAbsent = name === 'viseffect'
  for (let at = firstKeptEntry; at < kept.length; at = nextKeptEntry(kept, at))
    if (kept[at] === key && (!isDerivedIfAbsent || kept[at + 2] !== 0)) return !isDerivedIfAbsent
  return isDerivedIfAbsent
}

const keptByKind = once(() => {
  const all = alsoReads(linkReads, ...rules.map(({reads = {}}) => reads))
  const setsOf = (sections: Record<string, string>): Map<string, Set<string>> =>
    new Map(Object.entries(sections).map(([name, keys]) => [name, new Set(words(keys))]))
  return new Map(Object.entries(all).map(([kind, sections]) => [kind, setsOf(sections)]))
})

/** The keys of a section that link will ask for; nothing if it will not ask for the section. */
export function keptKeys(section: SectionSchema): Set<string> | undefined {
  return keptByKind().get(section.kind)?.get(section.name.toLowerCase())
}
