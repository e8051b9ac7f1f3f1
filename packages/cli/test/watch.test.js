import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {readFileSync, renameSync} from 'node:fs'
import path from 'node:path'
import {expect, onTestFinished, test} from 'vitest'
import {contentsOf, folderWith, under, write} from '../../../test/folders.js'
import {cleanEnvironment, config, modFolder, program, run} from '../../../test/mods.js'
import {projectNamed, zipOf} from '../../../test/requiring.js'
import {smallGame} from '../../../test/small-game.js'

const patiently = (read) => expect.poll(read, {timeout: 20_000, interval: 20})

async function watching(files, ...flags) {
  const root = modFolder(files)
  const child = spawn(process.execPath, [program, 'watch', ...flags], {cwd: root, env: cleanEnvironment})
  const ended = once(child, 'exit')
  onTestFinished(() => child.kill() && ended)
  let said = ''
  child.stdout.on('data', (text) => (said += text))
  const at = (name) => path.join(root, name)
  await patiently(() => said).toMatch(/Built|failed/)
  return {child, ended, at, said: () => said, write: (more) => write(root, more), output: () => contentsOf(at('dist'))}
}

test('follows edits, and files and folders that are new, renamed or deleted', async () => {
  const {at, write, output} = await watching({'src/DATA/a.txt': '1'})
  write({'src/DATA/a.txt': '2', 'src/DATA/NEW/DEEP/b.txt': 'b'})
  await patiently(output).toEqual({'DATA/a.txt': '2', 'DATA/NEW/DEEP/b.txt': 'b'})
  renameSync(at('src/DATA/NEW'), at('src/DATA/OLD'))
  await patiently(output).toEqual({'DATA/a.txt': '2', 'DATA/OLD/DEEP/b.txt': 'b'})
  write({'src/DATA/OLD/DEEP/b.txt': 'c', 'src/DATA/.a.swap': '3'})
  renameSync(at('src/DATA/.a.swap'), at('src/DATA/a.txt'))
  await patiently(output).toEqual({'DATA/a.txt': '3', 'DATA/OLD/DEEP/b.txt': 'c'})
  write({'src/DATA': null, 'src/DATA/c.txt': '4'})
  await patiently(output).toEqual({'DATA/c.txt': '4'})
  write({'src/DATA/c.txt': '5'})
  await patiently(output).toEqual({'DATA/c.txt': '5'})
})

test('follows a checkout of hundreds of files', async () => {
  const {write, output} = await watching({})
  const names = Array.from({length: 400}, (_, index) => `DATA/F${index % 20}/${index}.txt`)
  write(Object.fromEntries(names.map((name) => [`src/${name}`, name])))
  await patiently(output).toEqual(Object.fromEntries(names.map((name) => [name, name])))
})

test('keeps the last good output through an error, in a source or in mod.yaml', async () => {
  const {write, output, said} = await watching({'src/DATA/a.ini.yaml': '- A: {x: 1}'})
  const good = output()
  write({'src/DATA/a.ini.yaml': '- A: {x: 2'})
  await patiently(said).toContain('error[yaml-syntax] src/DATA/a.ini.yaml')
  write({'mod.yaml': `${config}ini: binary`})
  await patiently(said).toContain('error[invalid-config]')
  write({'src/DATA/a.ini.yaml': '- A: {x: 2}'})
  expect(output()).toEqual(good)
  write({'mod.yaml': `${config}ini: bini`})
  await patiently(() => output()['DATA/a.ini']).toMatch(/^BINI/)
})

test('follows a card and the base', async () => {
  const equip = 'DATA/EQUIPMENT/equip.ini'
  const {write, output} = await watching({
    [`src/${equip}.yaml`]:
      '- Commodity: {nickname: commodity_gold, ids_info: !card ../../../cards/gold.card.md}\n- Scanner: {nickname: li_gun01}\n- Engine: {nickname: engine01}',
    'cards/gold.card.md': 'Gold.',
  })
  write({'cards/gold.card.md': 'Shiny.'})
  await patiently(() => output()['EXE/kestrel.dll'].replaceAll('\0', '')).toContain('Shiny.')
  write({'base/EXE/freelancer.ini': `${smallGame['EXE/freelancer.ini']}\n[Extra]\nfrom = the_base\n`})
  await patiently(() => output()['EXE/freelancer.ini']).toContain('the_base')
})

test('follows a base that is in a hidden folder, and was missing at first', async () => {
  const wine = folderWith()
  const {output} = await watching(
    {'mod.yaml': config.replace('./base', JSON.stringify(path.join(wine, '.wine')))},
    '--full',
  )
  write(wine, under('.wine', smallGame))
  await patiently(() => output()['DATA/SCRIPTS/stand.thn']).toBe('')
  for (const text of ['one', 'two']) {
    write(wine, {'.wine/DATA/a.txt': text})
    await patiently(() => output()['DATA/a.txt']).toBe(text)
  }
})

test('--install keeps the base current, and patches it once', async () => {
  const patch = (name) => ({'src/DATA/EQUIPMENT/equip.ini.patch.yaml': `- add:\n    - Commodity: {nickname: ${name}}`})
  const {at, write} = await watching(patch('tea'), '--install', 'base')
  const added = () => readFileSync(at('base/DATA/EQUIPMENT/equip.ini'), 'latin1').match(/tea|rum/g)
  expect(added()).toEqual(['tea'])
  write(patch('rum'))
  await patiently(added).toEqual(['rum'])
})

test.skipIf(process.platform === 'win32')('ends cleanly on Ctrl-C', async () => {
  const {child, ended} = await watching({})
  child.kill('SIGINT')
  expect(await ended).toEqual([0, null])
})

test('with no project, says so and ends', () => {
  const {status, stderr} = run(folderWith(), ['watch'])
  expect([status, stderr]).toEqual([2, expect.stringContaining('There is no mod.yaml')])
})

test('--timings names each stage', () => {
  const {stderr} = run(modFolder({'src/a.txt': ''}), ['build', '--timings'])
  expect(stderr.match(/^[a-z ]+?(?= +\d+ (ms|MB)$)/gm)).toEqual([
    'start',
    'discover',
    'scan',
    'link',
    'emit',
    'publish',
    'peak memory',
  ])
})

test('follows a required project, a required archive, and one that is not there yet', async () => {
  const {write, output, said} = await watching({
    'mod.yaml': `${config}requires: {a: ./a, b: ./more/b.zip}\n`,
    ...projectNamed('a', {'src/DATA/a.txt': '1'}),
    'more/.keep': '',
  })
  expect(said()).toContain('is not at')
  write({'more/b.zip': await zipOf({'DATA/b.txt': '1'})})
  await patiently(output).toEqual({'DATA/a.txt': '1', 'DATA/b.txt': '1'})
  write({'a/src/DATA/a.txt': '2'})
  await patiently(output).toEqual({'DATA/a.txt': '2', 'DATA/b.txt': '1'})
  write({'more/b.zip': await zipOf({'DATA/b.txt': '2'})})
  await patiently(output).toEqual({'DATA/a.txt': '2', 'DATA/b.txt': '2'})
})
