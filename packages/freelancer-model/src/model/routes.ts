import {query, type ScannedFile} from '@modwright/core/internal'
import {pushTo} from '@modwright/source/internal'
import {type SectionRecord} from './record.ts'
import {sectionsIn} from './sections.ts'

type Point = number[]

export function distance(from: Point, to: Point): number {
  let squares = 0
  for (let axis = 0; axis < 3; axis++) squares += ((from[axis] ?? 0) - (to[axis] ?? 0)) ** 2
  return Math.sqrt(squares)
}

/** A leg is a cylinder along its own y axis, turned about x, then y, then z. */
function endsOf(leg: SectionRecord): Point[] {
  const [x = 0, y = 0, z = 0] = leg.numbers('rotate').map((degrees) => (degrees * Math.PI) / 180)
  const [across, up] = [Math.sin(x) * Math.sin(y), Math.cos(x)]
  const along = [
    across * Math.cos(z) - up * Math.sin(z),
    across * Math.sin(z) + up * Math.cos(z),
    Math.sin(x) * Math.cos(y),
  ]
  const [middle, half] = [leg.numbers('pos'), (leg.numbers('size')[1] ?? 0) / 2]
  return [1, -1].map((side) => along.map((part, axis) => (middle[axis] ?? 0) + side * half * part))
}

/** Where each patrol route of a system ends, by its lower-case label. With one leg, it could be either end. */
export const routeEnds = query((system: ScannedFile) => {
  const routes = new Map<string | undefined, SectionRecord[]>()
  for (const leg of sectionsIn(system, 'zone', 'path_label')) pushTo(routes, leg.get('path_label')?.key, leg)
  const indexOf = (leg: SectionRecord): number => leg.numbers('path_label')[1] ?? 0
  return new Map(
    [...routes].map(([label, legs]) => {
      const [last, previous] = legs.sort((left, right) => indexOf(right) - indexOf(left)) as [
        SectionRecord,
        SectionRecord?,
      ]
      const points = endsOf(last)
      if (previous) {
        const joints = endsOf(previous)
        const gap = (end: Point): number => Math.min(...joints.map((joint) => distance(end, joint)))
        points.splice(gap(points[1] as Point) > gap(points[0] as Point) ? 0 : 1, 1)
      }
      return [label, {leg: last, points}]
    }),
  )
})
