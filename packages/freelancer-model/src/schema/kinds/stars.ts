import {each, nickname, repeats, type KindSpec} from '../keys.ts'
import {asset, color, float, many, refers, word} from '../values.ts'

const glow = {shape: word, ...each(color, 'inner_color outer_color')}
const radii = each(float, 'min_radius max_radius')

export const stars: KindSpec = {
  Texture: {file: repeats(asset('library')), tex_shape: repeats(word)},
  Star: {
    nickname: nickname('star'),
    ...each(refers('starGlow', 'broken'), 'star_glow star_center'),
    // The suns of the retail game's Omega-41 shine without theirs.
    lens_flare: refers('lensFlare', 'harmless'),
    lens_glow: refers('lensGlow', 'harmless'),
    spines: refers('spines', 'harmless'),
    ...each(float, 'intensity_fade_in intensity_fade_out zone_occlusion_fade_in zone_occlusion_fade_out radius'),
  },
  Star_Glow: {nickname: nickname('starGlow'), ...glow, scale: float},
  Lens_Flare: {nickname: nickname('lensFlare'), shape: word, ...radii, bead: repeats(many(float))},
  Lens_Glow: {
    nickname: nickname('lensGlow'),
    ...glow,
    ...each(float, 'radius_scale glow_fade_in_seconds glow_fade_out_seconds'),
  },
  Spines: {nickname: nickname('spines'), shape: word, radius_scale: float, ...radii, spine: repeats(many(float))},
}
