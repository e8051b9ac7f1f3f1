import {each, nickname, repeats, type KindSpec} from '../keys.ts'
import type {SetName} from '../sets.ts'
import {anything, flag, float, oneOf, refers, word, type Value} from '../values.ts'

const weight = repeats([word, float])
const block = (set: SetName): Value => refers(set, 'broken')

export const pilots: KindSpec = {
  Pilot: {
    nickname: nickname('pilot'),
    inherit: refers('pilot', 'broken'),
    gun_id: block('gunBlock'),
    missile_id: block('missileBlock'),
    mine_id: block('mineBlock'),
    evade_dodge_id: block('evadeDodgeBlock'),
    evade_break_id: block('evadeBreakBlock'),
    buzz_head_toward_id: block('buzzHeadTowardBlock'),
    buzz_pass_by_id: block('buzzPassByBlock'),
    trail_id: block('trailBlock'),
    strafe_id: block('strafeBlock'),
    engine_kill_id: block('engineKillBlock'),
    repair_id: block('repairBlock'),
    countermeasure_id: block('countermeasureBlock'),
    damage_reaction_id: block('damageReactionBlock'),
    missile_reaction_id: block('missileReactionBlock'),
    formation_id: block('formationBlock'),
    job_id: block('jobBlock'),
  },
  GunBlock: {
    nickname: nickname('gunBlock'),
    ...each(
      float,
      `
      gun_fire_interval_time gun_fire_interval_variance_percent gun_fire_burst_interval_time
      gun_fire_burst_interval_variance_percent gun_fire_no_burst_interval_time gun_fire_accuracy_cone_angle
      gun_fire_accuracy_power gun_fire_accuracy_power_npc gun_range_threshold gun_range_threshold_variance_percent
      gun_target_point_switch_time auto_turret_interval_time auto_turret_burst_interval_time
      auto_turret_no_burst_interval_time auto_turret_burst_interval_variance_percent
    `,
    ),
    fire_style: word,
  },
  MissileBlock: {
    nickname: nickname('missileBlock'),
    ...each(
      float,
      `
      missile_launch_interval_time missile_launch_interval_variance_percent missile_launch_range
      missile_launch_cone_angle anti_cruise_missile_interval_time anti_cruise_missile_pre_fire_delay
      anti_cruise_missile_min_distance anti_cruise_missile_max_distance
    `,
    ),
    missile_launch_allow_out_of_range: flag,
  },
  MineBlock: {
    nickname: nickname('mineBlock'),
    ...each(float, 'mine_launch_interval mine_launch_cone_angle mine_launch_range'),
  },
  EvadeDodgeBlock: {
    nickname: nickname('evadeDodgeBlock'),
    ...each(weight, 'evade_dodge_style_weight evade_dodge_direction_weight'),
    ...each(
      float,
      `
      evade_activate_range evade_dodge_cone_angle evade_dodge_cone_angle_variance_percent evade_dodge_interval_time
      evade_dodge_interval_time_variance_percent evade_dodge_time evade_dodge_distance evade_dodge_roll_angle
      evade_dodge_waggle_axis_cone_angle evade_dodge_slide_throttle evade_dodge_turn_throttle
      evade_dodge_corkscrew_turn_throttle evade_dodge_corkscrew_roll_throttle
    `,
    ),
    evade_dodge_corkscrew_roll_flip_direction: flag,
  },
  EvadeBreakBlock: {
    nickname: nickname('evadeBreakBlock'),
    ...each(weight, 'evade_break_style_weight evade_break_direction_weight'),
    ...each(
      float,
      `
      evade_break_roll_throttle evade_break_turn_throttle evade_break_time evade_break_interval_time
      evade_break_afterburner_delay evade_break_afterburner_delay_variance_percent evade_break_attempt_reverse_time
      evade_break_reverse_distance
    `,
    ),
  },
  BuzzHeadTowardBlock: {
    nickname: nickname('buzzHeadTowardBlock'),
    ...each(weight, 'buzz_head_toward_style_weight buzz_dodge_direction_weight'),
    ...each(
      float,
      `
      buzz_min_distance_to_head_toward buzz_min_distance_to_head_toward_variance_percent buzz_max_time_to_head_away
      buzz_head_toward_engine_throttle buzz_head_toward_turn_throttle buzz_head_toward_roll_throttle
      buzz_dodge_turn_throttle buzz_dodge_cone_angle buzz_dodge_cone_angle_variance_percent
      buzz_dodge_waggle_axis_cone_angle buzz_dodge_roll_angle buzz_dodge_interval_time
      buzz_dodge_interval_time_variance_percent buzz_slide_throttle buzz_slide_interval_time
      buzz_slide_interval_time_variance_percent
    `,
    ),
    buzz_head_toward_roll_flip_direction: flag,
  },
  BuzzPassByBlock: {
    nickname: nickname('buzzPassByBlock'),
    ...each(weight, 'buzz_pass_by_style_weight buzz_break_direction_weight'),
    ...each(
      float,
      `
      buzz_distance_to_pass_by buzz_pass_by_time buzz_break_direction_cone_angle buzz_break_turn_throttle
      buzz_pass_by_roll_throttle
    `,
    ),
    buzz_drop_bomb_on_pass_by: flag,
  },
  TrailBlock: {
    nickname: nickname('trailBlock'),
    ...each(
      float,
      `
      trail_lock_cone_angle trail_break_time trail_min_no_lock_time trail_break_roll_throttle trail_max_turn_throttle
      trail_distance
    `,
    ),
    trail_break_afterburner: flag,
  },
  StrafeBlock: {
    nickname: nickname('strafeBlock'),
    ...each(float, 'strafe_run_away_distance strafe_attack_throttle strafe_turn_throttle'),
  },
  EngineKillBlock: {
    nickname: nickname('engineKillBlock'),
    ...each(
      float,
      'engine_kill_search_time engine_kill_face_time engine_kill_afterburner_time engine_kill_max_target_distance',
    ),
    engine_kill_use_afterburner: flag,
  },
  RepairBlock: {
    nickname: nickname('repairBlock'),
    ...each(
      float,
      `
      use_shield_repair_pre_delay use_shield_repair_post_delay use_shield_repair_at_damage_percent
      use_hull_repair_pre_delay use_hull_repair_post_delay use_hull_repair_at_damage_percent
    `,
    ),
  },
  CountermeasureBlock: {
    nickname: nickname('countermeasureBlock'),
    ...each(float, 'countermeasure_active_time countermeasure_unactive_time'),
  },
  DamageReactionBlock: {
    nickname: nickname('damageReactionBlock'),
    ...each(
      float,
      `
      evade_break_damage_trigger_percent evade_dodge_more_damage_trigger_percent engine_kill_face_damage_trigger_percent
      engine_kill_face_damage_trigger_time roll_damage_trigger_percent roll_damage_trigger_time
      afterburner_damage_trigger_percent afterburner_damage_trigger_time brake_reverse_damage_trigger_percent
      brake_reverse_damage_trigger_time drop_mines_damage_trigger_percent drop_mines_damage_trigger_time
      fire_guns_damage_trigger_percent fire_guns_damage_trigger_time fire_missiles_damage_trigger_percent
      fire_missiles_damage_trigger_time
    `,
    ),
  },
  MissileReactionBlock: {
    nickname: nickname('missileReactionBlock'),
    ...each(
      float,
      `
      evade_missile_distance evade_break_missile_reaction_time evade_slide_missile_reaction_time
      evade_afterburn_missile_reaction_time
    `,
    ),
  },
  FormationBlock: {
    nickname: nickname('formationBlock'),
    ...each(
      float,
      `
      force_attack_formation_active_time force_attack_formation_unactive_time break_formation_damage_trigger_percent
      break_formation_damage_trigger_time break_formation_missile_reaction_time
      break_apart_formation_missile_reaction_time break_apart_formation_damage_trigger_time
      break_apart_formation_damage_trigger_percent break_formation_on_evade_break_time
      break_formation_on_evade_dodge_time break_formation_on_buzz_pass_by_time break_formation_on_buzz_head_toward_time
      formation_exit_top_turn_break_away_throttle formation_exit_roll_outrun_throttle formation_exit_max_time
    `,
    ),
    ...each(
      flag,
      `
      leader_makes_me_tougher break_apart_formation_on_evade_break break_apart_formation_on_evade_dodge
      break_apart_formation_on_buzz_pass_by break_apart_formation_on_buzz_head_toward regroup_formation_on_evade_break
      regroup_formation_on_evade_dodge regroup_formation_on_buzz_pass_by regroup_formation_on_buzz_head_toward
    `,
    ),
    formation_exit_mode: word,
  },
  JobBlock: {
    nickname: nickname('jobBlock'),
    ...each(
      flag,
      'wait_for_leader_target flee_when_leader_flees_style flee_no_weapons_style force_attack_formation allow_player_targeting',
    ),
    ...each(float, 'maximum_leader_target_distance flee_when_hull_damaged_percent combat_drift_distance'),
    ...each(
      oneOf('easiest easy equal hard hardest'),
      'scene_toughness_threshold flee_scene_threat_style loot_flee_threshold',
    ),
    field_targeting: oneOf('never low_density high_density always'),
    loot_preference: word,
    attack_preference: repeats([word, float, word]),
    ...each(repeats(anything), 'attack_order attack_subtarget_order'),
  },
}
