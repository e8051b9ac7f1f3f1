import {existsSync} from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {contentsOf, folderWith, under, write} from '../../../test/folders.js'
import {parseWith} from '../../../test/formats.js'
import {biniStringify} from '../../plugin-bini/dist/index.js'
import {iniParse} from '../../plugin-ini/dist/index.js'
import {unified} from 'unified'
import {config, modFolder} from '../../../test/mods.js'
import {smallGame} from '../../../test/small-game.js'
import {editorOn} from './editor.js'

const loadouts = 'src/DATA/SHIPS/loadouts.ini'
const patch = 'src/DATA/SHIPS/loadouts.ini.patch.yaml'
const ships = 'src/DATA/SHIPS/shiparch.ini.patch.yaml'
const scene = 'src/DATA/SCRIPTS/INTRO/intro.thn'
const table = 'src/DATA/SHIPS/fleet.csv'
const loadout = (ship) => `[Loadout]\nnickname = patrol\narchetype = ${ship}\nequip = engine01\n`
const asBini = (text) => unified().use(biniStringify).stringify(parseWith(iniParse, text).tree)
const labels = (items) => items.map(({label}) => label)

const fleet = {
  [ships]:
    '- copy: {Ship: {nickname: li_elite}}\n  set: {nickname: hawk, ids_name: !name Hawk}  # a hawk is fast\n- edit: {Ship: {nickname: "hawk"}}\n  set: {mass: 5}\n',
  [patch]:
    '- each: ./fleet.csv\n  make:\n    - add:\n        Loadout: {nickname: $(id), archetype: $(ship), equip: engine01}\n',
  [table]: 'id;ship\r\nscout;HAWK\r\nhawk_2;li_elite\r\n',
  [scene]:
    'duration = 1\nentities = {\n {entity_name = "s", type = SCENE},\n {entity_name = "hawk", type = COMPOUND, template_name = "hawk", userprops = {category = "Spaceship"}},\n}\nevents = {}\n',
}

test('a rename follows a name through a patch, a table and a scene, and leaves its namesakes', async () => {
  const editor = await editorOn(modFolder(fleet))
  const edit = await editor.ask('rename', {...editor.at(table, 'HA|WK'), newName: 'falcon'})
  expect(editor.applied(edit)).toEqual({
    [ships]: fleet[ships].replace('nickname: hawk', 'nickname: falcon').replace('"hawk"', '"falcon"'),
    [table]: fleet[table].replace('HAWK', 'falcon'),
    [scene]: fleet[scene].replace('template_name = "hawk"', 'template_name = "falcon"'),
  })
  expect(editor.problems()).toEqual([])
})

test.each([
  ['a use that is worked out', {[patch]: fleet[patch].replace('$(ship)', "$('ha')wk")}, /Renaming would break/],
  ['a file that cannot be read', {[patch]: '- add: {Loadout: ['}, /cannot be read/],
  ['a use in BINI', {[patch]: null, [loadouts]: asBini(loadout('hawk'))}, /is not text/],
])('a rename is refused for %s', async (_, files, reason) => {
  const editor = await editorOn(modFolder({...fleet, ...files}))
  await expect(editor.ask('rename', {...editor.at(ships, 'nickname: ha|wk'), newName: 'falcon'})).rejects.toThrow(
    reason,
  )
})

test('a table and a scene are checked and completed as they are typed', async () => {
  const editor = await editorOn(modFolder(fleet))
  expect(await editor.complete(table, `${fleet[table]}third;ha|`)).toMatchObject([{label: 'hawk', detail: 'Hawk'}])
  expect(editor.problems()).toEqual(['unknown-reference fleet.csv ha'])
  const typing = (from, to) => editor.complete(scene, fleet[scene].replace(from, to))
  expect(labels(await typing('template_name = "hawk"', 'template_name = "|"'))).toEqual(['li_elite', 'hawk'])
  expect(labels(await typing('COMPOUND', 'CAM|'))).toEqual(['CAMERA'])
  expect(labels(await typing('events = {}', 'events = {{0, START_MOTION, {"ha|"}}}'))).toContain('hawk')
})

test('a file that cannot be read yet still offers the names that it has', async () => {
  const system = 'src/DATA/UNIVERSE/SYSTEMS/LI01/li01.ini.patch.yaml'
  const editor = await editorOn(modFolder({[system]: ''}))
  const typed = '- add: {Object: {nickname: Li01_ring}}\n- add: {Object: {nickname: b, next_ring: Li01_|'
  expect(labels(await editor.complete(system, typed))).toContain('Li01_ring')
})

