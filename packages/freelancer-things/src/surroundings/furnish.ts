import type {PluginLines} from '@modwright/core'
import type {Context} from '../context.ts'
import {Draft} from '../making/draft.ts'
import {numbersOf, withNickname} from '../making/originals.ts'
import {aboveZones} from '../space/field.ts'
import {direction, distance, facing, gapTo, moved, rounded, touches, type Point} from '../space/geometry.ts'
import {zoneOfLane} from '../space/lane.ts'
import {encounterFile} from '../space/spawns.ts'
import {cloudsIn, obstaclesIn, surroundingsOf, type Cloud, type Obstacle, type Surroundings} from './survey.ts'

/** That of every place for jobs in the retail game. */
const jobRadius = 10_000
const goldenAngle = Math.PI * (3 - Math.sqrt(5))

/** The bits of `property_flags` that mark a clearing in rocks, and one in fog. */
const clearingFlags = {rocks: 131072, fog: 65536}

const zoneIn = ({system}: Surroundings, lines: PluginLines): Draft =>
  new Draft({kind: 'system', path: system.path}, 'Zone', lines)

/** Along a spiral from the centre, wherever there is room. */
function addJobPlaces(context: Context, around: Surroundings, obstacles: Obstacle[], clouds: Cloud[]): void {
  const {system, jobs} = around
  if (!jobs || context.world.sectionsIn(system.path, 'Zone').some((zone) => zone.has('vignette_type'))) return
  const places: Point[] = []
  for (let step = 0; places.length < jobs.count; step++) {
    const [radius, angle] = [15_000 + 4000 * Math.sqrt(step), step * goldenAngle]
    const pos: Point = [radius * Math.cos(angle), 0, radius * Math.sin(angle)]
    const isFree =
      obstacles.every((each) => gapTo(each, pos) > jobRadius) &&
      places.every((each) => distance(each, pos) > 2 * jobRadius)
    // A system that is all cloud has its jobs in it.
    const isInCloud = clouds.some((cloud) =>
      touches(cloud, {from: pos, to: pos, radius: step < 200 ? jobRadius / 2 : 0}),
    )
    if (step > 10_000) return context.report(jobs.at, 'There is no room for its jobs.')
    if (!isFree || (isInCloud && step < 200)) continue
    places.push(pos)
    const lines = {
      nickname: `Zone_${system.nickname}_jobs_${places.length}`,
      pos: rounded(pos),
      shape: 'SPHERE',
      size: jobRadius,
      sort: 99.5,
    }
    zoneIn(around, {...lines, vignette_type: isInCloud ? 'field' : 'open'}).add(context, jobs.at)
  }
}

function clearingOf(around: Surroundings, {nickname, from, to, radius}: Obstacle, isFog: boolean): Draft {
  const length = Math.round(distance(from, to))
  const form =
    length > 0
      ? {rotate: facing(direction(from, to)), shape: 'BOX', size: [radius, radius, length + radius]}
      : {shape: 'SPHERE', size: Math.round(radius)}
  const pos = rounded(moved(from, moved(to, from, -1), 0.5))
  return zoneIn(around, {
    nickname: `Zone_${nickname}_clearing`,
    pos,
    ...form,
    property_flags: clearingFlags.rocks | (isFog ? clearingFlags.fog : 0),
    sort: 99.5,
  })
}

/** Keeps rocks and fog from bases, jumps and lanes, wherever one of the two is the mod's. */
function addClearings(
  context: Context,
  around: Surroundings,
  obstacles: Obstacle[],
  clouds: Cloud[],
  opened: Set<string>,
): void {
  const {world, patch} = context
  for (const obstacle of obstacles) {
    const {clears, nickname, radius} = obstacle
    const over = clouds.filter(
      (cloud) => (obstacle.at ?? cloud.at) && (cloud.isNebula ? clears === 'fog' : clears) && touches(cloud, obstacle),
    )
    const at = obstacle.at ?? over[0]?.at
    if (over.length === 0 || !at) continue
    clearingOf(
      around,
      obstacle,
      over.some(({isNebula}) => isNebula),
    ).add(context, at)
    for (const {path, isNebula} of new Map(over.map((cloud) => [cloud.path.toLowerCase(), cloud])).values()) {
      const lines = [
        {exclusion: `Zone_${nickname}_clearing`},
        isNebula ? {fog_far: Math.round(2 * radius)} : {exclude_billboards: 1},
      ]
      const [list] = world.sectionsIn(path, 'Exclusion Zones')
      if (!opened.has(path.toLowerCase()) && (!list || !world.canChange(at, list.get('exclusion') ?? list)))
        patch(path, {add: {'Exclusion Zones': {}}}, at)
      opened.add(path.toLowerCase())
      patch(path, {edit: {'Exclusion Zones': {}, nth: 1}, append: lines}, at)
    }
  }
}

function addEncounters(context: Context, {system, encounters}: Surroundings): void {
  const listed = context.world.sectionsIn(system.path, 'EncounterParameters')
  for (const [nickname, at] of [...encounters].sort(([left], [right]) => (left < right ? -1 : 1)))
    if (!withNickname(listed, nickname))
      new Draft({kind: 'system', path: system.path}, 'EncounterParameters', {
        nickname,
        filename: encounterFile(nickname),
      }).add(context, at, aboveZones)
}

/** Each lane's zone has a number that no other in its system has. */
function numberLanes({world, patch}: Context, {system, obstacles}: Surroundings): void {
  const lanes = obstacles
    .filter(({from, to}) => from !== to)
    .sort((left, right) => (left.nickname < right.nickname ? -1 : 1))
  const highest = Math.max(0, ...world.sectionsIn(system.path, 'Zone').flatMap((zone) => numbersOf(zone, 'lane_id')))
  for (const [index, {nickname, at}] of lanes.entries())
    patch(system.path, {edit: {Zone: {nickname: zoneOfLane(nickname)}}, set: {lane_id: highest + index + 1}}, at)
}

/** Writes what follows from several things of a system together. */
export function furnishSystems(context: Context): void {
  const opened = new Set<string>()
  for (const around of surroundingsOf(context)) {
    const obstacles = [...around.obstacles, ...obstaclesIn(context.world, around.system)]
    const clouds = [...around.clouds, ...cloudsIn(context.world, around.system)]
    addJobPlaces(context, around, obstacles, clouds)
    addClearings(context, around, obstacles, clouds, opened)
    addEncounters(context, around)
    numberLanes(context, around)
  }
}
