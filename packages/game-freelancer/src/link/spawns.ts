import {query, type ScannedFile} from '@modwright/core/internal'
import type {Model} from './model.ts'
import {sectionsIn, type SectionRecord, type Token} from './record.ts'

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

export const spawnsIn = query((model: Model, system: ScannedFile): Spawn[] => {
  const declared = new Map(
    sectionsIn(system, 'encounterparameters').map((each) => [
      each.get('nickname')?.key,
      sectionsIn(model.fileAt(each.get('filename')), 'encounterformation'),
    ]),
  )
  const spawns: Spawn[] = []
  for (const zone of sectionsIn(system, 'zone')) {
    let current: Token[] = []
    for (const {key, tokens} of zone.lines('encounter', 'faction')) {
      if (key === 'encounter') current = tokens
      const [encounter, level] = current
      const [faction] = tokens
      if (key !== 'faction' || !encounter || !faction) continue
      spawns.push({
        zone,
        encounter,
        level: parseInt(level?.text ?? ''),
        faction,
        formations: declared.get(encounter.key) ?? [],
      })
    }
  }
  return spawns
})
