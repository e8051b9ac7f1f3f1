import {each, nickname, repeats, required, type KindSpec} from '../keys.ts'
import {asset, faction, model, nameId, oneOf, pair, refers, word} from '../values.ts'

const mesh = required(model)

export const bodyparts: KindSpec = {
  Animations: {anim: repeats(asset('animations'))},
  PetalAnimations: {anim: repeats(asset('animations'))},
  DetailSwitchTable: {switch: repeats(pair)},
  Skeleton: {sex: oneOf('male female none')},
  Body: {nickname: nickname('body'), mesh},
  Head: {nickname: nickname('head'), mesh},
  LeftHand: {nickname: nickname('leftHand'), mesh},
  RightHand: {nickname: nickname('rightHand'), mesh},
  Accessory: {nickname: nickname('accessory'), mesh, ...each(word, 'hardpoint body_hardpoint')},
}

export const costumes: KindSpec = {
  Costume: {
    nickname: nickname('costume'),
    head: refers('head', 'crash'),
    body: refers('body', 'crash'),
    lefthand: refers('leftHand', 'crash'),
    righthand: refers('rightHand', 'crash'),
    accessory: repeats(refers('accessory', 'harmless')),
  },
}

export const specific_npc: KindSpec = {
  NPC: {
    nickname: nickname('storyNpc'),
    base_appr: refers('costume', 'crash'),
    individual_name: nameId,
    voice: refers('voice', 'broken'),
    affiliation: faction,
  },
}
