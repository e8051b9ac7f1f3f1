import {
  didYouMean,
  nearest,
  quote,
  sameName,
  shape,
  type Complain,
  type Place,
  type YamlNode,
} from '@modwright/source/internal'
import {listName, type IniEntry, type IniSection} from '../tree.ts'
import {readEntries} from '../yaml/read-sections.ts'

/** Picks the sections of one name that have all of some entries. */
export interface Selector {
  name: string
  entries: IniEntry[]
  /** Of those, only the one at this place in the file, from 1. */
  nth?: number | undefined
  place: Place
}

/** In Flux, the name of a list stands for each of its items. */
export function hasKey({key}: IniEntry, wanted: string, isFlux = false): boolean {
  return sameName(key, wanted) || (isFlux && sameName(listName(key), wanted))
}

/** Values that match have the same one of these. */
export function valueKey(value: string): string {
  return value === '' || Number.isNaN(Number(value)) ? value.toLowerCase() : String(Number(value))
}

export function readSelector(node: YamlNode, complain: Complain): Selector | undefined {
  if (node.kind === 'scalar' && node.text !== '') return {name: node.text, entries: [], place: node.place}
  const pairs = node.kind === 'map' ? node.pairs : []
  const counted = pairs.length > 1 ? pairs.find(({key}) => sameName(key.text, 'nth')) : undefined
  const [only, stray] = pairs.filter((pair) => pair !== counted)
  const nth = counted && shape.integer(1, 1_000_000)(counted.value, complain)
  if (only && !stray) {
    const entries = readEntries(only.value, complain)
    for (const {tags = [], place = 0} of entries)
      if (tags.some((tag) => tag && !/^hash?$/.test(tag) && nearest(tag, ['has']).length > 0))
        complain(place, 'This is no tag of a selector.', 'Did you mean `!has`?')
    return {name: only.key.text, entries, nth, place: only.key.place}
  }
  return complain(node.place, 'A selector names one section.', 'Write it as {Good: {nickname: commodity_gold}}.')
}

function matchesWildcard(pattern: string, text: string): boolean {
  const [first = '', ...middle] = pattern.split('*')
  const last = middle.pop() ?? ''
  let at = text.startsWith(first) ? first.length : -1
  for (const piece of middle) {
    const found = at < 0 ? -1 : text.indexOf(piece, at)
    at = found < 0 ? -1 : found + piece.length
  }
  return at >= 0 && at <= text.length - last.length && text.endsWith(last)
}

export function valueMatches(wanted: string, value: string | undefined): boolean {
  if (value === undefined) return false
  if (wanted.includes('*')) return matchesWildcard(wanted.toLowerCase(), value.toLowerCase())
  return sameName(wanted, value) || (wanted !== '' && value !== '' && Number(wanted) === Number(value))
}

/** `!has` finds a value wherever it stands in the list. */
export const isAnywhere = ({tags}: IniEntry, index: number): boolean => tags?.[index] === 'has'

/** The wanted values need only be the entry's first ones, so that `MarketGood: commodity_gold` finds its line. */
export function entryMatches(wanted: IniEntry, entry: IniEntry, isFlux = false): boolean {
  const isThere = (value: string, index: number): boolean =>
    isAnywhere(wanted, index)
      ? entry.values.some((each) => valueMatches(value, each))
      : valueMatches(value, entry.values[index])
  return hasKey(entry, wanted.key, isFlux) && wanted.values.every(isThere)
}

export function select(sections: IniSection[], {name, entries, nth}: Selector, isFlux = false): IniSection[] {
  const found = sections.filter(
    (section) =>
      sameName(section.name, name) &&
      entries.every((wanted) => section.children.some((entry) => entryMatches(wanted, entry, isFlux))),
  )
  return nth ? found.slice(nth - 1, nth) : found
}

export function describeEntry({key, values}: IniEntry): string {
  return quote(values.length > 0 ? `${key} = ${values.join(', ')}` : key)
}

export function describeSelector({name, entries, nth}: Selector): string {
  return `[${name}]${nth ? ` number ${nth}` : ''}${entries.length > 0 ? ` with ${entries.map(describeEntry).join(' and ')}` : ''}`
}

export function suggestEntry(wanted: IniEntry, among: IniEntry[]): string | undefined {
  const alike = among.filter((entry) => hasKey(entry, wanted.key, true))
  if (alike.length === 0) return didYouMean(wanted.key, new Set(among.map(({key}) => key)))
  return didYouMean(
    wanted.values[0] ?? '',
    alike.flatMap(({values}) => (isAnywhere(wanted, 0) ? values : (values[0] ?? []))),
  )
}

export function suggestSelector(sections: IniSection[], selector: Selector): string | undefined {
  const named = sections.filter(({name}) => sameName(name, selector.name))
  if (named.length === 0) return didYouMean(selector.name, new Set(sections.map(({name}) => name)))
  const among = named.flatMap(({children}) => children)
  const unmet = selector.entries.find((wanted) => !among.some((entry) => entryMatches(wanted, entry, true)))
  return unmet && suggestEntry(unmet, among)
}
