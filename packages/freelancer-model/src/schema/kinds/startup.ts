import {words} from '../../engine/words.ts'
import {each, leads, nickname, open, repeats, type KindSpec} from '../keys.ts'
import {anything, faction, file, float, int, loads, many, refers, sound, text, vector, word} from '../values.ts'

export const freelancer: KindSpec = open({
  Freelancer: open({'data path': word, local_server: word, initial_world: loads('groups'), AppGUID: word}),
  Startup: {movie_file: repeats(file('movie', 'harmless'))},
  ListServer: {hostname: word, port: int},
  Server: open({name: anything, description: anything, death_penalty: float}),
  'Initial MP DLLs': {path: word, DLL: repeats(many(word))},
  'Initial SP DLLs': {path: word, DLL: repeats(many(word))},
  // A listed DLL need not exist as a source: the build may make it from texts.
  Resources: {DLL: repeats({type: 'word', reaches: {kind: 'resources', from: 'EXE'}})},
  Data: {
    ...Object.fromEntries(
      words(`
        solar universe constants fonts rich_fonts sounds voices explosions asteroids equipment ships goods loadouts
        bodyparts costumes petaldb effects fuses intro gate_tunnels groups hud jump_effect igraph markets newchardb
        weaponmoddb rtcslider stars concave
      `).map((kind) => [kind, repeats(loads(kind))]),
    ),
    debris: repeats(loads('explosions')),
    effect_shapes: repeats(loads('shapes')),
    fonts_dir: word,
    bases: anything,
  },
  Error: {log: repeats(anything)},
})

export const constants: KindSpec = {
  Constants: {
    ...each(
      float,
      `
      collision_damage_factor music_cross_fade_delay muzzle_cone_angle player_collision_group_hit_pts_scale
      player_attached_equip_hit_pts_scale max_player_ammo loot_unseen_radius loot_unseen_life_time loot_owner_safe_time
      fire_failed_delay jettisoned_cargo_velocity
    `,
    ),
    ...each(sound, 'fire_failed_sound snd_cargo_jettisoned'),
  },
  EngineEquipConsts: each(
    float,
    `
    cruise_disrupt_time max_delta_fx_throttle max_engine_fx_throttle throttle_steady_time throttle_atten_mod_range
    delta_throttle_atten_mod_changing delta_throttle_atten_mod_steady cruise_steady_time delta_cruise_atten_mod_steady
    cruise_atten_mod_range cruising_speed cruise_drag cruise_accel_time
  `,
  ),
  ShieldEquipConsts: {hull_damage_factor: float},
  ThrusterEquipConsts: {
    ...each(float, 'outside_cone_attenuation outside_cone_angle inside_cone_angle min_volume_force max_volume_force'),
    ...each(sound, 'exterior_sound_name interior_sound_name'),
  },
  AsteroidConsts: each(float, 'max_asteroid_loot_damage max_loot_per_asteroid'),
  PhySysConsts: {
    ...each(
      many(float),
      `
      material_friction material_elasticity default_linear_damping rc_max_delta_orientation rc_max_delta_position
      golem_angular_damp_factor golem_torque_factor golem_damp_factor golem_force_factor golem_max_torque
      golem_max_translation_force golem_delta_orientation golem_max_delta_position golem_child_angular_damp
      golem_child_linear_damp golem_child_mass rmgr_look_ahead_min_seconds_intra rmgr_look_ahead_max_distance_intra
      rmgr_look_ahead_min_distance_intra rmgr_look_ahead_max_radius_intra rmgr_look_ahead_time_intra
      rmgr_look_ahead_min_seconds_world rmgr_look_ahead_max_distance_world rmgr_look_ahead_min_distance_world
      rmgr_look_ahead_max_radius_world rmgr_look_ahead_time_world min_time_between_collisions
      anom_limits_max_angular_velocity_per_psi anom_limits_max_velocity max_spawned_mindist_count physical_sim_rate
    `,
    ),
    default_angular_damping: vector,
  },
  CommConsts: each(
    float,
    `
    comm_player_far_dist comm_player_far_dist_atten chatter_max_dist chatter_max_dist_atten chatter_start_atten
    comm_conflict_priority_cutoff walla_max_dist walla_max_dist_atten walla_start_atten walla_priority_cutoff
  `,
  ),
}

const camera = each(float, 'fovx znear')

export const cameras: KindSpec = {
  WinCamera: camera,
  CockpitCamera: camera,
  ThirdPersonCamera: camera,
  DeathCamera: camera,
  TurretCamera: camera,
  RearViewCamera: camera,
}

export const newchardb: KindSpec = {
  Pilot: {
    nickname: nickname('starterPilot'),
    ...each(refers('costume', 'crash'), 'body comm'),
    voice: refers('voice', 'broken'),
    ...each(many(word), 'body.anim comm.anim'),
    thumb: word,
  },
  Package: {
    nickname: nickname('starterPackage'),
    strid_name: text('name', 'harmless'),
    strid_desc: text('either', 'harmless'),
    ship: refers('ship', 'crash'),
    loadout: refers('loadout', 'crash'),
    money: int,
  },
  Faction: {
    nickname: leads(word),
    rep_group: faction,
    base: refers('base', 'crash'),
    package: repeats(refers('starterPackage', 'crash')),
    pilot: repeats(refers('starterPilot', 'crash')),
  },
}

/** What a server makes each new player from. It fills in the words between `%%`. */
export const mpnewcharacter: KindSpec = open({
  Player: open({house: repeats([float, faction]), '%%PACKAGE%%': anything}),
})
