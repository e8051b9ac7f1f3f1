import {patiently, type GameFile, type Snapshot, type Unit} from '@modwright/core/internal'
import {numberOf, readScene, type SceneEntity, type SceneEvent, type Vector} from '@modwright/freelancer-model/internal'
import type {ThnRoot} from '@modwright/plugin-thn'
import {constants, quaternion, treeToTape, type Row, type ThnTape} from '@modwright/plugin-thn/internal'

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

const numbersIn = (tape: ThnTape, list: Row): number[] => tape.items(list).map((item) => tape.number(item) ?? 0)

function vectorIn(tape: ThnTape, list: Row): Vector | undefined {
  const [x = 0, y = 0, z = 0] = numbersIn(tape, list)
  return list === 0 ? undefined : [x, y, z]
}

function turnIn(tape: ThnTape, spatial: Row): Quaternion | undefined {
  const given = numbersIn(tape, tape.field(spatial, 'q_orient'))
  const rows = tape.items(tape.field(spatial, 'orient')).map((row) => vectorIn(tape, row))
  return (given.length === 4 ? given : rows.length === 3 ? quaternion(rows as [Vector, Vector, Vector]) : undefined) as
    Quaternion | undefined
}

function flagsIn(bits = 0): string[] {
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

function actorOf(tape: ThnTape, {row, name = '', type = ''}: SceneEntity): Actor {
  const [spatial, camera] = [tape.field(row, 'spatialprops'), tape.field(row, 'cameraprops')]
  const ofCamera = (key: string): number => tape.number(tape.field(camera, key)) ?? 0
  return {
    name,
    type,
    template: tape.string(tape.field(row, 'template_name')) || undefined,
    pos: vectorIn(tape, tape.field(spatial, 'pos')) ?? [0, 0, 0],
    turn: turnIn(tape, spatial) ?? [1, 0, 0, 0],
    lens: camera === 0 ? undefined : {fovh: ofCamera('fovh'), aspect: ofCamera('hvaspect') || 4 / 3},
    path: pathIn(tape.string(tape.field(tape.field(row, 'pathprops'), 'path_data')) ?? ''),
  }
}

function cueOf(tape: ThnTape, {type = '', time, targets, properties}: SceneEvent): Cue {
  const property = (key: string): Row => tape.field(properties, key)
  const [spatial, curve] = [property('spatialprops'), property('param_curve')]
  const isFreeForm = tape.string(tape.field(curve, 'CLSID')) === 'FreeFormPCurve'
  return {
    type,
    time: tape.number(time) ?? 0,
    duration: tape.number(property('duration')) ?? 0,
    targets: targets.map((target) => tape.string(target) ?? ''),
    flags: flagsIn(tape.total(property('flags'))),
    curve: isFreeForm ? tape.items(tape.field(curve, 'points')).map((point) => numbersIn(tape, point)) : [],
    percents: [tape.number(property('start_percent')) ?? 0, tape.number(property('stop_percent')) ?? 1],
    offset: vectorIn(tape, property('offset')) ?? [0, 0, 0],
    pos: vectorIn(tape, tape.field(spatial, 'pos')),
    turn: turnIn(tape, spatial),
    fovh: tape.number(tape.field(property('cameraprops'), 'fovh')),
  }
}

export async function stagingOf(snapshot: Snapshot, unit: Unit): Promise<Staging> {
  const {tree, job} = await patiently(() => (snapshot.files.file(unit.path, 'scene') as GameFile).view())
  const root = tree as ThnRoot
  const {tape, entities, events} = readScene(treeToTape(root))
  return {
    duration: tape.number(tape.field(tape.root, 'duration')) ?? 0,
    actors: entities.map((entity) => actorOf(tape, entity)),
    cues: events.map((event) => cueOf(tape, event)).sort((left, right) => left.time - right.time),
    problem: root.program ? 'This scene is a Lua program, which Modwright does not run.' : job.diagnostics()[0]?.text,
  }
}
