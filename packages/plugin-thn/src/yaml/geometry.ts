export type Vector = [number, number, number]

/** As the game has it: the rows are the object's own x, y and z axes. */
export type Matrix = [Vector, Vector, Vector]

export const identity: Matrix = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
]

/** Six places, as the game's own scenes have; it also hides the last bits, in which `Math.sin` may differ by machine. */
export function rounded(value: number): number {
  return Number(value.toFixed(6)) + 0
}

export function subtract([ax, ay, az]: Vector, [bx, by, bz]: Vector): Vector {
  return [ax - bx, ay - by, az - bz]
}

function cross([ax, ay, az]: Vector, [bx, by, bz]: Vector): Vector {
  return [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx]
}

function unit(vector: Vector): Vector | undefined {
  const length = Math.hypot(...vector)
  return length < 1e-9 ? undefined : (vector.map((part) => part / length) as Vector)
}

/** Degrees about x, then y, then z, like `rotate` in a system file. */
export function rotation(degrees: Vector): Matrix {
  const [sx, sy, sz] = degrees.map((angle) => Math.sin((angle * Math.PI) / 180)) as Vector
  const [cx, cy, cz] = degrees.map((angle) => Math.cos((angle * Math.PI) / 180)) as Vector
  return [
    [cy * cz, cy * sz, -sy],
    [sx * sy * cz - cx * sz, sx * sy * sz + cx * cz, sx * cy],
    [cx * sy * cz + sx * sz, cx * sy * sz - sx * cz, cx * cy],
  ]
}

/** The upright orientation whose z axis points along a direction; none for a direction of no length. */
export function withZAlong(direction: Vector): Matrix | undefined {
  const z = unit(direction)
  if (!z) return undefined
  const x = unit(cross([0, 1, 0], z)) ?? [1, 0, 0]
  return [x, cross(z, x), z]
}

/** With w first, as the game's files have it. */
export function quaternion([[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]]: Matrix): number[] {
  // Each row is the quaternion times one of its parts; the largest part gives the most exact result.
  const rows = [
    [1 + xx + yy + zz, yz - zy, zx - xz, xy - yx],
    [yz - zy, 1 + xx - yy - zz, xy + yx, zx + xz],
    [zx - xz, xy + yx, 1 - xx + yy - zz, yz + zy],
    [xy - yx, zx + xz, yz + zy, 1 - xx - yy + zz],
  ]
  const sizes = rows.map((row, index) => row[index] ?? 0)
  const best = rows[sizes.indexOf(Math.max(...sizes))] ?? []
  return best.map((part) => part / Math.hypot(...best))
}

/** The game's `path_data`. At each point the front, which is -z, faces along the path. */
export function pathData(points: Vector[], closed: boolean): string {
  const at = (index: number): Vector =>
    points.at(closed ? index % points.length : Math.max(0, Math.min(index, points.length - 1))) as Vector
  const braced = (parts: number[]): string => `{${parts.map((part) => rounded(part).toFixed(6)).join(',')}}`
  // A quaternion and its negative are the same turn, but between opposite ones the game would spin the long way.
  const agree = (left: number[], right: number[]): boolean =>
    left.reduce((sum, part, each) => sum + part * (right[each] ?? 0), 0) >= 0
  const opposite = (turn: number[]): number[] => turn.map((part) => -part)
  let previous = [1, 0, 0, 0]
  const stops = points.map((point, index): [Vector, number[]] => {
    const facing = withZAlong(subtract(at(index - 1), at(index + 1)))
    const turn = facing ? quaternion(facing) : previous
    return [point, (previous = agree(turn, previous) ? turn : opposite(turn))]
  })
  // A full turn ends on the opposite of its start, whatever the signs. Only an open path can hold both.
  const [first] = stops
  const reopens = closed && first !== undefined && !agree(first[1], previous)
  if (reopens) stops.push([first[0], opposite(first[1])])
  return `${closed && !reopens ? 'CLOSED' : 'OPEN'},${stops.map(([point, turn]) => `${braced(point)}, ${braced(turn)}, `).join('')}`
}
