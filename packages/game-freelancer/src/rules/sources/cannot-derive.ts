import {inFile, npc} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const cannotDerive = defineRule({
  id: 'cannot-derive',
  severity: 'error',
  summary:
    'What the build is to work out by itself, it can: `like`, `ids_info_docked`, `reveals`, a missing `effect_crc`, and what a plugin makes of a declaration.',
  effect: 'The line that the game needs is not written.',
  examples: {
    file: inFile.mbases,
    wrong: npc('reveals = Li01_01'),
    right: npc('know = 65537, 65538, 500, 3', 'reveals = Li01_01'),
  },
  // What the game's own generators ask for, so that they need not open a file.
  reads: {
    universe: {system: 'nickname file', base: 'nickname strid_name'},
    system: {object: 'nickname archetype goto base dock_with ids_name ids_info ids_info_docked'},
    groups: {group: 'nickname like', locked_gates: 'locked_gate'},
    faction_prop: {factionprops: 'affiliation'},
    empathy: {repchangeeffects: 'group'},
    commodities_per_faction: {factiongood: 'faction'},
    solar: {solar: 'nickname type'},
    mbases: {gf_npc: 'know reveals'},
    effects: {viseffect: 'nickname alchemy effect_crc'},
  },
})
