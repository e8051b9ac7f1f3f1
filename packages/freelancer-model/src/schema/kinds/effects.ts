import {each, nickname, partOf, repeats, required, type KindSpec} from '../keys.ts'
import {asset, color, effect, file, float, floats, int, many, oneOf, pair, refers, sound, word} from '../values.ts'

const beam = {
  nickname: nickname('beam'),
  ...each(
    float,
    'tip_length tail_length core_length head_width core_width sec_core_width head_brightness trail_brightness flash_size',
  ),
  ...each(color, 'tip_color core_color outter_color sec_core_color sec_outter_color tail_color'),
  ...each(word, 'head_texture trail_texture'),
}

export const effects: KindSpec = {
  EffectType: {
    nickname: nickname('effectType'),
    ...each(float, 'priority generic_priority radius run_time'),
    ...each(word, 'lod_type visibility update'),
    pbubble: pair,
  },
  EffectLOD: {type: word, ...each(float, 'max_lod_screen_size min_lod_screen_size min_screen_size')},
  BeamSpear: beam,
  BeamBolt: beam,
  VisEffect: {
    nickname: nickname('visEffect'),
    alchemy: required(file('particles', 'broken', {kind: 'particles'})),
    effect_crc: int,
    textures: repeats(asset('library')),
  },
  Effect: {
    nickname: nickname('effect'),
    effect_type: refers('effectType', 'harmless'),
    type: word,
    snd_effect: sound,
    ...each(refers('visEffect', 'broken'), 'vis_effect vis_generic'),
    vis_beam: refers('beam', 'broken'),
    lgt_effect: refers('lightAnim', 'harmless'),
    ...each(float, 'lgt_range_scale lgt_radius'),
  },
}

export const lightanim: KindSpec = {LightAnim: {name: nickname('lightAnim'), frame: repeats(floats(5))}}

export const igraph: KindSpec = {
  IGraph: {nickname: nickname('graph'), type: oneOf('FLOAT COLOR'), point: repeats([float, {type: 'any'}])},
}

export const gate_tunnels: KindSpec = {
  Gate_Tunnel: {
    nickname: nickname('tunnel'),
    ...each(
      float,
      `
      write_depth_buffer num_spline_control_points x_range y_range z_range min_radius max_radius far_radius_factor
      min_speed max_speed time_to_max_speed fade_distance near_alpha far_alpha num_t_steps num_s_steps min_rotation
      max_rotation
    `,
    ),
    ...each(color, 'min_rgb max_rgb'),
  },
  Layer: partOf('Gate_Tunnel', {
    texture: word,
    color,
    ...each(float, 'near_alpha_factor far_alpha_factor radius_factor u_offset v_offset du dv v_scale'),
  }),
}

export const jump_effect: KindSpec = {
  JumpShipEffect: each(effect, 'jump_out_effect jump_in_effect'),
  JumpGateEffect: {
    nickname: nickname('jumpEffect'),
    glow_ring_effect: many(effect),
    glow_ring_hp: many(word),
    glow_create_time: many(float),
    ...each(float, 'jump_out_time jump_out_tunnel_time jump_in_tunnel_time jump_in_time kill_time_before_done'),
    jump_tunnel_effect: effect,
    jump_tunnel: refers('tunnel', 'crash'),
    ...each(color, 'jump_ambient jump_background_color'),
  },
}
