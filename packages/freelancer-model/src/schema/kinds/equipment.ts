import {each, leads, nickname, repeats, required, type KindSpec} from '../keys.ts'
import {
  color,
  descriptionId,
  effect,
  flag,
  float,
  infocardId,
  int,
  library,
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

const item = {
  nickname: nickname('equipment'),
  inherit: refers('equipment', 'crash'),
  ids_name: nameId,
  ids_info: infocardId,
  DA_archetype: model,
  material_library: repeats(library),
  LODranges: many(float),
  HP_child: word,
  ...each(float, 'mass volume hit_pts toughness explosion_resistance parent_impulse child_impulse'),
  units_per_container: int,
  ...each(flag, 'lootable indestructible'),
  debris_type: refers('debris', 'broken'),
  separation_explosion: refers(['explosion', 'effect', 'sound'], 'harmless'),
  explosion_arch: refers(['explosion', 'debris'], 'broken'),
  ...each(refers('equipment', 'crash'), 'loot_appearance pod_appearance'),
  use_animation: word,
  use_sound: sound,
}

const projectile = {
  ...item,
  nickname: nickname('equipment', 'projectile'),
  ...each(
    float,
    `
      lifetime hull_damage energy_damage detonation_dist time_to_lock seeker_range seeker_fov_deg max_angular_velocity
      owner_safe_time linear_drag
    `,
  ),
  ammo_limit: int,
  ...each(flag, 'requires_ammo force_gun_ori cruise_disruptor phantom_physics'),
  ...each(word, 'hp_type HP_trail_parent seeker'),
  ...each(effect, 'const_effect munition_hit_effect'),
  one_shot_sound: sound,
  motor: refers('motor', 'crash'),
  weapon_type: refers('weaponType', 'harmless'),
}

const launcher = {
  ...item,
  projectile_archetype: required(refers('projectile', 'crash')),
  ...each(float, 'damage_per_fire power_usage refire_delay muzzle_velocity flash_radius turn_rate dispersion_angle'),
  ...each(many(float), 'gun_elevation gun_azimuth'),
  ...each(flag, 'auto_turret force_gun_ori'),
  flash_particle_name: refers('effect', 'crash'),
  light_anim: refers('lightAnim', 'harmless'),
  dry_fire_sound: sound,
  hp_gun_type: word,
}

const particles = refers(['effect', 'visEffect'], 'harmless')

export const equipment: KindSpec = {
  Armor: {...item, hit_pts_scale: float},
  AttachedFX: {...item, particles: effect, use_throttle: flag},
  CargoPod: item,
  CloakingDevice: {
    ...item,
    ...each(float, 'power_usage cloakin_time cloakout_time'),
    ...each(effect, 'cloakin_fx cloakout_fx'),
  },
  Commodity: {...item, ids_info: descriptionId, decay_per_second: float},
  CounterMeasure: {...projectile, ...each(float, 'range diversion_pctg')},
  CounterMeasureDropper: {...launcher, AI_range: float},
  Engine: {
    ...item,
    nickname: nickname('equipment', 'engine'),
    ...each(
      float,
      `
      max_force linear_drag power_usage reverse_fraction cruise_charge_time cruise_power_usage cruise_speed
      outside_cone_attenuation inside_sound_cone outside_sound_cone
    `,
    ),
    ...each(pair, 'character_pitch_range rumble_atten_range rumble_pitch_range'),
    ...each(effect, 'flame_effect trail_effect trail_effect_player cruise_disrupt_effect'),
    ...each(
      sound,
      `
      character_start_sound character_loop_sound rumble_sound engine_kill_sound cruise_start_sound cruise_loop_sound
      cruise_stop_sound cruise_disrupt_sound cruise_backfire_sound
    `,
    ),
  },
  Explosion: {
    nickname: nickname('explosion'),
    effect: [particles, optional(float)],
    lifetime: [float, optional(float)],
    process: oneOf('disappear none shatter'),
    ...each(float, 'strength radius hull_damage energy_damage impulse'),
  },
  Gun: launcher,
  InternalFX: item,
  Light: {
    ...item,
    ...each(float, 'bulb_size glow_size avg_delay blink_duration intensity lightsource_cone emit_range'),
    ...each(color, 'color min_color glow_color'),
    ...each(flag, 'always_on docking_light'),
    flare_cone: pair,
    emit_attenuation: vector,
    shape: word,
  },
  LOD: {obj: leads(word), LODranges: many(float)},
  LootCrate: item,
  Mine: {...projectile, ...each(float, 'seek_dist top_speed acceleration')},
  MineDropper: launcher,
  Motor: {nickname: nickname('motor'), ...each(float, 'lifetime accel delay')},
  Munition: projectile,
  Power: {...item, ...each(float, 'capacity charge_rate thrust_capacity thrust_charge_rate')},
  RepairKit: item,
  Scanner: {...item, ...each(float, 'range cargo_scan_range power_usage')},
  Shield: {...item, hp_type: word},
  ShieldBattery: item,
  ShieldGenerator: {
    ...item,
    ...each(
      float,
      'regeneration_rate max_capacity constant_power_draw rebuild_power_draw offline_rebuild_time offline_threshold',
    ),
    ...each(word, 'hp_type shield_type'),
    hp_shield_type: repeats(word),
    ...each(sound, 'shield_collapse_sound shield_rebuilt_sound'),
    shield_collapse_particle: particles,
    shield_hit_effects: repeats([float, many(effect)]),
  },
  Thruster: {...item, ...each(float, 'max_force power_usage'), particles: effect, hp_particles: word},
  Tractor: {
    ...item,
    ...each(float, 'max_length reach_speed'),
    color,
    operating_effect: particles,
    tractor_complete_snd: sound,
  },
  TradeLane: {
    ...item,
    ...each(
      particles,
      'tl_ship_enter tl_ship_travel tl_ship_exit tl_ship_disrupt tl_player_travel tl_player_splash tl_ring_active',
    ),
    ...each(
      float,
      'secs_before_enter secs_before_splash secs_before_exit spin_max spin_accel activation_start activation_end',
    ),
  },
}

export const weaponmoddb: KindSpec = {
  WeaponType: {nickname: nickname('weaponType'), shield_mod: repeats([word, float])},
}
