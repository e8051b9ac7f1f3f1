import {each, nickname, partOf, repeats, type KindSpec, type SectionSpec} from '../keys.ts'
import {effect, flag, float, many, oneOf, optional, pair, refers, vector, word} from '../values.ts'

const step = (keys: SectionSpec): SectionSpec => partOf('Fuse', {at_t: [float, optional(float)], ...keys})
const offsets = each(vector, 'pos_offset ori_offset')
const fate = oneOf('debris disappear loot')
const damage = {damage_type: oneOf('absolute relative'), hitpoints: float}

export const fuses: KindSpec = {
  Fuse: {name: nickname('fuse'), lifetime: [float, optional(float)], death_fuse: flag, LODranges: many(float)},
  start_effect: step({
    effect,
    particles: refers(['effect', 'visEffect'], 'harmless'),
    hardpoint: repeats(word),
    attached: flag,
    ...offsets,
  }),
  start_cam_particles: step({effect, ...offsets}),
  destroy_group: step({group_name: word, fate}),
  destroy_hp_attachment: step({hardpoint: word, fate}),
  destroy_root: step({}),
  damage_root: step(damage),
  damage_group: step({group_name: word, ...damage}),
  impulse: step({hardpoint: word, pos_offset: vector, ...each(float, 'radius force damage')}),
  ignite_fuse: step({fuse: refers('fuse', 'broken'), fuse_t: float}),
  tumble: step({ang_drag_scale: float, ...each(pair, 'throttle turn_throttle_x turn_throttle_y turn_throttle_z')}),
  make_invincible: step({turn_on: flag}),
  dump_cargo: step({origin_hardpoint: word}),
}
