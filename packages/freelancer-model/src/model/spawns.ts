import {isPatched, query, type ScannedFile} from '@modwright/core/internal'
import {addsNew} from '@modwright/source/internal'
import {dataIn} from './file-data.ts'
import type {Model} from './model.ts'
import {type SectionRecord, type Token} from './record.ts'
import {sectionsIn, touchedIn} from './sections.ts'

/** A faction that a zone brings in through an encounter. */
export interface Spawn {
  zone: SectionRecord
  encounter: Token
  level: number
  faction: Token
  /** The encounter's [EncounterFormation] sections; none if its file is unknown. */
  formations: readonly SectionRecord[]
}

export const spawnReads = {
  system: {zone: 'encounter faction', encounterparameters: 'nickname filename'},
  encounter: {encounterformation: 'behavior'},
}

const noFormations: SectionRecord[] = []

export const spawnsIn = query((model: Model, system: ScannedFile): Spawn[] => {
  const declared = new Map(
    sectionsIn(system, 'encounterparameters').map((each) => [
      each.get('nickname')?.key,
      sectionsIn(model.fileAt(each.get('filename')), 'encounterformation'),
    ]),
  )
  const spawns: Spawn[] = []
  sectionsIn(system, 'zone').forEach((zone) => {
    let encounter: Token | undefined
    let level = NaN
    zone.lines('encounter', 'faction').forEach((line) => {
      const token = line.token(0)
      if (line.key === 'encounter') {
        encounter = token
        level = parseInt(line.value(1))
      } else if (encounter && token)
        spawns.push({zone, encounter, level, faction: token, formations: declared.get(encounter.key) ?? noFormations})
    })
  })
  return spawns
})

/** Of those that ask the same of a faction, the base's first and the mod's first. */
export const distinctSpawnsIn = query((model: Model, system: ScannedFile): Spawn[] => {
  const seen = new Set<string>()
  return spawnsIn(model, system).filter(({encounter, level, faction}) => {
    const asked = `${encounter.key}|${faction.key}|${level}|${system.owns(faction.place)}`
    return addsNew(seen, asked)
  })
})

/** Those in which a spawn could be wrong by the mod's doing. No zone of the base has a faction that the mod adds. */
export function systemsWithSpawns(model: Model): ScannedFile[] {
  const isOld = (props: SectionRecord): boolean =>
    model.world.before?.has('faction', props.get('affiliation')?.key ?? '') ?? true
  const changesOld = (file: ScannedFile): boolean =>
    !isPatched(file.unit) || !!dataIn(file, 'cuts') || touchedIn(file, 'factionprops').some(isOld)
  return model.subjects('faction_prop').some(changesOld) ? model.files('system') : model.subjects('system', 'encounter')
}
