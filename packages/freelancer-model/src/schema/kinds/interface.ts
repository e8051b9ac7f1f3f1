import {each, leads, nickname, open, repeats, type KindSpec} from '../keys.ts'
import {anything, asset, color, flag, float, infocardId, int, loads, many, pair, refers, text, word} from '../values.ts'

const caption = text('either', 'harmless')

export const infocardmap: KindSpec = {InfocardMapTable: {Map: repeats([infocardId, infocardId])}}

// What a line names is checked by a rule of its own, which can tell a base from its station.
export const knowledgemap: KindSpec = {KnowledgeMapTable: {Map: repeats([text('either', 'unreached'), word, int])}}

export const rollover: KindSpec = {RolloverTable: {map: repeats([caption, caption])}}

export const fonts: KindSpec = {
  TrueType: {nickname: leads(word), font: word, fixed_height: float},
  FontFiles: {path: repeats(word)},
}

export const rich_fonts: KindSpec = {
  TrueType: {font: repeats([int, word, float])},
  Style: {name: leads(word), font: int, ...each(flag, 'bold italic underline'), color, justify: word},
}

export const intro: KindSpec = {Images: open({})}

export const hud: KindSpec = open({
  HUD: {shapes: loads('shapes')},
  Maneuvers: {maneuver: repeats([word, caption, caption, asset('model'), asset('model')])},
  Steer: {...each(float, 'radius range size'), color},
})

export const mouse: KindSpec = {
  Texture: {file: asset('library'), name: word},
  Shape: {name: leads(word), ...each(float, 'x y w h')},
  Cursor: {nickname: leads(word), anim: [word, many(float)], hotspot: pair, ...each(float, 'blend spin scale'), color},
}

export const keymap: KindSpec = open({
  KeyCmd: {
    nickname: nickname('keyCommand'),
    ...each(caption, 'ids_name ids_info'),
    state: many(word),
    key: repeats(anything),
  },
  KeyMap: {nickname: leads(word), base: repeats(word), key: repeats(refers('keyCommand', 'harmless'))},
})

export const keylist: KindSpec = {
  Group: {group_num: int, name: caption},
  Key: {id: refers('keyCommand', 'harmless')},
}

const options = {option: repeats(anything)}

export const optlist: KindSpec = {Interface: options, Audio: options, Video: options}

/** Files whose sections and keys are named by the author, such as those of the navigation bar. */
export const layout: KindSpec = open({})
