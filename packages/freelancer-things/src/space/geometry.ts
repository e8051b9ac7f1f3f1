export type Point = [x: number, y: number, z: number]

export const pointOf = ([x = 0, y = 0, z = 0]: number[]): Point => [x, y, z]

export const moved = (from: Point, by: Point, times = 1): Point =>
  pointOf(from.map((start, axis) => start + (by[axis] ?? 0) * times))

export const distance = (from: Point, to: Point): number => Math.hypot(...moved(to, from, -1))

export const rounded = (point: number[]): number[] => point.map((each) => Math.round(each) || 0)

/** One metre of the way. From a point to itself, that is along z. */
export const direction = (from: Point, to: Point): Point =>
  distance(from, to) > 0 ? moved([0, 0, 0], moved(to, from, -1), 1 / distance(from, to)) : [0, 0, 1]

export const flat = ([x, , z]: Point): Point => [x, 0, z]

const degrees = (radians: number): number => (radians * 180) / Math.PI

/** The `rotate` that makes an object face a direction. It faces along its own -z. */
export const facing = ([x, y, z]: Point): number[] =>
  [degrees(Math.asin(y)), degrees(Math.atan2(-x || 0, -z || 0)), 0].map((each) => Math.round(each * 100) / 100 || 0)

/** Something that takes up room: all that is within `radius` of the line from one point to another. */
export interface Capsule {
  from: Point
  to: Point
  radius: number
}

export function gapTo({from, to, radius}: Capsule, point: Point): number {
  const [way, offset] = [direction(from, to), moved(point, from, -1)]
  const along = Math.max(0, Math.min(distance(from, to), way[0] * offset[0] + way[1] * offset[1] + way[2] * offset[2]))
  return distance(moved(from, way, along), point) - radius
}

export interface Extent {
  pos: Point
  rotate: number[]
  shape: string
  size: number[]
}

/** Whether a capsule reaches into a zone. For one that is tilted or not round, it may say so of one that is only near. */
export function touches({pos, rotate, shape, size}: Extent, {from, to, radius}: Capsule): boolean {
  const [pitch = 0, yaw = 0, roll = 0] = rotate.map((each) => (each * Math.PI) / 180)
  const isUpright = /^ellipsoid$/i.test(shape) && size.length === 3 && pitch === 0 && roll === 0
  const reach = /^(sphere|ellipsoid)$/i.test(shape) ? Math.max(...size) : Math.hypot(...size)
  const radii = pointOf((isUpright ? size : [reach, reach, reach]).map((each) => each + radius))
  // In the zone's own measure it is a ball of radius 1.
  const scaled = (point: Point): Point => {
    const [x, y, z] = moved(point, pos, -1)
    return [
      (x * Math.cos(yaw) - z * Math.sin(yaw)) / radii[0],
      y / radii[1],
      (x * Math.sin(yaw) + z * Math.cos(yaw)) / radii[2],
    ]
  }
  return gapTo({from: scaled(from), to: scaled(to), radius: 1}, [0, 0, 0]) < 0
}
