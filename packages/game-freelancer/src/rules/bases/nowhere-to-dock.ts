import {quote} from '@modwright/source/internal'
import {alsoReads, distanceBetween, mbaseOf, membersOf, numbersOf, placeReads, systemFiles} from '../../link/places.ts'
import {sectionsIn, type SectionRecord, type Token} from '../../link/record.ts'
import {spawnReads, spawnsIn} from '../../link/spawns.ts'
import {differingIn, inFile, zone} from '../example-files.ts'
import {defineRule} from '../rule.ts'

/** Of the routes in a large mod, 95% end this near to a place where their faction can dock. */
const atItsEnd = 2000
const scannerRange = 10_000

/** The last leg of each patrol route in a system, by the route's lower-case label. */
function lastLegs(zones: readonly SectionRecord[]): Map<string | undefined, SectionRecord> {
  const legs = zones.filter((leg) => leg.get('path_label'))
  const indexOf = (leg: SectionRecord): number => numbersOf(leg, 'path_label')[1] ?? 0
  return new Map(
    legs.sort((left, right) => indexOf(left) - indexOf(right)).map((leg) => [leg.get('path_label')?.key, leg]),
  )
}

export const nowhereToDock = defineRule({
  id: 'nowhere-to-dock',
  severity: 'warning',
  summary:
    'A faction whose patrol or trade route ends at a base has a [BaseFaction] there, or another way out in range.',
  effect: 'The game is reported to crash when such a ship ends its route.',
  examples: differingIn(
    inFile.system,
    zone('path_label = run, 1', 'encounter = trade_run, 1, 1', 'faction = …, 1'),
    'fc_lr_grp',
    'li_p_grp',
  ),
  reads: alsoReads(placeReads, spawnReads, {
    system: {object: 'pos goto next_ring prev_ring', zone: 'pos size path_label'},
  }),
  each: {
    files: systemFiles,
    check(system, model, report) {
      if (!model.certainty.hasAll('mbases')) return
      const welcomes = (station: SectionRecord, faction: Token): boolean => {
        const mbase = mbaseOf(model, station.get('dock_with'))
        return !mbase || membersOf(mbase, 'basefaction').some((each) => each.get('faction')?.key === faction.key)
      }
      const objects = sectionsIn(system, 'object')
      const stations = objects.filter((object) => object.get('dock_with'))
      const exits = objects.filter((object) => object.get('goto') ?? object.get('next_ring') ?? object.get('prev_ring'))
      const ends = lastLegs(sectionsIn(system, 'zone'))
      const nearEnds = new Map<SectionRecord, SectionRecord[]>()
      for (const {zone: start, faction, formations} of spawnsIn(model, system)) {
        const leg = ends.get(start.get('path_label')?.key)
        if (
          !leg ||
          !formations.some((formation) => ['trade', 'patrol_path'].includes(formation.get('behavior')?.key ?? ''))
        )
          continue
        const within = (range: number) => (object: SectionRecord) =>
          distanceBetween(leg, object) - (numbersOf(leg, 'size')[1] ?? 0) / 2 < range
        const near = nearEnds.get(leg) ?? stations.filter(within(atItsEnd))
        nearEnds.set(leg, near)
        const closed = near.find((station) => !welcomes(station, faction))
        if (!closed || !model.world.has('faction', faction.key)) continue
        if ([...exits, ...stations.filter((station) => welcomes(station, faction))].some(within(scannerRange))) continue
        report(
          faction,
          `This route ends at ${quote(closed.get('dock_with')?.text ?? '')}, where ${quote(faction.text)} cannot dock.`,
          {
            fix: 'Give it a [BaseFaction] there, in mbases.ini.',
            blame: [closed.get('dock_with'), leg],
          },
        )
      }
    },
  },
})
