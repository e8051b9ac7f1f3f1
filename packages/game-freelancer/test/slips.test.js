import {readFileSync} from 'node:fs'
import path from 'node:path'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {readIni} from '../../../test/formats.js'
import {brief, config, modFolder, modWith, run} from '../../../test/mods.js'
import {smallGame} from '../../../test/small-game.js'
import {biniStringify} from '../../plugin-bini/dist/index.js'
import {iniParse} from '../../plugin-ini/dist/index.js'

const goods = 'DATA/EQUIPMENT/goods.ini'
const patch = `src/${goods}.patch.yaml`
const system = 'DATA/UNIVERSE/SYSTEMS/LI01/li01.ini'
const editGold = '- edit: {Good: {nickname: commodity_gold}}\n'
const vars = {'mod.yaml': `${config}vars: {hard: false, level: {choices: [easy, hard]}, answer: nein, price: 3}`}
const zoneFrom = (csv) => ({
  [`src/${system}.patch.yaml`]: '- each: ./t.csv\n  make: [add: {Zone: {nickname: z, shape: BOX, size: $(size)}}]',
  [`src/${path.dirname(system)}/t.csv`]: csv,
})

test.each([
  ['an empty `when`', {[patch]: `${editGold}  when:\n  set: {price: 1}`}, /is empty/],
  ['a `when` that starts with `!`', {...vars, [patch]: `${editGold}  when: !hard\n  set: {price: 1}`}, /for a tag/],
  [
    'a word for a condition',
    {...vars, [patch]: `${editGold}  when: answer\n  set: {price: 1}`},
    /`nein` counts as true/,
  ],
  [
    'a name in a branch that is not taken',
    {...vars, [patch]: `${editGold}  when: hard && prise > 1\n  set: {price: 1}`},
    /`prise`/,
  ],
  ['a choice that a block lacks', {...vars, [patch]: "- when: level != 'hadr'\n  make: []"}, /never `hadr`/],
  [
    'a choice that an overlay lacks',
    {'mod.yaml': `${vars['mod.yaml']}\noverlays: {o: level == 'hadr'}`, 'o/a.txt': ''},
    /never `hadr`/,
  ],
  ['a choice that a text lacks', {...vars, 'src/a.text.yaml': "a: $(if(level == 'hadr', 1, 2))"}, /never `hadr`/],
  ['a var that a key hides', {...vars, [patch]: `${editGold}  set: {price: $(price)}`}, /both a key .* and a var/],
  [
    'a `when` that never holds',
    {[patch]: `${editGold}  when: category == 'comodity'\n  set: {price: 1}`},
    /holds for none/,
  ],
  ['bounds the wrong way round', {[patch]: `${editGold}  set: {price: '$(clamp(price, 9, 1))'}`}, /bounds/],
  [
    'an id in a name',
    {[`src/${system}.patch.yaml`]: '- edit: Object\n  set: {ids_name: !name Old $(ids_name)}'},
    /gives the id 65537/,
  ],
  [
    'a card as a word',
    {'src/a.ini.yaml': '- A: {a: !text x, b: !name The $(a)}', 'src/a.text.yaml': 'x: y'},
    /not known yet/,
  ],
  ['values with no brackets', {'src/a.ini.yaml': '- A: {pos: 1, 2, 3}'}, /`1, 2` is read as two/],
  ['a comma in a text file', {'src/a.text.yaml': 'a: {id: 131073, name: Smith, Jones}'}, /`Smith, Jones`/],
  ['a comma in a list', {'src/a.ini.yaml': '- A: {a: [1, !card Hello, Captain Trent]}'}, /`Hello, Captain Trent`/],
  ['a cell that is a number or a list', zoneFrom('size\n"100,200,300"'), /could be one number or 3 values/],
  ['a table with no rows', zoneFrom('size\n'), /no row below/],
  ['a `sheet` with no table', {'src/a.ini.yaml': '- {when: true, sheet: a, make: []}'}, /has no `each`/],
  [
    'two rows for one `lookup`',
    {'src/a.ini.yaml': "- A:\n    a: $(lookup('t.csv', 'x', 'n'))", 'src/t.csv': 'id,n\nx,1\nx,2'},
    /row above/,
  ],
  ['a removal in a whole file', {'src/a.ini.yaml': '- A: {a: 1}\n- remove: Clouds'}, /There is no \[Clouds\]/],
  [
    'a picture for an icon',
    {[patch]: `${editGold}  set: {item_icon: x.png}`, 'src/DATA/x.png': 'PNG'},
    /is a picture, and a model/,
  ],
  [
    'a model for a field',
    {[`src/${system}.patch.yaml`]: '- edit: Asteroids\n  set: {file: ships\\li_elite.cmp}'},
    /is a model, and an INI/,
  ],
  ['a sound that is none', {'src/DATA/a.wav': 'junk'}, /no WAV file/],
  [
    'a typed number past 32 bits',
    {'src/DATA/initialworld.ini': `${smallGame['DATA/initialworld.ini']}[locked_gates]\nlocked_gate = 4294967296`},
    /32 bits/,
  ],
  ['a base that is an archive', {'mod.yaml': config.replace('./base', './game.zip'), 'game.zip': 'PK'}, /is a file/],
  [
    'a broken patch beside `like`',
    {
      'src/DATA/initialworld.ini.patch.yaml': '- add: {Group: {nickname: a_grp, like: li_p_grp}}',
      'src/DATA/MISSIONS/faction_prop.ini.patch.yaml': '- edit: {FactionProps',
    },
    /never closed/,
  ],
])('%s is one message', async (_, files, reason) => {
  expect((await modWith(files).check()).messages).toMatchObject([{reason: expect.stringMatching(reason)}])
})

