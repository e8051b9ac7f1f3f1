import type {IniSection} from '@modwright/plugin-ini/internal'
import {pushTo, sourceOf} from '@modwright/source/internal'

function valuesOf({children}: IniSection, keys: RegExp): string[] {
  const found: string[] = []
  for (const {key, values} of children) if (keys.test(key)) for (const value of values) found.push(value.toLowerCase())
  return found
}

/** A mission starts at its active triggers, and gets to whatever one of its lines names, other than to stop or watch it. */
function idleInMission(sections: IniSection[]): IniSection[] {
  const byName = new Map<string, IniSection[]>()
  for (const section of sections) for (const name of valuesOf(section, /^nickname$/i)) pushTo(byName, name, section)
  const reached = new Set(
    sections.filter(
      (section) => /^mission$/i.test(section.name) || valuesOf(section, /^initstate$/i).includes('active'),
    ),
  )
  for (const section of reached)
    for (const name of valuesOf(section, /^(?!nickname$|act_deacttrig$|cnd_)/i))
      for (const next of byName.get(name) ?? []) reached.add(next)
  return sections.filter((section) => !reached.has(section))
}

const idleInNews = (sections: IniSection[]): IniSection[] =>
  sections.filter((section) => valuesOf(section, /^base$/i).length === 0)

/** The sections that the game reads and never uses, so that what they name does no harm. What a patch adds is meant for use. */
export function idleSections(sections: IniSection[], kinds: readonly string[]): Set<IniSection> {
  const findIdle = kinds.includes('mission') ? idleInMission : kinds.includes('news') ? idleInNews : undefined
  return new Set(findIdle?.(sections).filter(({place = 0}) => sourceOf(place) === 0))
}
