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
  entityFlags: {REFERENCE: 1, LIT_AMBIENT: 2, LIT_DYNAMIC: 4, HIDDEN: 16, FOG_PROPS_REMOVED: 32},
  soundEntityFlags: {REFERENCE: 1, SPATIAL: 2, HIDDEN: 16},
  attachFlags: {
    USE_SCRIPT_DURATION: 1,
    POSITION: 2,
    ORIENTATION: 4,
    LOOK_AT: 8,
    ENTITY_RELATIVE: 32,
    PARENT_CHILD: 64,
    ORIENTATION_RELATIVE: 128,
  },
  soundFlags: {STREAM: 4, LOOP: 8},
  axis: {X_AXIS: 0, Y_AXIS: 1, Z_AXIS: 2, NEG_X_AXIS: 3, NEG_Y_AXIS: 4, NEG_Z_AXIS: 5},
  light: {L_POINT: 1, L_SPOT: 2, L_DIRECT: 3},
  target: {ROOT: 0, HARDPOINT: 1, PART: 2},
  switch: {Y: 1, N: 0},
  // A scene may name these, but a number is never shown as one of them.
  other: {
    PATH_POSITION: 2,
    ADD_PATH: 6,
    LOOKAT_ENTITY: 8,
    STOP: 21,
    STOP_IK: 22,
    START: 23,
    PROPERTY_ANIM: 0,
    PI: Math.PI,
  },
  fog: {F_NONE: undefined, F_LINEAR: undefined, F_EXP: undefined, F_EXP2: undefined},
} satisfies Record<string, Record<string, number | undefined>>

export type Family = keyof typeof constants

const numbers = new Map<string, number | undefined>(
  Object.values(constants).flatMap((family) => Object.entries(family)),
)

export const constantNames = new Set(numbers.keys())

export function numberOfConstant(name: string): number | undefined {
  return numbers.get(name)
}

/** What the engine makes of a number, a constant, or a sum of them, if that is known. */
export function numberOf(value: ThnValue | undefined): number | undefined {
  if (value?.type !== 'sum')
    return value?.type === 'name' ? numbers.get(value.value) : value?.type === 'number' ? value.value : undefined
  const total = value.children.reduce((sum, term) => sum + (numberOf(term) ?? NaN), 0)
  return Number.isNaN(total) ? undefined : total
}

const namesByNumber = new Map(
  Object.entries(constants).map(([name, family]) => [
    name,
    new Map(Object.entries(family).map(([key, number]) => [number, key])),
  ]),
)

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

export function constantNumbered(number: number, family: Family): string | undefined {
  return namesByNumber.get(family)?.get(number)
}

/** The constant that a value is, whether the scene has it as a name or as a number. */
export function constantOf(value: ThnValue | undefined, family: Family): string | undefined {
  if (value?.type === 'name') return value.value
  return value?.type === 'number' ? constantNumbered(value.value, family) : undefined
}