test.each([
  ['a key named `when`', '- A: {when: later}', {}, [['when', 'later']]],
  ['`yes` and `no`', '- {A: {a: 1}, when: no}\n- {A: {b: 1}, when: yes}', {}, [['b', '1']]],
  ['a flag after a value', '- A: {a: 1, separable}', {}, [['a', '1'], ['separable']]],
  ['a blank `lookup`', "- A:\n    a: $(lookup('t.csv', 'x', 'n'))\n    b: 1", {'src/t.csv': 'id,n\nx,'}, [['b', '1']]],
  [
    'one of a cell with commas',
    '- each: t.csv\n  make:\n    - A:\n        y: $(pos[1])',
    {'src/t.csv': 'pos\n"100,200,300"'},
    [['y', '200']],
  ],
  [
    'a twin by its number',
    '- A: {a: 1}\n- A: {a: 1}\n- edit: {A: {a: 1}, nth: 1}\n  set: {a: 2}\n- remove: {A: {a: 1}}',
    {},
    [['a', '2']],
  ],
])('%s means what it says', async (_, yaml, files, entries) => {
  const mod = modWith({'src/a.ini.yaml': yaml, ...files})
  expect([brief(await mod.build()), readIni(mod.read('dist/a.ini'))]).toEqual([[], [['A', ...entries]]])
})

test('advice for a misread letter in a Unicode file is not to save it as Unicode', async () => {
  const {messages} = await modWith({'src/a.text.yaml': 'a: CafÃ©'}).check()
  expect(messages[0].note).toMatch(/Type the letter anew: `é`/)
})

function chain(length) {
  const file = (at) => [at - 1, at - 2].map((from) => `- {copy: {A: {}, nth: 1}, from: f${from}.ini}`).join('\n')
  return Object.fromEntries(Array.from({length}, (_, at) => [`src/f${at}.ini.yaml`, at < 2 ? '- A: {a: 1}' : file(at)]))
}

test('a file that many copy from is read once for them all', async () => {
  const counter = 'export default () => () => void (globalThis.readings = (globalThis.readings ?? 0) + 1)'
  const mod = modWith({...chain(60), 'mod.yaml': `${config}plugins: [./count.mjs]`, 'count.mjs': counter})
  expect([brief(await mod.check()), globalThis.readings <= 120]).toEqual([[], true])
})

test('a row of copies past the limit is refused', async () => {
  const {messages} = await modWith(chain(104)).check()
  expect(messages.map(({reason}) => reason)).toContain('More than 100 files in a row copy from each other here.')
})

test('two patches can copy from each other what the base has', async () => {
  const mod = modWith({
    [patch]:
      '- {copy: Engine, from: equip.ini, set: {nickname: b}}\n- remove: Engine\n' + `${editGold}  set: {price: 9}`,
    'src/DATA/EQUIPMENT/equip.ini.patch.yaml':
      '- {copy: {Good: {nickname: commodity_gold}}, from: goods.ini}\n- {remove: {Good: {price: 9}}}',
  })
  expect(brief(await mod.build())).toEqual([])
})

test('a table is no change to the game', () => {
  const {stdout} = run(modFolder(zoneFrom('size\n"1, 2, 3"')), ['diff'])
  expect([stdout.includes('li01.ini'), stdout.includes('t.csv')]).toEqual([true, false])
})

test("with --full, the form that is asked for is that of the base's files too", () => {
  const bini = unified().use(iniParse).use(biniStringify).processSync(smallGame[goods]).value
  const root = modFolder({[`base/${goods}`]: bini, 'base/DATA/unloaded.ini': bini})
  const startsOf = (...flags) => {
    run(root, ['build', '--full', ...flags])
    return [goods, 'DATA/unloaded.ini'].map((name) => readFileSync(path.join(root, 'dist', name), 'latin1').slice(0, 4))
  }
  expect([startsOf('--ini', 'text'), startsOf()]).toEqual([
    ['[Goo', '[Goo'],
    ['BINI', 'BINI'],
  ])
})
