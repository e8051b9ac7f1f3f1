import fc from 'fast-check'
import {cpSync, existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {modelFile} from '../binaries.js'
import {contentsOf, folderWith, write} from '../folders.js'
import {modFolder, run} from '../mods.js'
import {smallGame} from '../small-game.js'
import {tries} from './soak.js'

const saboteur = {NODE_OPTIONS: `--import ${new URL('saboteur.js', import.meta.url)}`}
const timeout = 3_600_000

const patch = (name) => `- add:\n    - Commodity: {nickname: ${name}, ids_name: !name ${name}}\n`
const first = {
  'src/DATA/EQUIPMENT/equip.ini.patch.yaml': patch('tea'),
  'src/DATA/OLD/a.txt': 'a',
  'src/DATA/SOLAR/stars.cmp': modelFile([]),
}
const second = {
  'src/DATA/EQUIPMENT/equip.ini.patch.yaml': patch('tea') + patch('rum'),
  'src/DATA/OLD': null,
  'src/DATA/SOLAR': null,
  'src/DATA/NEW/b.txt': 'b',
  'src/DATA/SHIPS/shiparch.ini': `; Newer\n${smallGame['DATA/SHIPS/shiparch.ini']}`,
}

/** What a user owns: all but the tool's own folders and its temporary files. */
function visible(root) {
  return Object.fromEntries(Object.entries(contentsOf(root)).filter(([name]) => !/(^|\/)\./.test(name)))
}

function copyOf(root) {
  const copy = folderWith()
  cpSync(root, copy, {recursive: true})
  return copy
}

/** A mod whose first version is installed into its own base, and whose second is about to be built. */
function scene(args) {
  const root = modFolder(first)
  expect(run(root, ['install', 'base']).status).toBe(0)
  write(root, second)
  const finished = copyOf(root)
  const {stdout, stderr, status} = run(finished, args, saboteur)
  expect(status, stdout).toBe(0)
  return {root, before: visible(root), after: visible(finished), changes: Number(/changes: (\d+)/.exec(stderr)[1])}
}

const moments = (changes, count) => fc.sample(fc.noBias(fc.integer({min: 1, max: changes})), count)
const pristine = Object.fromEntries(
  Object.entries(smallGame).map(([name, content]) => [name, Buffer.from(content).toString('latin1')]),
)

describe.each([
  [['build'], 50],
  [['install', 'base'], 120],
  [['uninstall', 'base'], 40],
])('mod %j', (args, soaking) => {
  test('killed at any moment, tears no file and loses no original, and the next run finishes', {timeout}, () => {
    const {root, before, after, changes} = scene(args)
    for (const moment of moments(changes, tries(3, soaking))) {
      const copy = copyOf(root)
      expect(run(copy, args, {...saboteur, MOD_FAULT: 'SIGKILL', MOD_FAULT_AT: moment}).status).not.toBe(0)
      const left = visible(copy)
      for (const name of Object.keys({...before, ...left}))
        expect([before[name], after[name]], `${name} at ${moment}`).toContain(left[name])
      // Half of the time the user gives up, and uninstalls at once.
      if (moment % 2 === 0) {
        expect(run(copy, args).status).toBe(0)
        expect(visible(copy), `at ${moment}`).toEqual(after)
      }
      expect(run(copy, ['uninstall', 'base']).status).toBe(0)
      expect(contentsOf(path.join(copy, 'base')), `at ${moment}`).toEqual(pristine)
      expect(existsSync(path.join(copy, 'base/.modwright'))).toBe(false)
    }
  })

  test('with a full disk at any moment, says so and leaves each folder old or new', {timeout}, () => {
    const {root, before, after, changes} = scene(args)
    const part = (files, folder) => Object.entries(files).filter(([name]) => name.startsWith(folder))
    for (const moment of moments(changes >> 1, tries(3, 30))) {
      const copy = copyOf(root)
      const {status, stderr} = run(copy, args, {...saboteur, MOD_FAULT: 'ENOSPC', MOD_FAULT_AT: moment})
      // The cache and a link have ways round a failure.
      if (status !== 0)
        expect([status, stderr]).toEqual([2, expect.stringMatching(/^mod: Cannot .*: the disk is full\.\n$/)])
      const left = visible(copy)
      for (const folder of ['dist/', 'base/'])
        expect([part(before, folder), part(after, folder)], `at ${moment}`).toContainEqual(part(left, folder))
      expect(run(copy, args).status).toBe(0)
      expect(visible(copy)).toEqual(after)
    }
  })
})

test('killed while it writes mod.lock, leaves the old one', () => {
  const {root, before} = scene(['build'])
  run(root, ['build'], {...saboteur, MOD_FAULT: 'SIGKILL', MOD_FAULT_AT: 1, MOD_FAULT_IN: 'mod.lock'})
  expect(readFileSync(path.join(root, '.mod.lock.tmp'), 'latin1')).not.toBe('')
  expect(visible(root)).toEqual(before)
})

test('a read-only folder is named, and the output stays', () => {
  const {root, before} = scene(['build'])
  const {status, stderr} = run(root, ['build'], {...saboteur, MOD_FAULT: 'EROFS', MOD_FAULT_AT: 1, MOD_FAULT_IN: 'NEW'})
  expect([status, stderr]).toEqual([2, expect.stringMatching(/NEW: the folder is read-only/)])
  expect({...visible(root), 'mod.lock': ''}).toEqual({...before, 'mod.lock': ''})
})

test.skipIf(process.platform === 'win32').each([
  ['while it reads', 'staging', 'before'],
  ['while it publishes', 'NEW', 'after'],
])('Ctrl-C %s leaves a whole output', (_, folder, state) => {
  const {root, ...states} = scene(['build'])
  const {status, stderr} = run(root, ['build'], {
    ...saboteur,
    MOD_FAULT: 'SIGINT',
    MOD_FAULT_AT: 2,
    MOD_FAULT_IN: folder,
  })
  if (state === 'before') expect([status, stderr]).toEqual([130, expect.stringContaining('Stopped')])
  expect(visible(root)).toEqual(states[state])
})
