import type {ThnValue} from './tree.ts'

/** The engine's globals by what they are for. One with no number has a value that is not confirmed. */
export const constants = {
  entity: {
    COMPOUND: 1,
    DEFORMABLE: 2,
    CAMERA: 3,
    MONITOR: 4,
    LIGHT: 5,
    SOUND: 6,
    MARKER: 7,
    SCENE: 9,
    SUB_SCENE: 10,
    MOTION_PATH: 11,
    PSYS: 13,
  },
  event: {
    SET_CAMERA: 2,
    START_SOUND: 3,
    START_LIGHT_PROP_ANIM: 4,
    START_CAMERA_PROP_ANIM: 5,
    START_PATH_ANIMATION: 6,
    START_SPATIAL_PROP_ANIM: 7,
    ATTACH_ENTITY: 8,
    CONNECT_HARDPOINTS: 9,
    START_MOTION: 10,
    START_IK: 11,
    START_SUB_SCENE: undefined,
    START_PSYS: 13,
    START_PSYS_PROP_ANIM: 14,
    START_AUDIO_PROP_ANIM: 15,
    START_FOG_PROP_ANIM: 16,
    START_REVERB_PROP_ANIM: 17,
    START_FLR_HEIGHT_ANIM: 18,
    SUBTITLE: undefined,
    USER_EVENT: undefined,
  },
  entityFlags: {REFERENCE: 1, LIT_DYNAMIC: 2, LIT_AMBIENT: 4, HIDDEN: 16},
  soundEntityFlags: {REFERENCE: 1, SPATIAL: 2, HIDDEN: 16},
  attachFlags: {
    POSITION: 2,
    ORIENTATION: 4,
    LOOK_AT: 8,
    ENTITY_RELATIVE: 32,
    PARENT_CHILD: undefined,
    ORIENTATION_RELATIVE: undefined,
  },
  soundFlags: {STREAM: 4, LOOP: 8},
  axis: {X_AXIS: 0, Y_AXIS: 1, Z_AXIS: 2, NEG_X_AXIS: 3, NEG_Y_AXIS: 4, NEG_Z_AXIS: 5},
  light: {L_POINT: 1, L_SPOT: 2, L_DIRECT: 3},
  target: {ROOT: 0, HARDPOINT: 1, PART: 2},
  switch: {Y: undefined, N: undefined},
  fog: {F_NONE: undefined, F_LINEAR: undefined, F_EXP: undefined, F_EXP2: undefined},
} satisfies Record<string, Record<string, number | undefined>>

export type Family = keyof typeof constants

export const constantNames = new Set(Object.values(constants).flatMap((family) => Object.keys(family)))

/** The keys whose values are constants. */
export const constantKeys = new Set([
  'type',
  'flags',
  'event_flags',
  'up',
  'front',
  'target_type',
  'axisrot',
  'on',
  'fogon',
  'fogtable',
  'fogmode',
])

/** The constant that a value is, whether the scene has it as a name or as a number. */
export function constantOf(value: ThnValue | undefined, family: Family): string | undefined {
  if (value?.type === 'name') return value.value
  if (value?.type !== 'number') return undefined
  return Object.entries(constants[family]).find(([, number]) => number === value.value)?.[0]
}
