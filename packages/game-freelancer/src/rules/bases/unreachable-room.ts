import type {ScannedFile} from '@modwright/core/internal'
import {
  addSection,
  cutOf,
  dealers,
  roomReads,
  roomsIn,
  sectionsIn,
  startOfFile,
  type Model,
  type NewLine,
  type Report,
  type Room,
  type SectionRecord,
} from '@modwright/freelancer-model/internal'
import {nearest, pushTo, quote} from '@modwright/source/internal'
import {differingIn, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const exitsOf = ({hotspots}: Room): string[] => hotspots.flatMap((each) => each.get('room_switch')?.key ?? [])

/** The buttons at the top of the screen, which lead from room to room. */
const buttonsOf = ({hotspots}: Room): Map<string, SectionRecord> =>
  new Map(
    hotspots.flatMap((each) =>
      /_room$|_bar$/.test(each.get('name')?.key ?? '') ? [[each.get('name')?.key ?? '', each] as const] : [],
    ),
  )

function checkBase(layout: ScannedFile, model: Model, report: Report): void {
  const rooms = roomsIn(model, layout) ?? []
  const byName = new Map(rooms.map((room) => [room.name.key, room]))
  const start = byName.get(sectionsIn(layout, 'baseinfo')[0]?.get('start_room')?.key ?? '')
  const isUnknown = (name: string): boolean => !byName.has(name) && !dealers.some(({role}) => role === name)
  // An unknown room has a message of its own.
  if (!start || rooms.flatMap(exitsOf).some(isUnknown)) return
  const reached = new Set([start])
  for (const room of reached) for (const name of exitsOf(room)) reached.add(byName.get(name) ?? room)
  const blame = rooms.map(({file}) => startOfFile(file))
  // The story lands the player in rooms of its own.
  for (const room of rooms.filter((each) => !reached.has(each) && !/2$/.test(each.name.key)))
    report(room.name, `No hotspot leads from ${quote(start.name.text)} to the room ${quote(room.name.text)}.`, {
      fix: `Give the other rooms a [Hotspot] with \`behavior = ExitDoor\` and \`room_switch = ${room.name.text}\`.`,
      blame,
    })

  const buttons = [...reached].map((room) => [room, buttonsOf(room)] as const)
  const counts = new Map<string, SectionRecord[]>()
  for (const [, own] of buttons) for (const [name, hotspot] of own) pushTo(counts, name, hotspot)
  for (const [name, [other, ...more]] of counts) {
    const [room] =
      (more.length > 0 && more.length + 2 === buttons.length && buttons.find(([, own]) => !own.has(name))) || []
    if (
      !room ||
      !other ||
      nearest(
        name,
        room.hotspots.flatMap((each) => each.get('name')?.key ?? []).filter((each) => !counts.has(each)),
      ).length > 0
    )
      continue
    const written = ['name', 'behavior', 'room_switch'].flatMap((key): NewLine[] =>
      other.get(key) ? [[key, other.get(key)?.text ?? '']] : [],
    )
    report(
      cutOf(room.file, name) ?? startOfFile(room.file),
      `This room lacks the hotspot ${quote(other.get('name')?.text ?? '')}, which the base's other rooms have.`,
      {
        effect: 'That button is missing here.',
        suggest: () => addSection(room.file, 'Hotspot', written),
        blame: [room.name],
        onceFor: `${room.file.unit.key} ${name}`,
      },
    )
  }
}

export const unreachableRoom = defineRule({
  id: 'unreachable-room',
  severity: 'warning',
  summary:
    "Hotspots lead from a base's `start_room` to each of its rooms, and each room has the buttons that the others have.",
  effect: 'Nobody can go there.',
  examples: {
    ...differingIn(
      'src/DATA/UNIVERSE/menu.ini',
      '…',
      '; No way to the bar.',
      lines('[Hotspot]', 'name = IDS_HOTSPOT_BAR', 'behavior = ExitDoor', 'room_switch = Bar'),
    ),
    beside: {'src/DATA/UNIVERSE/intro.ini': lines('[Room]', 'nickname = Bar', 'file = universe\\menu.ini')},
  },
  reads: roomReads,
  each: {
    reportsElsewhere: true,
    files(model) {
      const loaders = model.subjects('room').flatMap((room) => model.world.loadersOf(room).map(({file}) => file))
      return [...new Set([...model.subjects('base'), ...loaders])].filter(({kinds}) => kinds.includes('base'))
    },
    check: checkBase,
  },
})
