import {each, leads, nickname, repeats, type KindSpec} from '../keys.ts'
import {
  asset,
  color,
  defines,
  flag,
  float,
  floats,
  int,
  loads,
  many,
  optional,
  pair,
  refers,
  vector,
  word,
} from '../values.ts'

const zone = refers('zone', 'crash', {scope: 'loader'})
const loot = refers('equipment', 'crash')

const panels = {file: repeats(loads('shapes'))}
const properties = {flag: repeats(word)}

const shapeName = refers('shape', 'harmless')

const band = {
  shape: shapeName,
  ...each(float, 'height offset_dist texture_aspect ambient_intensity cull_mode vert_increase'),
  render_parts: int,
  fade: floats(4),
  color_shift: vector,
}

const clouds = {
  ...each(
    float,
    `
      max_distance puff_radius puff_max_alpha puff_drift lightning_intensity lightning_gap lightning_duration
    `,
  ),
  puff_count: int,
  ...each(color, 'puff_colora puff_colorb lightning_color'),
  puff_shape: repeats(refers('shape', 'broken')),
  puff_weights: many(float),
  near_fade_distance: pair,
}

export const field: KindSpec = {
  TexturePanels: panels,
  Properties: properties,
  Field: {
    ...each(float, 'cube_size fill_dist empty_cube_frequency max_alpha'),
    ...each(color, 'diffuse_color ambient_color ambient_increase tint_field'),
    contains_fog_zone: flag,
  },
  'Exclusion Zones': {
    ...each(repeats(zone), 'exclusion exclude'),
    ...each(repeats(flag), 'exclude_billboards exclude_dynamic_asteroids'),
    ...each(repeats(float), 'empty_cube_frequency billboard_count'),
  },
  Cube: {
    asteroid: repeats([refers('asteroid', 'crash'), ...vector, optional(float), float, float, optional(word)]),
    ...each(floats(4), 'xaxis_rotation yaxis_rotation zaxis_rotation'),
  },
  Band: band,
  ExclusionBand: {zone, ...band},
  AsteroidBillboards: {
    ...each(float, 'start_dist fade_dist_percent ambient_intensity'),
    count: int,
    shape: shapeName,
    color_shift: vector,
    size: pair,
  },
  DynamicAsteroids: {
    asteroid: leads(refers('asteroid', 'crash')),
    ...each(float, 'placement_radius placement_offset max_velocity max_angular_velocity'),
    count: int,
    color_shift: vector,
  },
  LootableZone: {
    zone,
    ...each(loot, 'asteroid_loot_container asteroid_loot_commodity dynamic_loot_container dynamic_loot_commodity'),
    ...each(pair, 'asteroid_loot_count dynamic_loot_count'),
    ...each(float, 'asteroid_loot_difficulty dynamic_loot_difficulty'),
  },
}

export const nebula: KindSpec = {
  TexturePanels: panels,
  Properties: properties,
  Fog: {fog_enabled: flag, ...each(float, 'near distance opacity'), color},
  'Exclusion Zones': {
    ...each(repeats(zone), 'exclusion exclude'),
    ...each(repeats(float), 'fog_far fog_near shell_scalar max_alpha'),
    ...each(repeats(color), 'exclusion_tint color'),
    zone_shell: repeats(asset('model')),
  },
  Exterior: {
    shape: repeats(shapeName),
    shape_weights: many(float),
    fill_shape: shapeName,
    ...each(float, 'bit_radius bit_radius_random_variation move_bit_percent equator_bias opacity'),
    ...each(int, 'plane_slices min_bits max_bits'),
    color,
  },
  NebulaLight: {ambient: color, ...each(float, 'sun_burnthrough_intensity sun_burnthrough_scaler')},
  Clouds: clouds,
  BackgroundLightning: {...each(float, 'duration gap'), color},
  DynamicLightning: {...each(float, 'duration gap ambient_intensity intensity_increase'), color},
}

export const ring: KindSpec = {
  TexturePanels: panels,
  Exterior: {
    shape: shapeName,
    detail_shape: word,
    ...each(float, 'opacity thickness_edge outer_edge inner_edge num_segments transition_dist'),
    ...each(pair, 'fade_range detail_tile'),
    color,
  },
  Clouds: clouds,
}

const texture = {
  file: repeats(asset('library')),
  ...each(repeats(word), 'name texture_name'),
  ...each(repeats(defines('shape')), 'shape_name tex_shape'),
  dim: repeats(floats(4)),
}

const shape = {name: nickname('shape'), ...each(float, 'x y w h')}

export const shapes: KindSpec = {Texture: texture, Shape: shape}
