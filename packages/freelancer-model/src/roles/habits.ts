// `npm run survey -- --write` writes this. To refuse a habit, add a line to packages/bench/src/survey/decisions.ts.
import type {Habits} from './habit.ts'

const any = Infinity

// prettier-ignore
export const habits: Record<string, Habits> = {
  'cameras wincamera': {
    count: 1,
    ranges: {fovx: [[54.43, 54.43, 0, 180, 5443]]},
  },
  'cameras cockpitcamera': {
    count: 1,
    ranges: {fovx: [[70, 70, 0, 180, 7000]]},
  },
  'cameras deathcamera': {
    count: 1,
    ranges: {fovx: [[70, 70, 0, 180, 7000]]},
  },
  'mpnewcharacter player': {
    count: 1,
    has: {'%%package%%': [1, '']},
    ranges: {house: [[-0.65, 0.91, -1, 1, 20], 0]},
  },
  'groups group': {
    count: 55,
    has: {ids_name: [55, '…'], ids_info: [55, '…'], ids_short_name: [55, '…'], rep: [55, '…']},
    parts: {empathy: [55, 55], cargo: [19, 19], house: [55, 55], standing: [55, 55]},
    distinct: {rep: 2},
  },
  'missioncreatedsolars missioncreatedsolar': {
    count: 9,
    has: {pos: [9, '…'], ids_info: [9, '…']},
    ranges: {pos: [[-32093, 69500, -any, any, 1390000], [0, 9663, -any, any, 193260], [-72225, 77380, -any, any, 1547600]]},
  },
  'paths systemconnections': {
    count: 131,
    distinct: {path: 0},
  },
  'universe base': {
    count: 197,
    parts: {name: [197, 197], object: [191, 194]},
  },
  'universe system: system with a file': {
    count: 53,
    has: {pos: [53, '…'], strid_name: [53, '…']},
  },
  'universe system': {
    count: 53,
    has: {pos: [53, '…'], strid_name: [53, '…'], ids_info: [53, '…']},
    ranges: {pos: [[0, 15, -any, any, 300], [0, 14, -any, any, 280]], visit: [[0, 128, 0, 255, 12800]], navmapscale: [[1.5, 4, 0, any, 80]]},
  },
  'system file': {
    count: 53,
    has: {'[systeminfo]': [53, '…'], '[texturepanels]': [52, '…'], '[music]': [53, '…'], '[dust]': [53, '…'], '[ambient]': [53, '…'], '[background]': [45, '…'], '[lightsource]': [52, '…']},
  },
  'system systeminfo': {
    count: 53,
    has: {space_color: [53, '0, 0, 0'], local_faction: [53, 'li_p_grp']},
    ranges: {space_color: [[0, 90, 0, 255, 1800], [0, 90, 0, 255, 1800], [0, 110, 0, 255, 2200], 0]},
  },
  'system archetype': {
    count: 18,
    distinct: {solar: 1},
  },
  'system texturepanels': {
    count: 52,
    has: {file: [52, 'universe\\heavens\\shapes.ini']},
    distinct: {file: 0},
  },
  'system music': {
    count: 53,
    has: {space: [53, 'music_omicron_space'], danger: [53, 'music_omicron_danger'], battle: [53, 'music_omicron_battle']},
  },
  'system dust': {
    count: 53,
    has: {spacedust: [53, 'Dust']},
  },
  'system ambient': {
    count: 53,
    has: {color: [53, '40, 40, 40']},
    ranges: {color: [[0, 155, 0, 255, 3100], [0, 155, 0, 255, 3100], [0, 155, 0, 255, 3100], 0]},
  },
  'system background': {
    count: 45,
    has: {nebulae: [45, 'solar\\starsphere\\starsphere_li01.cmp']},
  },
  'system lightsource': {
    count: 136,
    has: {pos: [136, '…'], color: [136, '255, 255, 255'], range: [136, '100000'], type: [136, 'DIRECTIONAL']},
    ranges: {pos: [[-120774, 145000, -any, any, 2900000], [-80000, 60000, -any, any, 1600000], [-131794, 131167, -any, any, 2635880]], direction: [[-0.8451, 1, -any, any, 100], [-0.4319, 0.4306, -any, any, 100], [0, 0.8639, -any, any, 100]], attenuation: [[1, 1, 0, any, 100], 0, [1.111e-7, 0.0001306, 0, any, 20]], color: [[0, 255, 0, 255, 5100], [30, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], 0], range: [[350, 260000, 0, any, 5200000]]},
  },
  'system object: sun': {
    count: 53,
    has: {ids_name: [50, '…'], ids_info: [51, '…'], star: [53, 'med_blue_sun'], atmosphere_range: [48, '11000']},
    parts: {deathZone: [45, 53]},
  },
  'system object: planet with a base': {
    count: 27,
    has: {ids_name: [27, '…'], ids_info: [27, '…'], reputation: [27, '…'], base: [27, '…'], atmosphere_range: [27, '3200']},
    parts: {ring: [26, 27], mooring: [21, 26]},
  },
  'system object: planet': {
    count: 73,
    has: {ids_name: [73, '…'], ids_info: [71, '…'], atmosphere_range: [72, '3200']},
    parts: {deathZone: [70, 73]},
  },
  'system object: docking ring': {
    count: 26,
    has: {ids_name: [26, '…'], ids_info: [26, '66141'], reputation: [26, '…'], dock_with: [26, '…']},
    parts: {planet: [26, 26]},
  },
  'system object: dock': {
    count: 167,
    has: {ids_name: [167, '…'], ids_info: [167, '…'], reputation: [167, '…'], dock_with: [167, '…'], voice: [160, 'atc_leg_m01'], space_costume: [161, ', robot_body_C'], behavior: [165, 'NOTHING']},
    parts: {clearing: [54, 59], pad: [166, 167], jobs: [161, 161], traffic: [163, 167]},
  },
  'system object: station': {
    count: 220,
    has: {ids_name: [220, '…'], ids_info: [217, '…'], reputation: [220, '…'], base: [219, '…'], dock_with: [220, '…']},
    parts: {loadout: [220, 220], dock_with: [219, 219]},
  },
  'system object: object of a base': {
    count: 248,
    has: {ids_name: [248, '…'], reputation: [248, '…'], base: [248, '…']},
    parts: {reputation: [239, 248]},
  },
  'system object: gate': {
    count: 92,
    has: {ids_name: [92, '…'], goto: [92, '…'], jump_effect: [92, 'jump_effect_bretonia']},
  },
  'system object: jump gate': {
    count: 86,
    has: {ids_name: [86, '…'], reputation: [82, '…'], goto: [86, '…'], jump_effect: [86, 'jump_effect_bretonia']},
    parts: {loadout: [86, 86]},
  },
  'system object: jump hole': {
    count: 140,
    has: {ids_name: [138, '…'], jump_effect: [140, 'jump_effect_hole']},
  },
  'system object: jump': {
    count: 232,
    has: {ids_info: [225, '…'], jump_effect: [232, 'jump_effect_hole']},
    parts: {msg_id_prefix: [215, 218]},
  },
  'system object: lane ring': {
    count: 981,
    has: {ids_name: [981, '…'], ids_info: [981, '66170'], reputation: [981, '…'], pilot: [981, 'pilot_solar_easiest'], difficulty_level: [981, '10']},
    parts: {loadout: [981, 981], clearing: [115, 120], traffic: [124, 124], reputation: [855, 857]},
  },
  'system object: weapons platform': {
    count: 168,
    has: {ids_name: [168, '261164'], ids_info: [168, '66171'], reputation: [166, '…'], loadout: [165, '…'], pilot: [165, 'pilot_solar_easy'], behavior: [168, 'NOTHING']},
  },
  'system object: depot': {
    count: 77,
    has: {ids_name: [77, '261161'], ids_info: [77, '66150']},
  },
  'system object: wreck': {
    count: 157,
    parts: {loot: [103, 157], mark: [93, 103]},
  },
  'system object': {
    count: 3430,
    has: {pos: [3430, '…']},
    ranges: {pos: [[-93117, 145000, -any, any, 2900000], [-10000, 30000, -any, any, 600000], [-130000, 97369, -any, any, 2600000]], rotate: [[-173, 180, -any, any, 3600], [-178, 180, -any, any, 5800], [-176, 180, -any, any, 3600]], spin: [[0, 0.02, -any, any, 100], [0, 0.02, -any, any, 20], [0, 0.02, -any, any, 100]], visit: [[0, 128, 0, 255, 2560]], ambient: [[30, 35, 0, 255, 3500], [25, 35, 0, 255, 3500], [35, 45, 0, 255, 4500], 0], ambient_color: [[200, 255, 0, 255, 25500], [0, 255, 0, 255, 25500], [0, 255, 0, 255, 25500], 0], burn_color: [[160, 255, 0, 255, 25500], [200, 222, 0, 255, 22200], [160, 255, 0, 255, 25500], 0], atmosphere_range: [[300, 20000, 0, any, 400000]], difficulty_level: [[1, 19, 0, any, 380]], size: [[0, 20000, 0, any, 2000000]]},
  },
  'system zone: patrol\'s leg': {
    count: 3017,
    has: {rotate: [3017, '-90, 7, 0'], encounter: [3017, '…'], faction: [3017, '…'], density_restriction: [3017, '1, patroller'], sort: [3017, '99'], relief_time: [3017, '30'], repop_time: [3017, '90'], toughness: [3017, '7'], density: [3017, '3'], max_battle_size: [3017, '4'], mission_eligible: [3017, 'True'], path_label: [3017, 'bounty2, 3'], pop_type: [3017, 'attack_patrol'], usage: [3017, 'patrol']},
    parts: {trade: [0, 0]},
  },
  'system zone: lane\'s zone': {
    count: 129,
    has: {lane_id: [129, '1']},
  },
  'system zone: zone with ships': {
    count: 3780,
    has: {encounter: [3780, '…'], faction: [3780, '…'], sort: [3780, '99'], relief_time: [3780, '30'], repop_time: [3780, '90'], toughness: [3780, '7'], density: [3780, '3'], max_battle_size: [3780, '4'], pop_type: [3780, 'attack_patrol']},
  },
  'system zone: place for jobs': {
    count: 688,
    has: {sort: [688, '99.5'], vignette_type: [688, 'open']},
  },
  'system zone: zone of rocks or clouds': {
    count: 128,
    has: {ids_name: [128, '…'], property_flags: [128, '32768'], sort: [128, '99.5']},
    parts: {file: [128, 128]},
  },
  'system zone': {
    count: 5428,
    has: {pos: [5428, '…']},
    ranges: {pos: [[-92430, 102206, -any, any, 2900000], [-2139, 9663, -any, any, 600000], [-99083, 97778, -any, any, 2600000]], rotate: [[-170, 178, -any, any, 3600], [-178, 180, -any, any, 3600], [-177, 180, -any, any, 3600]], visit: [[32, 128, 0, 255, 12800]], size: [[150, 154741, 0, any, 3094820], [150, 130000, 0, any, 2600000], [100, 150000, 0, any, 3000000]], encounter: [0, [1, 19, 0, any, 380], [0.01, 1, 0, 1, 20]], faction: [0, [0.03, 1, 0, 1, 20]], faction_weight: [0, [1, 30, 0, any, 600]], density_restriction: [[1, 4, 0, any, 1000], 0], property_fog_color: [[0, 200, 0, 255, 4000], [7, 200, 0, 255, 4000], [0, 255, 0, 255, 5100], 0], damage: [[0.001, 20000000, -any, any, 400000000]], sort: [[1, 99.5, 0, any, 4000]], relief_time: [[0, 35, 0, any, 1000]], repop_time: [[8, 90, 0, any, 8400]], toughness: [[1, 19, 0, any, 380]], edge_fraction: [[0.05, 0.7, 0, 1, 20]], interference: [[0.01, 0.8, 0, 1, 20]], tradelane_down: [[5, 60, 0, any, 1200]], tradelane_attack: [[5, 60, 0, any, 1200]], density: [[0, 30, 0, any, 600]], max_battle_size: [[0, 9, 0, any, 640]], spacedust_maxparticles: [[1, 250, 0, any, 5000]]},
    words: {vignette_type: ['open field exclusion']},
    distinct: {faction_weight: 1, density_restriction: 2},
  },
  'field file': {
    count: 151,
    has: {'[field]': [151, '…'], '[cube]': [151, '…']},
  },
  'field texturepanels': {
    count: 115,
    has: {file: [115, 'solar\\asteroids\\rock_shapes.ini']},
    distinct: {file: 0},
  },
  'field properties': {
    count: 145,
    has: {flag: [145, 'rock_objects']},
    words: {flag: ['+ object_density_med rock_objects ice_objects object_density_low debris_objects object_density_medium danger_density_med nomad_objects gas_danger_objects lava_objects danger_density_low mine_danger_objects danger_density_high object_density_high badland_danger_objects crystal_objects']},
    distinct: {flag: 1},
  },
  'field field': {
    count: 151,
    has: {cube_size: [151, '400'], fill_dist: [151, '1400']},
    ranges: {cube_size: [[250, 500, 0, any, 10000]], fill_dist: [[1000, 2500, 0, any, 50000]], empty_cube_frequency: [[0, 1, 0, 1, 20]], max_alpha: [[0.25, 1, 0, 1, 20]], diffuse_color: [[50, 255, 0, 255, 5100], [53, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], 0], ambient_color: [[0, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], 0], ambient_increase: [[0, 120, 0, 255, 2400], [0, 120, 0, 255, 2400], [0, 255, 0, 255, 5100], 0], tint_field: [[15, 255, 0, 255, 5100], [15, 255, 0, 255, 5100], [15, 255, 0, 255, 5100], 0]},
  },
  'field exclusion zones': {
    count: 120,
    ranges: {empty_cube_frequency: [[0.3, 0.75, 0, 1, 100]]},
    distinct: {exclusion: 1},
  },
  'field cube': {
    count: 151,
    has: {asteroid: [151, 'planet_frag_asteroid10, 0.6, 0.2, -0.2, 35, 10, 20']},
    ranges: {asteroid: [0, [-0.9, 0.9, -any, any, 20], [-0.9, 0.9, -any, any, 20], [-0.9, 0.9, -any, any, 20], [-150, 180, -any, any, 3600], [-150, 180, -any, any, 3600], [-70, 190, -any, any, 3800], 0], xaxis_rotation: [[0, 8, -any, any, 800], [0, 178, -any, any, 3560], [0, 180, -any, any, 18000], [0, 270, -any, any, 5400]], yaxis_rotation: [[0, 5, -any, any, 500], [0, 181, -any, any, 3620], [0, 180, -any, any, 3600], [0, 270, -any, any, 5400]], zaxis_rotation: [[0, 355, -any, any, 7100], [0, 90, -any, any, 9000], [0, 180, -any, any, 3600], [0, 270, -any, any, 5400]]},
    words: {asteroid: ['', '', '', '', '', '', '', 'mine']},
    distinct: {asteroid: 0},
  },
  'field band': {
    count: 73,
    has: {shape: [73, 'asteroid_belt_04'], height: [73, '3000'], offset_dist: [73, '2000'], texture_aspect: [73, '1'], vert_increase: [73, '2'], render_parts: [73, '6'], fade: [73, '1, 1.35, 15, 17'], color_shift: [73, '1, 1, 1']},
    ranges: {height: [[800, 10000, 0, any, 400000]], offset_dist: [[300, 6000, 0, any, 120000]], texture_aspect: [[0.75, 1.5, 0, any, 150]], ambient_intensity: [[0, 2, 0, any, 40]], vert_increase: [[1, 2, 0, any, 8000]], render_parts: [[1, 16, 0, any, 320]], fade: [[0.8, 1.5, 0, any, 30], [1, 2, 0, any, 40], [10, 15, 0, any, 1500], [11, 17, 0, any, 340]], color_shift: [[0, 1.2, 0, any, 24], [0, 1.1, 0, any, 22], [0, 1, 0, any, 20]]},
  },
  'field exclusionband': {
    count: 3,
    ranges: {height: [[800, 3000, 0, any, 300000]], offset_dist: [[-500, -300, -any, 0, 50000]], texture_aspect: [[1, 1, 0, any, 100]], ambient_intensity: [[1, 1.5, 0, any, 150]], vert_increase: [[2, 2, 0, any, 200]], render_parts: [[12, 12, 0, any, 1200]], fade: [[1, 1, 0, any, 100], [1.5, 1.5, 0, any, 150], [15, 15, 0, any, 1500], [18, 18, 0, any, 1800]], color_shift: [[0, 1, 0, any, 100], [0, 1, 0, any, 100], [0, 1, 0, any, 100]]},
  },
  'field asteroidbillboards': {
    count: 96,
    has: {start_dist: [96, '1000'], fade_dist_percent: [96, '0.35'], count: [96, '400'], shape: [96, 'mine_rock_tri'], size: [96, '40, 110']},
    ranges: {start_dist: [[500, 1200, 0, any, 45000]], fade_dist_percent: [[0.2, 0.7, 0, 1, 20]], ambient_intensity: [[0.8, 2, 0, any, 40]], count: [[100, 1000, 0, any, 60000]], color_shift: [[0.5, 1.5, 0, any, 30], [0.5, 1.5, 0, any, 30], [0.5, 1.5, 0, any, 30]], size: [[10, 200, 0, any, 4000], [30, 200, 0, any, 4000]]},
    rising: 'size',
  },
  'field dynamicasteroids': {
    count: 143,
    has: {placement_radius: [143, '150'], placement_offset: [143, '90'], max_velocity: [143, '15'], max_angular_velocity: [143, '3'], count: [143, '10']},
    ranges: {placement_radius: [[90, 500, 0, any, 10000]], placement_offset: [[40, 200, 0, any, 4000]], max_velocity: [[0, 50, 0, any, 1000]], max_angular_velocity: [[0, 8, 0, any, 160]], count: [[5, 30, 0, any, 600]], color_shift: [[0.5, 1, 0, any, 20], [0.5, 1, 0, any, 20], [0, 1, 0, any, 20]]},
  },
  'field lootablezone': {
    count: 80,
    has: {asteroid_loot_container: [80, '…'], asteroid_loot_commodity: [80, '…'], dynamic_loot_container: [80, '…'], dynamic_loot_commodity: [80, '…'], asteroid_loot_count: [80, '0, 0'], dynamic_loot_count: [80, '1, 1']},
    ranges: {asteroid_loot_count: [[0, 1, 0, any, 100], [0, 1, 0, any, 100]], dynamic_loot_count: [[1, 8, 0, any, 160], [1, 12, 0, any, 240]], asteroid_loot_difficulty: [[10, 95, 0, any, 1900]], dynamic_loot_difficulty: [[1, 20, 0, any, 400]]},
    rising: 'asteroid_loot_count dynamic_loot_count',
  },
  'nebula file': {
    count: 57,
    has: {'[texturepanels]': [57, '…'], '[fog]': [57, '…'], '[exterior]': [57, '…']},
  },
  'nebula texturepanels': {
    count: 57,
    has: {file: [57, 'solar\\nebula\\generic_shapes.ini']},
    distinct: {file: 0},
  },
  'nebula properties': {
    count: 56,
    has: {flag: [56, 'nebula']},
    words: {flag: ['+ nebula danger_density_high damaging scanner_mod']},
    distinct: {flag: 0},
  },
  'nebula fog': {
    count: 57,
    has: {fog_enabled: [57, '1'], near: [57, '0'], distance: [57, '2000'], color: [57, '30, 30, 30']},
    ranges: {near: [[0, 1000, 0, any, 20000]], distance: [[1000, 19500, 0, any, 390000]], color: [[0, 200, 0, 255, 4000], [7, 200, 0, 255, 4000], [0, 255, 0, 255, 5100], 0]},
  },
  'nebula exclusion zones': {
    count: 42,
    ranges: {fog_far: [[1500, 50000, 0, any, 1000000]], shell_scalar: [[1, 1.2, 0, any, 120]], max_alpha: [[0.2, 1, 0, 1, 20]], exclusion_tint: [[0, 255, 0, 255, 5100], [25, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], 0], color: [[255, 255, 0, 255, 25500], [255, 255, 0, 255, 25500], [255, 255, 0, 255, 25500], 0]},
    distinct: {exclusion: 1},
  },
  'nebula exterior': {
    count: 57,
    has: {shape: [57, 'generic_exterior1'], shape_weights: [57, '1, 1, 1, 1'], fill_shape: [57, 'nebula_circle2'], bit_radius: [57, '10000'], bit_radius_random_variation: [57, '0.2'], move_bit_percent: [57, '0.75'], equator_bias: [57, '0.5'], plane_slices: [57, '3'], min_bits: [57, '5'], max_bits: [57, '8'], color: [57, '30, 40, 100']},
    ranges: {shape_weights: [[1, 1, 0, any, 100]], bit_radius: [[3000, 15000, 0, any, 1000000]], bit_radius_random_variation: [[0.2, 0.4, 0, any, 100]], move_bit_percent: [[0.25, 0.75, 0, 1, 100]], equator_bias: [[0.5, 1, 0, any, 100]], plane_slices: [[0, 5, 0, any, 100]], min_bits: [[2, 11, 0, any, 220]], max_bits: [[5, 14, 0, any, 280]], color: [[20, 255, 0, 255, 5100], [20, 255, 0, 255, 5100], [20, 255, 0, 255, 5100], 0]},
    distinct: {shape: 0},
  },
  'nebula nebulalight': {
    count: 58,
    has: {ambient: [58, '40, 80, 65']},
    ranges: {ambient: [[0, 100, 0, 255, 2000], [0, 100, 0, 255, 2000], [2, 130, 0, 255, 2600], 0], sun_burnthrough_intensity: [[0.25, 1, 0, any, 20]], sun_burnthrough_scaler: [[1, 4, 0, any, 80]]},
  },
  'nebula clouds': {
    count: 55,
    has: {max_distance: [55, '300'], puff_radius: [55, '100'], puff_drift: [55, '1'], puff_count: [55, '20'], puff_colora: [55, '100, 100, 100'], puff_colorb: [55, '20, 20, 20'], puff_shape: [55, 'generic_cloud1'], puff_weights: [55, '1, 1, 1, 1'], near_fade_distance: [55, '125, 200']},
    ranges: {max_distance: [[300, 1000, 0, any, 20000]], puff_radius: [[30, 150, 0, any, 3000]], puff_max_alpha: [[0.2, 0.9, 0, 1, 20]], puff_drift: [[1, 2, 0, any, 200]], lightning_intensity: [[0, 1, 0, any, 100]], lightning_gap: [[2, 20, 0, any, 400]], lightning_duration: [[0, 0.5, 0, any, 20]], puff_count: [[10, 30, 0, any, 600]], puff_colora: [[0, 255, 0, 255, 5100], [15, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], 0], puff_colorb: [[0, 255, 0, 255, 5100], [10, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], 0], lightning_color: [[10, 255, 0, 255, 5100], [10, 250, 0, 255, 5000], [0, 250, 0, 255, 5000], 0], puff_weights: [[1, 1, 0, any, 100]], near_fade_distance: [[60, 200, 0, any, 4000], [160, 300, 0, any, 6000]]},
    rising: 'near_fade_distance',
    distinct: {puff_shape: 0},
  },
  'nebula backgroundlightning': {
    count: 54,
    has: {duration: [54, '0.75'], gap: [54, '5'], color: [54, '150, 160, 170']},
    ranges: {duration: [[0, 1.5, 0, any, 30]], gap: [[0.7, 15, 0, any, 300]], color: [[0, 230, 0, 255, 4600], [0, 170, 0, 255, 3400], [0, 170, 0, 255, 3400], 0]},
  },
  'nebula dynamiclightning': {
    count: 20,
    has: {duration: [20, '0.3'], gap: [20, '0.2'], ambient_intensity: [20, '0'], intensity_increase: [20, '1'], color: [20, '200, 255, 255']},
    ranges: {duration: [[0, 1, 0, any, 20]], gap: [[0.2, 100, 0, any, 2000]], ambient_intensity: [[0, 1, 0, any, 100]], intensity_increase: [[0, 1, 0, any, 100]], color: [[0, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], 0]},
  },
  'ring file': {
    count: 8,
    has: {'[texturepanels]': [8, '…'], '[exterior]': [8, '…']},
  },
  'ring texturepanels': {
    count: 8,
    has: {file: [8, 'solar\\rings\\shapes.ini']},
    distinct: {file: 0},
  },
  'ring exterior': {
    count: 8,
    has: {shape: [8, 'icering1'], opacity: [8, '0.7'], thickness_edge: [8, '0.9'], outer_edge: [8, '0.3'], inner_edge: [8, '0.1'], num_segments: [8, '64'], color: [8, '255, 255, 255']},
    ranges: {opacity: [[0.2, 0.8, 0, 1, 20]], thickness_edge: [[0.9, 0.9, 0, any, 100]], outer_edge: [[0.2, 0.9, 0, any, 100]], inner_edge: [[0.1, 0.3, 0, any, 100]], num_segments: [[64, 64, 0, any, 6400]], transition_dist: [[100, 100, 0, any, 10000]], fade_range: [[500, 3400, 0, any, 340000], [0, 500, 0, any, 50000]], detail_tile: [[15, 25, 0, any, 2500], [4, 5, 0, any, 500]], color: [[0, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], 0]},
  },
  'ring clouds': {
    count: 7,
    ranges: {max_distance: [[700, 1000, 0, any, 100000]], puff_radius: [[80, 100, 0, any, 10000]], puff_max_alpha: [[0.5, 1, 0, 1, 20]], puff_drift: [[1, 1, 0, any, 100]], puff_count: [[35, 40, 0, any, 4000]], puff_colora: [[30, 200, 0, 255, 4000], [30, 200, 0, 255, 20000], [30, 255, 0, 255, 25500], 0], puff_colorb: [[60, 200, 0, 255, 20000], [0, 200, 0, 255, 20000], [60, 255, 0, 255, 25500], 0], puff_weights: [[1, 3, 0, any, 300]], near_fade_distance: [[175, 200, 0, any, 20000], [300, 400, 0, any, 40000]]},
  },
  'shapes texture': {
    count: 39,
    has: {file: [39, 'solar\\asteroids\\rock_roids.txm']},
    ranges: {dim: [[0, 0.5, 0, any, 100], [0, 0.5, 0, any, 100], [0.5, 0.5, 0, any, 100], [0.5, 0.5, 0, any, 100]]},
    distinct: {file: 0, texture_name: 1, shape_name: 1, tex_shape: 0},
  },
  'shapes shape': {
    count: 47,
    has: {x: [47, '0'], y: [47, '0'], w: [47, '8'], h: [47, '8']},
    ranges: {x: [[0, 225, 0, any, 4500]], y: [[0, 40, 0, any, 800]], w: [[8, 128, 0, any, 2560]], h: [[8, 256, 0, any, 5120]]},
  },
  'base file': {
    count: 197,
    has: {'[baseinfo]': [197, '…'], '[room]': [197, '…']},
  },
  'base baseinfo': {
    count: 197,
    has: {nickname: [197, 'Hi01_01_Base']},
  },
  'mbases mbase': {
    count: 194,
    has: {local_faction: [194, '…'], diff: [194, '10']},
    parts: {owner: [188, 193], trader: [161, 162], commodityMarket: [161, 162], equipment: [171, 173], equipmentMarket: [170, 173], shipdealer: [57, 58], shipMarket: [58, 58], bartender: [167, 172], board: [161, 164], employer: [161, 161], news: [161, 172]},
  },
  'mbases mvendor': {
    count: 194,
    has: {num_offers: [194, '2, 4']},
    ranges: {num_offers: [[0, 8, 0, any, 160], [0, 12, 0, any, 240]]},
    rising: 'num_offers',
  },
  'mbases basefaction: employer': {
    count: 241,
    has: {mission_type: [241, 'DestroyMission, 1.6872, 3.1616, 100']},
    parts: {offerGroup: [241, 241], enemy: [241, 241]},
  },
  'mbases basefaction': {
    count: 609,
    has: {weight: [609, '6']},
    ranges: {weight: [[1, 100, 0, any, 2000]], mission_type: [0, [0, 28.48, 0, any, 569.6], [0.0821, 53.37, 0, any, 1067], [10, 100, 0, any, 2000]]},
    distinct: {mission_type: 0, npc: 1},
  },
  'mbases gf_npc: person': {
    count: 1573,
    has: {body: [1573, 'sh_male3_body'], head: [1573, 'ge_male1_head'], lefthand: [1573, 'benchmark_male_hand_left'], righthand: [1573, 'benchmark_male_hand_right'], individual_name: [1573, '…'], affiliation: [1573, '…'], voice: [1573, 'rvp101']},
  },
  'mbases gf_npc': {
    count: 1642,
    has: {individual_name: [1642, '…'], affiliation: [1642, '…'], voice: [1642, 'rvp101']},
    ranges: {misn: [0, [0, 28.48, 0, any, 569.6], [0.0821, 53.37, 0, any, 1067], 0], bribe: [0, [10000, 10000, 0, any, 1000000], 0], know: [0, 0, [300, 55000, 0, any, 1100000], 0]},
    distinct: {accessory: 0, misn: 0, bribe: 1, rumor: 0, rumor_type2: 0, know: 0, knowdb: 1},
  },
  'mbases mroom': {
    count: 412,
    ranges: {character_density: [[1, 7, 0, any, 140]]},
    distinct: {fixture: 1},
  },
  'news newsitem': {
    count: 403,
    has: {rank: [403, 'base_0_rank, mission_end'], icon: [403, 'world'], logo: [403, 'news_manhattan'], category: [403, '…'], headline: [403, '…'], text: [403, '…']},
    words: {rank: ['+ base_0_rank mission_05_loaded mission_end freetime_07_08 mission_10_accepted mission_01a_loaded mission_02_loaded freetime_05_06 freetime_01_02 mission_06_loaded freetime_02_03 mission_04_loaded mission_06_accepted mission_07_accepted mission_09_accepted mission_03_accepted mission_11_loaded freetime_03_04 mission_07_loaded mission_08_accepted freetime_08_09 mission_09_loaded mission_10_loaded mission_12_accepted mission_03_loaded mission_05_accepted mission_08_loaded mission_12_loaded freetime_06_07 mission_01a_accepted freetime_04_05 mission_01b_accepted mission_04_accepted mission_13_loaded', '+ mission_end mission_10_accepted mission_07_accepted mission_08_loaded mission_06_loaded freetime_01_02 freetime_03_04 mission_02_accepted mission_08_accepted freetime_05_06 mission_03_loaded mission_04_accepted freetime_08_09 mission_09_accepted mission_11_loaded freetime_04_05 mission_05_loaded mission_06_accepted mission_01a_accepted mission_01b_accepted freetime_02_03 mission_05_accepted mission_07_loaded mission_09_loaded mission_12_loaded mission_01a_loaded mission_03_accepted mission_02_loaded mission_04_loaded freetime_07_08 mission_13_loaded'], icon: ['world system faction universe critical']},
    distinct: {base: 1},
  },
  'room file': {
    count: 446,
    has: {'[room_info]': [446, '…']},
  },
  'room room_info': {
    count: 446,
    has: {scene: [445, 'all, ambient, Scripts\\Bases\\br_07_Deck_ambi_int_01.thn']},
    distinct: {animation: 0},
  },
  'room camera': {
    count: 443,
    has: {name: [443, 'Camera_0']},
    parts: {set: [443, 443]},
  },
  'room playershipplacement': {
    count: 208,
    has: {name: [208, 'X/Shipcentre/01']},
  },
  'room characterplacement': {
    count: 265,
    has: {name: [265, 'Zg/PC/Player/01/A/Stand']},
  },
  'room forsaleshipplacement': {
    count: 86,
    has: {name: [86, 'X/Shipcentre/02']},
  },
  'room hotspot: door': {
    count: 1555,
    has: {room_switch: [1554, '…']},
  },
  'room hotspot': {
    count: 3581,
    has: {behavior: [3581, 'ExitDoor']},
    words: {set_virtual_room: ['equipment trader shipdealer'], virtual_room: ['equipment trader deck shipdealer planetscape']},
  },
  'room flashlightset': {
    count: 852,
    has: {icolor: [852, '255, 62, 62'], scale: [852, '1']},
    ranges: {icolor: [[0, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], 0], scale: [[0.25, 35, 0, any, 700]], blink: [[0, 100000000000000, 0, any, 2000000000000000]], endpause: [[0, 7, 0, any, 140]], gap: [[0, 0.25, 0, any, 100]], numlights: [[2, 26, 0, any, 2600]]},
  },
  'room flashlightline': {
    count: 5,
    ranges: {icolor: [[171, 254, 0, 255, 25400], [117, 164, 0, 255, 16400], [46, 195, 0, 255, 19500], 0], scale: [[0.5, 4, 0, any, 400]], blink: [[0.4, 2, 0, any, 200]], endpause: [[2, 2.5, 0, any, 250]], gap: [[0.04, 0.1, 0, any, 100]], numlights: [[12, 20, 0, any, 2000]]},
  },
  'asteroids asteroid': {
    count: 86,
    has: {material_library: [86, 'solar\\ast_ice.mat']},
    ranges: {recharge_time: [[2, 2, 0, any, 200]]},
    distinct: {material_library: 0},
  },
  'asteroids asteroidmine': {
    count: 9,
    has: {material_library: [9, 'solar\\ast_mines.mat'], explosion_arch: [9, 'explosion_large_mine3'], recharge_time: [9, '2'], detect_radius: [9, '80'], explosion_offset: [9, '20']},
    ranges: {recharge_time: [[1.5, 3, 0, any, 300]], detect_radius: [[35, 150, 0, any, 3000]], explosion_offset: [[10, 100, 0, any, 2000]], explosion_impulse: [[100, 1000, 0, any, 100000]]},
    distinct: {material_library: 0},
  },
  'asteroids dynamicasteroid': {
    count: 26,
    has: {material_library: [26, 'solar\\ast_mineable.mat'], explosion_arch: [26, 'dast_asteroid_explosion']},
    distinct: {material_library: 0},
  },
  'cockpit file': {
    count: 30,
    has: {'[cockpit]': [30, '…'], '[cockpitcamera]': [30, '…'], '[turretcamera]': [30, '…']},
  },
  'cockpit cockpit': {
    count: 30,
    has: {mesh: [30, 'cockpits\\corsair\\models\\co_cockpit.cmp'], int_brightness: [30, '0.5'], head_turn: [30, '30, 10']},
    ranges: {int_brightness: [[0.5, 0.5, 0, any, 100]], head_turn: [[30, 65, 0, any, 1300], [10, 50, 0, any, 1000]]},
  },
  'cockpit turretcamera': {
    count: 30,
    has: {tether: [30, '0, 12.97, 41.888'], yaw_rotate_speed: [30, '2'], pitch_rotate_speed: [30, '1.5'], accel_speed: [30, '5']},
    ranges: {tether: [0, [5.78, 16.1, -any, any, 360], [22.87, 57.76, -any, any, 2000]], yaw_rotate_speed: [[2, 2, 0, any, 200]], pitch_rotate_speed: [[1.5, 1.5, 0, any, 150]], accel_speed: [[5, 5, 0, any, 500]]},
  },
  'concave concaveobject': {
    count: 23,
    distinct: {part: 1},
  },
  'explosions debris': {
    count: 41,
    has: {death_method: [41, 'exploding'], lifetime: [41, '0, 0.1'], linear_drag: [41, '0.01'], angular_drag: [41, '0.1, 0.1, 0.1']},
    ranges: {lifetime: [[0, 180, 0, any, 3600], [0.02, 300, 0, any, 6000]], linear_drag: [[0, 100, 0, any, 2000]], angular_drag: [[0, 250000, 0, any, 5000000], [0, 25000, 0, any, 500000], [0, 25000, 0, any, 500000]]},
    rising: 'lifetime',
  },
  'explosions explosion': {
    count: 70,
    has: {lifetime: [70, '0'], process: [70, 'disappear']},
    ranges: {lifetime: [0, [0, 0.5, 0, any, 20]], debris_type: [0, [0.25, 1, 0, any, 20]], innards_debris_start_time: [[0, 0.1, 0, any, 100]], innards_debris_radius: [[10, 900, 0, any, 18000]], debris_impulse: [[0, 1000000, 0, any, 20000000]], radius: [[100, 200, 0, any, 20000]], hull_damage: [[300, 40000, -any, any, 800000]], innards_debris_num: [[4, 30, 0, any, 600]], num_child_pieces: [[8, 20, 0, any, 400]]},
    rising: 'lifetime',
    distinct: {effect: 0, debris_type: 1},
  },
  'explosions simple': {
    count: 78,
    has: {material_library: [78, 'solar\\Solar_mat_space_dmg.mat'], mass: [78, '1000']},
    ranges: {mass: [[1000, 20000, 0, any, 2000000]]},
    distinct: {material_library: 0},
  },
  'loadouts loadout: NPC\'s loadout': {
    count: 151,
    has: {archetype: [151, '…'], equip: [151, '…']},
    parts: {powerPlant: [151, 151], scanner: [151, 151]},
  },
  'loadouts loadout': {
    count: 803,
    ranges: {cargo: [0, [1, 1000, 0, any, 20000], 0]},
  },
  'mshipprops mshipprops': {
    count: 28,
    has: {prop: [28, 'can_use_berths']},
    distinct: {prop: 0},
  },
  'ships ship: ship for players': {
    count: 32,
    has: {mass: [32, '150'], hit_pts: [32, '3600'], ids_name: [32, '…'], ids_info: [32, '…'], envmap_material: [32, 'envmapbasic'], explosion_arch: [32, 'explosion_li_elite'], fuse: [32, 'intermed_damage_smallship01, 0, 900'], shield_link: [32, '…'], surface_hit_effects: [32, '0, small_hull_hit_light01, small_hull_hit_light02, small_hull_hit_light03'], ids_info1: [31, '…'], ids_info2: [31, '66608'], ids_info3: [31, '…'], mission_property: [32, 'can_use_berths'], cockpit: [32, 'cockpits\\civilian\\civilian.ini'], pilot_mesh: [32, 'generic_pilot'], hold_size: [32, '35'], linear_drag: [32, '1'], max_bank_angle: [32, '30'], nudge_force: [32, '30000'], strafe_force: [31, '20000'], strafe_power_usage: [31, '2'], camera_angular_acceleration: [32, '0.05'], camera_horizontal_turn_angle: [32, '20'], camera_vertical_turn_up_angle: [32, '5'], camera_vertical_turn_down_angle: [32, '20'], camera_turn_look_ahead_slerp_amount: [32, '1'], ship_class: [31, '0'], nanobot_limit: [31, '15'], shield_battery_limit: [31, '15'], num_exhaust_nozzles: [32, '2'], camera_offset: [32, '13, 42'], steering_torque: [32, '18000, 18000, 58000'], angular_drag: [32, '15000, 15000, 35000'], rotation_inertia: [32, '8400, 8400, 8400'], msg_id_prefix: [32, 'gcs_refer_shiparch_hfighter'], hp_bay_surface: [32, 'HpBayDoor01'], hp_bay_external: [32, 'HpBayDoor02'], hp_tractor_source: [32, 'HpTractor_Source'], hp_type: [32, 'hp_gun_special_4, HpWeapon01, HpWeapon02']},
    parts: {hitbox: [32, 32], properties: [22, 27]},
  },
  'ships ship: ship that NPCs fly': {
    count: 52,
    has: {mass: [52, '150'], hit_pts: [52, '3600'], ids_name: [52, '…'], ids_info: [52, '…'], explosion_arch: [52, 'explosion_instant'], surface_hit_effects: [52, '0, small_hull_hit_light01, small_hull_hit_light02, small_hull_hit_light03'], hold_size: [52, '1000000'], linear_drag: [52, '1'], nudge_force: [52, '30000'], steering_torque: [52, '18000, 18000, 58000'], angular_drag: [52, '15000, 15000, 35000'], rotation_inertia: [52, '8400, 8400, 8400']},
    parts: {hitbox: [52, 52]},
  },
  'ships ship': {
    count: 115,
    has: {material_library: [115, 'ships\\liberty\\li_playerships.mat'], lodranges: [115, '0, 60, 120, 250, 500, 1000'], type: [115, 'FIGHTER']},
    ranges: {lodranges: [[0, 20000, 0, any, 500000]], mass: [[50, 100000, 0, any, 80000000000]], hit_pts: [[900, 4000000, 0, any, 80000000]], fuse: [0, [0, 1, 0, any, 100], [-1, 20100, -any, any, 1380000]], surface_hit_effects: [[0, 300, 0, any, 100000], 0], hold_size: [[20, 1001000, 0, any, 20020000]], linear_drag: [[1, 20000, 0, any, 400000]], max_bank_angle: [[15, 35, 0, any, 1000]], nudge_force: [[1, 3000000, 0, any, 60000000]], strafe_force: [[20000, 20000, 0, any, 6000000]], strafe_power_usage: [[2, 400, -any, any, 40000]], camera_angular_acceleration: [[0.025, 0.06, 0, any, 20]], camera_horizontal_turn_angle: [[17, 23, 0, any, 2300]], camera_vertical_turn_up_angle: [[5, 10, 0, any, 1000]], camera_vertical_turn_down_angle: [[20, 30, 0, any, 600]], camera_turn_look_ahead_slerp_amount: [[1, 1, 0, any, 100]], ship_class: [[0, 3, 0, any, 60]], nanobot_limit: [[10, 71, 0, any, 1420]], shield_battery_limit: [[10, 71, 0, any, 1420]], num_exhaust_nozzles: [[1, 4, 0, any, 120]], camera_offset: [[6, 14, -any, any, 280], [22, 63, -any, any, 1260]], steering_torque: [[800, 1502000000, 0, any, 30040000000], [800, 1502000000, 0, any, 30040000000], [372, 1502000000, 0, any, 30040000000]], angular_drag: [[900, 13200000000, 0, any, 264000000000], [900, 13200000000, 0, any, 264000000000], [300, 13200000000, 0, any, 264000000000]], rotation_inertia: [[571.8, 15000000000, 0, any, 300000000000], [551.2, 25810000000, 0, any, 516100000000], [74.59, 15000000000, 0, any, 300000000000]]},
    rising: 'lodranges',
    words: {envmap_material: ['+ envmapbasic'], type: ['fighter freighter capital transport cruiser gunboat mining']},
    distinct: {material_library: 1, fuse: 0, surface_hit_effects: 0, hp_type: 0},
  },
  'ships collisiongroup': {
    count: 246,
    has: {parent_impulse: [246, '60'], child_impulse: [246, '7'], hit_pts: [246, '69300'], debris_type: [246, 'debris_small_ship']},
    ranges: {parent_impulse: [[0, 12000, 0, any, 240000]], child_impulse: [[1, 9000, 0, any, 180000]], mass: [[2, 500, 0, any, 10000]], hit_pts: [[138, 69300, 0, any, 1386000]], fuse: [0, [0, 1, 0, any, 20], [1, 17325, 0, any, 346500]]},
    words: {type: ['+ starboard_wing port_wing top_fin port_fin starboard_fin fin tail middle_wing starboard_side_panel port_side_panel spoiler starboard_arm port_arm']},
    distinct: {fuse: 0},
  },
  'ships simple': {
    count: 157,
    has: {material_library: [157, 'ships\\kusari\\ku_capships.mat'], lodranges: [157, '0, 100, 1000']},
    ranges: {lodranges: [[0, 20000, 0, any, 400000]], mass: [[5, 1000, 0, any, 100000]], hit_pts: [[200, 200, 0, any, 20000]]},
    rising: 'lodranges',
    distinct: {material_library: 0},
  },
  'solar solar: archetype in use': {
    count: 265,
    has: {type: [265, 'NON_TARGETABLE'], solar_radius: [262, '800']},
    parts: {hitbox: [203, 203]},
  },
  'solar solar': {
    count: 321,
    has: {material_library: [315, 'solar\\Solar_mat_tink.mat'], type: [321, 'NON_TARGETABLE'], shape_name: [313, 'NAV_surpriseX']},
    ranges: {lodranges: [[0, 150000, 0, any, 40000000000]], mass: [[10, 100000000, 0, any, 2000000000]], hit_pts: [[1600, 1e+36, 0, any, 2e+37]], fuse: [0, [0, 0.5, 0, any, 100], [-1, 30000, -any, any, 600000]], solar_radius: [[2.443, 100000, 0, any, 2000000]], docking_sphere: [0, 0, [2, 233, 0, any, 4660], 0]},
    rising: 'lodranges',
    words: {envmap_material: ['+ envmapbasic'], shape_name: ['+ nav_surprisex nnm_sm_mining nnm_sm_communications nnm_sm_medium_forest_moon nnm_sm_rock_asteroid nav_lootabledepot nav_smallstation nnm_sm_depot nav_depot nnm_sm_small_ice_moon nnm_sm_navbuoy nav_weaponplatform nnm_sm_medium_rocky_moon nav_jumphole nav_jumpgate nav_outpost nnm_sm_small_desert_moon nnm_sm_sun nav_dockingrings nav_largestation nnm_sm_mplatform nav_tradelanering']},
    distinct: {material_library: 1, fuse: 0, surface_hit_effects: 0, docking_sphere: 0},
  },
  'solar collisiongroup': {
    count: 238,
    has: {separable: [238, ''], child_impulse: [238, '0'], hit_pts: [238, '1800'], debris_type: [238, 'debris_small_ship']},
    ranges: {parent_impulse: [[0, 6000, 0, any, 120000]], child_impulse: [[0, 300000, 0, any, 6000000]], mass: [[2, 20000, 0, any, 400000]], hit_pts: [[1800, 150000, 0, any, 3000000]], fuse: [0, [0, 1, 0, any, 20], [1, 500, 0, any, 50000]]},
    distinct: {fuse: 0},
  },
  'stars star': {
    count: 38,
    has: {star_glow: [38, 'blue_starglow'], radius: [38, '3000']},
    ranges: {zone_occlusion_fade_in: [[1, 1, 0, any, 100]], zone_occlusion_fade_out: [[1, 1, 0, any, 100]], radius: [[800, 6000, 0, any, 120000]]},
  },
  'stars star_glow': {
    count: 46,
    has: {shape: [46, 'glow2_ring'], inner_color: [46, '1, 1, 1'], outer_color: [46, '1, 0.2, 0'], scale: [46, '5']},
    ranges: {inner_color: [[0, 1, 0, 1, 20], [0.3, 1, 0, 1, 20], [0, 1, 0, 1, 20], 0], outer_color: [[0, 1, 0, 1, 20], [0, 1, 0, 1, 20], [0, 1, 0, 1, 20], 0], scale: [[1, 10, 0, any, 200]]},
    words: {shape: ['+ glow2_ring glow2 lensglowspike lenscircle suncircle ice_halo']},
  },
  'stars lens_flare': {
    count: 7,
    ranges: {min_radius: [[10, 15, 0, any, 1500]], max_radius: [[100, 150, 0, any, 15000]], bead: [[0, 4, -any, any, 80]]},
  },
  'stars lens_glow': {
    count: 5,
    ranges: {inner_color: [[1, 1, 0, 1, 100], [0.9, 1, 0, 1, 100], [0.7, 1, 0, 1, 100], 0], outer_color: [[0, 1, 0, 1, 100], [0.5, 1, 0, 1, 20], [0.2, 1, 0, 1, 20], 0], radius_scale: [[2, 4, 0, any, 400]], glow_fade_in_seconds: [[0.25, 0.25, 0, any, 100]], glow_fade_out_seconds: [[0.25, 0.25, 0, any, 100]]},
  },
  'stars spines': {
    count: 16,
    has: {shape: [16, 'stripe_narrow'], radius_scale: [16, '1'], spine: [16, '9, 0.75, 0.9, 0.9, 1, 0.5, 0.5, 1, 0.16']},
    ranges: {radius_scale: [[1, 1, 0, any, 100]], min_radius: [[15, 30, 0, any, 3000]], max_radius: [[70, 110, 0, any, 11000]], spine: [[0, 15, -any, any, 300]]},
    words: {shape: ['+ stripe_narrow stripe_flare']},
  },
  'equipment armor': {
    count: 24,
    has: {hit_pts_scale: [24, '2.886']},
    ranges: {hit_pts_scale: [[0.25, 1e+30, 0, any, 2e+31]]},
  },
  'equipment attachedfx': {
    count: 52,
    has: {particles: [52, 'li_contrail']},
  },
  'equipment cargopod': {
    count: 15,
    has: {da_archetype: [15, 'solar\\dockable\\shipyard_a.3db'], hp_child: [15, 'HpConnect'], mass: [15, '2000'], hit_pts: [15, '4000']},
    ranges: {lodranges: [[0, 5000, 0, any, 500000]], mass: [[5, 2000, 0, any, 200000]], hit_pts: [[-294967296, 40000000, -any, any, 29500000000]], parent_impulse: [[0.01, 200, 0, any, 4000]], child_impulse: [[0.01, 200, 0, any, 4000]]},
    rising: 'lodranges',
    distinct: {material_library: 0},
  },
  'equipment cloakingdevice': {
    count: 9,
    has: {ids_name: [9, '1'], ids_info: [9, '1'], da_archetype: [9, 'Equipment\\models\\weapons\\no_fighter_gun.cmp'], material_library: [9, 'Equipment\\models\\hardware.mat'], hp_child: [9, 'HPConnect'], mass: [9, '1'], volume: [9, '2'], hit_pts: [9, '1000000000'], power_usage: [9, '0'], cloakin_time: [9, '10'], cloakout_time: [9, '10'], cloakin_fx: [9, 'no_cloakeffect01'], cloakout_fx: [9, 'no_cloakeffect01']},
    ranges: {mass: [[1, 1, 0, any, 100]], volume: [[2, 2, -any, any, 200]], hit_pts: [[1000000000, 1000000000, 0, any, 100000000000]], cloakin_time: [[4, 10, 0, any, 1000]], cloakout_time: [[4, 10, 0, any, 1000]]},
    distinct: {material_library: 0},
  },
  'equipment commodity': {
    count: 105,
    has: {ids_name: [105, '…'], ids_info: [105, '…'], volume: [105, '0'], hit_pts: [105, '250'], units_per_container: [105, '1'], loot_appearance: [105, 'lootcrate_blue'], pod_appearance: [102, 'cargopod_blue'], decay_per_second: [105, '0']},
    parts: {good: [105, 105], listing: [105, 105], drop: [38, 38]},
    ranges: {volume: [[0, 1, -any, any, 100]], hit_pts: [[100, 250, 0, any, 25000]], units_per_container: [[1, 30, 0, any, 600]], decay_per_second: [[0, 1, -any, any, 100]]},
  },
  'equipment countermeasure': {
    count: 3,
    parts: {good: [3, 3]},
    ranges: {mass: [[1, 1, 0, any, 100]], hit_pts: [[2, 2, 0, any, 200]], units_per_container: [[10, 10, 0, any, 1000]], lifetime: [[3, 3, 0, any, 1000]], owner_safe_time: [[2, 2, 0, any, 200]], linear_drag: [[0.5, 0.5, 0, any, 100]], range: [[1000, 1000, 0, any, 300000]], diversion_pctg: [[70, 90, 0, any, 9000]]},
  },
  'equipment countermeasuredropper': {
    count: 3,
    has: {da_archetype: [3, 'equipment\\models\\weapons\\li_cm_dropper01.cmp'], hp_child: [3, 'HpConnect'], refire_delay: [3, '0.25'], muzzle_velocity: [3, '10']},
    parts: {good: [3, 3], listing: [3, 3], drop: [3, 3]},
    ranges: {mass: [[10, 10, 0, any, 1000]], hit_pts: [[1000, 1000, 0, any, 100000]], explosion_resistance: [[0.5, 0.5, 0, any, 100]], parent_impulse: [[20, 20, 0, any, 2000]], child_impulse: [[80, 80, 0, any, 8000]], power_usage: [[1.88, 1.88, -any, any, 1500]], refire_delay: [[0.25, 0.25, 0, any, 100]], muzzle_velocity: [[10, 10, 0, any, 50000]], flash_radius: [[15, 15, 0, any, 1500]], ai_range: [[999, 999, 0, any, 300000]]},
  },
  'equipment engine': {
    count: 60,
    has: {ids_name: [60, '…'], ids_info: [60, '…'], mass: [60, '10'], volume: [60, '0'], indestructible: [60, 'false'], max_force: [60, '48000'], linear_drag: [60, '599'], reverse_fraction: [60, '0.2'], cruise_charge_time: [60, '5'], cruise_power_usage: [60, '20'], outside_cone_attenuation: [60, '-3'], inside_sound_cone: [60, '60'], outside_sound_cone: [60, '180'], flame_effect: [59, 'gf_li_smallengine01_fire'], rumble_sound: [60, 'rumble_freighter']},
    ranges: {mass: [[10, 10, 0, any, 1000]], volume: [[0, 400, -any, any, 40000]], max_force: [[48000, 3000000, 0, any, 60000000]], linear_drag: [[160, 100000, 0, any, 2000000]], reverse_fraction: [[0.1, 0.2, 0, any, 100]], cruise_charge_time: [[5, 5, 0, any, 1500]], cruise_power_usage: [[20, 20, -any, any, 2000]], outside_cone_attenuation: [[-3, -3, -any, 0, 300]], inside_sound_cone: [[60, 90, 0, any, 9000]], outside_sound_cone: [[180, 270, 0, any, 27000]], character_pitch_range: [[-50, 10, -any, any, 1000], [25, 65, -any, any, 1300]], rumble_atten_range: [[-5, -5, -any, 0, 500], 0], rumble_pitch_range: [[-25, -25, -any, any, 2500], [25, 25, -any, any, 2500]]},
    rising: 'character_pitch_range rumble_atten_range rumble_pitch_range',
  },
  'equipment explosion': {
    count: 86,
    has: {effect: [86, 'li_missile01_impact'], lifetime: [86, '0, 0'], process: [86, 'disappear'], strength: [86, '100'], radius: [86, '8'], hull_damage: [86, '306'], energy_damage: [86, '0'], impulse: [86, '0']},
    ranges: {strength: [[100, 100, 0, any, 10000]], radius: [[2, 50, 0, any, 20000]], hull_damage: [[16.3, 11736, -any, any, 960000]], energy_damage: [[0, 7824, -any, any, 200000]]},
    rising: 'lifetime',
  },
  'equipment gun: player\'s gun': {
    count: 262,
    has: {material_library: [262, 'equipment\\models\\li_equip.mat'], lodranges: [262, '0, 20, 60, 100'], hp_gun_type: [262, 'hp_gun_special_6']},
  },
  'equipment gun': {
    count: 513,
    has: {ids_name: [513, '…'], ids_info: [513, '…'], da_archetype: [513, 'equipment\\models\\weapons\\li_smlturret.cmp'], hp_child: [513, 'HPConnect'], mass: [513, '10'], volume: [513, '0'], hit_pts: [513, '1923'], toughness: [513, '5.3'], explosion_resistance: [513, '1'], parent_impulse: [513, '20'], child_impulse: [513, '80'], lootable: [513, 'true'], debris_type: [513, 'debris_normal'], separation_explosion: [513, 'sever_debris'], damage_per_fire: [513, '0'], power_usage: [513, '0'], refire_delay: [513, '0.5'], muzzle_velocity: [513, '1222.2'], turn_rate: [513, '90'], auto_turret: [513, 'true']},
    parts: {good: [513, 513], listing: [513, 513], drop: [255, 262]},
    ranges: {lodranges: [[0, 10000, 0, any, 200000]], mass: [[10, 10, 0, any, 2000]], volume: [[0, 50, -any, any, 5000]], hit_pts: [[400, 81024, 0, any, 1620480]], toughness: [[0.2, 58.7, 0, any, 1174]], explosion_resistance: [[1, 1, 0, any, 100]], parent_impulse: [[20, 20, 0, any, 2000]], child_impulse: [[80, 80, 0, any, 8000]], power_usage: [[0, 293.4, -any, any, 250000]], refire_delay: [[0.12, 4, 0, any, 2400]], muzzle_velocity: [[16.7, 1509, 0, any, 600000]], flash_radius: [[15, 15, 0, any, 1500]], turn_rate: [[90, 90, 0, any, 100000]]},
    rising: 'lodranges',
    distinct: {material_library: 0},
  },
  'equipment light': {
    count: 16,
    has: {bulb_size: [16, '0.2'], glow_size: [16, '0.75'], color: [16, '255, 64, 64'], flare_cone: [16, '180, 90']},
    ranges: {bulb_size: [[0.1, 15, 0, any, 300]], glow_size: [[0.1, 200, 0, any, 4000]], avg_delay: [[0.4, 4, 0, any, 80]], blink_duration: [[0.1, 5, 0, any, 100]], intensity: [[1.3, 950, 0, any, 19000]], lightsource_cone: [[60, 360, 0, any, 36000]], color: [[100, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], [25, 255, 0, 255, 5100], 0], min_color: [[0, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], 0], glow_color: [[0, 255, 0, 255, 25500], [0, 255, 0, 255, 25500], [0, 255, 0, 255, 25500], 0], flare_cone: [[1, 180, 0, any, 3600], [0, 90, 0, any, 1800]]},
  },
  'equipment lod': {
    count: 388,
    has: {lodranges: [388, '0, 1200']},
    ranges: {lodranges: [[0, 1700, 0, any, 34000]]},
    rising: 'lodranges',
    words: {obj: ['+ root barrel']},
  },
  'equipment lootcrate': {
    count: 29,
    has: {da_archetype: [29, 'equipment\\models\\commodities\\crates\\crate_grey.3db'], mass: [29, '10'], hit_pts: [29, '250'], explosion_arch: [29, 'debris_normal']},
    ranges: {lodranges: [[0, 3500, 0, any, 70000]], mass: [[10, 10, 0, any, 1000]], hit_pts: [[25, 1000, 0, any, 100000]]},
    rising: 'lodranges',
    distinct: {material_library: 0},
  },
  'equipment mine': {
    count: 10,
    has: {ids_name: [10, '…'], ids_info: [10, '…'], da_archetype: [10, 'equipment\\models\\mines\\br_plasma_mine.3db'], material_library: [10, 'equipment\\models\\br_equip.mat'], mass: [10, '0.1'], volume: [10, '0'], hit_pts: [10, '2'], units_per_container: [10, '10'], explosion_arch: [10, 'mine01_mark01_explosion'], loot_appearance: [10, 'ammo_crate'], lifetime: [10, '10'], detonation_dist: [10, '4'], owner_safe_time: [10, '4'], linear_drag: [10, '0.4'], requires_ammo: [10, 'true'], force_gun_ori: [10, 'true'], const_effect: [10, 'li_mine01'], one_shot_sound: [10, 'fire_mine_regular'], seek_dist: [10, '400'], top_speed: [10, '60'], acceleration: [10, '200']},
    parts: {good: [10, 10]},
    ranges: {mass: [[0.1, 0.1, 0, any, 100]], hit_pts: [[2, 2, 0, any, 2000]], units_per_container: [[10, 10, 0, any, 1000]], lifetime: [[10, 10, 0, any, 3500]], detonation_dist: [[4, 4, 0, any, 4000]], owner_safe_time: [[4, 4, -any, any, 1000]], linear_drag: [[0.4, 0.4, 0, any, 100]], seek_dist: [[400, 400, 0, any, 50000]], top_speed: [[60, 80, 0, any, 17500]], acceleration: [[200, 200, 0, any, 20000]]},
    distinct: {material_library: 0},
  },
  'equipment minedropper': {
    count: 10,
    has: {ids_name: [10, '…'], ids_info: [10, '…'], da_archetype: [10, 'equipment\\models\\weapons\\li_cm_dropper01.cmp'], material_library: [10, 'equipment\\models\\li_equip.mat'], lodranges: [10, '0, 20, 60, 100'], hp_child: [10, 'HPConnect'], mass: [10, '10'], volume: [10, '0'], hit_pts: [10, '6752'], toughness: [10, '3.3'], explosion_resistance: [10, '1'], parent_impulse: [10, '20'], child_impulse: [10, '80'], lootable: [10, 'true'], debris_type: [10, 'debris_normal'], separation_explosion: [10, 'sever_debris'], damage_per_fire: [10, '0'], power_usage: [10, '0'], refire_delay: [10, '1'], muzzle_velocity: [10, '20'], dry_fire_sound: [10, 'fire_dry']},
    parts: {good: [10, 10], listing: [10, 10], drop: [10, 10]},
    ranges: {lodranges: [[0, 100, 0, any, 2000]], mass: [[10, 10, 0, any, 1000]], hit_pts: [[400, 6752, 0, any, 135040]], toughness: [[3.3, 39.1, 0, any, 782]], explosion_resistance: [[1, 1, 0, any, 100]], parent_impulse: [[20, 20, 0, any, 2000]], child_impulse: [[80, 80, 0, any, 8000]], refire_delay: [[1, 1, 0, any, 3000]], muzzle_velocity: [[20, 20, 0, any, 2000]]},
    rising: 'lodranges',
    distinct: {material_library: 0},
  },
  'equipment motor': {
    count: 76,
    has: {lifetime: [76, '1.875'], accel: [76, '71.111'], delay: [76, '0']},
    ranges: {lifetime: [[0.625, 11.25, 0, any, 4018]], accel: [[3.556, 1152, 0, any, 23040]]},
  },
  'equipment munition: missile': {
    count: 76,
    has: {da_archetype: [76, 'equipment\\models\\weapons\\li_rad_missile.3db'], material_library: [76, 'equipment\\models\\li_equip.mat'], explosion_arch: [76, 'missile01_mark01_rtc_explosion'], detonation_dist: [76, '2'], hp_trail_parent: [76, 'HPExhaust'], seeker: [76, 'LOCK'], motor: [76, 'missile01_mark01_rtc_motor']},
  },
  'equipment munition: bolt': {
    count: 431,
    has: {hull_damage: [431, '102'], energy_damage: [431, '0'], const_effect: [431, 'ci_capgun_01_proj'], munition_hit_effect: [428, 'ci_capgun_01_impact']},
  },
  'equipment munition: kind of ammunition': {
    count: 19,
    has: {ids_name: [19, '…'], ids_info: [19, '…'], units_per_container: [19, '10'], loot_appearance: [19, 'ammo_crate']},
    parts: {good: [19, 19]},
  },
  'equipment munition': {
    count: 513,
    has: {mass: [513, '1'], volume: [513, '0.0001'], hit_pts: [513, '2'], lifetime: [513, '1'], requires_ammo: [513, 'false'], force_gun_ori: [513, 'false'], hp_type: [513, 'hp_gun'], const_effect: [513, 'ci_capgun_01_proj'], one_shot_sound: [513, 'fire_capship']},
    ranges: {mass: [[1, 1, 0, any, 5000]], volume: [[0, 0.0001, -any, any, 100]], hit_pts: [[2, 2, 0, any, 200]], units_per_container: [[1, 10, 0, any, 1000]], lifetime: [[0.786, 56.25, 0, any, 1125]], hull_damage: [[4.6, 1956, -any, any, 200000]], energy_damage: [[0, 1223, -any, any, 160000]], detonation_dist: [[0.5, 12.5, 0, any, 2560]], seeker_range: [[1000, 3000, 0, any, 300000]], seeker_fov_deg: [[35, 120, 0, any, 18000]], max_angular_velocity: [[0.5807, 8.71, 0, any, 174.2]]},
    words: {seeker: ['lock dumb']},
    distinct: {material_library: 0},
  },
  'equipment power': {
    count: 164,
    has: {da_archetype: [164, 'equipment\\models\\hardware\\li_fusion_reactor.3db'], mass: [164, '10'], volume: [164, '0.1'], capacity: [164, '1'], charge_rate: [164, '1']},
    ranges: {mass: [[10, 10, 0, any, 1000]], volume: [[0, 10, -any, any, 200]], hit_pts: [[4, 40, 0, any, 4000]], capacity: [[1, 50000, 0, any, 1000000]], charge_rate: [[1, 50000, 0, any, 1000000]], thrust_capacity: [[1000, 1000, 0, any, 200000]], thrust_charge_rate: [[100, 1000, 0, any, 200000]]},
    distinct: {material_library: 0},
  },
  'equipment scanner': {
    count: 2,
    has: {range: [2, '2500']},
  },
  'equipment shield': {
    count: 36,
    has: {da_archetype: [36, 'solar\\dockable\\TLR_shield_bubble.3db'], hp_child: [36, 'SpConnect']},
  },
  'equipment shieldgenerator': {
    count: 126,
    has: {ids_name: [126, '…'], ids_info: [126, '…'], da_archetype: [126, 'equipment\\models\\st\\li_refractor_shield.3db'], material_library: [126, 'equipment\\models\\li_equip.mat'], hp_child: [126, 'HpConnect'], mass: [126, '10'], volume: [126, '0'], hit_pts: [126, '6752'], lootable: [123, 'true'], debris_type: [126, 'debris_normal'], regeneration_rate: [126, '1'], max_capacity: [126, '600'], constant_power_draw: [126, '0'], rebuild_power_draw: [126, '10'], offline_rebuild_time: [126, '12'], offline_threshold: [126, '0.15'], hp_type: [123, 'hp_fighter_shield_special_1'], shield_type: [121, 'S_Graviton01'], shield_collapse_sound: [126, 'shield_offline'], shield_rebuilt_sound: [126, 'shield_rebuilt'], shield_hit_effects: [126, '0, gf_li_shield01']},
    parts: {good: [121, 121], listing: [121, 121], drop: [90, 91]},
    ranges: {lodranges: [[0, 500, 0, any, 50000]], mass: [[0, 10, 0, any, 1000]], volume: [[0, 2, -any, any, 200]], hit_pts: [[400, 500000000, 0, any, 10000000000]], toughness: [[4.5, 10000, 0, any, 200000]], explosion_resistance: [[0.5, 0.5, 0, any, 100]], parent_impulse: [[20, 20, 0, any, 2000]], child_impulse: [[80, 80, 0, any, 8000]], regeneration_rate: [[1, 1000000, 0, any, 20000000]], max_capacity: [[450, 1000000000, 0, any, 20000000000]], rebuild_power_draw: [[0, 20, -any, any, 18000]], offline_rebuild_time: [[0.001, 30, 0, any, 4500]], offline_threshold: [[0.001, 0.3, 0, 1, 100]], shield_hit_effects: [[0, 500, 0, any, 50000], 0]},
    rising: 'lodranges',
    words: {shield_type: ['+ s_graviton01 s_molecular01 s_positron01']},
    distinct: {material_library: 0, shield_hit_effects: 0},
  },
  'equipment thruster': {
    count: 6,
    has: {max_force: [6, '72000']},
    parts: {good: [6, 6], listing: [6, 6], drop: [4, 6]},
    ranges: {lodranges: [[0, 20, 0, any, 2000]], mass: [[10, 10, 0, any, 1000]], hit_pts: [[1000, 8000, 0, any, 160000]], explosion_resistance: [[0.5, 0.5, 0, any, 100]], parent_impulse: [[20, 20, 0, any, 2000]], child_impulse: [[80, 80, 0, any, 8000]], max_force: [[72000, 72000, 0, any, 7200000]], power_usage: [[125, 165, -any, any, 9900]]},
  },
  'equipment tractor': {
    count: 1,
    ranges: {color: [[178.5, 178.5, 0, 255, 17900], [178.5, 178.5, 0, 255, 17900], [255, 255, 0, 255, 25500], 0]},
  },
  'weaponmoddb weapontype': {
    count: 21,
    has: {shield_mod: [21, 'S_Graviton01, 0.8']},
    ranges: {shield_mod: [0, [0.8, 1.2, -any, any, 120]]},
    words: {shield_mod: ['+ s_graviton01 s_graviton02 s_graviton03 s_molecular01 s_molecular02 s_molecular03 s_positron01 s_positron02 s_positron03', '']},
    distinct: {shield_mod: 1},
  },
  'commodities_per_faction factiongood': {
    count: 48,
    distinct: {marketgood: 1},
  },
  'goods good: commodity\'s good': {
    count: 40,
    has: {price: [40, '120'], good_sell_price: [40, '5.1'], bad_buy_price: [40, '5.1'], bad_sell_price: [40, '1'], good_buy_price: [40, '1'], jump_dist: [40, '5'], combinable: [40, 'true'], item_icon: [40, 'Equipment\\models\\commodities\\nn_icons\\COMMOD_chemicals.3db'], shop_archetype: [40, 'Equipment\\models\\commodities\\nn_icons\\cwire_rawmats_2.3db']},
    parts: {market: [38, 40], equipment: [40, 40]},
  },
  'goods good: item\'s good': {
    count: 752,
    has: {price: [752, '3000'], combinable: [752, 'false'], item_icon: [691, 'equipment\\models\\commodities\\nn_icons\\EQUIPICON_capturret.3db']},
    parts: {market: [366, 381], ammunition: [29, 29], equipment: [752, 752]},
  },
  'goods good: hull': {
    count: 32,
    has: {ids_name: [32, '…'], price: [32, '63200'], item_icon: [31, 'Equipment\\models\\commodities\\nn_icons\\li_fighter.3db']},
    parts: {package: [31, 32]},
  },
  'goods good: package': {
    count: 31,
    parts: {powerPlant: [31, 31], scanner: [31, 31], tractor: [31, 31], shield: [31, 31], market: [31, 31]},
  },
  'goods good': {
    count: 855,
    ranges: {addon: [0, 0, [1, 1, 0, any, 100]], free_ammo: [0, [1, 20, 0, any, 6000]], price: [[1, 658000, 0, any, 40000000]], good_sell_price: [[1.04, 51, 0, any, 1020]], bad_buy_price: [[1.04, 51, 0, any, 1020]], bad_sell_price: [[0.41, 30, 0, any, 600]], good_buy_price: [[0.41, 30, 0, any, 600]], jump_dist: [[1, 10, 0, any, 200]]},
  },
  'lootprops mlootprops': {
    count: 434,
    has: {drop_properties: [434, '8, 105206, 105206, 0, 2, 1']},
    ranges: {drop_properties: [[0, 646965, 0, any, 12939300]]},
  },
  'lootprops phantomloot': {
    count: 124,
    has: {toughness_range: [124, '10, 10'], num_to_drop: [124, '1, 1'], percent_chance: [124, '12']},
    ranges: {toughness_range: [[0, 19, 0, any, 380], [1, 100, 0, any, 2000]], num_to_drop: [[1, 39, 0, any, 780], [1, 50, 0, any, 1000]], percent_chance: [[0.47, 44, 0, 100, 880]]},
    rising: 'toughness_range num_to_drop',
  },
  'markets basegood': {
    count: 413,
    parts: {commodity: [375, 375], equipment: [391, 391]},
    ranges: {marketgood: [0, [0, 32, 0, any, 640], 0, [0, 150, 0, any, 3000], [0, 500, 0, any, 10000], [0, 1, 0, any, 100], [0.0013, 100, 0, any, 1500000], [1, 1, 0, any, 100]]},
    distinct: {marketgood: 1},
  },
  'effects effecttype': {
    count: 45,
    has: {priority: [45, '1'], generic_priority: [45, '1'], radius: [45, '100'], run_time: [45, '-1'], lod_type: [45, 'EFT_LOD_SMALL'], visibility: [45, 'EXIST_OFFSCREEN'], update: [45, 'CULL_UPDATE'], pbubble: [45, '100, 500']},
    ranges: {priority: [[0.1, 1, 0, any, 20]], generic_priority: [[0.1, 1, 0, any, 20]], radius: [[5, 5000, 0, any, 165000]], run_time: [[-1, 20, -any, any, 400]], pbubble: [[50, 10000, 0, any, 200000], [150, 20000, 0, any, 400000]]},
    rising: 'pbubble',
    words: {lod_type: ['+ eft_lod_small eft_lod_medium eft_lod_large eft_lod_none eft_lod_small_distant eft_lod_weapon eft_lod_trail eft_lod_med'], visibility: ['+ exist_offscreen cull_offscreen'], update: ['+ cull_update update_offscreen']},
  },
  'effects effectlod': {
    count: 6,
    ranges: {max_lod_screen_size: [[50, 400, 0, any, 8000]], min_lod_screen_size: [[7, 75, 0, any, 7500]], min_screen_size: [[3, 25, 0, any, 2500]]},
  },
  'effects beamspear': {
    count: 51,
    has: {tip_length: [51, '5'], tail_length: [51, '60'], head_width: [51, '3'], core_width: [51, '2'], head_brightness: [51, '1'], trail_brightness: [51, '1'], flash_size: [51, '3'], tip_color: [51, '0, 0, 0'], core_color: [51, '200, 50, 50'], outter_color: [51, '0, 64, 128'], tail_color: [51, '255, 255, 255'], head_texture: [51, 'ball'], trail_texture: [51, 'wide']},
    ranges: {tip_length: [[2, 25, 0, any, 320000]], tail_length: [[15, 175, 0, any, 320000]], head_width: [[0.4, 7.5, 0, any, 160]], core_width: [[0.65, 6, 0, any, 160]], head_brightness: [[0, 1, 0, any, 440]], trail_brightness: [[0.7, 1, 0, any, 80]], flash_size: [[3, 9, 0, any, 500]], tip_color: [[0, 247, 0, 255, 5100], [0, 223, 0, 255, 5100], [0, 255, 0, 255, 5100], 0], core_color: [[10, 255, 0, 255, 5100], [25, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], 0], outter_color: [[0, 255, 0, 255, 5100], [0, 247, 0, 255, 4940], [0, 255, 0, 255, 5100], 0], tail_color: [[0, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], 0]},
    words: {head_texture: ['+ ball star'], trail_texture: ['+ wide thin']},
  },
  'effects beambolt': {
    count: 4,
    ranges: {tip_length: [[5, 5, 0, any, 500]], tail_length: [[10, 50, 0, any, 1000]], core_length: [[50, 75, 0, any, 1500]], head_width: [[1.75, 3, 0, any, 300]], core_width: [[1, 2, 0, any, 200]], sec_core_width: [[0.75, 1, 0, any, 100]], head_brightness: [[1, 1, 0, any, 100]], trail_brightness: [[0.5, 1, 0, any, 100]], flash_size: [[3, 3, 0, any, 300]], tip_color: [[0, 255, 0, 255, 25500], [0, 255, 0, 255, 25500], [0, 32, 0, 255, 3200], 0], core_color: [[30, 255, 0, 255, 5100], [45, 255, 0, 255, 5100], [45, 255, 0, 255, 25500], 0], outter_color: [[21, 255, 0, 255, 5100], [32, 255, 0, 255, 5100], [0, 234, 0, 255, 4680], 0], sec_core_color: [[21, 255, 0, 255, 5100], [48, 175, 0, 255, 3500], [0, 234, 0, 255, 4680], 0], sec_outter_color: [[21, 255, 0, 255, 5100], [0, 175, 0, 255, 3500], [0, 234, 0, 255, 4680], 0], tail_color: [[0, 255, 0, 255, 25500], [0, 128, 0, 255, 12800], [0, 128, 0, 255, 12800], 0]},
  },
  'effects viseffect': {
    count: 1218,
    distinct: {textures: 1},
  },
  'effects effect': {
    count: 705,
    ranges: {lgt_range_scale: [[30, 150, 0, any, 3000]], lgt_radius: [[30, 150, 0, any, 3000]]},
  },
  'gate_tunnels gate_tunnel': {
    count: 4,
    ranges: {num_spline_control_points: [[9, 9, 0, any, 900]], x_range: [[200, 500, 0, any, 100000]], y_range: [[200, 500, 0, any, 100000]], z_range: [[20000, 20000, 0, any, 4000000]], min_radius: [[50, 50, 0, any, 5000]], max_radius: [[100, 100, 0, any, 10000]], min_speed: [[0.003, 0.003, 0, any, 100]], max_speed: [[0.08, 0.1, 0, any, 100]], time_to_max_speed: [[1, 5, 0, any, 500]], fade_distance: [[0.1, 0.1, 0, any, 100]], near_alpha: [[1, 1, 0, any, 100]], far_alpha: [[1, 1, 0, any, 100]], num_t_steps: [[200, 200, 0, any, 40000]], num_s_steps: [[12, 12, 0, any, 1200]], min_rotation: [[1, 3, -any, any, 3000]], max_rotation: [[-3, -1, -any, any, 3000]], min_rgb: [[0, 0, 0, 255, 100], [0, 0, 0, 255, 100], [0, 150, 0, 255, 15000], 0], max_rgb: [[0, 255, 0, 255, 25500], [0, 255, 0, 255, 25500], [100, 255, 0, 255, 25500], 0]},
  },
  'gate_tunnels layer': {
    count: 8,
    has: {texture: [8, 'jumptube'], color: [8, '0, 0, 200'], near_alpha_factor: [8, '1'], far_alpha_factor: [8, '0'], radius_factor: [8, '1'], u_offset: [8, '0'], v_offset: [8, '0'], du: [8, '0.1'], dv: [8, '0.07'], v_scale: [8, '10']},
    ranges: {color: [[0, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], [200, 255, 0, 255, 25500], 0], near_alpha_factor: [[0.5, 1, 0, any, 100]], far_alpha_factor: [[0, 0.3, 0, any, 100]], radius_factor: [[1, 1.5, 0, any, 150]], u_offset: [[0, 0.5, -any, any, 100]], v_offset: [[0, 0.33, -any, any, 100]], du: [[-0.2, 0.2, -any, any, 20]], dv: [[0.07, 0.7, -any, any, 100]], v_scale: [[10, 15, 0, any, 1500]]},
  },
  'igraph igraph': {
    count: 11,
    has: {type: [11, 'FLOAT'], point: [11, '0, 1']},
    ranges: {point: [[0, 37, 0, any, 740], 0]},
    distinct: {point: 0},
  },
  'jump_effect jumpgateeffect': {
    count: 5,
    ranges: {glow_create_time: [[1, 9, 0, any, 180]], jump_out_time: [[1.5, 2, 0, any, 200]], jump_out_tunnel_time: [[5, 7, 0, any, 700]], jump_in_tunnel_time: [[3, 5, 0, any, 600]], jump_in_time: [[1, 1, 0, any, 100]], kill_time_before_done: [[0.6, 0.65, 0, any, 100]], jump_ambient: [[25, 25, 0, 255, 5000], [25, 25, 0, 255, 2500], [50, 50, 0, 255, 5000], 0], jump_background_color: [[255, 255, 0, 255, 25500], [255, 255, 0, 255, 25500], [255, 255, 0, 255, 25500], 0]},
  },
  'lightanim lightanim': {
    count: 26,
    has: {frame: [26, '0, 0, 0, 0, 0.1']},
    ranges: {frame: [[0, 3, 0, any, 60], [0, 255, 0, any, 5100], [0, 255, 0, any, 5100], [0, 255, 0, any, 5100], [0, 8, 0, any, 320]]},
  },
  'fuses fuse': {
    count: 192,
    has: {lifetime: [192, '0.1']},
    ranges: {lifetime: [[0.01, 30, 0, any, 600], 0], lodranges: [[0, 1000, 0, any, 20000]]},
  },
  'fuses start_effect': {
    count: 1320,
    has: {at_t: [1315, '0'], effect: [1317, 'gf_li_capexplosion03popper'], hardpoint: [1320, 'HpEngine01']},
    ranges: {at_t: [[0, 1, 0, 1, 20], 0], pos_offset: [[-50, 50, -any, any, 1000], [-90, 10535, -any, any, 210700], [-400, 200, -any, any, 8000]], ori_offset: [[-120, 180, -any, any, 3600], [-180, 180, -any, any, 3600], [-180, 180, -any, any, 3600]]},
    distinct: {hardpoint: 1},
  },
  'fuses start_cam_particles': {
    count: 13,
    has: {at_t: [13, '0.99'], effect: [13, 'gf_whiteflash'], pos_offset: [13, '0, 0, -20'], ori_offset: [13, '0, 0, 0']},
    ranges: {at_t: [[0, 1, 0, 1, 20], 0], pos_offset: [0, 0, [-20, -20, -any, any, 2000]]},
  },
  'fuses destroy_group': {
    count: 263,
    has: {at_t: [263, '0.1'], group_name: [263, 'port_wing_lod1']},
    ranges: {at_t: [[0, 1, 0, 1, 20], 0]},
  },
  'fuses destroy_hp_attachment': {
    count: 163,
    has: {at_t: [163, '0'], hardpoint: [163, 'random'], fate: [163, 'debris']},
    ranges: {at_t: [[0, 1, 0, 1, 20], [0.9, 1, 0, any, 100]]},
    rising: 'at_t',
  },
  'fuses destroy_root': {
    count: 36,
    has: {at_t: [36, '1']},
    ranges: {at_t: [[1, 1, 0, 1, 100], 0]},
  },
  'fuses damage_root': {
    count: 7,
    ranges: {at_t: [[0.1, 0.1, 0, 1, 100], 0]},
  },
  'fuses damage_group': {
    count: 3,
    ranges: {at_t: [[0.1, 0.1, 0, 1, 100], 0]},
  },
  'fuses impulse': {
    count: 15,
    has: {at_t: [15, '0.5'], hardpoint: [15, 'HpFX02'], radius: [15, '45'], force: [15, '300000']},
    ranges: {at_t: [[0.05, 1, 0, 1, 20], 0], pos_offset: [[0, 23, -any, any, 2300], [0, 13, -any, any, 1300], [0, 65, -any, any, 6500]], radius: [[2, 200, 0, any, 4000]], force: [[20, 28000000, 0, any, 560000000]]},
  },
  'fuses ignite_fuse': {
    count: 66,
    has: {at_t: [66, '0'], fuse: [66, 'ku_destroyer_death_fuse']},
    ranges: {at_t: [[0, 1, 0, 1, 20], 0], fuse_t: [[0, 1, 0, any, 20]]},
  },
  'fuses tumble': {
    count: 1,
    ranges: {at_t: [[0, 0, 0, 1, 100], 0]},
  },
  'fuses dump_cargo': {
    count: 1,
    ranges: {at_t: [[0, 0, 0, 1, 100], 0]},
  },
  'sounds sound: piece of music': {
    count: 189,
    has: {type: [189, 'music'], attenuation: [189, '0']},
  },
  'sounds sound: ambient sound': {
    count: 71,
    has: {type: [71, 'ambience'], attenuation: [71, '-6']},
  },
  'sounds sound': {
    count: 1817,
    has: {file: [1817, 'audio\\null.wav']},
    ranges: {attenuation: [[-25, 0, -any, 0, 500]], crv_pitch: [[2, 30, 0, any, 600]], range: [[2, 1750, 0, any, 35000], [60, 6000, 0, any, 120000]]},
    rising: 'range',
    words: {persistent: ['+ space']},
  },
  'voice_properties mvoiceprop': {
    count: 48,
    has: {permutation_count: [48, 'gcs_scan_happy, 3']},
    ranges: {permutation_count: [0, [1, 42, 0, any, 840]]},
    distinct: {permutation_count: 1},
  },
  'voices voice': {
    count: 199,
    distinct: {script: 1},
  },
  'voices sound': {
    count: 23995,
    has: {attenuation: [23995, '-6']},
    ranges: {duration: [[0.09079, 11.96, 0, any, 239.3]], attenuation: [[-18, 0, -any, 0, 360]]},
  },
  'voices mvoiceprop': {
    count: 45,
    has: {gender: [45, 'male'], supports_roles: [45, 'dockrequest_docker, scan, combat_lev_3, hail_hailee, misc_chatter, fidget, random_mission_ship']},
    words: {supports_roles: ['+ random_mission_ship dockrequest_docker scan combat_lev_3 hail_hailee misc_chatter fidget combat_lev_2 combat_lev_1 hail_dock dockrequest_dock combat_dock mission_commission']},
    distinct: {supports_roles: 0},
  },
  'bodyparts detailswitchtable': {
    count: 7,
    ranges: {switch: [[10, 100, 0, any, 2000], [10, 230, 0, any, 4600]]},
  },
  'bodyparts accessory': {
    count: 106,
    has: {hardpoint: [106, 'hp_hat'], body_hardpoint: [106, 'hp_hat']},
  },
  'costumes costume': {
    count: 154,
    has: {body: [154, 'pi_orillion_body']},
  },
  'specific_npc npc': {
    count: 107,
    has: {base_appr: [107, 'benchmark_male'], individual_name: [107, '1']},
  },
  'empathy repchangeeffects': {
    count: 55,
    has: {event: [55, 'object_destruction, -0.03'], empathy_rate: [55, '…']},
    ranges: {event: [0, [-0.0675, 0.14, -1, 1, 20]], empathy_rate: [0, [-0.45, 1, -1, 1, 20]]},
    distinct: {event: 1, empathy_rate: 1},
  },
  'encounter encounterformation': {
    count: 52,
    has: {pilot_job: [52, 'assault_leader_job'], formation_by_class: [52, 'fighters'], behavior: [52, 'patrol_path'], arrival: [52, 'cruise'], allow_simultaneous_creation: [52, 'yes'], zone_creation_distance: [52, '0'], times_to_create: [52, 'infinite']},
    ranges: {ship_by_class: [[0, 3, 0, any, 60], [1, 3, 0, any, 300], 0, [-1, -1, -any, any, 400]]},
    words: {make_class: ['+ wanderer class_patroller class_police_patroller class_pirate_patroller'], arrival: ['+ cruise all -tradelane -object_jump_gate tradelane']},
  },
  'encounter creation': {
    count: 39,
    has: {permutation: [39, '0, 5']},
    ranges: {permutation: [0, [1, 5, 0, any, 1180]]},
    distinct: {permutation: 0},
  },
  'faction_prop factionprops: faction with ships': {
    count: 47,
    has: {legality: [47, 'lawful'], npc_ship: [47, '…'], voice: [46, 'pilot_f_leg_m01'], space_costume: [46, 'li_captain_head, li_male_elite_body, comm_ge_generic2'], firstname_male: [46, '…'], formation: [47, 'fighters, fighter_basic']},
  },
  'faction_prop factionprops': {
    count: 55,
    has: {legality: [55, 'lawful'], nickname_plurality: [55, 'singular'], jump_preference: [55, 'jumpgate'], msg_id_prefix: [55, 'ignore'], mc_costume: [55, 'mc_fc'], lastname: [55, '…'], formation_desig: [55, '…'], rank_desig: [55, '…'], formation: [55, 'fighters, fighter_basic']},
    ranges: {rank_desig: [0, 0, 0, [2, 12, 0, any, 240], [3, 15, 0, any, 300]], scan_for_cargo: [0, [0, 2, 0, any, 200]], scan_chance: [[0.3, 0.3, 0, 1, 100]]},
    words: {formation: ['+ fighters freighters freighters2 gunboats transports transports2', '']},
    distinct: {npc_ship: 1, voice: 0, scan_for_cargo: 1, formation: 1},
  },
  'formations formation': {
    count: 93,
    has: {pos: [93, '0, 0, 0']},
    ranges: {pos: [[-1000, 1000, -any, any, 20000], [-200, 200, -any, any, 4000], [-1300, 2000, -any, any, 40000]], pl_pos: [[-63, 55, -any, any, 1260], [-100, 150, -any, any, 3000], [0, 1200, -any, any, 24000]]},
    distinct: {pos: 0},
  },
  'mission_npcships npcshiparch': {
    count: 218,
    has: {loadout: [218, '…'], pilot: [218, 'MSN01a_Lifter'], level: [218, 'd10'], state_graph: [218, 'FIGHTER'], npc_class: [218, '…']},
    words: {level: ['+ d10 d4 d1 d3 d11 d13 d9 d7 d12 d2 d6 d5 d15 d20 d8 d18 d16 d14'], state_graph: ['+ fighter cruiser transport gunboat nothing'], npc_class: ['+ lawful fighter elite_fighter cruiser gunboat transport freighter armored transport_large prison fighter_ace']},
  },
  'npcships npcshiparch': {
    count: 404,
    has: {loadout: [404, '…'], pilot: [403, 'pilot_pirate_hard'], level: [404, 'd11'], state_graph: [404, 'FIGHTER'], npc_class: [404, '…']},
    parts: {user: [404, 404], level: [395, 395], hull: [404, 404]},
    words: {level: ['+ d11 d10 d9 d8 d7 d12 d6 d4 d5 d13 d2 d1 d3 d14 d15 d16 d17 d22 d25 d19 d18'], state_graph: ['+ fighter transport cruiser gunboat'], npc_class: ['+ lawful class_fighter unlawful d13 d9 d12 d14 d15 d16 d17 d18 d19 d2 d5 d6 d3 d4 d1 d7 d8 d10 d11 class_transport class_freighter class_armored class_fighter_smuggler class_freighter_smuggler fighter class_gunboat class_lifter class_repair elite_fighter cruiser d22 battleship d25 freighter']},
  },
  'ptough playertoughnessscale': {
    count: 1,
    ranges: {ptough_graph_pt: [[0, 2409599, 0, any, 20000000000], [0, 38, 0, any, 760]]},
  },
  'rankdiff rankdiffdb': {
    count: 1,
    ranges: {rank_diff: [0, [0.0821, 38.98, 0, any, 779.7]]},
  },
  'shipclasses shipclass': {
    count: 78,
    has: {member: [78, 'fighters']},
    distinct: {member: 1},
  },
  'pilots pilot': {
    count: 29,
    has: {gun_id: [29, 'story_gun_fighter_msn11']},
  },
  'pilots gunblock': {
    count: 99,
    has: {gun_fire_interval_time: [99, '0'], gun_fire_interval_variance_percent: [99, '0.5'], gun_fire_burst_interval_time: [99, '2'], gun_fire_burst_interval_variance_percent: [99, '0.5'], gun_fire_no_burst_interval_time: [99, '2'], gun_fire_accuracy_cone_angle: [99, '3'], gun_fire_accuracy_power: [99, '1.1'], auto_turret_interval_time: [99, '0'], auto_turret_burst_interval_time: [99, '1'], auto_turret_no_burst_interval_time: [99, '2'], auto_turret_burst_interval_variance_percent: [99, '0.2']},
    ranges: {gun_fire_interval_time: [[0, 100000, 0, any, 2000000]], gun_fire_interval_variance_percent: [[0, 0.5, 0, 1, 100]], gun_fire_burst_interval_time: [[1, 100000, 0, any, 2000000]], gun_fire_burst_interval_variance_percent: [[0, 0.5, 0, 1, 20]], gun_fire_no_burst_interval_time: [[0, 100000, 0, any, 2000000]], gun_fire_accuracy_cone_angle: [[0.5, 8, 0, any, 600]], gun_fire_accuracy_power: [[0.3, 10, 0, any, 20000]], gun_fire_accuracy_power_npc: [[0.3, 6, 0, any, 20000]], gun_range_threshold: [[0.9, 5, 0, any, 100]], gun_range_threshold_variance_percent: [[0, 0.3, 0, 1, 100]], gun_target_point_switch_time: [[0.25, 10, 0, any, 200]], auto_turret_interval_time: [[0, 10000, 0, any, 200000]], auto_turret_burst_interval_time: [[0, 5, 0, any, 240]], auto_turret_no_burst_interval_time: [[0, 100000, 0, any, 2000000]], auto_turret_burst_interval_variance_percent: [[0, 0.5, 0, 1, 20]]},
    words: {fire_style: ['+ multiple']},
  },
  'pilots missileblock': {
    count: 20,
    has: {missile_launch_interval_time: [20, '20'], missile_launch_interval_variance_percent: [20, '0.25'], missile_launch_range: [20, '1000'], missile_launch_cone_angle: [20, '20'], missile_launch_allow_out_of_range: [20, 'False']},
    ranges: {missile_launch_interval_time: [[0, 60, 0, any, 1200]], missile_launch_interval_variance_percent: [[0, 0.5, 0, 1, 20]], missile_launch_range: [[1000, 2000, 0, any, 1500000]], missile_launch_cone_angle: [[8, 180, 0, any, 3600]]},
  },
  'pilots mineblock': {
    count: 3,
    ranges: {mine_launch_interval: [[10, 10, 0, any, 1000]], mine_launch_cone_angle: [[30, 30, 0, any, 5000]], mine_launch_range: [[250, 250, 0, any, 80000]]},
  },
  'pilots evadedodgeblock': {
    count: 30,
    has: {evade_dodge_style_weight: [30, 'waggle, 1'], evade_dodge_cone_angle: [30, '75'], evade_dodge_interval_time: [30, '3'], evade_dodge_interval_time_variance_percent: [30, '0.5'], evade_dodge_time: [30, '6'], evade_dodge_distance: [30, '200']},
    ranges: {evade_dodge_style_weight: [0, [1, 1, 0, any, 10000]], evade_dodge_direction_weight: [0, [0.25, 0.5, 0, any, 100]], evade_activate_range: [[20, 300, 0, any, 960000]], evade_dodge_cone_angle: [[10, 90, 0, any, 7200]], evade_dodge_cone_angle_variance_percent: [[0.5, 0.5, 0, 1, 100]], evade_dodge_interval_time: [[2, 6, 0, any, 1000]], evade_dodge_interval_time_variance_percent: [[0.5, 0.8, 0, 1, 100]], evade_dodge_time: [[2, 8, 0, any, 400]], evade_dodge_distance: [[50, 250, 0, any, 192000]], evade_dodge_slide_throttle: [[0, 1, 0, any, 100]], evade_dodge_turn_throttle: [[0.75, 1, 0, any, 100]], evade_dodge_corkscrew_turn_throttle: [[0, 0.75, 0, any, 100]], evade_dodge_corkscrew_roll_throttle: [[0, 1, 0, any, 20]]},
    words: {evade_dodge_style_weight: ['+ waggle corkscrew slide waggle_random', ''], evade_dodge_direction_weight: ['+ left right up down', '']},
    distinct: {evade_dodge_style_weight: 0, evade_dodge_direction_weight: 1},
  },
  'pilots evadebreakblock': {
    count: 8,
    has: {evade_break_style_weight: [8, 'sideways, 1'], evade_break_roll_throttle: [8, '0.1'], evade_break_time: [8, '5'], evade_break_interval_time: [8, '2.5'], evade_break_afterburner_delay: [8, '0']},
    ranges: {evade_break_style_weight: [0, [1, 1, 0, any, 100]], evade_break_direction_weight: [0, [1, 1, 0, any, 100]], evade_break_roll_throttle: [[0, 1, 0, any, 100]], evade_break_turn_throttle: [[1, 1, 0, any, 100]], evade_break_time: [[5, 5, 0, any, 500]], evade_break_interval_time: [[2.5, 2.5, 0, any, 5000]], evade_break_afterburner_delay_variance_percent: [[0, 0, 0, 1, 100]]},
    words: {evade_break_style_weight: ['+ sideways outrun reverse', ''], evade_break_direction_weight: ['+ left right up down', '']},
    distinct: {evade_break_style_weight: 1},
  },
  'pilots buzzheadtowardblock': {
    count: 17,
    has: {buzz_head_toward_style_weight: [17, 'straight_to, 1'], buzz_min_distance_to_head_toward: [17, '500'], buzz_min_distance_to_head_toward_variance_percent: [17, '0.2'], buzz_max_time_to_head_away: [17, '5'], buzz_head_toward_engine_throttle: [17, '0.8'], buzz_head_toward_turn_throttle: [17, '1'], buzz_head_toward_roll_throttle: [17, '0']},
    ranges: {buzz_head_toward_style_weight: [0, [0, 1, 0, any, 10000]], buzz_dodge_direction_weight: [0, [0.25, 0.5, 0, any, 100]], buzz_min_distance_to_head_toward: [[500, 1500, 0, any, 100000]], buzz_min_distance_to_head_toward_variance_percent: [[0.1, 0.25, 0, 1, 100]], buzz_max_time_to_head_away: [[4, 10, 0, any, 200]], buzz_head_toward_engine_throttle: [[0.8, 1, 0, any, 100]], buzz_head_toward_turn_throttle: [[0.5, 1, 0, any, 100]], buzz_head_toward_roll_throttle: [[0, 1, 0, any, 100]], buzz_dodge_turn_throttle: [[0.75, 1, 0, any, 100]], buzz_dodge_cone_angle: [[20, 40, 0, any, 18000]], buzz_dodge_cone_angle_variance_percent: [[0.5, 0.5, 0, 1, 100]], buzz_dodge_roll_angle: [[0, 90, 0, any, 9000]], buzz_dodge_interval_time: [[1, 30, 0, any, 600]], buzz_dodge_interval_time_variance_percent: [[0.1, 0.5, 0, 1, 100]], buzz_slide_throttle: [[0.5, 1, 0, any, 100]], buzz_slide_interval_time: [[2, 2, 0, any, 1000]], buzz_slide_interval_time_variance_percent: [[0.5, 0.5, 0, 1, 100]]},
    words: {buzz_head_toward_style_weight: ['+ straight_to waggle slide', ''], buzz_dodge_direction_weight: ['+ right left up down', '']},
    distinct: {buzz_head_toward_style_weight: 0, buzz_dodge_direction_weight: 1},
  },
  'pilots buzzpassbyblock': {
    count: 6,
    ranges: {buzz_pass_by_style_weight: [0, [1, 1, 0, any, 10000]], buzz_break_direction_weight: [0, [1, 1, 0, any, 100]], buzz_distance_to_pass_by: [[150, 350, 0, any, 96000]], buzz_pass_by_time: [[1, 3, 0, any, 300]], buzz_break_direction_cone_angle: [[90, 90, 0, any, 18000]], buzz_break_turn_throttle: [[0.25, 1, 0, any, 100]], buzz_pass_by_roll_throttle: [[0.05, 1, 0, any, 100]]},
    words: {buzz_pass_by_style_weight: ['+ straight_by break_away', '']},
  },
  'pilots trailblock': {
    count: 4,
    ranges: {trail_lock_cone_angle: [[30, 30, 0, any, 18000]], trail_break_time: [[0.5, 0.5, 0, any, 200]], trail_max_turn_throttle: [[0.3, 0.6, 0, any, 100]], trail_distance: [[150, 300, -any, any, 2000000]]},
  },
  'pilots strafeblock': {
    count: 5,
    ranges: {strafe_run_away_distance: [[300, 800, 0, any, 80000]], strafe_attack_throttle: [[1, 1, 0, any, 100]]},
  },
  'pilots repairblock': {
    count: 6,
    ranges: {use_shield_repair_pre_delay: [[0, 0.2, 0, any, 100]], use_shield_repair_post_delay: [[0, 5, 0, any, 500]], use_shield_repair_at_damage_percent: [[0, 0.2, 0, 1, 100]], use_hull_repair_pre_delay: [[0, 0.2, 0, any, 100]], use_hull_repair_post_delay: [[0, 1.5, 0, any, 150]], use_hull_repair_at_damage_percent: [[0, 0.2, 0, 1, 100]]},
  },
  'pilots countermeasureblock': {
    count: 6,
    ranges: {countermeasure_active_time: [[3, 3, 0, any, 700]], countermeasure_unactive_time: [[0, 3, 0, any, 80]]},
  },
  'pilots damagereactionblock': {
    count: 5,
    ranges: {evade_break_damage_trigger_percent: [[0.2, 1, 0, 1, 100]], evade_dodge_more_damage_trigger_percent: [[0.25, 0.3, 0, 1, 100]], engine_kill_face_damage_trigger_percent: [[1, 1, 0, 1, 100]], engine_kill_face_damage_trigger_time: [[1, 1, 0, any, 200]], roll_damage_trigger_percent: [[0.1, 0.3, 0, 1, 100]], roll_damage_trigger_time: [[1, 1, 0, any, 100]], afterburner_damage_trigger_percent: [[0.1, 0.2, 0, 1, 100]], afterburner_damage_trigger_time: [[0.5, 0.5, 0, any, 150]], brake_reverse_damage_trigger_percent: [[1, 1, 0, 1, 100]], drop_mines_damage_trigger_percent: [[0.25, 0.25, 0, 1, 100]], drop_mines_damage_trigger_time: [[0.1, 0.1, 0, any, 100]], fire_guns_damage_trigger_percent: [[1, 1, 0, 1, 100]], fire_guns_damage_trigger_time: [[1, 1, 0, any, 100]], fire_missiles_damage_trigger_percent: [[1, 1, 0, 1, 100]], fire_missiles_damage_trigger_time: [[1, 1, 0, any, 100]]},
  },
  'pilots missilereactionblock': {
    count: 3,
    ranges: {evade_missile_distance: [[1000, 1000, 0, any, 960000]]},
  },
  'pilots formationblock': {
    count: 10,
    has: {force_attack_formation_active_time: [10, '20'], force_attack_formation_unactive_time: [10, '10']},
    ranges: {force_attack_formation_active_time: [[0, 30, 0, any, 600]], force_attack_formation_unactive_time: [[0, 30, 0, any, 600]], break_formation_damage_trigger_percent: [[0.2, 0.5, 0, 1, 20]], break_formation_damage_trigger_time: [[0, 10, 0, any, 1000]], break_formation_missile_reaction_time: [[0, 10, 0, any, 200]], break_apart_formation_missile_reaction_time: [[0, 2, 0, any, 100]], break_formation_on_evade_break_time: [[0, 10, 0, any, 1000]], formation_exit_top_turn_break_away_throttle: [[1, 1, 0, any, 100]], formation_exit_roll_outrun_throttle: [[0, 1, 0, any, 100]], formation_exit_max_time: [[0, 15, 0, any, 300]]},
  },
  'pilots jobblock': {
    count: 59,
    has: {attack_preference: [59, 'fighter, 5000, guns | guided | unguided']},
    ranges: {maximum_leader_target_distance: [[1500, 10000, 0, any, 300000]], flee_when_hull_damaged_percent: [[0, 0.75, 0, 1, 20]], combat_drift_distance: [[2000, 50000, 0, any, 1000000]], attack_preference: [0, [0, 5000, 0, any, 2400000], 0]},
    words: {loot_preference: ['+ lt_none lt_all lt_potions lt_commodities'], attack_preference: ['+ fighter anything freighter transport cruiser solar capital gunboat weapons_platform destroyable_depot tradelane', '', '+ torpedo guns']},
    distinct: {attack_preference: 1, attack_subtarget_order: 0},
  },
  'diff2money diff2money': {
    count: 1,
    ranges: {diff2money: [[0, 100, 0, any, 2000], [1800, 247065, 0, any, 4941300]]},
  },
  'killablesolars killablesolar': {
    count: 126,
    has: {solar_type: [126, 'Big_Solar'], string_id: [126, '0'], faction: [126, '…'], loadout: [126, '…'], hitpoints: [126, '2997, 4800'], difficulty: [126, '0.42632, 1.0936'], pilot_choices: [126, '4']},
    ranges: {hitpoints: [0, [1600, 50607, 0, any, 5060700]], difficulty: [[0.01845, 18.46, 0, any, 369.2], [0.01845, 18.46, 0, any, 369.2]]},
    rising: 'hitpoints difficulty',
    words: {solar_type: ['+ big_solar defensive_solar'], only_allowed_in_zone_type: ['+ rock lava ice']},
  },
  'npcranktodiff rankandformationsizetodifficulty': {
    count: 1,
    ranges: {npcrank: [[0.00985, 85.21, 0, any, 1704]]},
  },
  'rmlootinfo rmbonusloot': {
    count: 143,
    has: {faction: [143, '…'], num_to_drop: [143, '1'], difficulty_range: [143, '21, 41'], weight: [143, '5']},
    ranges: {num_to_drop: [[1, 3, 0, any, 300], [2, 15, 0, any, 300]], difficulty_range: [[0, 61, 0, any, 1220], [11, 100, 0, any, 2000]], weight: [[1, 5, 0, any, 500]]},
    rising: 'num_to_drop difficulty_range',
  },
  'solarformations solarformation': {
    count: 11,
    has: {type: [11, 'Defensive_Outpost_Formation'], pos: [11, '…']},
    ranges: {pos: [0, 0, [-500, 500, -any, any, 10000]]},
    words: {type: ['defensive_outpost_formation big_solar_formation'], pos: ['optional mandatory', 'defensive_solar big_solar', '']},
    distinct: {pos: 0},
  },
  'vignettecriticalloot critical_loot': {
    count: 62,
    has: {faction: [62, 'all'], archetype: [62, '…'], name: [62, '0'], type: [62, 'destroy']},
  },
  'vignetteparams datanode': {
    count: 140,
    ranges: {weight: [[5, 20, 0, any, 2000]], difficulty: [[0, 0.351, 0, any, 100], [100, 100, 0, any, 10000]]},
  },
  'vignetteparams decisionnode': {
    count: 79,
    has: {child_node: [79, '395'], nickname: [79, 'branch']},
  },
  'vignetteparams documentationnode': {
    count: 20,
    has: {child_node: [20, '425'], documentation: [20, 'Main_battle']},
  },
  'meeting file': {
    count: 66,
    has: {'[characterencounter]': [66, '…']},
  },
  'meeting characterencounter': {
    count: 66,
    has: {location: [66, '…']},
    words: {relocate_player: ['+ cityscape deck bar spaceflight equipment digsite planetscape2 deck2 trader', '']},
  },
  'meeting char': {
    count: 80,
    has: {actor: [80, 'juni']},
  },
  'meeting reserve': {
    count: 22,
    has: {spot: [22, 'Zg/NPC/mFloor2/01/A/Stand']},
    distinct: {spot: 1},
  },
  'mission mission': {
    count: 14,
    has: {npc_ship_file: [14, 'missions\\m01a\\npcships.ini']},
  },
  'mission npc: speaker': {
    count: 99,
    has: {space_costume: [98, 'pl_female4_head_helmet, li_hatcher_body, comm_br_elite_female'], voice: [99, 'juni']},
  },
  'mission npc': {
    count: 336,
    has: {affiliation: [336, '…'], npc_ship_arch: [336, '…'], individual_name: [336, '…']},
  },
  'mission msnship': {
    count: 1010,
    has: {npc: [1010, '…']},
    ranges: {position: [[-50000, 95000, -any, any, 1900000], [-50000, 95000, -any, any, 1900000], [-79717, 95000, -any, any, 1900000]], orientation: [[-0.4923, 1, -1, 1, 20], [-0.1705, 0.5069, -1, 1, 20], [-0.8344, 1, -1, 1, 20], [-0.1342, 0.2834, -1, 1, 20]], rel_pos: [[0, 330, -any, any, 6600], 0, [100, 3650, -any, any, 73000]], radius: [[0, 150, 0, any, 3000]], arrival_obj: [0, [1, 3, 0, any, 300]], cargo: [0, [2, 10, 0, any, 1000]]},
    distinct: {label: 1, cargo: 1},
  },
  'mission msnsolar': {
    count: 116,
    has: {position: [116, '…'], faction: [116, '…']},
    ranges: {position: [[-78602, 92421, -any, any, 1848420], [-4000, 9663, -any, any, 193260], [-72225, 77380, -any, any, 1547600]], orientation: [[-0.35, 1, -1, 1, 20], [-0.0287, 1, -1, 1, 20], [-0.8479, 1, -1, 1, 20], [-0.0111, 0.0357, -1, 1, 20]]},
    distinct: {label: 1},
  },
  'mission msnformation': {
    count: 188,
    has: {formation: [188, 'fighter_basic'], ship: [188, '…']},
    ranges: {position: [[-77936, 91652, -any, any, 1833040], [-3500, 5778, -any, any, 115560], [-77300, 81822, -any, any, 1636440]], orientation: [[-0.85, 1, -1, 1, 20], [-0.3072, 0.0941, -1, 1, 20], [-0.8476, 1, -1, 1, 20], [-0.0575, 0.5782, -1, 1, 20]], rel_pos: [[70, 180, -any, any, 3600], 0, [400, 8400, -any, any, 168000]]},
    distinct: {ship: 1},
  },
  'mission msnloot': {
    count: 4,
    ranges: {rel_pos_offset: [[50, 91, -any, any, 9100], [-210, 0, -any, any, 21000], [0, 350, -any, any, 35000]], velocity: [[0, 1, 0, any, 100], 0, [0, 2, 0, any, 200]], health: [[1, 1, 0, any, 100]], equip_amount: [[1, 1, 0, any, 100]]},
  },
  'mission nnobjective': {
    count: 395,
    has: {state: [395, 'HIDDEN'], type: [395, 'ids, 21660']},
    words: {state: ['+ hidden']},
  },
  'mission dialog': {
    count: 231,
    has: {system: [231, '…'], line: [231, '…']},
  },
  'mission objlist': {
    count: 672,
    ranges: {delay: [[1, 9999999, 0, any, 199999980]], setlifetime: [[1, 99999999, -any, any, 2000000000]], gotovec: [0, [-49523, 79080, -any, any, 1581600], [-10000, 10000, -any, any, 200000], [-83429, 82360, -any, any, 1668580], [1, 4500, -any, any, 90000], 0, [-1, 200, -any, any, 4000], 0, [1, 4000, -any, any, 80000]], gotospline: [0, [-32739, 67688, -any, any, 1353760], [-425, 400, -any, any, 8500], [-59453, -9190, -any, any, 1189060], [-33369, 67345, -any, any, 1346900], [-200, 200, -any, any, 4000], [-59670, -9696, -any, any, 1193400], [-34966, 67345, -any, any, 1346900], [-200, 216, -any, any, 4320], [-59950, -9696, -any, any, 1199000], [-36887, 67524, -any, any, 1350480], [-200, 500, -any, any, 10000], [-60583, -9250, -any, any, 1211660], [20, 600, -any, any, 12000], 0, [-1, 60, -any, any, 1200]], gotoship: [0, 0, [10, 9000, -any, any, 180000], 0, [-1, 250, -any, any, 5000], 0, 0], follow: [0, [-1000, 100000, -any, any, 2000000]], dock: [0, 0, 0, [200, 600, 0, any, 60000]]},
    words: {breakformation: ['no_params no_param no_parameters'], idle: ['no_params']},
  },
  'mission metabehavior': {
    count: 6,
    ranges: {mb_gotoguide: [0, [-80438, 92947, -any, any, 1858940]]},
  },
  'mission trigger': {
    count: 2984,
    ranges: {cnd_timer: [[0.3, 290, 0, any, 5800]], cnd_destroyed: [0, [-1, 11, -any, any, 220], 0, 0], cnd_healthdec: [0, [0, 0.99, 0, 1, 20]], cnd_tetherbroke: [0, 0, [30, 3000, -any, any, 60000]], cnd_projhit: [0, [1, 60, 0, any, 1200], 0], cnd_projhitshiptolbl: [0, [1, 30, 0, any, 600], 0], cnd_distship: [0, 0, 0, [1, 40000, 0, any, 800000], [1, 50, 0, any, 1000], 0], cnd_distvec: [0, 0, [-61195, 92421, -any, any, 1848420], [-5000, 3000, -any, any, 100000], [-81511, 86000, -any, any, 1720000], [30, 20000, -any, any, 400000], 0, 0], act_randompopsphere: [[-41417, 60040, -any, any, 1200800], [-802, 200, -any, any, 16040], [-77432, 84268, -any, any, 1685360], [700, 50000, -any, any, 1000000], 0], act_moveplayer: [[-78500, 79872, -any, any, 1597440], [-5000, 7093, -any, any, 141860], [-80586, 84000, -any, any, 1680000], [0, 2000, -any, any, 40000]], act_setinitialplayerpos: [[-50155, 70390, -any, any, 1407800], [-576, 2812, -any, any, 56240], [-68758, 83346, -any, any, 1666920], [-0.1508, 1, -any, any, 20], [-0.0381, 0.0446, -any, any, 20], [-0.842, 1, -any, any, 20], [-0.0693, 0.04772, -any, any, 20]], act_playerenemyclamp: [[0, 27, 0, any, 540], [0, 27, 0, any, 540]], act_adjacct: [[750, 25000, -any, any, 500000]], act_invulnerable: [0, 0, 0, [0.25, 0.995, 0, any, 20]], act_relocateship: [0, [-81790, 100000, -any, any, 2000000], [-2400, 102000, -any, any, 2040000], [-66280, 100000, -any, any, 2000000], [-0.7832, 1, -any, any, 20]], act_adjhealth: [0, [-0.95, 1, -any, any, 20]], act_setlifetime: [0, [1, 100000, -any, any, 2000000]], act_spawnship: [0, 0, [-80776, 85346, -any, any, 1706920]], act_ethercomm: [0, 0, 0, 0, [-1, 10, -any, any, 200], 0, 0, 0], act_playmusic: [0, 0, 0, 0, [0, 10, 0, any, 200], 0]},
    rising: 'act_playerenemyclamp',
    words: {cnd_true: ['no_params noparams'], cnd_playerlaunch: ['no_params'], cnd_spaceexit: ['no_params'], cnd_playermaneuver: ['formation dock', ''], act_revertcam: ['no_params'], act_pobjidle: ['no_params'], act_givennobjs: ['no_params'], act_enablemaneuver: ['dock formation goto', ''], act_popupdialog: ['', '', 'close']},
    distinct: {cnd_true: 0, cnd_playerlaunch: 0, cnd_spaceexit: 0, cnd_inspace: 0, cnd_msnresponse: 0, cnd_playermaneuver: 0, cnd_timer: 0, cnd_destroyed: 0, cnd_healthdec: 0, cnd_launchcomplete: 0, cnd_tlentered: 0, cnd_tlexited: 0, cnd_distcircle: 0, cnd_projhit: 0, cnd_spaceenter: 0, cnd_systementer: 0, cnd_systemexit: 0, cnd_npcsystementer: 0, cnd_baseenter: 0, cnd_baseexit: 0, cnd_locenter: 0, cnd_commcomplete: 0, cnd_watchtrigger: 0, cnd_distship: 0, cnd_distvec: 0, act_acttrig: 1, act_deacttrig: 1, act_pobjidle: 0, act_givennobjs: 0, act_debugmsg: 0, act_gcsclamp: 0, act_rpopattclamp: 0, act_nagclamp: 0, act_lockmaneuvers: 0, act_enablemaneuver: 1, act_randompopsphere: 0, act_moveplayer: 0, act_setinitialplayerpos: 0, act_playerenemyclamp: 0, act_adjacct: 0, act_invulnerable: 0, act_markobj: 0, act_destroy: 0, act_adjhealth: 0, act_setlifetime: 0, act_setpriority: 0, act_disabletradelane: 0, act_setvibeofferbasehack: 0, act_playercantradelane: 0, act_settitle: 0, act_setoffer: 0, act_addrtc: 0, act_removertc: 0, act_setnnobj: 0, act_setnnstate: 0, act_setnnhidden: 0, act_spawnship: 1, act_spawnsolar: 1, act_giveobjlist: 0, act_startdialog: 0, act_sendcomm: 0, act_ethercomm: 0, act_changestate: 0, act_nnids: 0, act_popupdialog: 0, act_save: 0, act_callthorn: 0, act_playmusic: 0, act_playsoundeffect: 0, act_lightfuse: 0},
  },
  'rtcslider rtcslider': {
    count: 1,
    ranges: {set: [0, [-1, 0.83, -any, any, 20]], set_less: [0, [0.17, 0.75, -any, any, 100]]},
  },
  'fonts truetype': {
    count: 21,
    has: {font: [21, 'Agency FB'], fixed_height: [21, '0.03']},
    ranges: {fixed_height: [[0.015, 0.06, 0, any, 20]]},
  },
  'hud steer': {
    count: 1,
    ranges: {color: [[255, 255, 0, 255, 25500], [255, 255, 0, 255, 25500], [0, 0, 0, 255, 100], 0]},
  },
  'keylist group': {
    count: 3,
    ranges: {group_num: [[0, 2, 0, any, 200]]},
  },
  'keylist key': {
    count: 92,
    has: {id: [92, 'USER_INC_THROTTLE']},
  },
  'keymap keycmd': {
    count: 146,
    has: {state: [146, 'keydown']},
    words: {state: ['+ keydown keyup repeat shift_ignore']},
  },
  'mouse shape': {
    count: 16,
    has: {x: [16, '0'], y: [16, '0'], w: [16, '64'], h: [16, '64']},
    ranges: {x: [[0, 192, 0, any, 3840]], y: [[0, 192, 0, any, 3840]], w: [[64, 64, 0, any, 6400]], h: [[64, 64, 0, any, 6400]]},
  },
  'mouse cursor': {
    count: 19,
    has: {anim: [19, 'hostile_fire, 1, 0'], hotspot: [19, '32, 32'], blend: [19, '4']},
    ranges: {anim: [0, [0, 1, 0, any, 100]], hotspot: [[20, 42, -any, any, 4200], [18, 49, -any, any, 4900]], blend: [[4, 4, 0, any, 400]], spin: [[0, 10, -any, any, 1000]], scale: [[0.4, 0.7, 0, any, 100]], color: [[59, 255, 0, 255, 5100], [29, 255, 0, 255, 5100], [29, 255, 0, 255, 25500], [255, 255, 0, any, 25500]]},
  },
  'rich_fonts truetype': {
    count: 1,
    ranges: {font: [[0, 7, 0, any, 160], 0, [22, 100, 0, any, 2000]]},
  },
  'rich_fonts style': {
    count: 15,
    has: {font: [15, '0'], bold: [15, 'false'], italic: [15, 'false'], underline: [15, 'false'], color: [15, '135, 195, 224']},
    ranges: {font: [[0, 6, 0, any, 120]], color: [[0, 255, 0, 255, 5100], [29, 255, 0, 255, 5100], [0, 255, 0, 255, 5100], 0]},
  },
  'event': {
    count: 37820,
    ranges: {duration: [[0, 100000, 0, any, 2000000]]},
  },
  'lightprops': {
    count: 3320,
    ranges: {range: [[0, 8000000, 0, any, 160000000]], theta: [[0, 180, 0, 180, 3600]]},
  },
  'cameraprops': {
    count: 8699,
    ranges: {fovh: [[2, 60, 0, 180, 1200]], hvaspect: [[0.98, 1.852, 0, any, 37.04]], nearplane: [[0.03, 5500, 0, any, 110000]], farplane: [[80, 1000000, 0, any, 20000000]], aspect: [[0.01, 10, 0, any, 200]]},
  },
  'audioprops': {
    count: 6562,
    ranges: {attenuation: [[-100, 0.6091, -any, any, 2000]], pan: [[-100, 100, -any, any, 2000]], dmin: [[0.7772, 500, 0, any, 10000]], dmax: [[0, 1000000000, 0, any, 20000000000]], ain: [[0, 1062000000, 0, any, 21240000000]], aout: [[180, 1059000000, 0, any, 21180000000]], atout: [[-100, 0, -any, 0, 10000]], rmix: [[0, 1, 0, any, 20]]},
  },
  'psysprops': {
    count: 2127,
    ranges: {sparam: [[0, 2.5, 0, any, 50]]},
  },
}
