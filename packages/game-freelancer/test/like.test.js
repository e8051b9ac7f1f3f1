import {expect, test} from 'vitest'
import {under} from '../../../test/folders.js'
import {readIni} from '../../../test/formats.js'
import {brief, modWith} from '../../../test/mods.js'
import {ini} from '../../../test/small-game.js'

const groups = 'src/DATA/initialworld.ini.patch.yaml'
const props = 'DATA/MISSIONS/faction_prop.ini'
const adding = (...pairs) => ({
  [groups]: pairs.map(([nickname, like]) => `- add: {Group: {nickname: ${nickname}, like: ${like}}}`).join('\n'),
})

function linesOf(mod, file, faction) {
  const section = readIni(mod.read(`dist/${file}`)).find(([, [, first]]) => first === faction)
  return section.slice(2).map(([key, ...values]) => `${key} = ${values.join(', ')}`)
}

test("what a patch does to a faction's copy reaches those that are like it", async () => {
  const mod = modWith({
    ...adding(['a_grp', 'b_grp'], ['b_grp', 'li_p_grp']),
    [`src/${props}.patch.yaml`]: '- edit: {FactionProps: {affiliation: b_grp}}\n  set: {legality: unlawful}',
  })
  expect(brief(await mod.build())).toEqual([])
  expect(linesOf(mod, props, 'a_grp')).toEqual(['npc_ship = fighter', 'legality = unlawful'])
  expect(linesOf(mod, 'DATA/initialworld.ini', 'a_grp')).toContain('rep = -0.9, fc_lr_grp')
})

test('what a patch takes out of the copy stays out, and a section of the author gets what it lacks', async () => {
  const mod = modWith({
    ...adding(['a_grp', 'li_p_grp'], ['b_grp', 'li_p_grp']),
    [`src/${props}.patch.yaml`]:
      '- edit: {FactionProps: {affiliation: a_grp}}\n  unset: npc_ship\n- add: {FactionProps: {affiliation: b_grp, legality: lawful}}',
  })
  expect(brief(await mod.build())).toEqual([])
  expect([linesOf(mod, props, 'a_grp'), linesOf(mod, props, 'b_grp')]).toEqual([
    [],
    ['legality = lawful', 'npc_ship = fighter'],
  ])
})

test('a faction joins the lists of its model, unless the author has listed it', async () => {
  const loot = 'DATA/RANDOMMISSIONS/rmlootinfo.ini'
  const drop = (factions) => `RMBonusLoot: archetype = li_gun01 | faction = ${factions}`
  const mod = modWith({
    ...under('base', {[loot]: ini(drop('li_p_grp, fc_lr_grp'), drop('co_ic_grp'), drop('li_p_grp'))}),
    ...adding(['a_grp', 'li_p_grp'], ['b_grp', 'li_p_grp']),
    [`src/${loot}.patch.yaml`]: '- edit: {RMBonusLoot: {faction: co_ic_grp}}\n  add_values: {faction: b_grp}',
  })
  expect(brief(await mod.build())).toEqual([])
  expect(readIni(mod.read(`dist/${loot}`)).map((section) => section[2].slice(1).join(' '))).toEqual([
    'li_p_grp fc_lr_grp a_grp',
    'co_ic_grp b_grp',
    'li_p_grp a_grp',
  ])
})

test("a new character's standing follows the model's, as a patch leaves that", async () => {
  const file = 'EXE/mpnewcharacter.fl'
  const mod = modWith({
    [`base/${file}`]: '[Player]\r\nname = %%NAME%%\r\nhouse = 0.5, li_p_grp\r\n\r\n%%PACKAGE%%\r\n',
    [`src/${file}.patch.yaml`]: '- edit: Player\n  set: {house: [0.9, li_p_grp]}',
    ...adding(['a_grp', 'li_p_grp']),
  })
  expect(brief(await mod.build())).toEqual([])
  expect(mod.text(`dist/${file}`).split(/[\r\n]+/)).toEqual([
    '[Player]',
    'name = %%NAME%%',
    'house = 0.9, li_p_grp',
    '%%PACKAGE%%',
    'house = 0.9, a_grp',
    '',
  ])
})

test.each([
  ['an unknown model', adding(['a_grp', 'li_p_gpr']), 'unknown-reference initialworld.ini.patch.yaml:1:40'],
  ['a faction like itself', adding(['a_grp', 'a_grp']), 'cannot-derive initialworld.ini.patch.yaml:1:40'],
  [
    'a circle',
    adding(['c_grp', 'a_grp'], ['a_grp', 'b_grp'], ['b_grp', 'a_grp']),
    'cannot-derive initialworld.ini.patch.yaml:2:40',
  ],
])('%s is one message', async (_, files, message) => {
  expect(brief(await modWith(files).check())).toEqual([message])
})
