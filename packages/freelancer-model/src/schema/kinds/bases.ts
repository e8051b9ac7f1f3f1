import {each, leads, nickname, partOf, repeats, required, unwritten, type Key, type KindSpec} from '../keys.ts'
import {
  color,
  faction,
  flag,
  float,
  int,
  loads,
  many,
  nameId,
  oneOf,
  optional,
  pair,
  refers,
  scene,
  sound,
  text,
  word,
} from '../values.ts'

export const base: KindSpec = {
  BaseInfo: {
    // A file that several bases share can have any name. A rule tells when it is another base's.
    nickname: word,
    start_room: required(refers('room', 'crash')),
    ...each(float, 'ship_repair_cost price_variance'),
  },
  Room: {nickname: nickname('room'), file: required(loads('room'))},
}

const lights = {icolor: color, ...each(float, 'scale blink endpause gap'), numlights: int, hardpoint: repeats(word)}

const looksLikeAPath = (value: string): boolean => /[\\/.]/.test(value)

const occasion = oneOf('all ambient TRAFFIC_PRIORITY')

/** Some words that say when a scene plays, and then its path. */
const ambience: Key = {
  values: [many(word)],
  repeats: true,
  variant: (values) =>
    values.map((value, index) =>
      index === values.findLastIndex(looksLikeAPath) ? scene : looksLikeAPath(value) ? word : occasion,
    ),
}

export const room: KindSpec = {
  Room_Info: {
    set_script: scene,
    goodscart_script: scene,
    scene: ambience,
    ...each(repeats(word), 'animation animation_oneshot'),
  },
  Room_Sound: {music: [sound, optional(oneOf('oneshot'))], ambient: sound},
  Camera: {name: word},
  PlayerShipPlacement: {name: word, landing_script: scene, launching_script: scene},
  CharacterPlacement: {name: word, start_script: scene},
  ForSaleShipPlacement: {name: word},
  Hotspot: {
    name: leads(word),
    behavior: oneOf(`
      ExitDoor VirtualRoom Repair NewsVendor MissionVendor FrontDesk StartDealer StartShipDealer StartEquipDealer
      MoveRight MoveLeft
    `),
    // A dealer that stands on the deck is a virtual room, which no [Room] defines.
    room_switch: refers('room', 'crash', {scope: 'loader', unless: 'trader equipment shipdealer'}),
    ...each(word, 'set_virtual_room virtual_room'),
    ...each(int, 'state_read state_send'),
  },
  FlashlightSet: lights,
  FlashlightLine: lights,
  Spiels: each(word, 'CommodityDealer ShipDealer EquipmentDealer'),
}

const stage = word
const rumor = repeats([stage, stage, int, text('infocard', 'broken')])
const missionOffer = [oneOf('DestroyMission'), float, float, optional(float)]
// The game reads neither key: knowledgemap.ini says what a text reveals.
const revealed = repeats(many(refers(['object', 'zone', 'system', 'faction'], 'unreached')))

export const mbases: KindSpec = {
  MBase: {nickname: leads(refers('base', 'harmless')), local_faction: faction, diff: int, msg_id_prefix: word},
  MVendor: partOf('MBase', {num_offers: pair}),
  BaseFaction: partOf('MBase', {
    faction: leads(faction),
    weight: float,
    offers_missions: flag,
    mission_type: repeats(missionOffer),
    npc: repeats(refers('npc', 'crash')),
  }),
  GF_NPC: partOf('MBase', {
    nickname: nickname('npc'),
    body: refers('body', 'crash'),
    head: refers('head', 'crash'),
    lefthand: refers('leftHand', 'crash'),
    righthand: refers('rightHand', 'crash'),
    accessory: repeats(refers('accessory', 'harmless')),
    base_appr: refers(['costume', 'body'], 'crash'),
    individual_name: nameId,
    affiliation: faction,
    voice: refers('voice', 'broken'),
    room: word,
    misn: repeats(missionOffer),
    bribe: repeats([faction, float, nameId]),
    rumor,
    rumor_type2: rumor,
    know: repeats([nameId, nameId, float, int]),
    // Only the build reads this: it writes a line of knowledgemap.ini for the `know` above it.
    reveals: unwritten(repeats([refers(['object', 'zone', 'system', 'faction'], 'broken'), optional(int)])),
    knowdb: revealed,
    rumorknowdb: revealed,
  }),
  MRoom: partOf('MBase', {
    nickname: leads(word),
    character_density: int,
    fixture: repeats([refers('npc', 'crash'), word, scene, oneOf('bartender trader shipdealer equipment')]),
  }),
}

export const news: KindSpec = {
  NewsItem: {
    rank: [stage, stage],
    autoselect: flag,
    ...each(word, 'icon logo audio'),
    category: text('name', 'harmless'),
    ...each(nameId, 'headline text'),
    base: repeats(refers('base', 'harmless')),
  },
}
