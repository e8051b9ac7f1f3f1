import {readFileSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {folderWith, under} from '../../../test/folders.js'
import {config, modFolder, run} from '../../../test/mods.js'
import {smallGame} from '../../../test/small-game.js'

const said = ({stdout, stderr}) => stdout + stderr
const change = {'src/DATA/notes.txt': 'new'}

test.each([
  ['base: "C:\\new\\fl"', [], {}, /a backslash is special/],
  ['base: ./base', ['--base', 'base"'], {}, /Leave the last backslash out/],
  ['base: ./base', [], {MOD_BASE: '"base"'}, /Set MOD_BASE without quotes/],
])('a path that quotes have spoilt is a hint: %s %s %o', (line, args, env, hint) => {
  const root = modFolder({'mod.yaml': config.replace('base: ./base', line)})
  expect(said(run(root, ['check', ...args], env))).toMatch(hint)
})

test.each([
  [['install', 'base"']],
  [['init', 'new', '--base', 'base"']],
  [['-C', 'other"', 'build']],
  [['import', 'base"', 'new']],
  [['import', 'base', 'new', '--base', 'base"']],
])('and so it is in mod %s', (args) => {
  const root = modFolder()
  expect(said(run(args[0] === '-C' ? folderWith() : root, args))).toMatch(/Leave the last backslash out/)
})

test('a folder that needs administrator rights is not blamed on a running game', () => {
  const root = modFolder({...change, ...under('Program Files/game', smallGame)})
  // Tests may run as root, whom no folder refuses, so this stands in for Windows.
  const guard = `import fs from 'node:fs'; import {syncBuiltinESMExports} from 'node:module'
    for (const name of ['mkdirSync', 'mkdtempSync']) {
      const real = fs[name]
      fs[name] = (path, more) => { if (path.includes('Program Files')) throw Object.assign(new Error(), {code: 'EPERM', syscall: 'mkdir', path}); return real(path, more) }
    }
    syncBuiltinESMExports()`
  const {status, stderr} = run(root, ['install', 'Program Files/game'], {
    NODE_OPTIONS: `--import "data:text/javascript,${encodeURIComponent(guard)}"`,
  })
  expect([status, stderr]).toEqual([2, expect.stringMatching(/no right to write in .*game\. .*administrator rights/)])
  expect(stderr).not.toContain('running')
})

test('mod init offers the game that it finds, and takes it only when told to', () => {
  const root = folderWith(under('programs/Microsoft Games/Freelancer', smallGame))
  const {stdout} = run(root, ['init', 'new'], {'ProgramFiles(x86)': path.join(root, 'programs')})
  expect(stdout).toMatch(/The game is in .*\n {2}base: .*programs\/Microsoft Games\/Freelancer/)
  expect(readFileSync(path.join(root, 'new/mod.local.yaml'), 'utf8')).not.toMatch(/^base/m)
})

test("the workflow says what the base's repository needs", () => {
  const root = folderWith()
  run(root, ['init', '--workflow'])
  expect(readFileSync(path.join(root, '.github/workflows/mod.yml'), 'utf8')).toContain('`* -text`')
})

test('a staging folder that cannot be cleared does not hide which file is held', () => {
  const root = modFolder({
    'src/DATA/SCRIPTS/stand.thn': 'duration = 1\nentities = {{entity_name = "s", type = SCENE}}\nevents = {}',
  })
  const holder = `import fs from 'node:fs'; import {syncBuiltinESMExports} from 'node:module'
    const {renameSync, rmSync} = fs
    fs.renameSync = (path, dest) => { if (/base.DATA.*stand/.test(dest)) throw Object.assign(new Error(), {code: 'EPERM', syscall: 'rename', path, dest}); return renameSync(path, dest) }
    fs.rmSync = (path, more) => { if (/modwright.staging$/.test(path) && fs.existsSync(path)) throw Object.assign(new Error(), {code: 'EBUSY', path}); return rmSync(path, more) }
    syncBuiltinESMExports()`
  const held = {NODE_OPTIONS: `--import "data:text/javascript,${encodeURIComponent(holder)}"`}
  for (let round = 0; round < 2; round++)
    expect(run(root, ['install', 'base'], held).stderr).toMatch(
      /^mod: Cannot use .*base.DATA.SCRIPTS.stand.thn: .*close it/,
    )
  expect(run(root, ['install', 'base']).status).toBe(0)
})
