import {readFileSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {folderWith, under} from '../../../test/folders.js'
import {brief, extended, modWith, run} from '../../../test/mods.js'
import {ini, smallGame} from '../../../test/small-game.js'

const equipment = 'DATA/EQUIPMENT/equip.ini'
const lights = (count, line) =>
  ini(...Array.from({length: count}, (_, index) => `Light: nickname = lamp${index} | ${line}`))

test.each([
  ['a key of a plugin is said once', lights(3, 'overheat = 2'), 1],
  ['a slip is said wherever it is', lights(3, 'bulb_siez = 2'), 3],
  ['a slip that is made everywhere is a key of a plugin', lights(11, 'bulb_siez = 2'), 1],
])('%s', async (_, more, count) => {
  const {messages} = await modWith(extended(equipment, more)).check()
  expect(messages.map(({ruleId}) => ruleId)).toEqual(Array(count).fill('unknown-key'))
  expect(/There are \d+ like this/.test(messages[0].reason)).toBe(count === 1)
})

test('the baseline takes each of them, so a new one still shows', async () => {
  const mod = modWith(extended(equipment, lights(3, 'overheat = 2')))
  await mod.check({baseline: 'update'})
  mod.write(extended(equipment, lights(4, 'overheat = 2')))
  expect(brief(await mod.check())).toEqual(['unknown-key equip.ini:24:1'])
})

test('import proposes the settings that do away with them, and ends with the gravest findings', () => {
  const holes = Array.from(
    {length: 12},
    (_, index) =>
      `Object: nickname = hole${index} | archetype = jumphole | goto = Li02, Li02_to_Li01, gate_tunnel_bretonia`,
  )
  const more = {
    ...extended(
      equipment,
      lights(2, 'overheat = 2') + ini('Light: nickname = odd | overheat = high', 'Cloak: drain = 5'),
    ),
    ...extended('DATA/SHIPS/shiparch.ini', 'hp_type = hp_cloaking_device, HpWeapon01'),
    ...extended('DATA/SHIPS/loadouts.ini', 'equip = no_such_gun'),
    ...extended('DATA/UNIVERSE/SYSTEMS/LI01/li01.ini', ini(...holes)),
  }
  const root = folderWith({...under('src', smallGame), ...more})
  const {stdout} = run(root, ['import', 'src', 'mod', '--keep'])
  const [, findings] = stdout.split('these most deserve a look:\n')
  expect(findings.match(/^ {2}\w+\[[\w-]+\]/gm)).toHaveLength(10)
  expect(findings).toMatch(/^ {2}error\[unknown-reference\].*\n.*no_such_gun/)

  const rulesOf = () =>
    JSON.parse(run(root, ['-C', 'mod', 'check', '--no-baseline', '--format', 'json']).stdout).messages.map(
      ({rule}) => rule,
    )
  const ofPlugins = ['unknown-key', 'unknown-section', 'fixed-word', 'too-many-jumps']
  expect(rulesOf()).toEqual(expect.arrayContaining(ofPlugins))
  const file = path.join(root, 'mod/mod.yaml')
  const written = readFileSync(file, 'utf8')
  expect(written).toContain('#       overheat: any # 3\n')
  writeFileSync(file, written.replace(/^# (?=\s*[\w-]+:( |$))/gm, ''))
  expect(rulesOf().filter((rule) => [...ofPlugins, 'invalid-config'].includes(rule))).toEqual([])
})
