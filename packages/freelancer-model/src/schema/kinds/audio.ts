import {each, leads, nickname, partOf, repeats, type KindSpec} from '../keys.ts'
import {anything, asset, defines, flag, float, int, many, oneOf, optional, refers, word} from '../values.ts'

export const sounds: KindSpec = {
  Sound: {
    nickname: nickname('sound'),
    type: oneOf('ambience interface voice normal music'),
    file: asset('sound'),
    ...each(float, 'attenuation crv_pitch'),
    range: [float, optional(float)],
    persistent: word,
    ...each(flag, 'is_2d pitch_bendable streamer'),
  },
}

const voiceProperties = {
  voice: leads(refers('voice', 'harmless')),
  gender: oneOf('male female'),
  supports_roles: repeats(many(word)),
  permutation_count: repeats([word, int]),
}

export const voices: KindSpec = {
  Voice: {nickname: defines('voice'), extend: refers('voice', 'broken'), script: repeats(word)},
  Sound: partOf('Voice', {msg: nickname('voiceLine'), ...each(float, 'duration attenuation'), priority: anything}),
  mVoiceProp: voiceProperties,
}

export const voice_properties: KindSpec = {mVoiceProp: voiceProperties}

export const soundcfg: KindSpec = {
  CFG: each(
    float,
    `
    ear_doppler_factor default_crv_pitch default_crv_attenuation music_fade_time cross_fade_silence cockpit_attenuation
    ducking_rtc_down_by ducking_rtc_down_time ducking_rtc_up_time ducking_spaceflight_down_by
    ducking_spaceflight_down_time ducking_spaceflight_up_time spaceflight_dialogue_pan_range ducking_comm_down_by
    ducking_comm_down_time ducking_comm_up_time master_music master_ambient master_interface master_sfx master_voice
  `,
  ),
  Reverb: {nickname: leads(word), settings: many(float)},
}
