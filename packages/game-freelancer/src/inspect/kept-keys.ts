import type {KeptEntry, KeptSection} from '../link/file-data.ts'
import {rules} from '../rules/index.ts'
import type {SectionSchema} from '../schema/schema.ts'
import {sourceOnly} from '../schema/source-only.ts'
import {words} from '../schema/values.ts'

/** What link itself reads, beside the rules. */
const linkReads = {freelancer: {resources: 'dll'}}

/** Whether a section has a key that only the build reads, or lacks one that it works out. */
export function asksForDeriving(name: string, kept: KeptSection): boolean {
  const key = name === 'viseffect' ? 'effect_crc' : sourceOnly.get(name)
  if (key === undefined) return false
  const entries = (kept.slice(2) as KeptEntry[]).filter((entry) => entry[0] === key)
  return name === 'viseffect' ? entries.every((entry) => entry[2] === undefined) : entries.length > 0
}

const cache = new WeakMap<SectionSchema, Set<string> | undefined>()

/** The keys of a section that link will ask for; nothing if it will not ask for the section. */
export function keptKeys(section: SectionSchema): Set<string> | undefined {
  if (!cache.has(section)) {
    const all: (Record<string, Record<string, string>> | undefined)[] = [linkReads, ...rules.map(({reads}) => reads)]
    const lists = all.flatMap((reads) => reads?.[section.kind]?.[section.name.toLowerCase()] ?? [])
    cache.set(section, lists.length > 0 ? new Set(lists.flatMap(words)) : undefined)
  }
  return cache.get(section)
}
