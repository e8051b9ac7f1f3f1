/** Where a name is looked for, if not in the whole game: in its own file, or in the file that loads that one. */
export type Scope = 'file' | 'loader'

export interface NameSet {
  /** What a message calls one of them. */
  label: string
  scope?: Scope
  /** The same name may be defined more than once. */
  shared?: boolean
  /** The game knows these by the hash of their names. */
  hashed?: boolean
  /** The game has very many, and few mods name one. */
  isSeldomUsed?: boolean
}

const section = (name: string, more: Omit<NameSet, 'label'> = {}): NameSet => ({label: `[${name}]`, ...more})
const hashed = {hashed: true}
const shared = {shared: true}
const inFile = {scope: 'file'} as const

/** The sets that nicknames belong to. */
export const sets = {
  system: section('System', hashed),
  base: section('Base', hashed),
  object: section('Object', hashed),
  zone: section('Zone', hashed),
  encounter: section('EncounterParameters', {...inFile, ...shared}),
  room: section('Room', inFile),
  faction: section('Group'),
  solar: section('Solar', hashed),
  ship: section('Ship', hashed),
  simple: section('Simple', shared),
  loadout: section('Loadout', hashed),
  equipment: {label: 'piece of equipment', hashed: true},
  projectile: {label: '[Munition], [Mine] or [CounterMeasure]', shared: true},
  engine: section('Engine', shared),
  motor: section('Motor'),
  shape: {label: 'shape of a texture', shared: true},
  good: section('Good', hashed),
  weaponType: section('WeaponType'),
  asteroid: {label: 'asteroid'},
  star: section('Star'),
  starGlow: section('Star_Glow'),
  lensFlare: section('Lens_Flare'),
  lensGlow: section('Lens_Glow'),
  spines: section('Spines'),
  graph: section('IGraph'),
  sound: section('Sound'),
  voice: section('Voice', shared),
  voiceLine: {label: 'line of a voice', shared: true, isSeldomUsed: true},
  effect: section('Effect'),
  visEffect: section('VisEffect'),
  effectType: section('EffectType'),
  beam: {label: '[BeamSpear] or [BeamBolt]'},
  lightAnim: section('LightAnim'),
  explosion: section('Explosion', shared),
  debris: section('Debris'),
  fuse: section('Fuse'),
  tunnel: section('Gate_Tunnel'),
  jumpEffect: section('JumpGateEffect'),
  body: section('Body'),
  head: section('Head'),
  leftHand: section('LeftHand'),
  rightHand: section('RightHand'),
  accessory: section('Accessory'),
  costume: section('Costume'),
  roomModel: {label: '`room` of petaldb.ini', shared: true},
  prop: {label: '`prop` of petaldb.ini', shared: true},
  cart: {label: '`cart` of petaldb.ini', shared: true},
  npc: section('GF_NPC', shared),
  storyNpc: section('NPC'),
  npcShip: section('NPCShipArch'),
  missionNpcShip: section('NPCShipArch', shared),
  shipClass: section('ShipClass'),
  npcClass: {label: '`npc_class`', shared: true, isSeldomUsed: true},
  wingClass: {label: '`make_class`', shared: true, isSeldomUsed: true},
  formation: section('Formation'),
  pilot: section('Pilot'),
  gunBlock: section('GunBlock'),
  missileBlock: section('MissileBlock'),
  mineBlock: section('MineBlock'),
  evadeDodgeBlock: section('EvadeDodgeBlock'),
  evadeBreakBlock: section('EvadeBreakBlock'),
  buzzHeadTowardBlock: section('BuzzHeadTowardBlock'),
  buzzPassByBlock: section('BuzzPassByBlock'),
  trailBlock: section('TrailBlock'),
  strafeBlock: section('StrafeBlock'),
  engineKillBlock: section('EngineKillBlock'),
  repairBlock: section('RepairBlock'),
  countermeasureBlock: section('CountermeasureBlock'),
  damageReactionBlock: section('DamageReactionBlock'),
  missileReactionBlock: section('MissileReactionBlock'),
  formationBlock: section('FormationBlock'),
  jobBlock: section('JobBlock'),
  starterPackage: section('Package', inFile),
  starterPilot: section('Pilot', inFile),
  vignetteNode: {label: 'node', scope: 'file'},
  keyCommand: section('KeyCmd'),
  trigger: section('Trigger', inFile),
  missionNpc: section('NPC', inFile),
  missionShip: section('MsnShip', inFile),
  missionSolar: section('MsnSolar', inFile),
  missionFormation: section('MsnFormation', inFile),
  missionLoot: section('MsnLoot', inFile),
  missionEncounter: section('MsnRandEnc', inFile),
  label: {label: '`label`', scope: 'file', shared: true},
  objectiveList: section('ObjList', inFile),
  objective: section('NNObjective', inFile),
  dialog: section('Dialog', inFile),
  metaBehavior: section('MetaBehavior', inFile),
  nag: {label: 'nag', scope: 'file', shared: true},
} satisfies Record<string, NameSet>

export type SetName = keyof typeof sets

export function setOf(name: string): NameSet {
  return sets[name as SetName]
}
