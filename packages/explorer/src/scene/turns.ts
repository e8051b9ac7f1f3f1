import type {Quaternion, Vector} from '@modwright/game-freelancer/atlas/internal'

export function plus([ax, ay, az]: Vector, [bx, by, bz]: Vector, times = 1): Vector {
  return [ax + bx * times, ay + by * times, az + bz * times]
}

export function between<Parts extends number[]>(from: Parts, to: Parts, part: number): Parts {
  return from.map((value, index) => value + ((to[index] ?? 0) - value) * part) as Parts
}

/** The turn `inner`, and then `outer`. */
export function combined([aw, ax, ay, az]: Quaternion, [bw, bx, by, bz]: Quaternion): Quaternion {
  return [
    aw * bw - ax * bx - ay * by - az * bz,
    aw * bx + ax * bw + ay * bz - az * by,
    aw * by - ax * bz + ay * bw + az * bx,
    aw * bz + ax * by - ay * bx + az * bw,
  ]
}

export function turned(vector: Vector, turn: Quaternion): Vector {
  const [w, x, y, z] = turn
  return combined(combined(turn, [0, ...vector]), [w, -x, -y, -z]).slice(1) as Vector
}

/** By the shorter way. */
export function turnBetween(from: Quaternion, to: Quaternion, part: number): Quaternion {
  const agrees = from.reduce((sum, value, index) => sum + value * (to[index] ?? 0), 0) >= 0
  const mixed = between(from, to.map((value) => (agrees ? value : -value)) as Quaternion, part)
  return mixed.map((value) => value / (Math.hypot(...mixed) || 1)) as Quaternion
}

/** The upright turn whose front, which is -z, faces along a direction. */
export function facing([x, y, z]: Vector): Quaternion {
  const [yaw, pitch] = [Math.atan2(-x, -z) / 2, Math.atan2(y, Math.hypot(x, z)) / 2]
  return combined([Math.cos(yaw), 0, Math.sin(yaw), 0], [Math.cos(pitch), Math.sin(pitch), 0, 0])
}
