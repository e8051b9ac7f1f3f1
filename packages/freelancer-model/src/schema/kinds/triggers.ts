import {sameName} from '@modwright/source/internal'
import {byFirst, each, repeats, type Key, type SectionSpec} from '../keys.ts'
import {
  anything,
  defines,
  file,
  flag,
  float,
  floats,
  int,
  many,
  oneOf,
  optional,
  pair,
  refers,
  scene,
  sound,
  spaceCostume,
  text,
  vector,
  word,
  type Value,
} from '../values.ts'

/** Whatever a mission can act on: its own ships and solars, their labels, the system's objects, and the player. */
export const actor = refers(
  ['missionShip', 'missionSolar', 'missionFormation', 'missionLoot', 'label', 'object'],
  'harmless',
  {unless: 'player any add_followers'},
)
export const missionSystem = refers('system', 'broken', {unless: 'any all no_params'})
export const voiceLine = refers('voiceLine', 'harmless')
// Missions 5 and 6 give orders and objectives that are not defined, and play on.
export const objectiveList = refers('objectiveList', 'harmless', {unless: 'no_ol'})

const trigger = refers('trigger', 'harmless')
const base = refers('base', 'broken', {unless: 'any'})
const objective = refers('objective', 'harmless', {unless: '0'})
const music = refers('sound', 'harmless', {unless: 'none no_params'})
const meeting = file('ini', 'crash', {kind: 'meeting'})
const message = text('either', 'harmless')
const side = oneOf('inside outside')
const noParams = optional(word)
/** Nothing says what the game reads here: no mission of its own has the key, or has it with more values. */
const rest = anything
// Mission 10 lets the player use a ring that is not there, and plays on.
const ring = refers('object', 'harmless', {unless: 'any'})
const label = refers(['label', 'missionFormation', 'missionEncounter'], 'harmless')
const dock = refers(['object', 'missionSolar', 'missionShip'], 'harmless')
const maneuver = word
const yesOrNo = oneOf('yes no true false')
const turn = optional(many(float))
const nag = defines('nag')
const nagging = optional(oneOf('nag_always nag_in_combat nag_out_of_combat'))
export const priority = oneOf('normal always_execute')

const attitude = oneOf(`
  REP_FRIEND_MAXIMUM REP_FRIEND_THRESHOLD REP_NEUTRAL_FRIENDLY REP_NEUTRAL REP_NEUTRAL_HOSTILE REP_HOSTILE_THRESHOLD
  REP_HOSTILE_MAXIMUM
`)

/** A line whose value at `index` is a word of the engine's or a number. */
function wordOrNumber(values: Value[], index: number): Key {
  const numeric = values.with(index, float)
  return {values, variant: (given) => (Number.isNaN(Number(given[index] || NaN)) ? undefined : numeric)}
}

const speaker = {...actor, unless: ['player', 'none']}

/** The name, who speaks, and what to keep near to, which is a thing or a place. */
const nagLeaving: Key = {
  values: [nag, speaker, actor, message, optional(float), nagging],
  variant: (values) => (sameName(values[2] ?? '', 'position') ? nagLeavingPlace : undefined),
}
const nagLeavingPlace = [nag, speaker, word, ...vector, message, optional(float), nagging]

const pathToPlace = [message, message, ...vector, missionSystem]
const spawned = refers(['missionFormation', 'missionShip'], 'broken')
const withOrders = [spawned, objectiveList, turn]

const conditions: SectionSpec = {
  ...each(noParams, 'Cnd_True Cnd_PlayerLaunch Cnd_SpaceExit'),
  Cnd_RumorHeard: rest,
  Cnd_CmpToPlane: rest,
  ...each(yesOrNo, 'Cnd_InSpace Cnd_HasMsn'),
  Cnd_MsnResponse: oneOf('accept reject'),
  Cnd_PopUpDialog: word,
  Cnd_PlayerManeuver: [maneuver, optional({...actor, unless: ['player', 'inverse']})],
  Cnd_InZone: [yesOrNo, actor, word],
  Cnd_InTradelane: [yesOrNo, optional(many(actor))],
  Cnd_EncLaunched: refers('missionEncounter', 'broken'),
  Cnd_Timer: float,
  Cnd_Destroyed: [actor, optional(int), optional(oneOf('explode silent all all_ignore_landing')), optional(actor)],
  Cnd_HealthDec: [actor, float],
  Cnd_LaunchComplete: [actor, optional(dock)],
  Cnd_JumpgateAct: [actor, rest],
  ...each([actor, ring, optional(ring)], 'Cnd_TLEntered Cnd_TLExited'),
  ...each([actor, actor], 'Cnd_CargoScanned Cnd_DistCircle Cnd_LootAcquired'),
  Cnd_WatchVibe: wordOrNumber([actor, actor, attitude, optional(word)], 2),
  Cnd_TetherBroke: [actor, actor, many(float)],
  ...each([actor, float, optional(actor)], 'Cnd_ProjHit Cnd_ProjHitShipToLbl'),
  ...each(many(missionSystem), 'Cnd_SpaceEnter Cnd_SystemEnter Cnd_SystemExit Cnd_JumpInComplete'),
  Cnd_NPCSystemEnter: [missionSystem, many(actor)],
  ...each(many(base), 'Cnd_BaseEnter Cnd_BaseExit'),
  ...each([word, base], 'Cnd_LocEnter Cnd_LocExit'),
  Cnd_CharSelect: [word, word, base],
  Cnd_CommComplete: voiceLine,
  Cnd_RTCDone: meeting,
  Cnd_WatchTrigger: [trigger, oneOf('on off active complete')],
  Cnd_DistShip: [side, actor, actor, float, optional(float), optional(oneOf('tick_away'))],
  Cnd_DistVec: [side, actor, ...floats(4), optional(float), optional(oneOf('tick_away'))],
  Cnd_DistVecLbl: [side, oneOf('any all'), label, ...floats(4), optional(float), optional(oneOf('tick_away'))],
}

