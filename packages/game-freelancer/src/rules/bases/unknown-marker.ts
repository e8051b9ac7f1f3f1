import type {ScannedFile} from '@modwright/core/internal'
import {
  dataIn,
  membersOf,
  roomsOf,
  sectionsIn,
  type Model,
  type Report,
  type Token,
} from '@modwright/freelancer-model/internal'
import {didYouMean, quote, sameName} from '@modwright/source/internal'
import {differingIn, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const placements = ['camera', 'playershipplacement', 'characterplacement', 'forsaleshipplacement']

function checkMarkers(model: Model, room: ScannedFile | undefined, names: Token[], report: Report): void {
  const path = sectionsIn(room, 'room_info')[0]?.get('set_script')
  const scene = model.fileAt(path)
  for (const name of scene ? names : []) {
    const markers = scene && (model.concerns(name, path) || scene.unit.own) ? dataIn(scene, 'markers') : undefined
    if (!scene || !markers || markers.some((marker) => sameName(marker, name.text))) continue
    report(name, `The room's set, ${scene.unit.path}, has no ${quote(name.text)}.`, {
      subject: name.text,
      suggest: () => didYouMean(name.text, markers),
      blame: [path, {file: scene, place: 0}],
    })
  }
}

function checkMeeting(model: Model, meeting: ScannedFile, report: Report): void {
  const [base, name] = sectionsIn(meeting, 'characterencounter')[0]?.lines('location')[0]?.tokens ?? []
  const spots = ['char', 'reserve'].flatMap((section) =>
    sectionsIn(meeting, section).flatMap((each) => each.all('spot')),
  )
  checkMarkers(model, roomsOf(model, base)?.find((room) => room.name.key === name?.key)?.file, spots, report)
}

export const unknownMarker = defineRule({
  id: 'unknown-marker',
  severity: 'warning',
  summary:
    "The camera of a room, and the marker of each ship, player, dealer and person of the story in it, is in the room's `set_script`.",
  effect: 'The game has nowhere to put it.',
  examples: {
    ...differingIn(
      'src/DATA/UNIVERSE/bar.ini',
      lines('[Room_Info]', 'set_script = scripts\\set.thn', '[Camera]', 'name = …'),
      'Camera_O',
      'Camera_0',
    ),
    beside: {
      'src/DATA/SCRIPTS/set.thn.yaml': lines(
        'duration: 1',
        'entities:',
        '  Camera_0: {type: CAMERA}',
        '  Zs/NPC/Bartender/01/A/Stand: {type: MARKER}',
      ),
    },
  },
  reads: {
    scene: {},
    universe: {base: 'nickname file'},
    base: {room: 'nickname file'},
    room: {room_info: 'set_script', ...Object.fromEntries(placements.map((name) => [name, 'name']))},
    mbases: {mbase: 'nickname', mroom: 'nickname fixture'},
    meeting: {characterencounter: 'location', char: 'spot', reserve: 'spot'},
  },
  each: {
    files: (model) => [...model.subjects('room'), ...model.subjects('mbases'), ...model.subjects('meeting')],
    check(file, model, report) {
      const namesOf = (name: string): Token[] => sectionsIn(file, name).flatMap((section) => section.all('name'))
      if (file.kinds.includes('meeting')) return checkMeeting(model, file, report)
      if (!file.kinds.includes('mbases')) return checkMarkers(model, file, placements.flatMap(namesOf), report)
      for (const group of model.judgedGroups('mbases', 'mbase mroom')) {
        const layout = model.fileAt(model.find('universe', 'base', group.head.get('nickname'))?.get('file'))
        for (const people of membersOf(group, 'mroom')) {
          const room = sectionsIn(layout, 'room').find(
            (each) => each.get('nickname')?.key === people.get('nickname')?.key,
          )
          checkMarkers(model, model.fileAt(room?.get('file')), people.all('fixture', 1), report)
        }
      }
    },
  },
})
