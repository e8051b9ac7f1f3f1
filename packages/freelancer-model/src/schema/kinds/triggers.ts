import {each, repeats, type SectionSpec} from '../keys.ts'
import {
  anything,
  file,
  flag,
  float,
  floats,
  many,
  oneOf,
  optional,
  refers,
  scene,
  sound,
  spaceCostume,
  text,
  word,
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
const rest = anything

const conditions: SectionSpec = {
  ...each(
    rest,
    `
    Cnd_True Cnd_PlayerLaunch Cnd_SpaceExit Cnd_InSpace Cnd_HasMsn Cnd_MsnResponse Cnd_PopUpDialog Cnd_PlayerManeuver
    Cnd_RumorHeard Cnd_InZone Cnd_InTradelane Cnd_CmpToPlane Cnd_EncLaunched
  `,
  ),
  Cnd_Timer: float,
  ...each([actor, rest], 'Cnd_Destroyed Cnd_HealthDec Cnd_LaunchComplete Cnd_JumpgateAct Cnd_TLEntered Cnd_TLExited'),
  ...each([actor, actor, rest], 'Cnd_CargoScanned Cnd_DistCircle Cnd_WatchVibe Cnd_TetherBroke Cnd_LootAcquired'),
  ...each([actor, float, optional(actor)], 'Cnd_ProjHit Cnd_ProjHitShipToLbl'),
  ...each([missionSystem, rest], 'Cnd_SpaceEnter Cnd_SystemEnter Cnd_SystemExit Cnd_JumpInComplete Cnd_NPCSystemEnter'),
  ...each([base, rest], 'Cnd_BaseEnter Cnd_BaseExit'),
  ...each([word, base], 'Cnd_LocEnter Cnd_LocExit'),
  Cnd_CharSelect: [word, word, base],
  Cnd_CommComplete: voiceLine,
  Cnd_RTCDone: meeting,
  Cnd_WatchTrigger: [trigger, word],
  Cnd_DistShip: [side, actor, actor, float, rest],
  Cnd_DistVec: [side, actor, ...floats(4), rest],
  Cnd_DistVecLbl: [side, word, actor, ...floats(4), rest],
}

const actions: SectionSpec = {
  ...each(trigger, 'Act_ActTrig Act_DeactTrig'),
  ...each(
    rest,
    `
    Act_RevertCam Act_PobjIdle Act_GiveNNObjs Act_DebugMsg Act_EnableManeuver Act_NagOff Act_SetFlee Act_PilotParams
    Act_RepChangeRequest Act_RemoveCargo Act_PlayNN Act_PlayerForm Act_NNPath Act_DockRequest Act_DisableFriendlyFire
    Act_RandomPopSphere Act_SetRep Act_GiveMB
  `,
  ),
  ...each(
    flag,
    `
    Act_GCSClamp Act_RandomPop Act_RpopAttClamp Act_RpopTLAttacksEnabled Act_NagClamp Act_HostileClamp Act_LockManeuvers
  `,
  ),
  ...each(many(float), 'Act_MovePlayer Act_SetInitialPlayerPos Act_StaticCam Act_PlayerEnemyClamp Act_AdjAcct'),
  ...each(
    [actor, rest],
    `
    Act_Invulnerable Act_MarkObj Act_Destroy Act_Cloak Act_RelocateShip Act_RelocateForm Act_AdjHealth Act_SetLifetime
    Act_Jumper Act_SetOrient Act_SetPriority Act_DisableTradelane Act_SetVibeOfferBaseHack
  `,
  ),
  ...each([actor, actor, word], 'Act_SetVibe Act_SetVibeLbl Act_SetVibeLblToShip Act_SetVibeShipToLbl Act_LockDock'),
  ...each([flag, optional(many(actor))], 'Act_PlayerCanDock Act_PlayerCanTradelane'),
  ...each(message, 'Act_SetTitle Act_SetOffer'),
  ...each([meeting, rest], 'Act_AddRTC Act_RemoveRTC'),
  ...each([objective, rest], 'Act_SetNNObj Act_SetNNState Act_SetNNHidden'),
  ...each(refers('missionEncounter', 'broken'), 'Act_EnableEnc Act_DisableEnc'),
  Act_SpawnShip: [refers('missionShip', 'broken'), optional(objectiveList), rest],
  Act_SpawnShipRel: [refers('missionShip', 'broken'), rest],
  Act_SpawnSolar: refers('missionSolar', 'broken'),
  Act_SpawnFormation: [refers(['missionFormation', 'missionShip'], 'broken'), rest],
  Act_SpawnLoot: refers('missionLoot', 'broken'),
  Act_GiveObjList: [actor, objectiveList],
  Act_StartDialog: refers('dialog', 'broken'),
  Act_SendComm: [actor, actor, voiceLine, rest],
  Act_EtherComm: [refers('voice', 'harmless'), message, actor, voiceLine, float, ...spaceCostume],
  Act_ChangeState: [oneOf('succeed fail'), optional(message)],
  Act_NNIds: [message, word],
  Act_PopUpDialog: [message, message, word],
  Act_Save: [trigger, optional(message)],
  Act_CallThorn: [scene, optional(actor)],
  Act_AddAmbient: [scene, word, optional(base)],
  Act_RemoveAmbient: [scene, rest],
  Act_PlayMusic: [music, optional(music), optional(music), optional(music), rest],
  Act_PlaySoundEffect: [sound, rest],
  Act_LightFuse: [actor, refers('fuse', 'broken')],
  Act_ForceLand: base,
  Act_SetShipAndLoadout: [refers('ship', 'crash', {unless: 'none'}), refers('loadout', 'crash', {unless: 'none'})],
  Act_NagGreet: [word, actor],
  ...each([word, word, rest], 'Act_NagDistTowards Act_NagDistLeaving'),
}

export const triggerKeys: SectionSpec = Object.fromEntries(
  Object.entries({...conditions, ...actions}).map(([key, spec]) => [key, repeats(spec)]),
)
