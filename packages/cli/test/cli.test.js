import {cpSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {contentsOf, folderWith, repository} from '../../../test/folders.js'
import {extended, modFolder, run} from '../../../test/mods.js'

const typo = {
  'src/DATA/UNIVERSE/SYSTEMS/LI01/li01.ini.patch.yaml':
    '- add:\n    Object:\n      nickname: a\n      archetype: smalstation1\n',
}
const typoFile = Object.keys(typo)[0]

function copyOfExample() {
  const root = folderWith()
  cpSync(path.join(repository, 'examples/kestrel-by-hand'), root, {
    recursive: true,
    filter: (file) => !/[\\/](dist|\.mod)$/.test(file),
  })
  return root
}

test('a message has a code frame, what the game does, and the way out', () => {
  const {stdout, status} = run(modFolder(typo), ['build'])
  expect(status).toBe(1)
  expect(stdout.replace(/ \([\d.]+ s\)/, '')).toBe(`error[unknown-reference] ${typoFile}:4:18
  4 │       archetype: smalstation1
    │                  ^^^^^^^^^^^^
  No [Solar] is named \`smalstation1\`. The game crashes when it needs it.
  Did you mean \`smallstation1\` (DATA/SOLAR/solararch.ini:2)?

Build failed: 1 error; dist is unchanged
`)
})

test('colour can be forced, and NO_COLOR wins', () => {
  const root = modFolder(typo)
  expect(run(root, ['check'], {FORCE_COLOR: '1'}).stdout).toContain('\x1b[')
  expect(run(root, ['check'], {FORCE_COLOR: '1', NO_COLOR: '1'}).stdout).not.toContain('\x1b[')
})

test('formats for machines have standard output to themselves', () => {
  const root = modFolder(typo)
  const message = expect.stringContaining('Did you mean `smallstation1`')
  expect(JSON.parse(run(root, ['build', '--format', 'json']).stdout)).toEqual({
    messages: [{severity: 'error', rule: 'unknown-reference', file: typoFile, line: 4, column: 18, message}],
    written: [],
    removed: [],
  })
  expect(run(root, ['check', '--format', 'github']).stdout).toMatch(
    /^::error file=src\S+,line=4,col=18,title=unknown-reference::No [^\n]+\n$/,
  )
  expect(JSON.parse(run(root, ['check', '--format', 'sarif']).stdout).runs[0].results).toEqual([
    {
      ruleId: 'unknown-reference',
      level: 'error',
      message: {text: message},
      locations: [{physicalLocation: {artifactLocation: {uri: typoFile}, region: {startLine: 4, startColumn: 18}}}],
    },
  ])
})

test('a thousand findings print as a summary by rule', () => {
  const root = modFolder(
    extended('DATA/SHIPS/loadouts.ini', Array.from({length: 1000}, (_, index) => `equip = gun_${index}`).join('\n')),
  )
  const {stdout} = run(root, ['check'])
  expect(stdout).toMatch(/1000 {2}error\[unknown-reference\]/)
  expect(stdout.split('\n').length).toBeLessThan(80)
  expect(run(root, ['check', '--all']).stdout.match(/^error\[/gm)).toHaveLength(1000)
})

test.each([
  [['build', '--ini', 'xml']],
  [['biuld']],
  [['build', '--jobs', '0']],
  [['-C', '..', 'check']],
  [['build', '--base', 'nowhere']],
  [['explain', 'nothing']],
  [['init']],
])('%j is the fault of the call', (args) => {
  const {status, stdout, stderr} = run(modFolder(), args)
  expect(status).toBe(2)
  expect(stdout + stderr).not.toMatch(/\n\s+at |bug/)
})

test('a new mod builds at once, from anywhere inside it', () => {
  const root = folderWith()
  expect(run(root, ['init', 'My Mod']).status).toBe(0)
  expect(readFileSync(path.join(root, 'My Mod/mod.yaml'), 'utf8')).toContain('name: my-mod')
  const {messages, written} = JSON.parse(run(root, ['-C', 'My Mod/src', 'build', '--format', 'json']).stdout)
  expect([messages.map(({rule}) => rule), written.length]).toEqual([['not-checked'], 2])
})

test('a rule explains itself', () => {
  expect(run(repository, ['explain', 'lane-rings-agree']).stdout).toMatch(
    /drop out[^]*Wrong[^]*Right[^]*prev_ring = Li01_ring_1/,
  )
})

test('the example builds with no message and a frozen lock, to the same bytes from any folder', () => {
  const [first, second] = [copyOfExample(), copyOfExample()]
  expect(JSON.parse(run(first, ['build', '--frozen', '--format', 'json']).stdout).messages).toEqual([])
  run(repository, ['-C', second, 'build', '--no-cache', '--jobs', '4'], {TZ: 'Asia/Tokyo', LC_ALL: 'tr_TR.UTF-8'})
  expect(Object.keys(contentsOf(path.join(first, 'dist')))).toContain('EXE/kestrel.dll')
  expect(contentsOf(path.join(second, 'dist'))).toEqual(contentsOf(path.join(first, 'dist')))
})

test('workers give the same bytes as the main thread', () => {
  const lines = Array.from({length: 8000}, (_, index) => `key = value_${index}, ${index}.5`).join('\n')
  const root = modFolder(
    Object.fromEntries(Array.from({length: 20}, (_, index) => [`src/DATA/n${index}.ini`, `[N${index}]\n${lines}`])),
  )
  for (const jobs of ['1', '4'])
    expect(run(root, ['build', '--ini', 'bini', '--no-cache', '--jobs', jobs, '--out', jobs]).status).toBe(0)
  expect(contentsOf(path.join(root, '4'))).toEqual(contentsOf(path.join(root, '1')))
})
