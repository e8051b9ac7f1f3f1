import type {Point} from '../../src/answers/zone-outline.ts'
import type {ShownGrip} from '../../src/edit/editor.ts'
import type {Aspect} from '../../src/edit/numbers.ts'
import type {Gesture} from '../map/viewport.tsx'
import {roundedTo, stepAt} from '../map/position.tsx'
import type {Changes} from './changes.ts'

/** A position from above. That of a system has two numbers already. */
export const flat = (pos: number[]): Point => [pos[0] ?? 0, pos.at(-1) ?? 0]

const moved = (pos: number[], by: Point, step: number): number[] => {
  const [x, z] = flat(pos).map((each, axis) => (by[axis] ? roundedTo(each + by[axis], step) : each))
  return pos.with(0, x ?? 0).with(-1, z ?? 0)
}

/** The turn about z comes last, so a thing that lies on its back turns the other way. */
export const handednessOf = ([, , roll = 0]: number[]): number => (Math.cos((roll * Math.PI) / 180) < 0 ? -1 : 1)

function turned(rotate: number[], degrees: number): number[] {
  const yaw = Math.round((rotate[1] ?? 0) + degrees * handednessOf(rotate))
  return rotate.with(1, 180 - ((((180 - yaw) % 360) + 360) % 360))
}

const scaled = (size: number[], factor: number): number[] =>
  size.map((each) => each && Math.max(1, Number((each * factor).toPrecision(3))))

/** What a drag does that starts on a mark or a knob. */
export function dragging(changes: Changes, grip: ShownGrip, aspect: Aspect, from: Point): Gesture {
  const [start, centre] = [changes.valuesOf(grip, aspect), flat(changes.valuesOf(grip, 'pos'))]
  const away = (point: Point): Point => [point[0] - centre[0], point[1] - centre[1]]
  const angleOf = (point: Point): number => (Math.atan2(...away(point)) * 180) / Math.PI
  function valuesAt(to: Point, scale: number): number[] {
    if (aspect === 'rotate') return turned(start, angleOf(to) - angleOf(from))
    if (aspect === 'size') return scaled(start, Math.hypot(...away(to)) / (Math.hypot(...away(from)) || 1))
    return moved(start, [to[0] - from[0], to[1] - from[1]], Math.max(1, stepAt(scale)))
  }
  const drafting = (wait: number) => (to: Point, scale: number) => {
    if (changes.mayChange(grip, aspect)) changes.draft({id: grip.id, aspect, values: valuesAt(to, scale), wait})
  }
  return {drag: drafting(Infinity), drop: drafting(0), cancel: changes.cancel}
}

const arrows: Record<string, Point> = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]}

/** Gives whether the key means something. */
export function pressing(changes: Changes, grip: ShownGrip, {key, shiftKey}: KeyboardEvent, scale: number): boolean {
  const arrow = shiftKey ? arrows[key] : undefined
  const aspect = arrow ? 'pos' : ({r: 'rotate', s: 'size'} as const)[key.toLowerCase()]
  if (!aspect) return false
  const [start, step] = [changes.valuesOf(grip, aspect), Math.max(1, stepAt(scale / 5))]
  if (!changes.mayChange(grip, aspect)) return true
  const values = arrow
    ? moved(start, [arrow[0] * step, arrow[1] * step], 0.001)
    : aspect === 'rotate'
      ? turned(start, shiftKey ? 15 : -15)
      : scaled(start, shiftKey ? 0.8 : 1.25)
  changes.draft({id: grip.id, aspect, values, wait: 300})
  return true
}
