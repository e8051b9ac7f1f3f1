import {words} from '../engine/words.ts'
import type {KeySchema} from './schema.ts'
import {type Value} from './values.ts'

/**
 * How few values a key has in the BINI files of the retail game, by kind, where its schema does not tell. From BINI the
 * game opens an error dialog when it asks for a value that is not there, and these are known to be enough.
 */
const fewestInRetail: Record<string, Record<number, string>> = {
  commodities_per_faction: {3: 'marketgood'},
  faction_prop: {3: 'space_costume'},
  hud: {4: 'color'},
  mbases: {0: 'offers_missions', 4: 'mission_type'},
  meeting: {0: 'autoplay'},
  mission: {
    0: 'breakformation system',
    2: `act_invulnerable act_markobj act_cloak stayinrange stayoutofrange act_enablemaneuver act_adjhealth cnd_tlexited
      act_setlifetime act_setnnstate act_setnnhidden num_forms cnd_npcsystementer cnd_healthdec cnd_intradelane
      act_jumper act_givemb act_setpriority followplayer`,
    3: `act_addambient cnd_projhitshiptolbl act_nagdistleaving cnd_tlentered activation_type act_setrep cnd_watchvibe
      cnd_inzone`,
    4: 'act_relocateship gotoship act_nnpath cnd_tetherbroke',
    5: 'act_nagdisttowards act_randompopsphere act_setorient',
    6: 'gotovec',
    15: 'gotospline',
  },
  mouse: {4: 'color'},
  news: {0: 'autoselect audio'},
  rmlootinfo: {1: 'num_to_drop'},
  ships: {0: 'separable', 4: 'docking_sphere'},
  solar: {0: 'separable'},
  system: {2: 'path_label', 3: 'encounter'},
  vignetteparams: {2: 'offer_text failure_text reward_text', 7: 'comm_sequence'},
}

const counts = new Map(
  Object.entries(fewestInRetail).flatMap(([kind, byCount]) =>
    Object.entries(byCount).flatMap(([count, keys]) => words(keys).map((key) => [`${kind} ${key}`, Number(count)])),
  ),
)

/** How many values an entry needs in BINI. The first is always asked for, even of a flag. */
export function fewestInBini(kind: string, key: KeySchema, specs: Value[]): number {
  const firstOptional = specs.findIndex(({optional, type}) => optional && type !== 'flag')
  return (
    counts.get(`${kind} ${key.name.toLowerCase()}`) ?? Math.max(1, firstOptional < 0 ? specs.length : firstOptional)
  )
}