test.each([
  [
    1252,
    Buffer.from(
      '; caf\xe9\r\n[Loadout]\r\nnickname = \xe9\xe9\r\nequip = engine01\r\narchetype = li_elite\r\ncargo = \xe9t\xe9, x\r\n',
      'latin1',
    ),
    5,
    13,
  ],
  [
    932,
    Buffer.from(
      '[Loadout]\nnickname = a\nequip = engine01\narchetype = li_elite\ncargo = \x93\xfa\x96\x7b, x\n',
      'latin1',
    ),
    4,
    12,
  ],
  [
    1252,
    Buffer.from('\ufeff[Loadout]\nnickname = a\nequip = engine01\narchetype = li_elite\ncargo = é😀, x\n', 'utf16le'),
    4,
    13,
  ],
])('in code page %i, a column counts UTF-16', async (codePage, bytes, line, character) => {
  const editor = await editorOn(modFolder({'mod.yaml': `${config}codepage: ${codePage}\n`, [loadouts]: bytes}))
  await editor
    .until(() => editor.diagnostics(loadouts)?.find(({code}) => code === 'value-type')?.range)
    .toEqual({start: {line, character}, end: {line, character: character + 1}})
})

test('a fault in BINI stands on its line of the decoded copy', async () => {
  const bini = asBini(loadout('li_elit'))
  const editor = await editorOn(modFolder({[loadouts]: bini}))
  await editor.until(editor.problems).toContain('unknown-reference loadouts.ini archetype = li_elit')
})

test.each([
  ['archetype', 'archtype'],
  ['[Loadout]', '[Loadot]'],
  ['engine01', 'engin01'],
])('a quick fix puts %s in the place of %s', async (right, wrong) => {
  const editor = await editorOn(modFolder({[loadouts]: loadout('li_elite')}))
  const {textDocument} = await editor.type(loadouts, loadout('li_elite').replace(right, wrong))
  const diagnostics = editor.diagnostics(loadouts)
  const [fix] = await editor.ask('codeAction', {textDocument, range: diagnostics[0].range, context: {diagnostics}})
  expect(editor.applied(fix.edit)).toEqual({[loadouts]: loadout('li_elite')})
})

test('a change on the disk is seen, with no word from the editor', async () => {
  const root = modFolder({[loadouts]: loadout('hawk')})
  const editor = await editorOn(root)
  await editor.until(editor.problems).toEqual(['unknown-reference loadouts.ini hawk'])
  write(root, {[ships]: fleet[ships]})
  await editor.until(editor.problems).toEqual([])
})

test('a broken mod.yaml and a missing base are messages, and the server lives on', async () => {
  const editor = await editorOn(modFolder({'mod.yaml': 'name: [', [loadouts]: loadout('hawk')}))
  await editor.until(() => editor.said).toEqual([expect.stringContaining('until mod.yaml is fixed')])
  expect(await editor.ask('hover', editor.at(loadouts, 'ha|wk'))).toBe(null)
  await editor.type('mod.yaml', config.replace('./base', './gone'))
  expect(editor.problems()).toContain('missing-base mod.yaml ./gone')
  await editor.type('mod.yaml', config)
  await editor.until(editor.problems).toEqual(['unknown-reference loadouts.ini hawk'])
})

test('with no mod.yaml, the game is a setting that can come late, and be wrong at first', async () => {
  const game = folderWith(smallGame)
  const root = folderWith({'DATA/SHIPS/loadouts.ini': loadout('li_elit')})
  const before = contentsOf(root)
  const editor = await editorOn(root)
  await editor.until(() => editor.said).toEqual([expect.stringContaining('modwright.game')])
  const set = (folder) => editor.tell('workspace/didChangeConfiguration', {settings: {modwright: {game: folder}}})
  await set(path.join(game, 'DATA'))
  await editor.until(() => editor.said.at(-1)).toContain('is not a copy of the game')
  await set(game)
  await editor.until(editor.problems).toEqual(['unknown-reference loadouts.ini li_elit'])
  expect(contentsOf(root)).toEqual(before)
})

test('an INI file outside any mod is left alone', async () => {
  const editor = await editorOn(folderWith({'data/settings.ini': '[Loadout]\n'}))
  expect(await editor.ask('completion', await editor.type('data/settings.ini', '[Loadout]\n|', false))).toBe(null)
  expect([editor.problems(), editor.said]).toEqual([[], []])
})

