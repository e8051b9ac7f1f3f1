import {sameName, yamlScalar} from '@modwright/source/internal'
import type {IniEntry, IniSection} from '../tree.ts'
import {valuesYaml} from '../yaml/to-yaml.ts'
import {select, type Selector} from './selector.ts'

export function leadOf({children}: IniSection): IniEntry | undefined {
  return children.find(({key}) => sameName(key, 'nickname')) ?? children[0]
}

/** Picks a section by its lines, or as few as it can. `among` gives the sections that a selector might pick. */
export function selectorFor(
  section: IniSection,
  among: (selector: Selector) => IniSection[],
): {selector: Selector; isSure: boolean} {
  const {name} = section
  const entries: IniEntry[] = []
  let found: IniSection[] | undefined
  for (const entry of new Set([leadOf(section), ...section.children])) {
    if (!entry || entry.tags || entries.some(({key}) => sameName(key, entry.key))) continue
    const narrower = {name, entries: [entry], place: 0}
    const fewer = select(found ?? among(narrower), narrower)
    // A nickname is worth stating even where it is not needed: the base may gain another such section.
    const isWorthIt =
      sameName(entry.key, 'nickname') ||
      fewer.length < (found ?? select(among({name, entries, place: 0}), {name, entries, place: 0})).length
    if (isWorthIt) entries.push(entry)
    found = fewer
    if (found.length === 1) break
  }
  const selector = {name, entries, place: 0}
  return {selector, isSure: (found ?? select(among(selector), selector)).length === 1}
}

export function selectorYaml({name, entries, nth}: Selector): string {
  const pairs = entries.map((entry) => `${yamlScalar(entry.key)}: ${valuesYaml(entry)}`)
  if (pairs.length === 0 && !nth) return yamlScalar(name)
  return `{${yamlScalar(name)}: {${pairs.join(', ')}}${nth ? `, nth: ${nth}` : ''}}`
}
