import {remember} from '@modwright/source/internal'
import type {SpaceObject} from './entities/space-object.ts'
import type {System} from './entities/system.ts'
import type {Registry} from './registry.ts'
import type {Vector} from './section.ts'

export interface RouteOptions {
  avoidHoles?: boolean
  avoidLocked?: boolean
}

export interface Leg {
  by: 'cruise' | 'lane' | 'gate' | 'hole'
  from: SpaceObject
  to: SpaceObject
  /** Zero for a jump. */
  distance: number
  seconds: number
}

export interface Route {
  legs: Leg[]
  seconds: number
}

/** The game's own, where no file sets another. */
const [retailCruiseSpeed, laneSpeed] = [300, 2500]
/** An estimate of getting up to speed. It keeps a route from hopping in and out of a lane. */
const secondsToEnterLane = 3
const jumpPhases = ['jump_out_time', 'jump_out_tunnel_time', 'jump_in_tunnel_time', 'jump_in_time']

/** The legs that can start at each object. */
class Ways {
  private readonly cruiseSpeed: number
  private readonly jumpSeconds: Map<string | undefined, number>
  private readonly positions = new Map<SpaceObject, Vector>()
  private readonly systems = new Map<System, {stops: SpaceObject[]; lanes: SpaceObject[][]}>()

  constructor(
    registry: Registry,
    private readonly goal: SpaceObject,
    private readonly options: RouteOptions,
  ) {
    this.cruiseSpeed =
      registry.ofKind('constants', 'engineequipconsts')[0]?.number('cruising_speed') || retailCruiseSpeed
    this.jumpSeconds = new Map(
      registry
        .ofKind('jump_effect', 'jumpgateeffect')
        .map((effect) => [
          effect.text('nickname')?.toLowerCase(),
          jumpPhases.reduce((sum, key) => sum + (effect.number(key) ?? 0), 0),
        ]),
    )
  }

  *from(from: SpaceObject): Generator<Leg> {
    const {stops, lanes} = remember(this.systems, from.system, () => {
      const {lanes, jumps} = from.system
      return {lanes, stops: [...jumps, ...lanes.flat(), ...(this.goal.system === from.system ? [this.goal] : [])]}
    })
    for (const to of stops) {
      const distance = this.distance(from, to)
      yield {by: 'cruise', from, to, distance, seconds: distance / Math.abs(this.cruiseSpeed)}
    }
    const lane = lanes.find((rings) => rings.includes(from)) ?? []
    for (const ahead of [lane.slice(lane.indexOf(from)), lane.slice(0, lane.indexOf(from) + 1).reverse()]) {
      let distance = 0
      for (const [index, to] of ahead.slice(1).entries()) {
        distance += this.distance(ahead[index] as SpaceObject, to)
        yield {by: 'lane', from, to, distance, seconds: secondsToEnterLane + distance / laneSpeed}
      }
    }
    const {exit} = from
    const by = from.type === 'hole' ? 'hole' : 'gate'
    if (!exit || (this.options.avoidHoles && by === 'hole') || (this.options.avoidLocked && from.locked)) return
    const seconds = Math.max(0, this.jumpSeconds.get(String(from.field('jump_effect')).toLowerCase()) ?? 0)
    yield {by, from, to: exit, distance: 0, seconds}
  }

  private distance(...ends: [SpaceObject, SpaceObject]): number {
    const [[ax, ay, az], [bx, by, bz]] = ends.map((end) => remember(this.positions, end, () => end.pos)) as [
      Vector,
      Vector,
    ]
    return Math.hypot(ax - bx, ay - by, az - bz)
  }
}

/** The quickest way, by Dijkstra's method. Cruising is in a straight line, whatever lies on it. */
export function findRoute(
  registry: Registry,
  start: SpaceObject,
  goal: SpaceObject,
  options: RouteOptions,
): Route | undefined {
  const ways = new Ways(registry, goal, options)
  const best = new Map<SpaceObject, {seconds: number; leg?: Leg}>([[start, {seconds: 0}]])
  const secondsTo = (object: SpaceObject): number => best.get(object)?.seconds ?? Infinity
  for (const open = new Set([start]); open.size > 0;) {
    const nearest = [...open].reduce((left, right) => (secondsTo(right) < secondsTo(left) ? right : left))
    if (nearest === goal) {
      const legs: Leg[] = []
      for (let leg = best.get(goal)?.leg; leg; leg = best.get(leg.from)?.leg) legs.unshift(leg)
      return {legs, seconds: secondsTo(goal)}
    }
    open.delete(nearest)
    for (const leg of ways.from(nearest)) {
      const seconds = secondsTo(nearest) + leg.seconds
      // Rounding must not split a straight flight at a ring that lies on it.
      if (seconds >= secondsTo(leg.to) - 1e-6) continue
      best.set(leg.to, {seconds, leg})
      open.add(leg.to)
    }
  }
  return undefined
}
