import type {Snapshot, Unit} from '@modwright/core/internal'
import type {ThnRoot, ThnValue} from '@modwright/plugin-thn'
import {constants, field, items, numberOf as constantValue, quaternion} from '@modwright/plugin-thn/internal'
import {readScene, stringAt, type Scene, type SceneEvent} from '../engine/scene.ts'
import {thn} from '../formats/thn.ts'
import {numberOf, type Vector} from './section.ts'

export type Quaternion = [w: number, x: number, y: number, z: number]

export interface Actor {
  name: string
  type: string
  template: string | undefined
  pos: Vector
  turn: Quaternion
  /** Of a camera: half of its angle of view from side to side, in degrees, and its width over its height. */
  lens: {fovh: number; aspect: number} | undefined
  path: {closed: boolean; stops: {pos: Vector; turn: Quaternion}[]} | undefined
}

export interface Cue {
  type: string
  time: number
  duration: number
  targets: string[]
  flags: string[]
  /** The points of a free-form curve: time, value, and the slopes in and out. */
  curve: number[][]
  percents: [start: number, stop: number]
  offset: Vector
  pos: Vector | undefined
  turn: Quaternion | undefined
  fovh: number | undefined
}

/** What stands where in a scene and what moves it, as plain data. */
export interface Staging {
  duration: number
  actors: Actor[]
  cues: Cue[]
  /** Why some or all of it could not be read. */
  problem: string | undefined
}

const numberIn = (value: ThnValue | undefined): number | undefined =>
  value?.type === 'number' ? value.value : undefined
const numbersIn = (value: ThnValue | undefined): number[] => items(value).map((item) => numberIn(item) ?? 0)

function vectorIn(value: ThnValue | undefined): Vector | undefined {
  const [x = 0, y = 0, z = 0] = numbersIn(value)
  return value && [x, y, z]
}

function turnIn(spatial: ThnValue | undefined): Quaternion | undefined {
  const [given, rows] = [numbersIn(field(spatial, 'q_orient')), items(field(spatial, 'orient')).map(vectorIn)]
  return (given.length === 4 ? given : rows.length === 3 ? quaternion(rows as [Vector, Vector, Vector]) : undefined) as
    Quaternion | undefined
}

function flagsIn(value: ThnValue | undefined): string[] {
  const bits = constantValue(value) ?? 0
  return Object.entries(constants.attachFlags).flatMap(([name, bit]) => (bits & bit ? name : []))
}

function pathIn(data: string): Actor['path'] {
  const groups = [...data.matchAll(/\{([^{}]*)\}/g)].map(([, list = '']) =>
    list.split(',').map((part) => numberOf(part) ?? 0),
  )
  const stops = groups.flatMap((group, index) => {
    const turn = groups[index + 1]?.length === 4 ? groups[index + 1] : [1, 0, 0, 0]
    return group.length === 3 ? {pos: group as Vector, turn: turn as Quaternion} : []
  })
  return stops.length > 1 ? {closed: /^\s*closed/i.test(data), stops} : undefined
}

function actorOf({node, name, type = ''}: Scene['entities'][number]): Actor {
  const [spatial, camera] = [field(node, 'spatialprops'), field(node, 'cameraprops')]
  return {
    name: name?.value ?? '',
    type,
    template: stringAt(node, 'template_name')?.value || undefined,
    pos: vectorIn(field(spatial, 'pos')) ?? [0, 0, 0],
    turn: turnIn(spatial) ?? [1, 0, 0, 0],
    lens: camera && {fovh: numberIn(field(camera, 'fovh')) ?? 0, aspect: numberIn(field(camera, 'hvaspect')) || 4 / 3},
    path: pathIn(stringAt(field(node, 'pathprops'), 'path_data')?.value ?? ''),
  }
}

function cueOf({type = '', time, targets, properties}: SceneEvent): Cue {
  const number = (key: string): number | undefined => numberIn(field(properties, key))
  const [spatial, curve] = [field(properties, 'spatialprops'), field(properties, 'param_curve')]
  return {
    type,
    time: numberIn(time) ?? 0,
    duration: number('duration') ?? 0,
    targets: targets.map((target) => (target.type === 'string' ? target.value : '')),
    flags: flagsIn(field(properties, 'flags')),
    curve: stringAt(curve, 'CLSID')?.value === 'FreeFormPCurve' ? items(field(curve, 'points')).map(numbersIn) : [],
    percents: [number('start_percent') ?? 0, number('stop_percent') ?? 1],
    offset: vectorIn(field(properties, 'offset')) ?? [0, 0, 0],
    pos: vectorIn(field(spatial, 'pos')),
    turn: turnIn(spatial),
    fovh: numberIn(field(field(properties, 'cameraprops'), 'fovh')),
  }
}

export async function stagingOf(snapshot: Snapshot, unit: Unit): Promise<Staging> {
  const {tree, job} = snapshot.read(unit, thn, ['scene'])
  const root = tree as ThnRoot
  const {entities, events} = readScene(root)
  return {
    duration: numberIn(field(root, 'duration')) ?? 0,
    actors: entities.map(actorOf),
    cues: events.map(cueOf).sort((left, right) => left.time - right.time),
    problem: root.program ? 'This scene is a Lua program, which Modwright does not run.' : job.diagnostics()[0]?.text,
  }
}
