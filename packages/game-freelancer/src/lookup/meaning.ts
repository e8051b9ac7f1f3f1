import type {ScannedFile, World} from '@modwright/core/internal'
import {
  allKinds,
  dataIn,
  guessedKind,
  hullOf,
  modelOf,
  schemaFor,
  scopeOf,
  sectionConstraints,
  setOf,
  sets,
  siteOf,
  startOf,
  valueAt,
  valuesOf,
  visitFlags,
  wordsOf,
  type SectionSchema,
  type Site,
} from '@modwright/freelancer-model/internal'
import type {Table} from '@modwright/plugin-dll/internal'
import {sameName} from '@modwright/source/internal'

/** What a value stands for. */
export type Meaning =
  | NameMeaning
  | {to: 'text'; table: Table | 'either'}
  | {to: 'textKey' | 'hash'}
  | {to: 'file'; from: string; kind?: string | undefined}
  | {to: 'hardpoint'; model: ScannedFile | undefined}
  | {to: 'word'; choices: string[]}

export interface NameMeaning {
  to: 'name'
  sets: string[]
  /** The files that can define it, if not all can. */
  within?: ScannedFile[] | undefined
  isDefinition?: boolean
}

/** One value of an entry, however it is written. */
export interface ValueInFile {
  /** Of the INI file that it goes into. */
  path: string
  section: string
  key: string
  values: string[]
  index: number
  tag?: string | undefined
  /** The first value of another key of its section. */
  beside(key: string): string | undefined
}

export const hashedSets = Object.keys(sets).filter((set) => setOf(set).hashed)

/** All of them, for a file that nothing loads yet and that looks like nothing. */
export function kindsAt(world: World, path: string): string[] {
  const file = world.file(path)
  const loadedAs = file?.kinds.filter((kind) => kind !== guessedKind) ?? []
  if (loadedAs.length > 0) return loadedAs
  const guess = file && dataIn(file, 'looksLike')
  return guess ? [guess] : Object.keys(allKinds)
}

/** How a YAML source's shorthands are checked: as what they make. */
export const shorthands: Record<string, {makes: string; keys: string[]}> = {
  TradeLane: {makes: 'Object', keys: ['from', 'to', 'rings', 'from_name', 'to_name']},
  PatrolRoute: {makes: 'Zone', keys: ['points', 'radius']},
}

export function shorthandNamed(name: string): (typeof shorthands)[string] | undefined {
  return Object.entries(shorthands).find(([each]) => sameName(each, name))?.[1]
}

export function sectionSchemaAt(world: World, path: string, name: string): SectionSchema | undefined {
  const {sections} = schemaFor(world.settings.options).of(kindsAt(world, path))
  return sections.get(name.toLowerCase()) ?? sections.get(shorthandNamed(name)?.makes.toLowerCase() ?? '')
}

export function meaningOfSite(world: World, site: Site, file: ScannedFile | undefined, path: string): Meaning {
  if (site.to === 'text') return site
  if (site.to === 'file') return {to: 'file', from: startOf(site.from, path)}
  const scopes = site.sets.map((set) => file && scopeOf(world, set, {site, file}))
  return {to: 'name', sets: site.sets, within: scopes.every((scope) => scope !== undefined) ? scopes.flat() : undefined}
}

export function meaningOfDefinition(defined: string[], file: ScannedFile | undefined): NameMeaning {
  const isLocal = file && defined.every((set) => setOf(set).scope)
  return {to: 'name', sets: defined, within: isLocal ? [file] : undefined, isDefinition: true}
}

/** The path of the model that a value names a hardpoint of. */
function mountOf(world: World, {section, key, index, beside}: ValueInFile): {text: string | undefined} | undefined {
  const model = modelOf(world)
  const named = (other: string): {key: string} => ({key: beside(other)?.toLowerCase() ?? ''})
  const [where, isSecond] = [`${section} ${key}`.toLowerCase(), index === 1]
  if (where === 'loadout equip' && isSecond) return {text: hullOf(model, named('archetype'))?.text}
  if (where === 'good addon' && isSecond)
    return {text: hullOf(model, model.find('goods', 'good', named('hull'))?.get('ship'))?.text}
  const isOwnModel = (where === 'ship hp_type' && index > 0) || (where === 'solar docking_sphere' && isSecond)
  return isOwnModel ? {text: beside('da_archetype')} : undefined
}

function meaningOfTag(tag: string): Meaning | undefined {
  if (tag === 'text') return {to: 'textKey'}
  if (tag === 'hash') return {to: 'name', sets: hashedSets}
  return tag === 'visit' ? {to: 'word', choices: [...visitFlags.keys()]} : undefined
}

export function meaningOf(world: World, value: ValueInFile): Meaning | undefined {
  const {path, key, values, index, tag} = value
  if (tag) return meaningOfTag(tag)
  const mount = mountOf(world, value)
  if (mount) return {to: 'hardpoint', model: modelOf(world).fileAt(mount.text ? {text: mount.text} : undefined)}
  const section = sectionSchemaAt(world, path, value.section)
  const keySchema = section?.keys.get(key.toLowerCase())
  const spec = keySchema && valueAt(valuesOf(keySchema, values), index)
  if (!section || !spec) return undefined
  const file = world.file(path)
  if (spec.defines) return meaningOfDefinition(spec.defines, file)
  if (spec.site) {
    const meaning = meaningOfSite(world, siteOf(spec.site), file, path)
    return meaning.to === 'file' ? {...meaning, kind: spec.reaches?.kind} : meaning
  }
  if (spec.type === 'int' && /locked_gate$/i.test(key)) return {to: 'hash'}
  const constraints = index === 0 ? sectionConstraints[section.kind]?.[section.name.toLowerCase()] : undefined
  const fixed = constraints?.find((each) => each.words && sameName(each.words.key, key))?.words
  const choices = fixed ? wordsOf(world.settings, fixed.set) : spec.type === 'flag' ? ['true', 'false'] : spec.choices
  return choices && {to: 'word', choices}
}
