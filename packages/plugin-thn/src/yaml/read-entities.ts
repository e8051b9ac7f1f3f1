import {
  didYouMean,
  quote,
  shape,
  valueOf,
  type Complain,
  type Place,
  type YamlMap,
  type YamlNode,
} from '@modwright/source/internal'
import {constants} from '../constants.ts'
import {groupKeys, groupOf} from '../keys.ts'
import type {ThnTable} from '../tree.ts'
import {fitToEngine, flag, fromPlain, putIn, readProperty, vector, type Plain} from './draft.ts'
import {identity, pathData, rotation, subtract, withZAlong, type Vector} from './geometry.ts'

const lit = {constant: 'LIT_DYNAMIC + LIT_AMBIENT'}

/** What each type has unless the author says otherwise: the values that the game's own scenes mostly have. */
const defaults: Record<string, Record<string, Plain>> = {
  SCENE: {up: {constant: 'Y_AXIS'}, front: {constant: 'Z_AXIS'}, ambient: [128, 128, 128]},
  CAMERA: {cameraprops: {fovh: 30, hvaspect: 1.333333, nearplane: 1, farplane: 100000}},
  LIGHT: {
    lightprops: {
      on: {constant: 'Y'},
      color: [255, 255, 255],
      diffuse: [1, 1, 1],
      specular: [0, 0, 0],
      ambient: [0, 0, 0],
      direction: [0, 0, 1],
      range: 100000,
      cutoff: 98.99998,
      type: {constant: 'L_POINT'},
      theta: 90,
      atten: [1, 0, 0],
    },
  },
  COMPOUND: {flags: lit},
  DEFORMABLE: {flags: lit, compoundprops: {floor_height: 0}, userprops: {category: 'Character'}},
  PSYS: {flags: lit, psysprops: {sparam: 0}},
  SOUND: {
    audioprops: {attenuation: 0, pan: 0, dmin: 50, dmax: 1000, ain: 360, aout: 360, atout: 0, rmix: 0},
    userprops: {category: 'Audio'},
  },
  MOTION_PATH: {pathprops: {path_type: 'CV_CROrientationSplinePath'}},
}

const commonKeys = ['template_name', 'template_id', 'lt_grp', 'srt_grp', 'usr_flg', 'flags', 'rotate', 'look_at']
const keysOfType: Record<string, string[]> = {
  SCENE: ['up', 'front', 'ambient', ...(groupKeys.fogprops ?? [])],
  LIGHT: ['light'],
  MARKER: ['placeholder'],
  MOTION_PATH: ['points', 'closed'],
}

export function newEntity(name: string, type: string, place: Place): ThnTable {
  const spatial: Record<string, Plain> = type === 'MONITOR' ? {} : {spatialprops: {pos: [0, 0, 0], orient: identity}}
  const common = {entity_name: name, type: {constant: type}, template_name: '', lt_grp: 0, srt_grp: 0, usr_flg: 0}
  return fromPlain({...common, ...spatial, ...defaults[type]}, place) as ThnTable
}

function positionOf(body: YamlNode | undefined): Vector {
  const spatial = body?.kind === 'map' ? (valueOf(body, 'spatialprops') ?? body) : undefined
  const pos = (body?.kind === 'map' && valueOf(body, 'pos')) || (spatial?.kind === 'map' && valueOf(spatial, 'pos'))
  return (pos && vector(pos, () => undefined)) || [0, 0, 0]
}

function lookAt(entities: YamlMap, body: YamlMap, type: string, node: YamlNode, complain: Complain): Plain | undefined {
  const named = node.kind === 'scalar' ? valueOf(entities, node.text) : undefined
  if (node.kind === 'scalar' && !named) {
    return complain(
      node.place,
      `No entity is named ${quote(node.text)}.`,
      didYouMean(
        node.text,
        entities.pairs.map(({key}) => key.text),
      ),
    )
  }
  const target = named ? positionOf(named) : vector(node, complain)
  if (!target) return undefined
  // A light shines along its z axis; everything else faces the other way.
  const facing = withZAlong(type === 'LIGHT' ? subtract(target, positionOf(body)) : subtract(positionOf(body), target))
  return facing ?? complain(node.place, 'An entity cannot look at the place where it stands.', 'Give it a `pos`.')
}

function readEntity(entities: YamlMap, name: string, place: Place, body: YamlNode, complain: Complain): ThnTable[] {
  const typed = body.kind === 'map' ? valueOf(body, 'type') : undefined
  if (body.kind !== 'map' || !typed) complain(place, `${quote(name)} needs a \`type\`.`, 'Write it as {type: MARKER}.')
  const type = typed && shape.oneOf(Object.keys(constants.entity))(typed, complain)
  if (body.kind !== 'map' || !type) return []

  const entity = newEntity(name, type, place)
  const groups = ['spatialprops', 'userprops', ...Object.keys(defaults[type] ?? {})]
  const known = [
    'type',
    ...commonKeys,
    ...(keysOfType[type] ?? []),
    ...Object.keys(groupKeys),
    ...groups.flatMap((group) => groupKeys[group] ?? []),
  ]
  const turns = body.pairs.filter(({key}) => ['rotate', 'look_at', 'orient'].includes(key.text))
  if (turns[1])
    complain(
      turns[1].key.place,
      `${quote(turns[1].key.text)} and ${quote(turns[0]?.key.text ?? '')} both say how it is turned.`,
      'Keep one.',
    )
  if (type === 'MOTION_PATH' && !['points', 'path_data', 'pathprops'].some((key) => valueOf(body, key))) {
    complain(place, `The path ${quote(name)} needs \`points\`.`)
  }
  for (const pair of body.pairs) {
    const key = shape.oneOf(known)(pair.key, complain)
    const {value} = pair
    const workedOut = (group: string | undefined, as: string, plain: Plain | undefined): void => {
      if (plain !== undefined) putIn(entity, group, as, fromPlain(plain, value.place))
    }
    if (key === undefined || key === 'type' || key === 'closed') continue
    if (key === 'look_at') workedOut('spatialprops', 'orient', lookAt(entities, body, type, value, complain))
    else if (key === 'rotate') workedOut('spatialprops', 'orient', rotation(vector(value, complain) ?? [0, 0, 0]))
    else if (key === 'placeholder')
      workedOut(undefined, 'flags', flag(value, complain) ? {constant: 'REFERENCE'} : undefined)
    else if (key === 'light') putIn(entity, 'lightprops', 'type', readProperty('lightprops', 'type', value, complain))
    else if (key === 'points') {
      const closed = valueOf(body, 'closed')
      if (value.kind !== 'list' || value.items.length < 2) complain(value.place, 'A path needs two points or more.')
      else
        workedOut(
          'pathprops',
          'path_data',
          pathData(shape.listOf(vector)(value, complain) ?? [], !!closed && !!flag(closed, complain)),
        )
    } else {
      const group = groupOf(key, groups)
      if (key === 'pos') vector(value, complain)
      putIn(entity, group, key, readProperty(group, key, value, complain))
    }
  }
  return [fitToEngine(entity, 'entity')]
}

/** Reads the short form, in which entities are a map from their names. */
export function readEntities(entities: YamlMap, complain: Complain): ThnTable[] {
  return entities.pairs.flatMap(({key, value}) => readEntity(entities, key.text, key.place, value, complain))
}
