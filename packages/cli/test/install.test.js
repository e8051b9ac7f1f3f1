import {chmodSync, existsSync, mkdirSync, readdirSync, symlinkSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {contentsOf, folderWith, under, write} from '../../../test/folders.js'
import {config, modFolder, run} from '../../../test/mods.js'
import {smallGame} from '../../../test/small-game.js'

const equip = 'DATA/EQUIPMENT/equip.ini'
const sources = {
  [`src/${equip}.patch.yaml`]: '- add:\n    - Commodity: {nickname: tea, ids_name: !name Tea}',
  'src/DATA/NEW/a.txt': 'a',
  'src/DATA/EMPTY/b.txt': 'b',
}

function scene(gameFiles = smallGame) {
  const root = modFolder({...sources, ...under('game', gameFiles)})
  const game = path.join(root, 'game')
  mkdirSync(path.join(game, Object.keys(gameFiles).at(-1).slice(0, 4), 'EMPTY'))
  const state = () => [readdirSync(game, {recursive: true}).sort(), contentsOf(game)]
  return {root, game, state, before: state(), mod: (...args) => run(root, args), read: (name) => contentsOf(game)[name]}
}

test("install matches the game's letter case, and uninstall brings it back, from anywhere", () => {
  const lower = Object.fromEntries(Object.entries(smallGame).map(([name, content]) => [name.toLowerCase(), content]))
  const {game, state, before, mod, read} = scene(lower)
  expect(JSON.parse(mod('install', 'game', '--format', 'json').stdout).written).toEqual([
    'data/EMPTY/b.txt',
    'data/NEW/a.txt',
    'data/equipment/equip.ini',
    'exe/freelancer.ini',
    'exe/kestrel.dll',
  ])
  expect(read(equip.toLowerCase())).toContain('tea')
  expect(mod('install', 'game').stdout).toContain('nothing to change')
  expect(run(folderWith(), ['uninstall', game]).status).toBe(0)
  expect(state()).toEqual(before)
})

test('--dry-run lists, and touches nothing', () => {
  const {root, state, before, mod} = scene()
  expect(mod('install', 'game', '--dry-run').stdout).toContain(`replace ${equip}`)
  expect([state(), existsSync(path.join(root, 'dist')), existsSync(path.join(root, 'mod.lock'))]).toEqual([
    before,
    false,
    false,
  ])
  mod('install', 'game')
  const installed = state()
  expect(mod('uninstall', 'game', '--dry-run').stdout).toContain(`restore ${equip}`)
  expect(state()).toEqual(installed)
})

test('a newer version takes away what the older one did', () => {
  const {root, game, mod, read} = scene()
  mod('install', 'game')
  write(root, {'src/DATA/NEW': null, 'src/DATA/EQUIPMENT': null})
  mod('install', 'game')
  expect([existsSync(path.join(game, 'DATA/NEW')), read(equip), read('DATA/EMPTY/b.txt')]).toEqual([
    false,
    smallGame[equip],
    'b',
  ])
})

test('installed into its own base, a patch is applied once', () => {
  const {root, mod, read} = scene()
  write(root, {'mod.yaml': config.replace('./base', './game')})
  mod('install', 'game')
  const first = contentsOf(path.join(root, 'dist'))
  expect(mod('install', 'game', '--no-cache', '--frozen').stdout).toContain('nothing to change')
  expect([contentsOf(path.join(root, 'dist')), read(equip).match(/tea/g).length]).toEqual([first, 1])
})

test.each([
  ['install', {'src/DATA/NEW/a.txt': 'newer'}],
  ['install', {'src/DATA/NEW': null}],
  ['uninstall', {}],
])('%s leaves a file that someone else has changed, until forced (%j)', (command, edit) => {
  const {root, state, mod, read} = scene()
  mod('install', 'game')
  write(root, {'game/DATA/NEW/a.txt': 'theirs', ...edit})
  const changed = state()
  const {status, stderr} = mod(command, 'game')
  expect([status, stderr, state()]).toEqual([2, expect.stringMatching(/DATA\/NEW\/a\.txt[^]*--force/), changed])
  expect(mod(command, 'game', '--force').status).toBe(0)
  expect(read('DATA/NEW/a.txt')).not.toBe('theirs')
})

test("uninstall keeps the player's own file in a folder that the mod made", () => {
  const {root, mod, read} = scene()
  mod('install', 'game')
  write(root, {'game/DATA/NEW/mine.txt': 'mine'})
  mod('uninstall', 'game')
  expect([read('DATA/NEW/mine.txt'), read('DATA/NEW/a.txt')]).toEqual(['mine', undefined])
})

test('a folder that is not the game, a mod with errors and a second mod are refused', () => {
  const {root, state, before, mod} = scene()
  expect(mod('install', folderWith()).stderr).toContain('is not a copy of the game')
  write(root, {'src/bad.ini.yaml': '['})
  expect([mod('install', 'game').status, state()]).toEqual([1, before])
  write(root, {'src/bad.ini.yaml': null})
  mod('install', 'game')
  write(root, {'mod.yaml': config.replace('kestrel', 'other')})
  expect(mod('install', 'game').stderr).toContain('The mod kestrel is installed')
})

test('a locked file stops the install before anything changes', () => {
  const {root, game, state, before} = scene()
  // No file is read-only to root, so there the refusal comes from a stand-in for Windows.
  const locker = `import fs from 'node:fs'; import {syncBuiltinESMExports} from 'node:module'
    const open = fs.openSync
    fs.openSync = (file, flags, mode) => { if (flags === 'r+' && file.endsWith('freelancer.ini')) throw Object.assign(new Error(), {code: 'EBUSY'}); return open(file, flags, mode) }
    syncBuiltinESMExports()`
  const env =
    process.getuid?.() === 0 ? {NODE_OPTIONS: `--import "data:text/javascript,${encodeURIComponent(locker)}"`} : {}
  chmodSync(path.join(game, 'EXE/freelancer.ini'), 0o444)
  const {status, stderr} = run(root, ['install', 'game'], env)
  expect([status, stderr, state()]).toEqual([2, expect.stringMatching(/freelancer\.ini.*close the game/), before])
})

test.skipIf(process.platform === 'win32')('a link in the game does not lead a write outside it', () => {
  const {game, mod, read} = scene()
  const outside = folderWith()
  symlinkSync(outside, path.join(game, 'DATA/NEW'))
  expect(mod('install', 'game').stderr).toContain('leads out')
  expect(readdirSync(outside)).toEqual([])
  write(game, {'DATA/NEW': null})
  expect(read(equip)).toBe(smallGame[equip])
})

test.each([
  '{',
  '{"format": 1, "mod": "a", "folders": [], "files": {"../src/DATA/NEW/a.txt": {"original": null, "ours": []}}}',
])('a damaged record is refused: %s', (text) => {
  const {root, mod} = scene()
  write(root, {'game/.modwright/install.json': text})
  expect(mod('uninstall', 'game', '--force').stderr).toContain('is damaged')
})
