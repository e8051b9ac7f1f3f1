import {query, type ScannedFile} from '@modwright/core/internal'
import {pushTo} from '@modwright/source/internal'
import {distance, type Point} from '../engine/spheres.ts'
import type {SectionRecord} from './record.ts'
import {sectionsIn} from './sections.ts'

/** Where one of a thing's own axes points, once it is turned about x, then y, then z. */
export function axisOf(thing: SectionRecord, axis: Point): Point {
  const angles = thing.numbers('rotate').map((degrees) => (degrees * Math.PI) / 180)
  const turned = [...axis]
  angles.slice(0, 3).forEach((angle, about) => {
    const [first, second] = [(about + 1) % 3, (about + 2) % 3]
    const [one = 0, other = 0] = [turned[first], turned[second]]
    turned[first] = one * Math.cos(angle) - other * Math.sin(angle)
    turned[second] = one * Math.sin(angle) + other * Math.cos(angle)
  })
  return turned
}

/** A leg is a cylinder along its own y axis. */
export function endsOf(leg: SectionRecord): Point[] {
  const along = axisOf(leg, [0, 1, 0])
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