const actions: SectionSpec = {
  ...each(trigger, 'Act_ActTrig Act_DeactTrig'),
  ...each(noParams, 'Act_RevertCam Act_PobjIdle Act_GiveNNObjs'),
  ...each(rest, 'Act_DebugMsg Act_SetFlee Act_PilotParams Act_RepChangeRequest Act_PlayNN Act_PlayerForm'),
  ...each(
    flag,
    `
    Act_GCSClamp Act_RandomPop Act_RpopAttClamp Act_RpopTLAttacksEnabled Act_NagClamp Act_HostileClamp Act_LockManeuvers
  `,
  ),
  Act_EnableManeuver: [maneuver, flag],
  Act_RemoveCargo: refers(['missionLoot', 'equipment'], 'harmless'),
  Act_NNPath: {
    values: [message, message, dock, missionSystem],
    variant: (values) => (values.length > 4 ? pathToPlace : undefined),
  },
  Act_DockRequest: dock,
  Act_DisableFriendlyFire: many(actor),
  Act_RandomPopSphere: [...floats(4), oneOf('on off')],
  Act_SetRep: wordOrNumber([actor, refers('faction', 'broken'), attitude], 2),
  Act_GiveMB: [actor, refers('metaBehavior', 'broken')],
  Act_MovePlayer: [...vector, optional(float)],
  ...each(floats(7), 'Act_SetInitialPlayerPos Act_StaticCam'),
  Act_PlayerEnemyClamp: pair,
  Act_AdjAcct: float,
  Act_Invulnerable: [actor, flag, flag, optional(float)],
  ...each([actor, flag], 'Act_MarkObj Act_Cloak Act_Jumper'),
  Act_Destroy: [actor, optional(oneOf('explode silent'))],
  Act_RelocateShip: [actor, ...vector, turn],
  Act_RelocateForm: [actor, rest],
  ...each([actor, float], 'Act_AdjHealth Act_SetLifetime'),
  Act_SetOrient: [actor, ...floats(4)],
  Act_SetPriority: [actor, priority],
  Act_DisableTradelane: ring,
  Act_SetVibeOfferBaseHack: dock,
  Act_SetVibe: wordOrNumber([actor, actor, attitude], 2),
  ...each(wordOrNumber([actor, actor, attitude], 2), 'Act_SetVibeLbl Act_SetVibeLblToShip Act_SetVibeShipToLbl'),
  Act_LockDock: [actor, actor, oneOf('lock unlock')],
  Act_PlayerCanDock: [flag, optional(many(dock))],
  Act_PlayerCanTradelane: [flag, optional(many(ring))],
  ...each(message, 'Act_SetTitle Act_SetOffer'),
  Act_AddRTC: [meeting, optional(oneOf('repeatable'))],
  Act_RemoveRTC: meeting,
  Act_SetNNObj: [objective, optional(oneOf('objective objective_history history'))],
  Act_SetNNState: [objective, oneOf('active complete')],
  Act_SetNNHidden: [objective, flag, flag],
  ...each(refers('missionEncounter', 'broken'), 'Act_EnableEnc Act_DisableEnc'),
  Act_SpawnShip: [refers('missionShip', 'broken'), optional(objectiveList), turn],
  Act_SpawnShipRel: [refers('missionShip', 'broken'), rest],
  Act_SpawnSolar: refers('missionSolar', 'broken'),
  Act_SpawnFormation: {
    values: [spawned, turn],
    variant: (values) => (values[1] && Number.isNaN(Number(values[1])) ? withOrders : undefined),
  },
  Act_SpawnLoot: refers('missionLoot', 'broken'),
  Act_GiveObjList: [actor, objectiveList],
  Act_StartDialog: refers('dialog', 'broken'),
  Act_SendComm: [actor, actor, voiceLine, optional(float)],
  Act_EtherComm: [refers('voice', 'harmless'), message, actor, voiceLine, float, ...spaceCostume],
  Act_ChangeState: [oneOf('succeed fail'), optional(message)],
  Act_NNIds: [message, oneOf('objective objective_history history')],
  Act_PopUpDialog: [message, message, word],
  Act_Save: [trigger, optional(message)],
  Act_CallThorn: [scene, optional(actor)],
  Act_AddAmbient: [scene, word, optional(base)],
  Act_RemoveAmbient: [scene, rest],
  Act_PlayMusic: [music, optional(music), optional(music), optional(music), optional(float), flag],
  Act_PlaySoundEffect: [sound, rest],
  Act_LightFuse: [actor, refers('fuse', 'broken')],
  Act_ForceLand: base,
  Act_SetShipAndLoadout: [refers('ship', 'crash', {unless: 'none'}), refers('loadout', 'crash', {unless: 'none'})],
  Act_NagGreet: [nag, actor],
  Act_NagOff: refers('nag', 'harmless'),
  Act_NagDistLeaving: nagLeaving,
  Act_NagDistTowards: byFirst({
    obj: [nag, actor, actor, message, optional(float), nagging],
    pos: [nag, actor, ...vector, message, optional(float), nagging],
  }),
}

export const triggerKeys: SectionSpec = Object.fromEntries(
  Object.entries({...conditions, ...actions}).map(([key, spec]) => [key, repeats(spec)]),
)
