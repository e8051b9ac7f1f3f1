import {cpSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {folderWith, repository} from '../../../test/folders.js'
import {run} from '../../../test/mods.js'
import {editorOn} from './editor.js'

const source = 'src/kestrel.things.yaml'

function kestrel() {
  const folder = folderWith()
  cpSync(path.join(repository, 'examples'), folder, {
    recursive: true,
    filter: (file) => !/^(dist|release|\.mod)$/.test(path.basename(file)),
  })
  return path.join(folder, 'kestrel')
}

test('the kinds, their keys and what fits them are offered', async () => {
  const root = kestrel()
  const [editor, text] = [await editorOn(root), readFileSync(path.join(root, source), 'utf8')]
  const offered = async (more) => (await editor.complete(source, `${text}\n${more}`)).map(({label}) => label)
  expect(await offered('- Comm|')).toEqual(['Commodity'])
  expect(await offered('- Base:\n    name: A\n    n|')).toEqual(['nickname', 'news', 'owner'])
  expect(await offered('- Jump: {ends: [{sys|}]}')).toEqual(['system'])
  expect(await offered('- Jump: {kind: |}')).toEqual(['gate', 'hole'])
  expect(await offered('- Commodity: {like: |}')).toEqual(['commodity_water', 'commodity_oxygen', 'commodity_glowmoss'])
  expect(await offered('- System: {suns: [{like: Li|}]}')).toEqual(['Li03_sun'])
  expect(await offered('- Commodity: {sold_at: {Ks|: 3}}')).toEqual(['Ks01_01_Base'])
  expect(await offered('- Commodity: {like: commodity_water, set: {vol|}}')).toEqual(['volume'])
})

test('a key is described, and a name leads to its declaration or into the game', async () => {
  const editor = await editorOn(kestrel())
  const {contents} = await editor.ask('hover', editor.at(source, 'docked_|card'))
  expect(contents.value).toContain('once they have docked there')
  const definitions = async (marked) => (await editor.ask('definition', editor.at(source, marked))).map(editor.show)
  expect(await definitions('to: Ks01_|01')).toEqual(['kestrel.things.yaml: nickname: <Ks01_01>'])
  expect(await definitions('like: Li03_04|_Base')).toEqual(['universe.ini: nickname = <Li03_04_Base>'])
})

test('`mod schemas` describes the kinds', () => {
  const root = kestrel()
  run(root, ['schemas'])
  const {item} = JSON.parse(readFileSync(path.join(root, '.vscode/modwright/things.schema.json'), 'utf8')).definitions
  expect(item.properties.Jump.properties.ends.items.properties.system.description).toContain('system')
})

test('a thing is renamed in all declarations, and its texts keep their ids', async () => {
  const editor = await editorOn(kestrel())
  const after = editor.applied(
    await editor.ask('rename', {...editor.at(source, 'nickname: ks_|grp'), newName: 'guild_grp'}),
  )
  expect([after[source].includes('ks_grp'), after[source].match(/guild_grp/g).length]).toEqual([false, 5])
  expect(after['mod.lock']).toContain('Group/guild_grp/ids_name')
})
