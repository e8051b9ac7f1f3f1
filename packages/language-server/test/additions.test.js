import {expect, test} from 'vitest'
import {modFolder, strictConfig} from '../../../test/mods.js'
import {smallGame} from '../../../test/small-game.js'
import {editorOn} from './editor.js'

const settings = {'mod.yaml': `${strictConfig}rules: {usual-part-missing: off}\n`}
const equipment = 'src/DATA/EQUIPMENT/equip.ini'
const patch = `${equipment}.patch.yaml`

/** What the first message of a file offers to add, and the problems that are left with it. */
async function fixed(files, name) {
  const editor = await editorOn(
    modFolder({...settings, ...files}),
    {},
    {capabilities: {workspace: {workspaceEdit: {resourceOperations: ['create']}}}},
  )
  const {textDocument} = await editor.type(name, files[name])
  const diagnostics = editor.diagnostics(name).slice(0, 1)
  const [{edit}] = await editor.ask('codeAction', {textDocument, range: diagnostics[0].range, context: {diagnostics}})
  return {editor, edit}
}

test.each([
  [
    'INI',
    equipment,
    `${smallGame['DATA/EQUIPMENT/equip.ini']}[Motor]\r\nnickname = m\r\nlifetime = 2 ; short\r\n\r\n`,
    'lifetime = 2 ; short\naccel = ',
  ],
  ['a flow mapping', patch, '- add: {Motor: {nickname: m, lifetime: 2, }}\n', 'lifetime: 2, accel: '],
  [
    'a block mapping',
    patch,
    '- add:\n    Motor:\n      nickname: m\n      lifetime: 2 # short\n\n',
    '2 # short\n      accel: ',
  ],
  ['a list of keys', patch, '- add:\n    Motor:\n      - nickname: m\n      - lifetime: 2\n', '2\n      - accel: '],
  [
    'a copy',
    patch,
    '- add: {Motor: {nickname: m, lifetime: 2, accel: 1}}\n- copy: {Motor: {nickname: m}}\n  set: {nickname: n}\n  unset: accel',
    '\n- edit: {Motor: {nickname: n}}\n  append: {accel: ',
  ],
])('a missing key is added to %s, and the message goes', async (_, name, text, added) => {
  const {editor, edit} = await fixed({[name]: text}, name)
  const now = editor.applied(edit)[name]
  expect(now).toContain(added)
  await editor.type(name, now)
  expect(editor.problems()).toEqual([])
})

test("a missing part is added to the mod's patch of its file, which is made if need be", async () => {
  const files = {
    [patch]:
      '- add: {Munition: {nickname: rocket, requires_ammo: true, lifetime: 2, hull_damage: 1, const_effect: dust}}',
  }
  const step =
    "- add: {Good: {nickname: rocket, equipment: rocket, category: equipment, price: '…', combinable: true}}\n"
  const goods = 'src/DATA/EQUIPMENT/goods.ini.patch.yaml'
  const made = await fixed(files, patch)
  const uri = made.editor.uriOf(goods)
  expect(made.edit.documentChanges).toMatchObject([
    {kind: 'create', uri},
    {textDocument: {uri}, edits: [{newText: step}]},
  ])
  const {editor, edit} = await fixed({...files, [goods]: '# Mine'}, patch)
  expect(editor.applied(edit)).toEqual({[goods]: `# Mine\n${step}`})
})
