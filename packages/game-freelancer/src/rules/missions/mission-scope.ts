import type {ScannedFile} from '@modwright/core/internal'
import {dealers, sectionsIn, type Model, type Report} from '@modwright/freelancer-model/internal'
import {didYouMean, quote, sameName} from '@modwright/source/internal'
import {differingIn, inFile, trigger} from '../example-files.ts'
import {defineRule} from '../rule.ts'

/** The keys that name a room, with the index of the room and that of its base. */
const roomKeys: [section: string, key: string, room: number, base: number][] = [
  ['trigger', 'cnd_locenter', 0, 1],
  ['trigger', 'cnd_locexit', 0, 1],
  ['trigger', 'cnd_charselect', 1, 2],
  ['trigger', 'act_addambient', 1, 2],
  ['characterencounter', 'location', 1, 0],
]

function checkRooms(file: ScannedFile, model: Model, report: Report): void {
  for (const [name, key, roomAt, baseAt] of roomKeys) {
    if (file.kinds.includes('meeting') === (name === 'trigger')) continue
    for (const line of sectionsIn(file, name).flatMap((section) => section.lines(key))) {
      const [room, base] = [line.token(roomAt), line.token(baseAt)]
      const layout = model.concerns(line) ? model.fileAt(model.find('universe', 'base', base)?.get('file')) : undefined
      const known = layout?.facts.unreadable ? [] : (layout?.names('room') ?? [])
      if (
        !room?.text ||
        known.length === 0 ||
        [...known, ...dealers.map(({role}) => role)].some((each) => sameName(each, room.text))
      )
        continue
      report(room, `${quote(base?.text ?? '')} has no room ${quote(room.text)}.`, {
        effect: 'The player never gets there, so the story stops.',
        fix: didYouMean(room.text, known) ?? `It has ${known.join(', ')}.`,
      })
    }
  }
}

function checkNpcShips(file: ScannedFile, model: Model, report: Report): void {
  const path = sectionsIn(file, 'mission')[0]?.get('npc_ship_file')
  const own = model.fileAt(path)
  if (path && (!own?.unit.source || own.facts.unreadable)) return
  for (const type of sectionsIn(file, 'npc').flatMap((npc) => npc.get('npc_ship_arch') ?? [])) {
    if (
      !model.concerns(type, path) ||
      own?.keys('missionNpcShip').has(type.key) ||
      model.world.has('npcShip', type.key)
    )
      continue
    const [other] = model.world.find('missionNpcShip', type.key)
    if (other)
      report(type, `${quote(type.text)} is a ship of another mission, in ${other.file.unit.path}.`, {
        severity: 'error',
        effect: 'The game does not have it in this one, and crashes when it spawns.',
        fix: `Copy its [NPCShipArch] to ${own?.unit.path ?? 'npcships.ini'}.`,
        blame: [path],
      })
  }
}

export const missionScope = defineRule({
  id: 'mission-scope',
  severity: 'warning',
  summary:
    "A room that a mission names is one of that base's, and an NPC's ship is in this mission's file or in npcships.ini.",
  effect: 'The mission cannot find it.',
  examples: differingIn(
    inFile.mission,
    trigger('start', 'InitState = ACTIVE', 'Cnd_LocEnter = …, Li01_01_Base'),
    'Deck',
    'Bar',
  ),
  reads: {
    universe: {base: 'nickname file'},
    mission: {
      mission: 'npc_ship_file',
      npc: 'npc_ship_arch',
      trigger: roomKeys
        .slice(0, -1)
        .map(([, key]) => key)
        .join(' '),
    },
    meeting: {characterencounter: 'location'},
  },
  each: {
    files: (model) => [...model.subjects('mission'), ...model.subjects('meeting')],
    check(file, model, report) {
      checkRooms(file, model, report)
      if (file.kinds.includes('mission')) checkNpcShips(file, model, report)
    },
  },
})
