import {each, leads, repeats, required, type KindSpec} from '../keys.ts'
import {anything, flag, float, int, many, nameId, oneOf, optional, pair, refers, word} from '../values.ts'

const factions = many(refers('faction', 'harmless', {unless: 'all'}))
const node = {
  node_id: leads({type: 'int', defines: ['vignetteNode']}),
  child_node: repeats({...refers('vignetteNode', 'crash'), type: 'int'}),
}

export const killablesolars: KindSpec = {
  KillableSolar: {
    nickname: leads(word),
    solar_type: word,
    // The game adds this to an id of its own.
    string_id: int,
    faction: factions,
    archetype: required(refers('solar', 'crash')),
    loadout: refers('loadout', 'crash'),
    ...each(pair, 'hitpoints difficulty'),
    pilot_choices: anything,
    only_allowed_in_zone_type: many(word),
  },
}

export const rmlootinfo: KindSpec = {
  Global: {BonusLootDropChance: float},
  RMBonusLoot: {
    archetype: leads(refers('equipment', 'crash')),
    faction: factions,
    num_to_drop: [float, optional(float)],
    difficulty_range: pair,
    weight: float,
  },
}

export const vignettecriticalloot: KindSpec = {
  Critical_Loot: {
    faction: factions,
    archetype: refers('equipment', 'crash'),
    name: int,
    type: oneOf('return destroy tractor'),
  },
}

export const solarformations: KindSpec = {
  SolarFormation: {nickname: leads(word), type: word, pos: repeats([word, word, many(float)])},
}

export const vignetteparams: KindSpec = {
  DataNode: {
    ...node,
    objective_text: repeats([word, nameId, anything]),
    ...each([nameId, anything], 'failure_text reward_text'),
    ...each(repeats(anything), 'offer_text comm_sequence'),
    ...each(factions, 'offer_group hostile_group'),
    implemented: flag,
    weight: float,
    difficulty: pair,
    allowable_zone_types: many(word),
  },
  DecisionNode: {...node, nickname: word},
  DocumentationNode: {...node, documentation: anything},
}

export const diff2money: KindSpec = {Diff2Money: {Diff2Money: repeats(pair)}}

export const npcranktodiff: KindSpec = {RankAndFormationSizeToDifficulty: {NpcRank: repeats(many(float))}}
