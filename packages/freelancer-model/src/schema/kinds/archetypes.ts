import {each, leads, nickname, partOf, repeats, required, type KindSpec} from '../keys.ts'
import {
  anything,
  asset,
  defines,
  descriptionId,
  effect,
  file,
  flag,
  float,
  infocardId,
  int,
  library,
  loads,
  many,
  model,
  nameId,
  oneOf,
  optional,
  pair,
  refers,
  sound,
  vector,
  word,
} from '../values.ts'

const explosion = refers(['explosion', 'effect'], 'harmless')
const fuse = repeats([refers('fuse', 'broken'), float, float])

const solid = {
  DA_archetype: required(model),
  material_library: repeats(library),
  LODranges: many(float),
  ...each(float, 'mass hit_pts explosion_resistance'),
}

const hull = {
  ...solid,
  ids_name: nameId,
  ids_info: infocardId,
  envmap_material: word,
  explosion_arch: refers('explosion', 'broken'),
  fuse,
  shield_link: [refers('equipment', 'crash'), word, many(word)],
  surface_hit_effects: repeats([float, many(effect)]),
  nomad: flag,
  distance_render: float,
}

const collisionGroup = {
  obj: leads(word),
  ...each(flag, 'separable root_health_proxy'),
  ...each(float, 'parent_impulse child_impulse mass hit_pts explosion_resistance'),
  ...each(word, 'type dmg_hp group_dmg_hp'),
  ...each(refers('simple', 'broken'), 'dmg_obj group_dmg_obj'),
  debris_type: refers('debris', 'broken'),
  separation_explosion: explosion,
  linked_equip: repeats(anything),
  fuse,
}

const berth = oneOf('can_use_berths can_use_med_moors can_use_large_moors')

const simple = {nickname: nickname('simple'), ...solid, MinSpecLOD: int}

export const ships: KindSpec = {
  Ship: {
    nickname: nickname('ship'),
    ...hull,
    ...each(infocardId, 'ids_info1 ids_info2 ids_info3'),
    type: word,
    mission_property: berth,
    cockpit: loads('cockpit'),
    pilot_mesh: refers('simple', 'broken'),
    ...each(
      float,
      `
      hold_size linear_drag max_bank_angle nudge_force strafe_force strafe_power_usage camera_angular_acceleration
      camera_horizontal_turn_angle camera_vertical_turn_up_angle camera_vertical_turn_down_angle
      camera_turn_look_ahead_slerp_amount
    `,
    ),
    ...each(int, 'ship_class nanobot_limit shield_battery_limit num_exhaust_nozzles'),
    camera_offset: pair,
    ...each(vector, 'steering_torque angular_drag rotation_inertia'),
    ...each(word, 'msg_id_prefix bay_door_anim HP_bay_surface HP_bay_external HP_tractor_source'),
    ...each(sound, 'bay_doors_open_snd bay_doors_close_snd'),
    hp_type: repeats([word, many(word)]),
    // A ship that others dock with has a station's keys.
    docking_sphere: repeats(anything),
    docking_camera: int,
  },
  CollisionGroup: partOf('Ship', collisionGroup),
  Simple: simple,
}

export const mshipprops: KindSpec = {
  mShipProps: {archetype_id: leads(refers('ship', 'unreached')), prop: repeats(berth)},
}

export const solar: KindSpec = {
  Solar: {
    nickname: nickname('solar'),
    ...hull,
    ids_info: descriptionId,
    type: oneOf(`
      SUN PLANET MOON BLACKHOLE STATION SATELLITE MISSION_SATELLITE WEAPONS_PLATFORM DESTROYABLE_DEPOT DOCKING_RING
      JUMP_GATE JUMP_HOLE AIRLOCK_GATE TRADELANE_RING NON_TARGETABLE WAYPOINT ASTEROID
    `),
    solar_radius: float,
    loadout: refers('loadout', 'broken'),
    ...each(word, 'shape_name open_anim jump_out_hp'),
    ...each(sound, 'open_sound close_sound'),
    ...each(flag, 'destructible phantom_physics animated_textures'),
    docking_sphere: repeats([oneOf('berth moor_medium moor_large ring jump airlock'), word, float, optional(word)]),
    docking_camera: int,
  },
  CollisionGroup: partOf('Solar', collisionGroup),
  Simple: simple,
}

const rock = {
  nickname: nickname('asteroid'),
  ...solid,
  explosion_arch: explosion,
  ...each(float, 'recharge_time detect_radius explosion_offset explosion_impulse'),
  phantom_physics: flag,
}

export const asteroids: KindSpec = {
  Asteroid: rock,
  AsteroidMine: rock,
  DynamicAsteroid: {...rock, particle_effect: refers(['effect', 'visEffect'], 'harmless')},
}

export const explosions: KindSpec = {
  Debris: {
    nickname: nickname('debris'),
    death_method: oneOf('vanishing exploding'),
    lifetime: pair,
    linear_drag: float,
    ...each(vector, 'angular_drag rotation_inertia'),
    trail: effect,
    explosion: refers('explosion', 'broken'),
  },
  Explosion: {
    nickname: nickname('explosion'),
    lifetime: [float, optional(float)],
    process: oneOf('disappear none shatter'),
    effect: repeats([effect, optional(float)]),
    debris_type: repeats([refers('debris', 'broken'), float]),
    innards_debris_object: repeats(refers('simple', 'broken')),
    ...each(
      float,
      `
      innards_debris_start_time innards_debris_radius debris_impulse radius strength impulse hull_damage energy_damage
    `,
    ),
    ...each(int, 'innards_debris_num num_child_pieces'),
  },
  Simple: simple,
}

export const loadouts: KindSpec = {
  Loadout: {
    nickname: nickname('loadout'),
    archetype: refers(['ship', 'solar'], 'harmless'),
    equip: repeats([refers('equipment', 'crash'), optional(word)]),
    cargo: repeats([refers('equipment', 'crash'), optional(float), optional(word)]),
    hull_damage: float,
  },
}

export const cockpit: KindSpec = {
  Cockpit: {mesh: file('model', 'crash'), int_brightness: float, head_turn: pair},
  CockpitCamera: each(float, 'fovx znear'),
  TurretCamera: {tether: vector, ...each(float, 'yaw_rotate_speed pitch_rotate_speed accel_speed')},
  RearViewCamera: {view_position: vector},
}

export const concave: KindSpec = {ConcaveObject: {filename: leads(file('model', 'unreached')), part: repeats(word)}}

export const petaldb: KindSpec = {
  ObjectTable: {
    room: repeats([defines('roomModel'), model]),
    prop: repeats([defines('prop'), model, optional(asset('library'))]),
    cart: repeats([defines('cart'), model]),
  },
}
