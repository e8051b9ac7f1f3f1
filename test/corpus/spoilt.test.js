import {cpSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {openGame} from '../../packages/bench/dist/survey/sample.js'
import {survey, tableText} from '../../packages/bench/dist/survey/table.js'
import {folderWith, repository, write} from '../folders.js'
import {openMod} from '../mods.js'
import {bmod, corpus, retail} from './corpus.js'

const patchOf = (name, ...steps) => ({[`src/DATA/${name}.ini.patch.yaml`]: steps.map((step) => `- ${step}\n`).join('')})
const inSystem = (...steps) => patchOf('UNIVERSE/SYSTEMS/KS01/ks01', ...steps)
const inLi01 = (...steps) => patchOf('UNIVERSE/SYSTEMS/LI01/li01', ...steps)
const edit = (name, nickname, how) => `{edit: {${name}: {nickname: ${nickname}}}, ${how}}`
const inMission = (...lines) =>
  patchOf('MISSIONS/M01A/m01a', `add: {Trigger: [nickname: mine, InitState: ACTIVE, ${lines.join(', ')}]}`)

/** One slip each in the example, or in the game below it, with the rule and some words of the one message that it gets. */
const slips = [
  [inSystem('remove: LightSource'), 'incomplete-thing', 'no [LightSource]'],
  [inSystem('remove: {Zone: {nickname: Zone_Ks01_sun_death}}'), 'incomplete-thing', "45 of the game's 53 suns"],
  [inSystem(edit('Object', 'Ks01_sun', 'unset: star')), 'incomplete-thing', 'does not shine'],
  [inSystem(edit('Object', 'Ks01_01', 'unset: voice')), 'incomplete-thing', 'no `voice`'],
  [
    inLi01(edit('Object', 'Li01_Trade_Lane_Ring_17', 'set: {archetype: nav_buoy}')),
    ['stray-key', 'unknown-hardpoint'],
    'lane ring',
  ],
  [inSystem(edit('Object', 'Ks01_to_Li03_hole', 'set: {pos: [0, 0, 500]}')), 'misplaced-object', 'inside `Ks01_sun`'],
  [inSystem(edit('Object', 'Ks01_to_Li03_hole', 'set: {pos: [-12000, 0, 31550]}')), 'misplaced-object', 'on top of'],
  [
    inSystem(
      edit('Object', 'Ks01_01', 'set: {pos: [1000, 0, 34060]}'),
      edit('Zone', 'Zone_Ks01_01_traffic', 'set: {size: 20000}'),
    ),
    'crooked-lane',
    'runs through',
  ],
  [inLi01(edit('Object', 'Li01_Trade_Lane_Ring_17', 'set: {rotate: [0, 0, 0]}')), 'crooked-lane', 'does not face'],
  [
    inLi01(edit('Zone', 'Zone_Li01_path_outcasts2_3', 'set: {path_label: [outcasts2, 9]}')),
    'broken-patrol',
    'should be leg 3',
  ],
  [inLi01(edit('Zone', 'Zone_Li01_path_outcasts2_3', 'set: {pos: [50000, 0, 0]}')), 'broken-patrol', 'does not meet'],
  [inSystem('{edit: Music, set: {space: fire_laser1}}'), 'wrong-role', 'not a piece of music'],
  [inSystem(edit('LightSource', 'Ks01_system_light', 'set: {range: -120000}')), 'unusual-number', 'below 0'],
  [
    inSystem(edit('Object', 'Ks01_to_Li03_hole', 'set: {goto: [Li03, Li03_to_Li01, gate_tunnel_bretonia]}')),
    ['one-way-jump', 'one-way-jump'],
    'does not lead back',
  ],
  [inLi01('remove: {Object: {nickname: Dock_Ring_Li01_01}}'), undefined, 'Nobody can land'],
  [inLi01(edit('Object', 'Dock_Ring_Li01_01', 'set: {pos: [-20000, 0, -20000]}')), undefined, 'above the ground'],
  [
    patchOf('EQUIPMENT/goods', edit('Good', 'le_package', 'remove: {addon: li_elite_power01}')),
    'incomplete-thing',
    'no power plant',
  ],
  [
    patchOf('EQUIPMENT/goods', edit('Good', 'le_package', 'append: {addon: [li_gun01_mark01, HpThruster01, 1]}')),
    'wrong-mount',
    'does not take',
  ],
  [
    patchOf('EQUIPMENT/goods', 'add: {Good: {nickname: mine, category: shiphull, ship: li_cruiser, price: 9}}'),
    undefined,
    'no view from it',
  ],
  [
    patchOf(
      'EQUIPMENT/weapon_equip',
      edit('Gun', 'li_gun01_mark01', 'set: {projectile_archetype: mine01_mark01_ammo}'),
    ),
    'wrong-role',
    'not a shot',
  ],
  [
    patchOf('EQUIPMENT/weapon_equip', edit('Gun', 'li_gun01_mark01', 'set: {HP_child: HpConect}')),
    'unknown-hardpoint',
    'HpConect',
  ],
  [
    patchOf('MISSIONS/empathy', 'remove: {RepChangeEffects: {group: fc_j_grp}}'),
    'incomplete-thing',
    'no [RepChangeEffects]',
  ],
  [
    patchOf('MISSIONS/npcships', edit('NPCShipArch', 'li_n_li_elite_d4', 'set: {level: d5}')),
    'incomplete-thing',
    'for its `level`',
  ],
  [inMission('Cnd_True: no_params', 'Act_SetRep: [Player, li_n_gpr, 0.5]'), 'unknown-reference', 'li_n_gpr'],
  [inMission('Cnd_TLEntered: [Player, Li01_01, Li01_Trade_Lane_Ring_17]'), 'wrong-role', 'not a lane ring'],
  [inMission('Cnd_LocEnter: [Deck, Li01_01_Base]'), 'mission-scope', 'no room `Deck`'],
  [inMission('Cnd_True: no_params', 'Act_LockDock: [Player, Li01_02, lok]'), 'unknown-choice', '`lok`'],
  [inMission('Cnd_CommComplete: DX_M06_1491_ALBERTSON'), 'trigger-never-fires', 'nobody in this mission says'],
  [
    patchOf('MISSIONS/M01A/m01a', edit('NPC', 'escort_m01a', 'set: {npc_ship_arch: MSN03_Juni}')),
    'mission-scope',
    'another mission',
  ],
  [
    patchOf(
      'MISSIONS/M01A/m01a',
      'add: {MsnShip: {nickname: ghost, NPC: escort_m01a}}',
      'add: {Trigger: {nickname: mine, InitState: ACTIVE, Cnd_Destroyed: ghost}}',
    ),
    'trigger-never-fires',
    'no trigger brings into space',
  ],
]

describe.runIf(corpus)('on the retail game', () => {
  test.each(slips)('%j is told of', async (files, rules, words) => {
    const root = folderWith()
    cpSync(path.join(repository, 'examples/kestrel-by-hand/src'), path.join(root, 'src'), {recursive: true})
    // The example has its own patch of the goods.
    const below = (name) => (name.endsWith('goods.ini.patch.yaml') ? readFileSync(path.join(root, name), 'utf8') : '')
    write(root, {
      'mod.yaml': 'name: kestrel\ngame: freelancer\nroutes: auto\nvars: {markup: 3}',
      ...Object.fromEntries(Object.entries(files).map(([name, text]) => [name, below(name) + text])),
    })
    const {messages} = await openMod(root, {base: [retail], cache: false}).check()
    expect(messages.map(({reason}) => reason).join('\n')).toContain(words)
    if (rules) expect(messages.map(({ruleId}) => ruleId).sort()).toEqual([rules].flat().sort())
  })

  test('the table of habits is what the survey finds', async () => {
    const written = readFileSync(path.join(repository, 'packages/freelancer-model/src/roles/habits.ts'), 'utf8')
    expect(tableText(survey(await openGame(retail), await openGame(bmod)))).toBe(written)
  }, 300_000)
})