const withPlugin = (check) => ({
  'mod.yaml': `${config}plugins: [./plugin.mjs]\nrules: {mine: error}\n`,
  [loadouts]: loadout('hawk'),
  'plugin.mjs': `import {writeFileSync} from 'node:fs'
    writeFileSync(new URL('./ran', import.meta.url), '')
    console.log('Hello')
    export default () => ({rules: [{id: 'mine', severity: 'warning', summary: 'A.', effect: 'B.', files: /loadouts/, ${check}}]})`,
})

test('plugins do not run until the user trusts them', async () => {
  const root = modFolder(withPlugin('collect() {}'))
  const wary = await editorOn(root, {}, {answer: 'Not now'})
  await wary
    .until(() => wary.problems().sort())
    .toEqual(['unknown-reference loadouts.ini hawk', 'untrusted-plugins mod.yaml [./plugin.mjs'])
  await wary.type(loadouts)
  expect([wary.said, existsSync(path.join(root, 'ran'))]).toEqual([[expect.stringContaining('has plugins')], false])
  const trusting = await editorOn(root, {}, {answer: 'Run them'})
  await trusting
    .until(() => [existsSync(path.join(root, 'ran')), trusting.problems()])
    .toEqual([true, ['unknown-reference loadouts.ini hawk']])
})

test('a rule that throws is a message, and the server lives on', async () => {
  const throwing = "collect(tree) { if (JSON.stringify(tree).includes('hawk')) throw new Error('oops') }"
  const editor = await editorOn(modFolder(withPlugin(throwing)), {trusted: true})
  await editor
    .until(() => [...editor.said, ...(editor.diagnostics(loadouts) ?? []).map(({message}) => message)].join())
    .toContain('oops')
  await editor.type(loadouts, loadout('li_elit'))
  expect(editor.problems()).toEqual(['unknown-reference loadouts.ini li_elit'])
})

test('another game has diagnostics', async () => {
  const editor = await editorOn(modFolder({'src/chemicals.yaml': ''}, 'creatures'))
  await editor.type('src/chemicals.yaml', '1: [')
  expect(editor.diagnostics('src/chemicals.yaml')).toMatchObject([{severity: 1}])
})

test('no request fails on any beginning of a source, wherever the cursor is', async () => {
  const editor = await editorOn(
    modFolder({...fleet, ...under('src', {'DATA/EQUIPMENT/goods.ini': smallGame['DATA/EQUIPMENT/goods.ini']})}),
  )
  const sources = Object.entries({...fleet, 'src/DATA/EQUIPMENT/goods.ini': smallGame['DATA/EQUIPMENT/goods.ini']})
  await editor.type(ships)
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...sources), fc.nat(), fc.nat(), async ([name, whole], length, offset) => {
      const text = whole.slice(0, length % (whole.length + 1))
      const cut = offset % (text.length + 1)
      const at = await editor.type(name, `${text.slice(0, cut)}|${text.slice(cut)}`, false)
      for (const {textEdit} of (await editor.ask('completion', at))?.items ?? []) {
        const {start, end} = textEdit.range
        expect([
          start.line,
          end.line,
          start.character <= at.position.character,
          end.character >= at.position.character,
        ]).toEqual([at.position.line, at.position.line, true, true])
      }
      for (const method of ['hover', 'definition', 'documentSymbol']) await editor.ask(method, at)
      expect(editor.said).toEqual([])
    }),
    {numRuns: 150},
  )
})

test('a message links to its related places, and a base has the title that is derived for it', async () => {
  const [groups, universe] = ['initialworld.ini', 'UNIVERSE/universe.ini'].map((name) => `src/DATA/${name}.patch.yaml`)
  const editor = await editorOn(
    modFolder({
      'src/DATA/UNIVERSE/SYSTEMS/LI01/li01.ini.patch.yaml':
        '- edit: {Object: {nickname: Li01_01}}\n  set: {ids_name: !name Fort Kestrel}',
      [universe]: '- edit: {Base: {nickname: Li01_01_Base}}\n  set: {system: Li01}',
      [groups]: '- add: {Group: {nickname: a_grp, like: b_grp}}\n- add: {Group: {nickname: b_grp, like: a_grp}}',
    }),
  )
  expect((await editor.ask('hover', editor.at(universe, 'Li01_01_|Base'))).contents.value).toContain('Fort Kestrel')
  await editor.until(() => editor.diagnostics(groups)?.length).toBe(1)
  expect(editor.diagnostics(groups)[0].relatedInformation).toMatchObject([{location: {range: {start: {line: 1}}}}])
})
