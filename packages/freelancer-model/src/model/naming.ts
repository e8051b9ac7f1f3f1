import {query, type GameFile} from '@modwright/core/internal'
import type {SetName} from '../schema/sets.ts'
import {dataIn} from './file-data.ts'
import type {Model} from './model.ts'
import {alsoReads, type Reads} from './places.ts'
import type {SectionRecord, Token} from './record.ts'
import {sectionsIn, touchedIn, type Among} from './sections.ts'

/** The values of one key, where each names something. With `index`, only that value of a line. */
export type Naming = [kind: string, section: string, key: string, index?: number]

export const readsOf = (...namings: Naming[]): Reads =>
  alsoReads(...namings.map(([kind, section, key]) => ({[kind]: {[section]: key}})))

/** By lower-case name, the sections that have it there. A market has thousands of lines, so no token is made yet. */
const mentionsIn = query((file: GameFile, among: Among, [, name, key, index]: Naming) => {
  const mentions = new Map<string, SectionRecord[]>()
  const add = (value: string, section: SectionRecord): void => {
    const sections = mentions.get(value)
    if (!sections) mentions.set(value, [section])
    else if (sections[sections.length - 1] !== section) sections.push(section)
  }
  for (const section of among(file, name))
    for (const line of section.lines(key))
      if (index !== undefined) add(line.value(index).toLowerCase(), section)
      else for (const value of line.values) add(value.toLowerCase(), section)
  mentions.delete('')
  return mentions
})

/** Where in a section that has it the name stands. Of several places, the mod's comes first. */
export function tokenIn(section: SectionRecord, [, , key, index]: Naming, name: {key: string}): Token | undefined {
  const all = index === undefined ? section.lines(key).flatMap(({tokens}) => tokens) : section.all(key, index)
  const named = all.filter((token) => token.key === name.key)
  return named.find(({file, place}) => file.owns(place)) ?? named[0]
}

/** Whether one file has a name there. */
export const isNamedIn = (file: GameFile, naming: Naming, name: {key: string} | undefined): boolean =>
  !!name && mentionsIn(file, sectionsIn, naming).has(name.key)

/** What the mod's own sections name there, each with one that does. */
export const ownMentions = query((model: Model, naming: Naming) => {
  const mentions = new Map<string, SectionRecord>()
  for (const file of model.subjects(naming[0]))
    for (const [name, [first]] of mentionsIn(file, touchedIn, naming)) if (first) mentions.set(name, first)
  return mentions
})

export function ownMentionsOf(model: Model, naming: Naming, name: {key: string} | undefined): SectionRecord[] {
  return name
    ? model.subjects(naming[0]).flatMap((file) => mentionsIn(file, touchedIn, naming).get(name.key) ?? [])
    : []
}

export function mentionsOf(model: Model, naming: Naming, name: {key: string} | undefined): SectionRecord[] {
  return name
    ? model.filesOf(naming[0]).flatMap((file) => mentionsIn(file, sectionsIn, naming).get(name.key) ?? [])
    : []
}

/** The mod's lines are looked at first: they mostly have the answer, and the base's then stay unread. */
export function mentionOf(model: Model, naming: Naming, name: {key: string} | undefined): SectionRecord | undefined {
  return name && (ownMentions(model, naming).get(name.key) ?? mentionsOf(model, naming, name)[0])
}

const byNickname = query((file: GameFile, among: Among, name: string) => {
  const sections = among(file, name).toReversed()
  return new Map(sections.map((section) => [section.get('nickname')?.key, section]))
})

/** The section that defines a name of a set, if it is one of these. Only the file that has it is read. */
export function definerOf(
  model: Model,
  set: SetName,
  name: {key: string} | undefined,
  sections: readonly string[],
): SectionRecord | undefined {
  // Not `world.find`, which changes whenever any definition moves.
  const file = name && model.world.definers(set).find((each) => each.keys(set).has(name.key))
  if (!file) return undefined
  const present = set === 'equipment' ? dataIn(file, 'definers') : undefined
  for (const among of file.unit.own ? [touchedIn, sectionsIn] : [sectionsIn])
    for (const section of sections.filter((each) => present?.includes(each) !== false)) {
      const found = byNickname(file, among, section).get(name.key)
      if (found) return found
    }
  return undefined
}

export const mbaseNames: Naming = ['mbases', 'mbase', 'nickname', 0]
export const marketGoods: Naming = ['markets', 'basegood', 'marketgood', 0]
