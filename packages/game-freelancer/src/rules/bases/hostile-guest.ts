import {query} from '@modwright/core/internal'
import {
  alsoReads,
  distance,
  hostile,
  mbaseOf,
  membersOf,
  objectsOfBases,
  placeReads,
  sectionsIn,
  spawnReads,
  spawnsIn,
  type SectionRecord,
  type Spawn,
} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, inFile, lines, zone} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const enemiesOf = query(
  (group: SectionRecord) =>
    new Set(
      group
        .lines('rep')
        .filter((line) => Number(line.value(0)) <= hostile)
        .map((line) => line.value(1).toLowerCase()),
    ),
)

export const hostileGuest = defineRule({
  id: 'hostile-guest',
  severity: 'warning',
  summary: 'A faction that spawns around a station has no [BaseFaction] there if the station is hostile to it.',
  effect: 'Its ships try to dock there, which is reported to crash the game.',
  examples: {
    ...differingIn(inFile.mbases, lines('[BaseFaction]', 'faction = …', 'weight = 0'), 'fc_lr_grp', 'co_ic_grp'),
    beside: {[inFile.system]: zone('encounter = area_scout, 1, 1', 'faction = fc_lr_grp, 1')},
  },
  reads: alsoReads(placeReads, spawnReads, {
    system: {object: 'pos reputation', zone: 'pos shape size'},
    groups: {group: 'nickname rep'},
  }),
  each: {
    files(model) {
      const guests = model
        .judgedGroups('mbases', 'mbase')
        .flatMap(({head}) => objectsOfBases(model).get(head.get('nickname')?.key ?? '') ?? [])
      const hosts = new Set(guests.map(({file}) => file))
      return model.files('system').filter((file) => model.isThorough || file.unit.own || hosts.has(file))
    },
    reportsElsewhere: true,
    check(system, model, report) {
      for (const station of sectionsIn(system, 'object', 'dock_with')) {
        const guests = membersOf(mbaseOf(model, station.get('dock_with')), 'basefaction').flatMap(
          (each) => each.get('faction') ?? [],
        )
        if (!system.unit.own && !model.concerns(...guests)) continue
        const owner = guests.length > 0 ? model.find('groups', 'group', station.get('reputation')) : undefined
        const enemies = owner && enemiesOf(owner)
        for (const guest of guests.filter(({key}) => enemies?.has(key))) {
          // The smallest measure of a zone is inside it however it is turned.
          const reaches = ({zone}: Spawn): boolean =>
            distance(zone.numbers('pos'), station.numbers('pos')) <
            Math.min(...zone.numbers('size')) / (zone.get('shape')?.key === 'box' ? 2 : 1)
          const spawn = spawnsIn(model, system).find((each) => each.faction.key === guest.key && reaches(each))
          if (!spawn) continue
          report(
            guest,
            `This station is hostile to ${quote(guest.text)}, which spawns around it at ${system.describe(spawn.faction.place)}.`,
            {
              subject: guest.text,
              fix: 'Remove the [BaseFaction], or the encounter.',
              blame: [spawn.faction, station.get('reputation')],
            },
          )
        }
      }
    },
  },
})
