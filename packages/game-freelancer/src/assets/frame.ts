export type Triple = [x: number, y: number, z: number]

/** A place and a way of facing, within a parent. */
export interface Frame {
  position: Triple
  /** Where its own x, y and z point. It faces its own -z. */
  axes: [Triple, Triple, Triple]
}

export const origin: Frame = {
  position: [0, 0, 0],
  axes: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
}

const triple = <Item>(make: (index: 0 | 1 | 2) => Item): [Item, Item, Item] => [make(0), make(1), make(2)]
const dot = (left: Triple, right: Triple): number => left[0] * right[0] + left[1] * right[1] + left[2] * right[2]
const turned = ({axes: [x, y, z]}: Frame, vector: Triple): Triple => triple((at) => dot([x[at], y[at], z[at]], vector))

export const sum = (left: Triple, right: Triple): Triple => triple((at) => left[at] + right[at])
export const flipped = ([x, y, z]: Triple): Triple => [-x, y, z]
export const distance = (left: Triple, right: Triple): number => Math.hypot(...triple((at) => left[at] - right[at]))

/** A point of a frame, in the space of the frame's parent. */
export const pointIn = (frame: Frame, point: Triple): Triple => sum(frame.position, turned(frame, point))

/** The same for a frame. */
export const frameIn = (outer: Frame, inner: Frame): Frame => ({
  position: pointIn(outer, inner.position),
  axes: triple((at) => turned(outer, inner.axes[at])),
})

/** The reverse of `frameIn`. */
export function seenFrom(outer: Frame, frame: Frame): Frame {
  const along = (vector: Triple): Triple => triple((at) => dot(outer.axes[at], vector))
  return {
    position: along(triple((at) => frame.position[at] - outer.position[at])),
    axes: triple((at) => along(frame.axes[at])),
  }
}

/** On the other side of x = 0, and still right-handed. */
export function mirrored({position, axes: [x, y, z]}: Frame): Frame {
  return {position: flipped(position), axes: [[x[0], -x[1], -x[2]], flipped(y), flipped(z)]}
}

/** A file has the matrix row by row, and its columns are the axes. */
export const axesOf = (matrix: number[]): Frame['axes'] =>
  triple((column) => triple((row) => matrix[row * 3 + column] ?? 0))
export const matrixOf = ({axes}: Frame): number[] => triple((row) => triple((column) => axes[column][row])).flat()

export const radiansOf = (degrees: number): number => (degrees * Math.PI) / 180
export const degreesOf = (radians: number): number => (radians * 180) / Math.PI

/** About x, then y, then z, like the `rotate` of an object in space. */
export function axesTurnedBy(degrees: Triple): Frame['axes'] {
  const exact = (value: number): number => (Math.abs(value) < 1e-12 ? 0 : value)
  const [sx, sy, sz] = triple((at) => exact(Math.sin(radiansOf(degrees[at]))))
  const [cx, cy, cz] = triple((at) => exact(Math.cos(radiansOf(degrees[at]))))
  return [
    [cy * cz, cy * sz, -sy],
    [sx * sy * cz - cx * sz, sx * sy * sz + cx * cz, sx * cy],
    [cx * sy * cz + sx * sz, cx * sy * sz - sx * cz, cx * cy],
  ]
}

/** The reverse of `axesTurnedBy`. Of the two answers, this is the one that tips and rolls less. */
export function turnOf({axes: [x, y, z]}: Frame): Triple {
  const level = Math.hypot(x[0], x[1])
  if (level < 1e-4) return [degreesOf(Math.atan2(-z[1], y[1])), x[2] < 0 ? 90 : -90, 0]
  const answer = (sign: number): Triple => [
    degreesOf(Math.atan2(sign * y[2], sign * z[2])),
    degreesOf(Math.atan2(-x[2], sign * level)),
    degreesOf(Math.atan2(sign * x[1], sign * x[0])),
  ]
  const tilt = (turn: Triple): number => Math.abs(turn[0]) + Math.abs(turn[2])
  return tilt(answer(-1)) < tilt(answer(1)) - 0.01 ? answer(-1) : answer(1)
}
