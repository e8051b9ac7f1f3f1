import {
  alsoReads,
  axisOf,
  distance,
  nameOf,
  objectsIn,
  radiusOf,
  sectionsIn,
  spaceReads,
  Spheres,
  systemFiles,
  typeOf,
  words,
  type Point,
  type SectionRecord,
} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, inFile, lines, object} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const obstacles = words('sun planet moon station jump_gate jump_hole')
/** A lane is looked at in steps of this length. */
const step = 4000
/** Those of the retail game are 5,165 to 9,445 apart. */
const longestGap = 30_000
const mostDegrees = 15

const between = (from: Point, to: Point, share: number): Point =>
  [0, 1, 2].map((axis) => (from[axis] ?? 0) + share * ((to[axis] ?? 0) - (from[axis] ?? 0)))
const along = (direction: Point, from: Point, to: Point): number =>
  direction.reduce((sum, part, axis) => sum + part * ((to[axis] ?? 0) - (from[axis] ?? 0)), 0)

function distanceToStretch(point: Point, from: Point, to: Point): number {
  const direction = [0, 1, 2].map((axis) => (to[axis] ?? 0) - (from[axis] ?? 0))
  const share = along(direction, from, point) / (along(direction, from, to) || 1)
  return distance(point, between(from, to, Math.max(0, Math.min(1, share))))
}

export const crookedLane = defineRule({
  id: 'crooked-lane',
  severity: 'warning',
  summary:
    'Each ring of a lane faces the next, is not far from it, and has no sun, planet, station or jump in between.',
  effect: 'Ships fly through the lane askew.',
  evidence: ['In the retail game all 857 rings that have a next one face it, from 5,165 to 9,445 away.'],
  examples: differingIn(
    inFile.system,
    lines(
      object(
        'Li01_ring_1',
        'pos = 9000, 0, 0',
        'rotate = 0, …, 0',
        'archetype = trade_lane_ring',
        'next_ring = Li01_ring_2',
      ),
      '',
      object(
        'Li01_ring_2',
        'pos = 16000, 0, 0',
        'rotate = 0, -90, 0',
        'archetype = trade_lane_ring',
        'prev_ring = Li01_ring_1',
      ),
    ),
    '90',
    '-90',
  ),
  reads: alsoReads(spaceReads, {system: {object: 'rotate next_ring prev_ring'}}),
  each: {
    files: systemFiles,
    check(system, model, report) {
      const solid = sectionsIn(system, 'object').filter((each) => obstacles.includes(typeOf(model, each) ?? ''))
      const near = new Spheres(solid, (each) => [each.numbers('pos'), radiusOf(model, each) + step])
      for (const ring of sectionsIn(system, 'object', 'next_ring')) {
        const next = objectsIn(system).get(ring.get('next_ring')?.key ?? '')
        // Rings that do not name each other have a message of their own.
        if (!next?.has('pos') || !ring.has('pos') || next.get('prev_ring')?.key !== ring.get('nickname')?.key) continue
        const [from, to] = [ring.numbers('pos'), next.numbers('pos')]
        const gap = distance(from, to)
        const blame = [ring.get('pos'), next.get('pos')]
        if (gap > longestGap) {
          report(ring.get('next_ring'), `${quote(nameOf(next))} is ${Math.round(gap)} away.`, {
            effect: 'No two rings of the game are 10,000 apart.',
            fix: 'Put rings in between.',
            blame,
          })
          continue
        }
        const blocks = (each: SectionRecord): boolean =>
          distanceToStretch(each.numbers('pos'), from, to) < radiusOf(model, each) * 0.8
        const steps = Array.from({length: Math.ceil(gap / step) + 1}, (_, index) =>
          between(from, to, Math.min(1, (index * step) / (gap || 1))),
        )
        const obstacle = steps.map((point) => near.around(point, blocks)).find(Boolean)
        const degrees = (Math.acos(Math.min(1, along(axisOf(ring, [0, 0, -1]), from, to) / gap)) * 180) / Math.PI
        if (obstacle)
          report(
            ring.get('next_ring'),
            `The lane from here to ${quote(nameOf(next))} runs through ${quote(nameOf(obstacle))}.`,
            {
              effect: 'Ships crash into it.',
              blame: [...blame, obstacle.get('pos'), obstacle.get('archetype')],
              onceFor: `${system.unit.key} ${obstacle.order}`,
            },
          )
        else if (degrees > mostDegrees) {
          const yaw = Math.round(
            (Math.atan2((from[0] ?? 0) - (to[0] ?? 0), (from[2] ?? 0) - (to[2] ?? 0)) * 180) / Math.PI,
          )
          report(ring.get('rotate') ?? ring, `This ring does not face ${quote(nameOf(next))}.`, {
            fix: `With \`rotate = 0, ${yaw}, 0\` it would.`,
            blame,
          })
        }
      }
    },
  },
})
