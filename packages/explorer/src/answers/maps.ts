import {Fault} from '@modwright/core'
import type {Change, Leg, ObjectType, SpaceObject, System, Zone} from '@modwright/game-freelancer/atlas'
import type {Asked, Site} from '../site.ts'
import {linkTo, markedLinkTo, type Link} from './link.ts'
import {outlinesOf, type Point} from './zone-outline.ts'

/** From above: x and z. */

const flat = ({pos: [x, , z]}: SpaceObject): Point => [x, z]

export interface UniverseMap {
  systems: (Link & {at: Point; region: string | undefined})[]
  jumps: {from: string; to: string; type: ObjectType; change: Change | undefined}[]
}

export function universeMap({atlas}: Site): UniverseMap {
  const placed = [...atlas.systems]
  const lowest = Math.max(0, ...placed.map(({pos}) => pos?.[1] ?? 0))
  const taken = new Set<string>()
  let unplaced = 0
  const systems = placed.map((system) => {
    // One with no place stands in a row below the map, and one that would hide another stands beside it.
    let at: Point = system.pos ?? [unplaced++, lowest + 1.5]
    while (taken.has(String(at))) at = [at[0] + 0.4, at[1] + 0.4]
    taken.add(String(at))
    return {...markedLinkTo(system), at, region: system.region}
  })
  const jumps = placed.flatMap((system) =>
    [...system.jumps].flatMap(({destination, type, change}) =>
      destination && destination !== system ? {from: system.nickname, to: destination.nickname, type, change} : [],
    ),
  )
  return {systems, jumps}
}

export interface SystemMap {
  system: Link
  sectorSize: number
  objects: (Link & {
    at: Point
    type: ObjectType
    radius: number | undefined
    isBase: boolean
    leadsTo: Link | undefined
  })[]
  zones: (Link & {type: Zone['type']; outlines: Point[][]; color: string | undefined})[]
  lanes: Point[][]
}

function fogOf(zone: Zone): string | undefined {
  const color = zone.field('property_fog_color')
  return Array.isArray(color) ? `rgb(${color.slice(0, 3).map(Number).join(' ')})` : undefined
}

export function systemMap(site: Site, {nickname}: Asked): SystemMap {
  const system = site.entity({kind: 'system', nickname}) as System
  return {
    system: markedLinkTo(system),
    sectorSize: system.sectorSize,
    objects: system.objects.map((object) => {
      const {type, radius, base, destination} = object
      const leadsTo = destination && linkTo(destination)
      return {...markedLinkTo(object), at: flat(object), type, radius, isBase: base?.object === object, leadsTo}
    }),
    zones: system.zones.map((zone) => ({
      ...markedLinkTo(zone),
      type: zone.type,
      outlines: outlinesOf(zone),
      color: fogOf(zone),
    })),
    lanes: system.lanes.map((rings) => rings.map(flat)),
  }
}

export interface RouteOnMap {
  seconds: number
  legs: {by: Leg['by']; isLocked: boolean; systems: [from: Link, to: Link]; line: Point[]}[]
}

export function routeOnMap({atlas}: Site, {from = '', to = '', holes, locked}: Asked): RouteOnMap {
  const route = atlas.route(from, to, {avoidHoles: holes === 'avoid', avoidLocked: locked === 'avoid'})
  if (!route) throw new Fault('There is no such way.')
  const lineOf = ({by, from, to}: Leg): SpaceObject[] => {
    const lane = by === 'lane' ? from.system.lanes.find((rings) => rings.includes(from)) : undefined
    const ends = [from, to].map((end) => lane?.indexOf(end) ?? 0)
    return lane?.slice(Math.min(...ends), Math.max(...ends) + 1) ?? (by === 'cruise' ? [from, to] : [])
  }
  return {
    seconds: route.seconds,
    legs: route.legs.map((leg) => ({
      by: leg.by,
      isLocked: leg.by !== 'cruise' && leg.from.locked,
      systems: [linkTo(leg.from.system), linkTo(leg.to.system)],
      line: lineOf(leg).map(flat),
    })),
  }
}
