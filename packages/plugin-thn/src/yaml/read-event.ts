import {didYouMean, shape, valueOf, type Complain, type YamlMap, type YamlNode} from '@modwright/source/internal'
import {constants} from '../constants.ts'
import {groupKeys, groupOf} from '../keys.ts'
import {make, type ThnTable, type ThnValue} from '../tree.ts'
import {fitToEngine, fromPlain, number, put, putIn, readProperty, vector, type Plain} from './draft.ts'
import {quaternion, rotation} from './geometry.ts'
import {readValue} from './read-value.ts'

const facing = {offset: [0, 0, 0], up: {constant: 'Y_AXIS'}, front: {constant: 'NEG_Z_AXIS'}}
const follows = {constant: 'POSITION + ORIENTATION'}
const root = {target_part: '', target_type: {constant: 'ROOT'}}

interface EventForm {
  /** The group whose keys may stand by themselves. */
  group?: string
  defaults?: Record<string, Plain>
  keys?: string[]
}

const forms: Record<string, EventForm> = {
  START_SOUND: {keys: ['flags', 'start_time']},
  START_LIGHT_PROP_ANIM: {group: 'lightprops'},
  START_CAMERA_PROP_ANIM: {group: 'cameraprops'},
  START_PATH_ANIMATION: {defaults: {start_percent: 0, stop_percent: 1, ...facing, flags: follows}},
  START_SPATIAL_PROP_ANIM: {group: 'spatialprops', defaults: root, keys: ['rotate']},
  ATTACH_ENTITY: {defaults: {...facing, ...root, flags: follows}},
  CONNECT_HARDPOINTS: {keys: ['hardpoint', 'parent_hardpoint']},
  START_MOTION: {
    defaults: {time_scale: 1, weight: 1, heading: -1},
    keys: ['animation', 'start_time', 'event_flags', 'trans_time', 'trans_scale', 'locked_bone'],
  },
  START_IK: {
    keys: [
      'end_effector',
      'count_to_root',
      ...Object.keys({...root, ...facing}),
      'damping',
      'point_at',
      'move_to',
      'transition_duration',
      'event_flags',
    ],
  },
  START_PSYS_PROP_ANIM: {group: 'psysprops'},
  START_AUDIO_PROP_ANIM: {group: 'audioprops'},
  START_FOG_PROP_ANIM: {group: 'fogprops'},
  START_REVERB_PROP_ANIM: {group: 'reverbprops'},
  START_FLR_HEIGHT_ANIM: {keys: ['floor_height', ...Object.keys(root)]},
}

/** The slopes with which a curve leaves its start and reaches its end. */
const easings = {linear: [1, 1], in: [0, 2], out: [2, 0], 'in-out': [0, 0]} as const

function ease(properties: ThnTable, node: YamlNode, complain: Complain): void {
  const name = shape.oneOf(Object.keys(easings) as (keyof typeof easings)[])(node, complain)
  const [leaves, arrives] = easings[name ?? 'linear']
  const curve = {
    CLSID: 'FreeFormPCurve',
    points: [
      [0, 0, 0, leaves],
      [1, 1, arrives, 0],
    ],
  }
  put(properties, 'param_curve', fromPlain(curve, node.place))
  put(properties, 'pcurve_period', fromPlain(-1000, node.place))
}

export interface SceneContext {
  duration: number | undefined
  monitor: string | undefined
}

/** Reads the short form: `{at: 2, START_PSYS: smoke}`. An event lasts to the scene's end unless it says otherwise. */
export function readEvent(event: YamlMap, scene: SceneContext, complain: Complain): ThnValue[] {
  const types = Object.keys(constants.event)
  const main = event.pairs.find(({key}) => types.includes(key.text.toUpperCase()))
  if (!main) {
    const meant = event.pairs.map(({key}) => didYouMean(key.text, types)).find(Boolean)
    complain(event.place, 'This event does not say what happens.', meant ?? 'Write it as {at: 0, SET_CAMERA: eye}.')
    return []
  }
  const type = main.key.text.toUpperCase()
  const at = valueOf(event, 'at')
  const time = (at && number(at, complain)) ?? 0
  const targets = (main.value.kind === 'list' ? main.value.items : [main.value]).map((target) =>
    readValue(target, 'string', complain),
  )
  if (type === 'SET_CAMERA' && targets.length === 1 && scene.monitor)
    targets.unshift(make.string(scene.monitor, main.key.place))

  const {group, defaults = {}, keys = []} = forms[type] ?? {}
  const lasts: Record<string, Plain> =
    type === 'SET_CAMERA' ? {} : {duration: Math.max(0, (scene.duration ?? time) - time)}
  const properties = fromPlain({...lasts, ...defaults}, event.place) as ThnTable
  const groups = group ? [group] : []
  const known = [
    'at',
    'duration',
    'ease',
    'param_curve',
    'pcurve_period',
    ...keys,
    ...Object.keys(defaults),
    ...groups,
    ...(groupKeys[group ?? ''] ?? []),
  ]
  for (const {key: written, value} of event.pairs.filter((pair) => pair !== main)) {
    const key = shape.oneOf(known)(written, complain)
    if (key === undefined || key === 'at') continue
    if (key === 'ease') ease(properties, value, complain)
    else if (key === 'rotate')
      putIn(
        properties,
        group,
        'q_orient',
        fromPlain(quaternion(rotation(vector(value, complain) ?? [0, 0, 0])), value.place),
      )
    else putIn(properties, groupOf(key, groups), key, readProperty(groupOf(key, groups), key, value, complain))
    // A part is nearly always a hardpoint, and with the default of ROOT the game would ignore it.
    if (key === 'target_part' && !valueOf(event, 'target_type'))
      put(properties, 'target_type', make.name('HARDPOINT', value.place))
  }
  fitToEngine(properties, 'event')
  const parts = [
    make.number(time, at?.place ?? event.place),
    make.name(type, main.key.place),
    make.table(targets, main.value.place),
  ]
  return [make.table(properties.children.length > 0 ? [...parts, properties] : parts, event.place)]
}
