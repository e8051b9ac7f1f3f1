import {ownFolder} from '../../engine/game-path.ts'
import {each, leads, nickname, repeats, required, unwritten, type KindSpec} from '../keys.ts'
import {
  anything,
  file,
  flag,
  float,
  infocardId,
  int,
  loads,
  many,
  nameId,
  pair,
  refers,
  vector,
  word,
} from '../values.ts'

export const universe: KindSpec = {
  Time: {seconds_per_day: float},
  Base: {
    nickname: nickname('base'),
    system: required(refers('system', 'crash')),
    strid_name: nameId,
    name: anything,
    file: required(loads('base')),
    BGCS_base_run_by: word,
    ...each(
      // These stand for a template in a scene, whose category says where it is looked up.
      refers(['asteroid', 'prop', 'roomModel', 'solar'], 'broken'),
      'terrain_tiny terrain_sml terrain_mdm terrain_lrg terrain_dyna_01 terrain_dyna_02',
    ),
    ...each(
      refers('ship', 'harmless'),
      `
      ship_sml_01 ship_sml_02 ship_sml_03 ship_mdm_01 ship_mdm_02 ship_mdm_03 ship_lrg_01 ship_lrg_02 ship_lrg_03
    `,
    ),
    autosave_forbidden: flag,
  },
  System: {
    nickname: nickname('system'),
    // One with no file is only a mark on the map.
    file: file('ini', 'crash', {kind: 'system', from: ownFolder}),
    pos: pair,
    msg_id_prefix: word,
    visit: int,
    strid_name: nameId,
    name: anything,
    ids_info: infocardId,
    NavMapScale: float,
  },
}

export const paths: KindSpec = {
  SystemConnections: {Path: repeats(many(refers('system', 'harmless')))},
}

export const missioncreatedsolars: KindSpec = {
  MissionCreatedSolar: {base: leads(refers('base', 'harmless')), pos: vector, ids_info: infocardId},
}

export const groups: KindSpec = {
  locked_gates: each(repeats(int), 'locked_gate npc_locked_gate'),
  Group: {
    nickname: nickname('faction'),
    ids_name: nameId,
    ids_info: infocardId,
    ids_short_name: nameId,
    // Only the build reads this.
    like: unwritten(refers('faction', 'broken')),
    rep: repeats([float, refers('faction', 'broken')]),
  },
}
