import {each, leads, nickname, repeats, required, type KindSpec} from '../keys.ts'
import {
  defines,
  faction,
  flag,
  float,
  int,
  many,
  nameId,
  oneOf,
  optional,
  pair,
  refers,
  spaceCostume,
  vector,
  word,
} from '../values.ts'

const nameRange = [nameId, nameId]

export const encounter: KindSpec = {
  EncounterFormation: {
    ship_by_class: repeats([int, int, refers(['shipClass', 'npcClass'], 'crash'), optional(float)]),
    ship_by_npc_arch: repeats([int, int, refers('npcShip', 'crash'), optional(float)]),
    pilot_job: repeats(refers('jobBlock', 'broken')),
    make_class: repeats(many(defines('wingClass'))),
    // A free word, which the first value of a faction's `formation` matches.
    formation_by_class: word,
    formation: refers('formation', 'broken'),
    behavior: oneOf('wander trade patrol_path'),
    arrival: many(word),
    allow_simultaneous_creation: oneOf('yes no true false'),
    ...each(float, 'zone_creation_distance longevity'),
    times_to_create: {type: 'any'},
  },
  Creation: {permutation: repeats([int, float])},
}

export const faction_prop: KindSpec = {
  FactionProps: {
    affiliation: leads(faction),
    legality: oneOf('lawful unlawful'),
    nickname_plurality: oneOf('singular plural'),
    jump_preference: oneOf('jumpgate jumphole any'),
    msg_id_prefix: word,
    npc_ship: repeats(refers('npcShip', 'crash')),
    voice: repeats(refers('voice', 'crash')),
    mc_costume: refers('costume', 'crash'),
    space_costume: repeats(spaceCostume),
    ...each(nameRange, 'firstname_male firstname_female lastname formation_desig large_ship_names'),
    rank_desig: [nameId, nameId, nameId, int, int],
    large_ship_desig: nameId,
    scan_for_cargo: repeats([refers('equipment', 'harmless'), float]),
    scan_announce: flag,
    scan_chance: float,
    formation: repeats([word, refers('formation', 'crash')]),
  },
}

const npcShip = {
  loadout: refers('loadout', 'crash'),
  ship_archetype: required(refers('ship', 'crash')),
  pilot: refers('pilot', 'broken'),
  ...each(word, 'level state_graph'),
  npc_class: many(defines('npcClass')),
}

export const npcships: KindSpec = {NPCShipArch: {nickname: nickname('npcShip'), ...npcShip}}

export const mission_npcships: KindSpec = {
  NPCShipArch: {nickname: nickname('missionNpcShip'), ...npcShip, pilot: refers('pilot', 'harmless')},
}

export const shipclasses: KindSpec = {
  ShipClass: {nickname: nickname('shipClass'), member: repeats(many(refers(['npcClass', 'shipClass'], 'unreached')))},
}

export const formations: KindSpec = {Formation: {nickname: nickname('formation'), pos: repeats(vector), pl_pos: vector}}

export const empathy: KindSpec = {
  RepChangeEffects: {
    group: leads(faction),
    event: repeats([
      oneOf('object_destruction random_mission_success random_mission_failure random_mission_abortion'),
      float,
    ]),
    empathy_rate: repeats([refers('faction', 'broken'), float]),
  },
}

export const ptough: KindSpec = {PlayerToughnessScale: {ptough_graph_pt: repeats(pair)}}

export const rankdiff: KindSpec = {RankDiffDB: {rank_diff: repeats([word, float])}}
