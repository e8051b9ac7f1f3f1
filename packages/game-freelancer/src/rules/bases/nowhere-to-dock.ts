import {
  alsoReads,
  distance,
  mbaseOf,
  membersOf,
  placeReads,
  routeEnds,
  sectionsIn,
  spawnReads,
  spawnsIn,
  systemFiles,
  type Point,
  type SectionRecord,
  type Token,
} from '@modwright/freelancer-model/internal'
import {once, quote, remember} from '@modwright/source/internal'
import {differingIn, inFile, zone} from '../example-files.ts'
import {defineRule} from '../rule.ts'

/** Of the routes in a large mod, 95% end this near to a place where their faction can dock. */
const atItsEnd = 2000
const scannerRange = 10_000

interface Located {
  object: SectionRecord
  pos: number[]
}

interface End {
  leg: SectionRecord
  point: Point
  stations: Located[]
}

const followsRoutes = (formation: SectionRecord): boolean =>
  ['trade', 'patrol_path'].includes(formation.get('behavior')?.key ?? '')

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
      const located = (some: SectionRecord[]): Located[] => some.map((object) => ({object, pos: object.numbers('pos')}))
      const stations = located(objects.filter((object) => object.get('dock_with')))
      const exits = once(() =>
        located(objects.filter((each) => each.get('goto') ?? each.get('next_ring') ?? each.get('prev_ring'))),
      )
      const near = (end: Point, range: number, some: Located[]): Located[] =>
        some.filter(({pos}) => distance(end, pos) < range)
      const ends = new Map<SectionRecord, End[]>()
      /** Those of the zone's route that are at a station. */
      const endsFrom = (start: SectionRecord): End[] => {
        const route = start.has('path_label') ? routeEnds(system).get(start.get('path_label')?.key) : undefined
        const all = route?.points.map((point) => ({leg: route.leg, point, stations: near(point, atItsEnd, stations)}))
        return all?.filter((end) => end.stations.length > 0) ?? []
      }
      const closedAt = (end: End, faction: Token): Located | undefined => {
        const station = end.stations.find((each) => !welcomes(each, faction))
        const hasAWayOut = (): boolean =>
          near(end.point, scannerRange, exits()).length > 0 ||
          near(end.point, scannerRange, stations).some((each) => welcomes(each, faction))
        return station && !hasAWayOut() ? station : undefined
      }
      for (const {zone: start, faction, formations} of spawnsIn(model, system)) {
        const own = ends.get(start) ?? remember(ends, start, () => endsFrom(start))
        if (!own[0] || !formations.some(followsRoutes)) continue
        const closed = own.map((end) => closedAt(end, faction)).find(Boolean)?.object
        if (!closed || !model.world.has('faction', faction.key)) continue
        report(
          faction,
          `This route ends at ${quote(closed.get('dock_with')?.text ?? '')}, where ${quote(faction.text)} cannot dock.`,
          {
            fix: 'Give it a [BaseFaction] there, in mbases.ini.',
            blame: [closed.get('dock_with'), own[0].leg],
          },
        )
      }
    },
  },
})
