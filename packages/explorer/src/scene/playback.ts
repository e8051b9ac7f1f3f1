import type {Actor, Cue, Quaternion, Staging, Vector} from '@modwright/game-freelancer/atlas/internal'
import {between, combined, facing, plus, turnBetween, turned} from './turns.ts'

export interface Pose {
  pos: Vector
  turn: Quaternion
  fovh: number
}

type Stop = Omit<Pose, 'fovh'>

const samplesPerStretch = 12

/** A cubic from `from` to `to`, which leaves and arrives with these slopes. */
function cubic(from: number, to: number, leaves: number, arrives: number, at: number): number {
  const rest = 1 - at
  return rest * rest * ((1 + 2 * at) * from + at * leaves) + at * at * ((3 - 2 * at) * to - rest * arrives)
}

function eased(curve: number[][], at: number): number {
  const next = curve.findIndex(([time = 0]) => time > at)
  if (curve.length < 2) return at
  if (next <= 0) return curve.at(next)?.[1] ?? at
  const [[start = 0, from = 0, , leaves = 0] = [], [end = 1, to = 0, arrives = 0] = []] = curve.slice(next - 1)
  return cubic(from, to, leaves * (end - start), arrives * (end - start), (at - start) / (end - start))
}

/** A smooth line through a path's stops, in the path's own axes. */
function sampled({closed, stops}: NonNullable<Actor['path']>): Stop[] {
  const stop = (index: number): Stop =>
    stops.at(closed ? index % stops.length : Math.max(0, Math.min(index, stops.length - 1))) as Stop
  return Array.from({length: (stops.length - (closed ? 0 : 1)) * samplesPerStretch + 1}, (_, sample) => {
    const [index, at] = [Math.floor(sample / samplesPerStretch), (sample % samplesPerStretch) / samplesPerStretch]
    const pos = [0, 1, 2].map((axis) => {
      const [before = 0, from = 0, to = 0, after = 0] = [-1, 0, 1, 2].map((step) => stop(index + step).pos[axis])
      return cubic(from, to, (to - before) / 2, (after - from) / 2, at)
    })
    return {pos: pos as Vector, turn: turnBetween(stop(index).turn, stop(index + 1).turn, at)}
  })
}

/** The stop at a part of a line's length, and the way that the line runs there. */
function along(line: Stop[], part: number): Stop & {heading: Vector} {
  const steps = line
    .slice(1)
    .map((to, index) => ({from: line[index] as Stop, to, heading: plus(to.pos, (line[index] as Stop).pos, -1)}))
  let left = Math.max(0, part) * steps.reduce((sum, {heading}) => sum + Math.hypot(...heading), 0)
  for (const {from, to, heading} of steps) {
    const length = Math.hypot(...heading)
    if (length > 0 && left <= length) {
      return {
        pos: between(from.pos, to.pos, left / length),
        turn: turnBetween(from.turn, to.turn, left / length),
        heading,
      }
    }
    left -= length
  }
  return {...(line.at(-1) as Stop), heading: steps.at(-1)?.heading ?? [0, 0, -1]}
}

/** Where a scene's entities are at a time. It knows no models, so a hardpoint counts as its entity's centre. */
export class Playback {
  private readonly actors: Map<string | undefined, Actor>
  private readonly lines = new Map<Actor, Stop[]>()
  private readonly cues = new Map<string | undefined, Cue[]>()

  constructor(private readonly staging: Staging) {
    this.actors = new Map(staging.actors.map((actor) => [actor.name, actor]))
    for (const actor of staging.actors) if (actor.path) this.lines.set(actor, sampled(actor.path))
    for (const cue of staging.cues) this.cues.set(cue.targets[0], [...(this.cues.get(cue.targets[0]) ?? []), cue])
  }

  cameraAt(time: number): Actor | undefined {
    return this.actors.get(
      this.staging.cues.findLast((cue) => cue.type === 'SET_CAMERA' && cue.time <= time)?.targets[1],
    )
  }

  lineOf(path: Actor, time: number): Vector[] {
    const {pos, turn} = this.poseAt(path, time)
    return (this.lines.get(path) ?? []).map((stop) => plus(pos, turned(stop.pos, turn)))
  }

  poseAt(actor: Actor, time: number, known = new Map<string, Pose>()): Pose {
    const key = `${time} ${actor.name}`
    let pose = known.get(key)
    if (pose) return pose
    // Noted before it is worked out, so that two entities attached to each other do not go round for ever.
    known.set(key, (pose = {pos: actor.pos, turn: actor.turn, fovh: actor.lens?.fovh ?? 0}))
    for (const cue of this.cues.get(actor.name) ?? []) {
      if (cue.time <= time)
        pose = {...pose, ...this.effectOf(cue, pose, Math.min(time, cue.time + cue.duration), known)}
    }
    known.set(key, pose)
    return pose
  }

  private effectOf(cue: Cue, pose: Pose, time: number, known: Map<string, Pose>): Partial<Pose> {
    const part = eased(cue.curve, cue.duration > 0 ? (time - cue.time) / cue.duration : 1)
    const target = this.actors.get(cue.targets[1])
    const other = target && this.poseAt(target, time, known)
    const has = (flag: string): boolean => cue.flags.includes(flag)
    if (cue.type === 'START_CAMERA_PROP_ANIM')
      return {fovh: pose.fovh + ((cue.fovh ?? other?.fovh ?? pose.fovh) - pose.fovh) * part}
    if (cue.type === 'START_SPATIAL_PROP_ANIM') {
      const pos = other && cue.pos ? other.pos : (cue.pos ?? pose.pos)
      const turn = other && cue.turn ? other.turn : (cue.turn ?? pose.turn)
      return {pos: between(pose.pos, pos, part), turn: turnBetween(pose.turn, turn, part)}
    }
    const line = target && this.lines.get(target)
    if (cue.type === 'START_PATH_ANIMATION' && other && line) {
      const [start, end] = cue.percents
      const stop = along(line, start + (end - start) * part)
      const turn = has('LOOK_AT') ? facing(turned(stop.heading, other.turn)) : combined(other.turn, stop.turn)
      return {
        pos: has('POSITION') ? plus(plus(other.pos, turned(stop.pos, other.turn)), turned(cue.offset, turn)) : pose.pos,
        turn: has('LOOK_AT') || has('ORIENTATION') ? turn : pose.turn,
      }
    }
    if (cue.type !== 'ATTACH_ENTITY' || !other) return {}
    const point = plus(other.pos, has('ENTITY_RELATIVE') ? turned(cue.offset, other.turn) : cue.offset)
    const pos = has('POSITION') ? point : pose.pos
    return {pos, turn: has('LOOK_AT') ? facing(plus(point, pos, -1)) : has('ORIENTATION') ? other.turn : pose.turn}
  }
}

/** The four far corners of what a camera sees. */
export function viewCorners({pos, turn, fovh}: Pose, aspect: number, reach: number): Vector[] {
  const side = Math.tan((Math.min(fovh, 85) * Math.PI) / 180)
  const signs = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ] as const
  return signs.map(([x, y]) => plus(pos, turned([x * side, (y * side) / aspect, -1], turn), reach))
}
