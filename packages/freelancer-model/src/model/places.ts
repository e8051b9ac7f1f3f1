import {query, type GameFile, type ScannedFile, type World} from '@modwright/core/internal'
import {pushTo} from '@modwright/source/internal'
import {folderOf} from '../engine/game-path.ts'
import type {Model} from './model.ts'
import type {SectionRecord, Token} from './record.ts'
import {sectionsIn, type Group} from './sections.ts'

/** By kind and section, some keys. All are in lower case. */
export type Reads = Record<string, Record<string, string>>

/** What the helpers here need kept. A rule that uses them includes this in its `reads`. */
export const placeReads = {
  universe: {system: 'nickname file', base: 'nickname system file'},
  system: {object: 'nickname base dock_with'},
  mbases: {mbase: 'nickname', basefaction: 'faction'},
}

/** Joins lists of what rules read. */
export function alsoReads(...lists: Reads[]): Reads {
  const joined: Reads = {}
  for (const [kind, sections] of lists.flatMap((list) => Object.entries(list))) {
    const into = (joined[kind] ??= {})
    for (const [name, keys] of Object.entries(sections)) into[name] = `${into[name] ?? ''} ${keys}`
  }
  return joined
}

export function systemFile(model: Model, system: {key: string} | undefined): ScannedFile | undefined {
  const named = model.find('universe', 'system', system)?.get('file')
  const file = named && model.fileAt(named, folderOf(named.file.unit.path))
  return file?.facts.unreadable || !file?.unit.source ? undefined : file
}

const basesIn = query((system: ScannedFile) =>
  sectionsIn(system, 'object', 'base dock_with').flatMap((object) =>
    [...new Set([object.get('base')?.key, object.get('dock_with')?.key])].flatMap((base) =>
      base ? [[base, object] as const] : [],
    ),
  ),
)

export const systemFiles = (model: Model): ScannedFile[] => model.subjects('system')

/** The objects that stand for each base or dock with it, by the base's lower-case name. */
export const objectsOfBases = (model: Model): Map<string, SectionRecord[]> => objectsByBase(model.world)

const objectsByBase = query((world: World) => {
  const objects = new Map<string, SectionRecord[]>()
  for (const file of world.filesOf('system')) for (const [base, object] of basesIn(file)) pushTo(objects, base, object)
  return objects
})

const mbasesByName = query(
  (model: Model) =>
    new Map(model.groups('mbases', 'mbase basefaction').map((group) => [group.head.get('nickname')?.key, group])),
)

/** With its [BaseFaction]s. */
export function mbaseOf(model: Model, base: Token | undefined): Group | undefined {
  return base && mbasesByName(model).get(base.key)
}

export function membersOf(group: Group | undefined, name: string): SectionRecord[] {
  return group?.members.filter((member) => member.name === name) ?? []
}

const objectsOfBasesIn = query((system: GameFile) => {
  const objects = new Map<string, SectionRecord[]>()
  for (const [base, object] of basesIn(system as ScannedFile)) pushTo(objects, base, object)
  return objects
})

/** As `objectsOfBases`, in one system. */
export const objectsOfBase = (system: GameFile, base: {key: string} | undefined): SectionRecord[] =>
  objectsOfBasesIn(system).get(base?.key ?? '') ?? []
