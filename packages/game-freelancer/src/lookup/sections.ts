import type {Definition, ScannedFile} from '@modwright/core/internal'
import {placeOfValue, type IniEntry, type IniRoot, type IniSection} from '@modwright/plugin-ini/internal'
import {sameName} from '@modwright/source/internal'
import {ini} from '../formats/ini.ts'
import {perVersion, type Loaded} from './loaded.ts'
import {ownTextsByKey, textWith} from './texts.ts'

/** With its patch applied. */
const sectionsOf = perVersion(({snapshot}, {unit, kinds}) => (snapshot.read(unit, ini, kinds).tree as IniRoot).children)

/** Those that a patch starts from. They outlast its edits, as the base does not change with it. */
const unpatched = new WeakMap<ScannedFile, IniSection[]>()

export function unpatchedSectionsOf(loaded: Loaded, file: ScannedFile): IniSection[] {
  const {path, source, patch} = file.unit
  if (!patch) return sectionsOf(loaded, file)
  if (!unpatched.has(file)) {
    const viewed = source && loaded.snapshot.read({path, source, patch: undefined}, ini, file.kinds)
    unpatched.set(file, viewed ? (viewed.tree as IniRoot).children : [])
  }
  return unpatched.get(file) ?? []
}

function entryOf({children}: IniSection, key: string): IniEntry | undefined {
  return children.find((entry) => sameName(entry.key, key))
}

const sectionsByName = perVersion((loaded, file) => {
  const byName = new Map<string, IniSection>()
  for (const section of sectionsOf(loaded, file)) {
    const entry = entryOf(section, 'nickname') ?? section.children[0]
    if (entry) byName.set(`${placeOfValue(entry, 0)} ${entry.values[0]}`, section)
  }
  return byName
})

export function sectionDefining(loaded: Loaded, {file, place, name}: Definition): IniSection | undefined {
  return file.format.name === ini.name ? sectionsByName(loaded, file).get(`${place} ${name}`) : undefined
}

const titleKeys = ['ids_name', 'strid_name', 'individual_name']

/** What the player knows a thing as. A good goes by the name of what it sells. */
export function titleOf(loaded: Loaded, definition: Definition): string | undefined {
  const section = sectionDefining(loaded, definition)
  if (!section) return undefined
  const {values: [value = ''] = [], tags} = titleKeys.map((key) => entryOf(section, key)).find(Boolean) ?? {}
  if (tags?.[0]) return tags[0] === 'text' ? ownTextsByKey(loaded.world).get(value.toLowerCase())?.value : value
  const title = textWith(loaded, 'name', Number(value))?.trim()
  if (title || !sameName(section.name, 'Good')) return title || undefined
  const [sold] = ['equipment', 'ship'].flatMap((set) => loaded.world.find(set, entryOf(section, set)?.values[0] ?? ''))
  return sold && titleOf(loaded, sold)
}

/** The first value of a key, in the section of a file that has this nickname. */
export function valueInSection(loaded: Loaded, path: string, nickname: string, key: string): string | undefined {
  const file = loaded.world.file(path)
  const section =
    file?.format.name === ini.name &&
    unpatchedSectionsOf(loaded, file).find((each) => sameName(entryOf(each, 'nickname')?.values[0] ?? '', nickname))
  return section ? entryOf(section, key)?.values[0] : undefined
}
