import type {Zone} from '@modwright/game-freelancer/atlas'
import {rotation, type Vector} from '@modwright/game-freelancer/atlas/internal'

const directions = Array.from({length: 48}, (_, index) => ((index + 0.5) * Math.PI) / 24)

/** In a shape's own axes, its farthest point in a direction. */
type Farthest = (direction: Vector) => Vector

function ellipsoid(...radii: Vector): Farthest {
  return (direction) => {
    const length = Math.hypot(...radii.map((radius, axis) => radius * (direction[axis] ?? 0))) || 1
    return radii.map((radius, axis) => (radius * radius * (direction[axis] ?? 0)) / length) as Vector
  }
}

function cylinder(radius: number, height: number): Farthest {
  return (direction) =>
    ellipsoid(radius, 0, radius)(direction).with(1, (Math.sign(direction[1]) * height) / 2) as Vector
}

function solidsOf({shape, size}: Zone): Farthest[] {
  const [first = 0, second = first, third = first] = size
  if (shape === 'box')
    return [
      (direction) => [first, second, third].map((side, axis) => (Math.sign(direction[axis] ?? 0) * side) / 2) as Vector,
    ]
  if (shape === 'cylinder') return [cylinder(first, second)]
  if (shape === 'ring') return [cylinder(first, third), cylinder(second, 0)]
  return [shape === 'ellipsoid' ? ellipsoid(first, second, third) : ellipsoid(first, first, first)]
}

/** A zone as it is seen from above, however it is turned. A ring has a second outline, for its hole. */
export function outlinesOf(zone: Zone): Point[][] {
  const axes = rotation(zone.rotate)
  const {pos} = zone
  return solidsOf(zone).map((farthest) => {
    const points = directions.map((angle) => {
      const local = farthest(axes.map(([x, , z]) => x * Math.cos(angle) + z * Math.sin(angle)) as Vector)
      const along = (to: 0 | 2): number =>
        axes.reduce((sum, axis, index) => sum + axis[to] * (local[index] ?? 0), pos[to])
      return [Math.round(along(0)), Math.round(along(2))] as Point
    })
    return points.filter((point, index) => index === 0 || String(point) !== String(points[index - 1]))
  })
}

export type Point = [x: number, y: number]
