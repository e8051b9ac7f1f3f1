import {pushTo, remember} from '@modwright/source/internal'

export type Point = readonly number[]

export function distance(from: Point, to: Point): number {
  let squares = 0
  for (let axis = 0; axis < 3; axis++) squares += ((from[axis] ?? 0) - (to[axis] ?? 0)) ** 2
  return Math.sqrt(squares)
}

interface Sphere<Item> {
  item: Item
  middle: Point
  radius: number
}

const cellOf = (x: number, z: number): string => `${x} ${z}`

/** Things with a place and a size. Each is kept in a grid whose cells are as wide as it is, so that a search meets few. */
export class Spheres<Item> {
  private readonly grids = new Map<number, Map<string, Sphere<Item>[]>>()

  constructor(items: readonly Item[], measure: (item: Item) => [middle: Point, radius: number]) {
    for (const item of items) {
      const [middle, radius] = measure(item)
      if (!(radius > 0 && radius < Infinity)) continue
      const width = 4 ** Math.ceil(Math.log2(2 * radius) / 2)
      const grid = remember(this.grids, width, () => new Map<string, Sphere<Item>[]>())
      const [xs, zs] = [0, 2].map((axis) =>
        [-radius, radius].map((side) => Math.floor(((middle[axis] ?? 0) + side) / width)),
      )
      for (const x of new Set(xs)) for (const z of new Set(zs)) pushTo(grid, cellOf(x, z), {item, middle, radius})
    }
  }

  /** One that holds a point and passes a test. */
  around(point: Point, test: (item: Item) => boolean = () => true): Item | undefined {
    for (const [width, grid] of this.grids) {
      const near = grid.get(cellOf(Math.floor((point[0] ?? 0) / width), Math.floor((point[2] ?? 0) / width)))
      const found = near?.find(({item, middle, radius}) => distance(point, middle) < radius && test(item))
      if (found) return found.item
    }
    return undefined
  }
}
