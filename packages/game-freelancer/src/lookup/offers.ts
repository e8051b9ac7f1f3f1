import type {Definition, World} from '@modwright/core/internal'
import {dataIn, describeValues, schemaFor} from '@modwright/freelancer-model/internal'
import {sameName} from '@modwright/source/internal'
import {noteOn} from './describe.ts'
import type {Loaded} from './loaded.ts'
import {shorthandNamed, kindsAt, sectionSchemaAt, shorthands, type Meaning, type NameMeaning} from './meaning.ts'
import {titleOf, unpatchedSectionsOf} from './sections.ts'
import {ownTextsByKey, shownText} from './texts.ts'

/** Something that may be typed. */
export interface Offer {
  text: string
  kind: 'section' | 'key' | 'name' | 'word' | 'file' | 'folder'
  /** A few words beside it. It may take a file to be read, so it is asked of those alone that are shown. */
  detail?: () => string | undefined
}

export const offerWords = (words: Iterable<string>, kind: Offer['kind'] = 'word'): Offer[] =>
  [...words].map((text) => ({text, kind}))

export function offerSections(world: World, path: string, isYaml: boolean): Offer[] {
  const kinds = kindsAt(world, path)
  const names = [...schemaFor(world.settings.options).of(kinds).sections.values()].map(({name}) => name)
  return offerWords([...names, ...(isYaml && kinds.includes('system') ? Object.keys(shorthands) : [])], 'section')
}

/** Without those that the section has and may not repeat. */
export function offerKeys(world: World, path: string, section: string, present: string[]): Offer[] {
  const keys = [...(sectionSchemaAt(world, path, section)?.keys.values() ?? [])]
  const more = (kindsAt(world, path).includes('system') && shorthandNamed(section)?.keys) || []
  const isAbsent = (name: string): boolean => !present.some((each) => sameName(each, name))
  return [
    ...offerWords(more.filter(isAbsent), 'key'),
    ...keys
      .filter(({name, repeats}) => repeats || isAbsent(name))
      .map((key): Offer => ({
        text: key.name,
        kind: 'key',
        detail: () => noteOn(section, key.name) ?? describeValues(key),
      })),
  ]
}

function offerName(loaded: Loaded, definition: Definition): Offer {
  return {text: definition.name, kind: 'name', detail: () => titleOf(loaded, definition)}
}

function offerNames(loaded: Loaded, {sets, within}: NameMeaning, typed: string): Offer[] {
  const offers: Offer[] = []
  const part = typed.toLowerCase()
  for (const set of sets) {
    const definers = loaded.world.definers(set).filter((file) => !within || within.includes(file))
    for (const file of definers.toSorted((left, right) => Number(right.unit.own) - Number(left.unit.own)))
      for (const each of file.definitions(set)) if (each.key.includes(part)) offers.push(offerName(loaded, each))
  }
  return offers
}

const endings: Record<string, RegExp> = {model: /\.(3db|cmp|sph|dfm|mat|txm)$/, scene: /\.thn$/, particles: /\.ale$/}

/** A folder at a time, each with all of the path before it. */
function offerPaths({view}: World, from: string, kind: string | undefined, typed: string): Offer[] {
  const before = typed.slice(0, Math.max(typed.lastIndexOf('\\'), typed.lastIndexOf('/')) + 1)
  const start = `${from}/${before.replaceAll('\\', '/')}`.toLowerCase()
  const ending = kind === undefined ? /$/ : (endings[kind] ?? /\.(ini|fl|dll)$/)
  const found = new Map<string, Offer>()
  for (const [key, {path}] of view.units) {
    if (!key.startsWith(start) || !ending.test(key)) continue
    const cut = key.indexOf('/', start.length)
    const text = before + (cut < 0 ? path.slice(start.length) : `${path.slice(start.length, cut)}\\`)
    if (!found.has(text)) found.set(text, {text, kind: cut < 0 ? 'file' : 'folder'})
  }
  return [...found.values()]
}

export function offerValues(loaded: Loaded, meaning: Meaning, typed: string): Offer[] {
  switch (meaning.to) {
    case 'name':
      return meaning.isDefinition ? [] : offerNames(loaded, meaning, typed)
    case 'file':
      return offerPaths(loaded.world, meaning.from, meaning.kind, typed)
    case 'hardpoint':
      return offerWords((meaning.model && dataIn(meaning.model, 'model')?.hardpoints) ?? [])
    case 'word':
      return offerWords(meaning.choices)
    case 'textKey':
      return [...ownTextsByKey(loaded.world).values()].flatMap((text): Offer | [] =>
        text.key && !text.key.includes('/') ? {text: text.key, kind: 'name', detail: () => shownText(text)} : [],
      )
    default:
      return []
  }
}

/** What a selector can find in a file: its sections' names, their keys, or the first values of one key. */
export function offerSelectors(
  loaded: Loaded,
  path: string,
  section?: string,
  key?: string,
  sets: string[] = [],
): Offer[] {
  const {world} = loaded
  const file = world.file(path)
  const all = file?.format.name === 'ini' ? unpatchedSectionsOf(loaded, file) : []
  if (section === undefined) return offerWords(new Set(all.map(({name}) => name)), 'section')
  const entries = all.flatMap(({name, children}) => (sameName(name, section) ? children : []))
  if (key === undefined) return offerWords(new Set(entries.map((entry) => entry.key)), 'key')
  const values = new Set(entries.flatMap((entry) => (sameName(entry.key, key) && entry.values[0]) || []))
  return [...values].map((text) => ({
    text,
    kind: 'name',
    detail: () => sets.flatMap((set) => world.find(set, text)).map((each) => titleOf(loaded, each))[0],
  }))
}
