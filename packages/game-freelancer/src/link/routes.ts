import {query, type ScannedFile} from '@modwright/core/internal'
import {pushTo} from '@modwright/source/internal'
import {numbersOf} from './places.ts'
import {sectionsIn, type SectionRecord} from './record.ts'

type Point = number[]

export const distance = (from: Point, to: Point): number =>
  Math.hypot((from[0] ?? 0) - (to[0] ?? 0), (from[1] ?? 0) - (to[1] ?? 0), (from[2] ?? 0) - (to[2] ?? 0))

/** A leg is a cylinder along its own y axis, turned about x, then y, then z. */
function endsOf(leg: SectionRecord): Point[] {
  const [x = 0, y = 0, z = 0] = numbersOf(leg, 'rotate').map((degrees) => (degrees * Math.PI) / 180)
  const [across, up] = [Math.sin(x) * Math.sin(y), Math.cos(x)]
  const along = [
    across * Math.cos(z) - up * Math.sin(z),
    across * Math.sin(z) + up * Math.cos(z),
    Math.sin(x) * Math.cos(y),
  ]
  const [middle, half] = [numbersOf(leg, 'pos'), (numbersOf(leg, 'size')[1] ?? 0) / 2]
  return [1, -1].map((side) => along.map((part, axis) => (middle[axis] ?? 0) + side * half * part))
}

/** Where each patrol route of a system ends, by its lower-case label. With one leg, it could be either end. */
export const routeEnds = query((system: ScannedFile) => {
  const routes = new Map<string | undefined, SectionRecord[]>()
  for (const leg of sectionsIn(system, 'zone', 'path_label')) pushTo(routes, leg.get('path_label')?.key, leg)
  const indexOf = (leg: SectionRecord): number => numbersOf(leg, 'path_label')[1] ?? 0
  return new Map(
    [...routes].map(([label, legs]) => {
      const [last, previous] = legs.sort((left, right) => indexOf(right) - indexOf(left)) as [
        SectionRecord,
        SectionRecord?,
      ]
      const gap = (end: Point): number =>
        Math.min(...(previous ? endsOf(previous) : []).map((other) => distance(end, other)))
      const points = previous
        ? endsOf(last)
            .sort((left, right) => gap(right) - gap(left))
            .slice(0, 1)
        : endsOf(last)
      return [label, {leg: last, points}]
    }),
  )
})
