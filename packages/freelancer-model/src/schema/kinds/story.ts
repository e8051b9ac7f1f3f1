import {byFirst, each, nickname, open, repeats, required, type Key, type KindSpec} from '../keys.ts'
import {
  anything,
  defines,
  faction,
  flag,
  float,
  floats,
  int,
  loads,
  many,
  oneOf,
  optional,
  refers,
  scene,
  spaceCostume,
  text,
  vector,
  word,
} from '../values.ts'
import {actor, missionSystem, objectiveList, priority, triggerKeys, voiceLine} from './triggers.ts'

const placed = {position: vector, orientation: floats(4)}
const label = repeats(defines('label'))
const relative = [float, actor, float]
const message = text('either', 'harmless')

const travel = oneOf('goto goto_cruise goto_no_cruise')
const aroundPlace = [...floats(4), flag]
const range: Key = {
  values: [actor, float, flag],
  variant: ([first]) => (Number.isNaN(Number(first || NaN)) ? undefined : aroundPlace),
}

export const mission: KindSpec = {
  Mission: {...each(message, 'mission_title mission_offer'), reward: int, npc_ship_file: loads('mission_npcships')},
  NPC: {
    nickname: nickname('missionNpc'),
    space_costume: spaceCostume,
    affiliation: faction,
    npc_ship_arch: refers(['missionNpcShip', 'npcShip'], 'crash'),
    individual_name: text('name', 'harmless'),
    voice: refers('voice', 'broken'),
  },
  MsnShip: {
    nickname: nickname('missionShip'),
    NPC: refers('missionNpc', 'crash'),
    ...placed,
    label,
    system: missionSystem,
    rel_pos: relative,
    radius: float,
    ...each(flag, 'random_name jumper'),
    arrival_obj: [actor, optional(int)],
    init_objectives: objectiveList,
    cargo: repeats([refers('equipment', 'crash'), float]),
  },
  MsnSolar: {
    nickname: nickname('missionSolar'),
    ...placed,
    label,
    faction,
    system: missionSystem,
    archetype: required(refers('solar', 'crash')),
    base: refers('base', 'crash'),
    loadout: refers('loadout', 'crash'),
    pilot: refers('pilot', 'broken'),
    voice: refers('voice', 'broken'),
    costume: spaceCostume,
    string_id: text('name', 'harmless'),
    radius: float,
    visit: anything,
  },
  MsnFormation: {
    nickname: nickname('missionFormation'),
    ...placed,
    label,
    rel_pos: relative,
    formation: refers('formation', 'crash'),
    // Mission 11 spawns a formation with a member that is not defined, and plays on.
    ship: repeats(refers('missionShip', 'harmless')),
  },
  MsnLoot: {
    nickname: nickname('missionLoot'),
    archetype: required(refers('equipment', 'crash')),
    string_id: text('name', 'harmless'),
    ...each(vector, 'position rel_pos_offset velocity'),
    rel_pos_obj: actor,
    health: float,
    equip_amount: int,
    can_jettison: flag,
  },
  MsnRandEnc: {
    nickname: nickname('missionEncounter'),
    label,
    ...each(anything, 'encounter_type activation_type num_forms'),
    attacker_rep_name: faction,
    target_ship_name: actor,
    formation: repeats([refers('formation', 'broken'), anything]),
  },
  NNObjective: {
    nickname: nickname('objective'),
    state: word,
    type: byFirst({
      ids: [message],
      base: [refers('base', 'broken'), message],
      navmarker: [missionSystem, message, message, ...vector],
      rep_inst: [missionSystem, message, message, ...vector, actor],
    }),
  },
  Dialog: {nickname: nickname('dialog'), system: missionSystem, line: repeats([actor, actor, voiceLine, anything])},
  ObjList: {
    nickname: nickname('objectiveList'),
    system: missionSystem,
    Avoidance: repeats(flag),
    ...each(repeats(optional(word)), 'BreakFormation Idle'),
    SetPriority: repeats(priority),
    ...each(repeats(range), 'StayInRange StayOutOfRange'),
    ...each(repeats(float), 'Delay SetLifetime'),
    // A place, how near is there, whether to stop, a speed, and whom to keep between two distances.
    GotoVec: repeats([travel, ...floats(4), flag, optional(float), optional(actor), optional(many(float))]),
    GotoSpline: repeats([travel, ...floats(13), flag, optional(float)]),
    GotoShip: repeats([travel, actor, float, flag, optional(float), optional(actor), optional(many(float))]),
    Follow: repeats([actor, many(float)]),
    // What to dock with, the ring to leave a lane at, and whom to keep between two distances.
    Dock: repeats([
      actor,
      optional({...actor, unless: [...(actor.unless ?? []), 'none']}),
      optional(actor),
      optional(many(float)),
    ]),
    ...each(repeats([refers('formation', 'broken'), optional(many(actor))]), 'MakeNewFormation FollowPlayer'),
  },
  MetaBehavior: {nickname: nickname('metaBehavior'), MB_GotoGuide: repeats([actor, many(float)])},
  Trigger: {
    nickname: nickname('trigger'),
    system: missionSystem,
    InitState: oneOf('active inactive'),
    repeatable: flag,
    ...triggerKeys,
  },
}

/** A meeting on a base, which a mission adds with `Act_AddRTC`. */
export const meeting: KindSpec = {
  CharacterEncounter: {
    Location: [refers('base', 'broken'), word],
    ...each(scene, 'action offer decision accept reject decline'),
    autoplay: flag,
    ...each(message, 'mission_text_id nooffer_text_id'),
    relocate_player: [word, optional(refers('base', 'broken'))],
    start_room: word,
  },
  Char: {npc: refers(['storyNpc', 'npc'], 'broken'), actor: word, fidget: scene, spot: word},
  Reserve: {spot: repeats(word)},
}

export const rtcslider: KindSpec = {RTCSlider: each(repeats([word, float]), 'set set_less')}

export const conversations: KindSpec = {
  GenericScripts: open({script: repeats(anything)}),
  GCS_Exclusions: open({voice: repeats(anything), script: repeats(anything)}),
}
