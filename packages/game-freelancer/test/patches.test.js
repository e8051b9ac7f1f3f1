import {expect, test} from 'vitest'
import {readIni} from '../../../test/formats.js'
import {brief, modWith} from '../../../test/mods.js'
import {ini, smallGame} from '../../../test/small-game.js'

const notes =
  '; top\r\n[A]\r\nname=one ; first\r\n; about x\r\nx = 1\r\nx = 2, b\r\n\r\n; second\r\n[A]\r\nname = two\r\n\r\n[B]\r\ny = 1.0\r\n'

async function patched(patch, name = 'DATA/notes.ini', more = {}) {
  const mod = modWith({'base/DATA/notes.ini': notes, [`src/${name}.patch.yaml`]: patch, ...more})
  expect(brief(await mod.build())).toEqual([])
  return mod.text(`dist/${name}`)
}

test.each([
  ['- edit: {a: {NAME: One}}\n  set: {name: uno}', 'name=one ; first', 'name = uno ; first'],
  ['- edit: {A: {name: one}}\n  set: {x: 5}', 'x = 1\r\nx = 2, b', 'x = 5'],
  ['- edit: {B: {y: 1}}\n  set: {z: [1, 2]}', 'y = 1.0\r\n', 'y = 1.0\r\nz = 1, 2\r\n'],
  ['- edit: {A: {name: one}}\n  unset: x', 'x = 1\r\nx = 2, b\r\n', ''],
  ['- edit: {A: {name: one}}\n  append: {x: 3}', 'x = 2, b\r\n', 'x = 2, b\r\nx = 3\r\n'],
  ['- edit: {A: {name: one}}\n  remove: {x: 2}', 'x = 2, b\r\n', ''],
  ['- remove: {A: {name: two}}', '[A]\r\nname = two\r\n', ''],
  ['- add: {C: {z: 1}}', 'y = 1.0\r\n', 'y = 1.0\r\n\r\n[C]\r\nz = 1\r\n'],
  ['- add: {C: {}}\n  before: B', '\r\n[B]', '\r\n[C]\r\n\r\n[B]'],
  ['- add: {C: {}}\n  after: {A: {x: 1}}', '\r\n; second', '\r\n[C]\r\n\r\n; second'],
  ["- edit: {A: {name: '*o*'}}\n  count: 2\n  unset: name", /name ?=.*\r\n/g, ''],
])('%j changes just its lines', async (patch, from, to) => {
  expect(await patched(patch)).toBe(notes.replace(from, to))
})

test('a section goes into its group, and a head takes its members with it', async () => {
  const name = 'DATA/MISSIONS/mbases.ini'
  const more = {
    [`base/${name}`]: `${smallGame[name]}\n${ini('MBase: nickname = Intro1_Base', 'BaseFaction: faction = li_p_grp')}`,
  }
  const headers = async (patch) => readIni(await patched(patch, name, more)).map(([header]) => header)
  expect(await headers('- add: {BaseFaction: {faction: co_ic_grp}}\n  in: {MBase: {nickname: Li01_01_Base}}')).toEqual([
    'MBase',
    'BaseFaction',
    'BaseFaction',
    'GF_NPC',
    'MRoom',
    'MBase',
    'BaseFaction',
  ])
  expect(await headers('- remove: {MBase: {nickname: Intro1_Base}}')).toEqual([
    'MBase',
    'BaseFaction',
    'GF_NPC',
    'MRoom',
  ])
})

test('a BINI base stays BINI, and the top layer of a base is the one that is patched', async () => {
  const layer = modWith({'src/DATA/notes.ini': '[A]\nname = layer'}, {forms: {ini: 'bini'}})
  await layer.build()
  const mod = modWith(
    {'base/DATA/notes.ini': notes, 'src/data/NOTES.ini.patch.yaml': '- edit: A\n  set: {x: 1}'},
    {base: ['base', `${layer.root}/dist`]},
  )
  expect((await mod.build()).written).toEqual(['DATA/notes.ini'])
  expect(mod.text('dist/DATA/notes.ini')).toMatch(/^BINI/)
  expect(readIni(mod.read('dist/DATA/notes.ini'))).toEqual([['A', ['name', 'layer'], ['x', '1']]])
})

test.each([
  ['- edit: A\n  set: {x: 1}', /matches 2 sections, not 1/],
  ['- remove: {A: {name: tow}}', /Did you mean `two`/],
  ['- edit: B\n  unset: z', /no `z` to unset/],
  ['- edit: B\n  remove: {y: 7}', /no `y = 7` to remove/],
  ['- edit: B\n  sett: {y: 7}', /Did you mean `set`/],
  ['- change: B', /starts with `add:`/],
])('%j is an error', async (patch, text) => {
  const {messages, status} = await modWith({
    'base/DATA/notes.ini': notes,
    'src/DATA/notes.ini.patch.yaml': patch,
  }).build()
  expect([status, messages.map(({reason, note}) => `${reason} ${note}`)]).toEqual([1, [expect.stringMatching(text)]])
})

test('a patch for a file that the base lacks is offered the nearest', async () => {
  const {messages} = await modWith({'src/DATA/EQUIPMENT/gods.ini.patch.yaml': '[]'}).check()
  expect(messages).toMatchObject([{ruleId: 'patch-mismatch', note: 'Did you mean `DATA/EQUIPMENT/goods.ini`?'}])
})
