import {quote} from '@modwright/source/internal'
import {alsoReads, mbaseOf, membersOf, numbersOf, placeReads, systemFiles} from '../../link/places.ts'
import {sectionsIn, type SectionRecord, type Token} from '../../link/record.ts'
import {distance, routeEnds} from '../../link/routes.ts'
import {spawnReads, spawnsIn} from '../../link/spawns.ts'
import {differingIn, inFile, zone} from '../example-files.ts'
import {defineRule} from '../rule.ts'

/** Of the routes in a large mod, 95% end this near to a place where their faction can dock. */
const atItsEnd = 2000
const scannerRange = 10_000

interface Located {
  object: SectionRecord
  pos: number[]
}

export const nowhereToDock = defineRule({
  id: 'nowhere-to-dock',
  severity: 'warning',
  summary:
    'A faction whose patrol or trade route ends at a base has a [BaseFaction] there, or another way out in range.',
  effect: 'Its ships have nowhere to leave.',
  evidence: [
    'A crash with such a route: page encounters, and content.dll 0x6c216.',
    'The retail game has some, and is played.',
  ],
  examples: differingIn(
    inFile.system,
    zone('path_label = run, 1', 'encounter = trade_run, 1, 1', 'faction = …, 1'),
    'fc_lr_grp',
    'li_p_grp',
  ),
  reads: alsoReads(placeReads, spawnReads, {
    system: {object: 'pos goto next_ring prev_ring', zone: 'pos rotate size path_label'},
  }),
  each: {
    files: systemFiles,
    check(system, model, report) {
      if (!model.certainty.hasAll('mbases')) return
      const welcomes = ({object: station}: Located, faction: Token): boolean => {
        const mbase = mbaseOf(model, station.get('dock_with'))
        return !mbase || membersOf(mbase, 'basefaction').some((each) => each.get('faction')?.key === faction.key)
      }
      const objects = sectionsIn(system, 'object')
      const located = (some: SectionRecord[]): Located[] =>
        some.map((object) => ({object, pos: numbersOf(object, 'pos')}))
      const stations = located(objects.filter((object) => object.get('dock_with')))
      const exits = located(
        objects.filter((each) => each.get('goto') ?? each.get('next_ring') ?? each.get('prev_ring')),
      )
      for (const {zone: start, faction, formations} of spawnsIn(model, system)) {
        const {leg, points = []} =
          (start.has('path_label') && routeEnds(system).get(start.get('path_label')?.key)) || {}
        if (
          !leg ||
          !formations.some((formation) => ['trade', 'patrol_path'].includes(formation.get('behavior')?.key ?? ''))
        )
          continue
        const closedAt = (end: number[]): SectionRecord | undefined => {
          const within =
            (range: number) =>
            ({pos}: Located) =>
              distance(end, pos) < range
          const station = stations.find((each) => within(atItsEnd)(each) && !welcomes(each, faction))
          const hasAWayOut = (): boolean =>
            [...exits, ...stations.filter((each) => welcomes(each, faction))].some(within(scannerRange))
          return station && !hasAWayOut() ? station.object : undefined
        }
        const closed = points.map(closedAt).find(Boolean)
        if (!closed || !model.world.has('faction', faction.key)) continue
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
