/** The keys that a table may have. A group, such as `lightprops`, has its own. */
export type KnownKeys = Map<string, string[] | undefined>

/** The keys of each group of properties. In the short form they may stand by themselves. */
export const groupKeys: Record<string, string[]> = {
  spatialprops: ['pos', 'orient', 'q_orient', 'axisrot'],
  cameraprops: ['fovh', 'hvaspect', 'nearplane', 'farplane', 'aspect', 'near', 'far'],
  lightprops: ['on', 'color', 'diffuse', 'specular', 'ambient', 'direction', 'range', 'cutoff', 'theta', 'atten'],
  psysprops: ['sparam'],
  audioprops: ['attenuation', 'pan', 'dmin', 'dmax', 'ain', 'aout', 'atout', 'rmix'],
  compoundprops: ['floor_height'],
  pathprops: ['path_type', 'path_data'],
  fogprops: ['fogon', 'fogmode', 'fogtable', 'fogcolor', 'fogstart', 'fogend', 'fogdensity'],
  userprops: ['category', 'actor', 'loadout', 'speaker', 'nofog', 'main_object', 'running_lights'],
}

export function groupOf(key: string, groups: string[]): string | undefined {
  return groups.find((group) => groupKeys[group]?.includes(key))
}

/** A camera and its events have two names for one thing, and the engine ignores each in the other place. */
const cameraKeys = {entity: ['hvaspect', 'nearplane', 'farplane'], event: ['aspect', 'near', 'far']}

/** What a camera key of the other place is called in this one. */
export function otherCameraKey(key: string, here: 'entity' | 'event'): string | undefined {
  return cameraKeys[here][cameraKeys[here === 'entity' ? 'event' : 'entity'].indexOf(key)]
}

/** Whether a user property that is on by being there is written as if it could be off. */
export function isSwitchedOff(key: string, value: string): boolean {
  return value.length <= 5 && /^(false|no?|off|0)$/i.test(value) && /^(no_?fog|main_object|running_lights)$/i.test(key)
}

function known(list: string, groups: Record<string, string[] | undefined> = {}): KnownKeys {
  const keys = list.split(' ').filter(Boolean)
  return new Map(Object.entries({...Object.fromEntries(keys.map((key) => [key, groupKeys[key]])), ...groups}))
}

const lightprops = [...(groupKeys.lightprops ?? []), 'type']
const userprops = [...(groupKeys.userprops ?? []), 'no_fog', 'priority', 'textstart', 'textstring']

const entity = (list = '', groups = {}): KnownKeys =>
  known(`entity_name type template_name template_id lt_grp srt_grp usr_flg flags spatialprops ${list}`, {
    userprops,
    ...groups,
  })

export const entityKeys = new Map([
  ['SCENE', entity(`up front ambient ${groupKeys.fogprops?.join(' ')}`)],
  ['CAMERA', entity('', {cameraprops: ['fovh', ...cameraKeys.entity]})],
  ['LIGHT', entity('', {lightprops})],
  ['SOUND', entity('audioprops')],
  ['PSYS', entity('psysprops')],
  ['MOTION_PATH', entity('pathprops')],
  ['COMPOUND', entity('compoundprops')],
  ['DEFORMABLE', entity('compoundprops')],
  ['MONITOR', entity()],
  ['MARKER', entity()],
])

const event = (list: string): KnownKeys => known(`duration ${list}`)
const animation = (list: string, groups = {}): KnownKeys =>
  known(`duration pcurve_period ${list}`, {param_curve: ['CLSID', 'points'], ...groups})

export const eventKeys = new Map([
  ['SET_CAMERA', event('')],
  ['START_SOUND', event('flags start_time')],
  ['START_LIGHT_PROP_ANIM', animation('', {lightprops})],
  ['START_CAMERA_PROP_ANIM', animation('', {cameraprops: ['fovh', ...cameraKeys.event]})],
  ['START_PATH_ANIMATION', animation('start_percent stop_percent offset up front flags')],
  ['START_SPATIAL_PROP_ANIM', animation('target_part target_type spatialprops')],
  ['ATTACH_ENTITY', event('offset up front target_part target_type flags')],
  ['CONNECT_HARDPOINTS', event('hardpoint parent_hardpoint')],
  [
    'START_MOTION',
    event('animation start_time time_scale weight heading event_flags trans_time trans_scale locked_bone'),
  ],
  [
    'START_IK',
    event(
      'end_effector count_to_root target_part target_type damping up front point_at move_to transition_duration event_flags',
    ),
  ],
  ['START_PSYS', event('')],
  ['START_PSYS_PROP_ANIM', animation('psysprops')],
  ['START_AUDIO_PROP_ANIM', animation('audioprops')],
  ['START_FOG_PROP_ANIM', animation('fogprops')],
  ['START_REVERB_PROP_ANIM', animation('reverbprops')],
  ['START_FLR_HEIGHT_ANIM', animation('floor_height target_part target_type')],
])
