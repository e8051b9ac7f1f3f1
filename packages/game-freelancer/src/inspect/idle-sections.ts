import type {IniEntry, IniSection, TapeSection} from '@modwright/plugin-ini/internal'
import {addsNew, pushTo, sameName, sourceOf} from '@modwright/source/internal'

const isKey = ({key}: IniEntry, name: string): boolean => key.length === name.length && sameName(key, name)
const entriesOf = (section: IniSection): IniEntry[] => (section as Partial<TapeSection>).samples ?? section.children

/** A mission starts at its active triggers, and gets to whatever one of its lines names, other than to stop or watch it. */
function idleInMission(sections: IniSection[]): IniSection[] {
  const byName = new Map<string, IniSection[]>()
  const reached = new Set<IniSection>()
  const leadsOn = new Map<string, boolean>()
  for (const section of sections) {
    if (sameName(section.name, 'mission')) reached.add(section)
    entriesOf(section).forEach((entry) => {
      if (isKey(entry, 'nickname')) for (const name of entry.values) pushTo(byName, name.toLowerCase(), section)
      else if (isKey(entry, 'initstate') && entry.values.some((value) => sameName(value, 'active')))
        reached.add(section)
    })
  }
  const reach = (name: string): void => byName.get(name.toLowerCase())?.forEach((next) => reached.add(next))
  const followed = new Set<IniEntry>()
  const follow = (entry: IniEntry): void => {
    if (!addsNew(followed, entry)) return
    const {key, values} = entry
    if (!leadsOn.has(key)) leadsOn.set(key, !/^(nickname$|act_deacttrig$|cnd_)/i.test(key))
    if (leadsOn.get(key)) values.forEach(reach)
  }
  for (const section of reached) entriesOf(section).forEach(follow)
  return sections.filter((section) => !reached.has(section))
}

const idleInNews = (sections: IniSection[]): IniSection[] =>
  sections.filter((section) => !entriesOf(section).some((entry) => isKey(entry, 'base') && entry.values.length > 0))

/** The sections that the game reads and never uses, so that what they name does no harm. What a patch adds is meant for use. */
export function idleSections(sections: IniSection[], kinds: readonly string[]): Set<IniSection> {
  const findIdle = kinds.includes('mission') ? idleInMission : kinds.includes('news') ? idleInNews : undefined
  return new Set(findIdle?.(sections).filter(({place = 0}) => sourceOf(place) === 0))
}
