import {expect, test} from 'vitest'
import {readIni} from '../../../test/formats.js'
import {brief, modWith} from '../../../test/mods.js'
import {ini} from '../../../test/small-game.js'

const base = {
  'base/a.ini': ini(
    'A: nickname = one | list = x, y, | hp = gun, h1 | hp = mine, h2',
    'A: nickname = two | list = y, z',
  ),
  'base/DATA/other.ini': ini('Shot: nickname = bolt | damage = 12.5 | pos = 1, 2, 3', 'Part: n = 1'),
}
const one = '- edit: {A: {nickname: one}}\n  '

async function patched(patch) {
  const mod = modWith({...base, 'src/a.ini.patch.yaml': patch})
  const result = await mod.build()
  if (result.status !== 0) return result.messages.map(({reason}) => reason)
  expect(brief(result)).toEqual([])
  return readIni(mod.read('dist/a.ini')).map(([, ...entries]) => entries.map((entry) => entry.join(' ')).join(' | '))
}

test.each([
  [`${one}add_values: {list: [Y, w]}`, /list x y w \| hp/],
  [`${one}add_values: {fresh: [1, 2]}`, /mine h2 \| fresh 1 2,/],
  [`${one}line: {hp: mine}\n  add_values: {hp: h3}`, /gun h1 \| hp mine h2 h3,/],
  [`${one}remove_values: {hp: 'h*'}`, /hp gun \| hp mine,/],
  ['- edit: {A: {list: !has z}}\n  remove_values: {list: [y, z]}', /list x y.*,nickname two$/],
  ['- edit: {A: {list: !has y}}\n  count: 2\n  add_values: {list: $(nickname)}', /x y one .* y z two$/],
  [
    "- {copy: '*', from: DATA/other.ini}\n- {edit: Part, set: {n: 2}}",
    /y z,nickname bolt \| damage 12.5 \| pos 1 2 3,n 2$/,
  ],
  [`${one}set:\n    a: $(value('Shot', 'bolt', 'damage', 'DATA/other.ini') * 2)`, /\| a 25,/],
  [
    `${one}set:\n    a: $(value('shot', 'BOLT', 'pos', 'DATA/other.ini')[2])\n    b: $(value('A', 'two', 'list'))`,
    /\| a 3 \| b y z,/,
  ],
  [`${one}add_values: {hp: h3}`, /^This section has 2 lines of `hp`/],
  [`${one}line: {hp: gnu}\n  add_values: {hp: h3}`, /^There is no `hp = gnu`/],
  [`${one}line: {hp: gun}\n  set: {hp: h3}`, /`line` has no effect/],
  [`${one}remove_values: {list: q}`, /^No `list` has `q`/],
  ['- remove: {A: {list: !hsa z}}', /no tag of a selector/],
  ["- {copy: '*', from: DATA/other.ini, set: {n: 2}}", /as it is\.$/],
  [`${one}set:\n    a: $(value('Shot', 'bolt', 'damage'))`, /^There is no \[Shot\].* above\.$/],
  [`${one}set:\n    a: $(value('A', 'two', 'lits'))`, /has no `lits`\.$/],
  [`${one}set:\n    a: $(1 / value('A', 'two', 'list', 'gone.ini'))`, /^There is no INI file `gone.ini`\.$/],
])('%j', async (patch, expected) => {
  expect(String(await patched(patch))).toMatch(expected)
})

test('a value that is added to a line of the base is checked, and the old ones are not blamed', async () => {
  const mod = modWith({
    'base/DATA/RANDOMMISSIONS/rmlootinfo.ini': ini(
      'RMBonusLoot: archetype = commodity_gold | faction = old_grp, li_p_grp',
    ),
    'src/DATA/RANDOMMISSIONS/rmlootinfo.ini.patch.yaml':
      '- edit: RMBonusLoot\n  add_values: {faction: [fc_lr_grp, new_grp]}',
  })
  expect(brief(await mod.check())).toEqual(['unknown-reference rmlootinfo.ini.patch.yaml:2:37'])
})

test('a section of a whole file can read those above it', async () => {
  const mod = modWith({'src/b.ini.yaml': "- A: {nickname: a, n: 2}\n- B:\n    n: $(value('A', 'a', 'n') + 1)"})
  expect([brief(await mod.build()), readIni(mod.read('dist/b.ini')).at(-1)]).toEqual([[], ['B', ['n', '3']]])
})
