import {isPatched, query, type Definition, type ScannedFile} from '@modwright/core/internal'
import {allSectionsIn, type Kind, type SectionRecord} from '@modwright/freelancer-model/internal'
import {placeOfValue, type IniSection} from '@modwright/plugin-ini/internal'
import {remember, sameName} from '@modwright/source/internal'
import {registryFor, type Loaded} from './loaded.ts'

/** They outlast the edits of a patch, as the base does not change with it. */
const unpatched = new WeakMap<ScannedFile, SectionRecord[]>()

function unpatchedRecordsOf({snapshot}: Loaded, file: ScannedFile): SectionRecord[] {
  if (!isPatched(file.unit)) return allSectionsIn(file)
  return remember(unpatched, file, () => {
    const original = snapshot.base?.file(file.unit.path, file.kinds[0])
    return original ? allSectionsIn(original) : []
  })
}

/** Those that a patch starts from. */
export function unpatchedSectionsOf(loaded: Loaded, file: ScannedFile): IniSection[] {
  return unpatchedRecordsOf(loaded, file).map(({node}) => node)
}

const sectionsByName = query((file: ScannedFile) => {
  const byName = new Map<string, SectionRecord>()
  for (const section of allSectionsIn(file)) {
    const {children} = section.node
    const entry = children.find(({key}) => sameName(key, 'nickname')) ?? children[0]
    if (entry) byName.set(`${placeOfValue(entry, 0)} ${entry.values[0]}`, section)
  }
  return byName
})

export function sectionDefining({file, place, name}: Definition): SectionRecord | undefined {
  return sectionsByName(file).get(`${place} ${name}`)
}

/** The entities whose name may stand in another section than their own, by the kind of their file. */
const namedElsewhere: Record<string, Kind> = {goods: 'good', equipment: 'equipment'}

/** What the player knows a thing as. */
export function titleOf(loaded: Loaded, definition: Definition): string | undefined {
  const [section, registry] = [sectionDefining(definition), registryFor(loaded)]
  const kind = namedElsewhere[definition.file.kinds[0] ?? '']
  if (kind) return registry.byKind[kind]().get(definition.name)?.name
  const id = section?.get('ids_name') ?? section?.get('strid_name') ?? section?.get('individual_name')
  return registry.strings.get('name', Number(registry.strings.resolve(id?.text ?? '')))?.trim() || undefined
}

/** The first value of a key, in the section of a file that has this nickname. */
export function valueInSection(loaded: Loaded, path: string, nickname: string, key: string): string | undefined {
  const file = loaded.world.file(path)
  const section =
    file && unpatchedRecordsOf(loaded, file).find((each) => each.get('nickname')?.key === nickname.toLowerCase())
  return section?.get(key.toLowerCase())?.text
}
