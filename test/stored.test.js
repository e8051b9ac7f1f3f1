// The samples in test/stored/ are what users have on their disks. Never change one: add a folder for a new format.
import {cpSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {contentsOf, folderWith, repository, write} from './folders.js'
import {run} from './mods.js'
import {projectNamed} from './requiring.js'

function sample() {
  const root = folderWith()
  cpSync(path.join(repository, 'test/stored/format-1'), root, {recursive: true})
  return root
}

test('a lock and a baseline of format 1 still hold', () => {
  const root = sample()
  const {status, stdout} = run(root, ['build', '--frozen'])
  expect([status, stdout]).toEqual([0, expect.stringContaining('1 in mod.baseline')])
  expect(contentsOf(path.join(root, 'dist'))['DATA/equip.ini']).toContain('ids_name = 65537')
})

test('an install of format 1 can be taken off', () => {
  const root = sample()
  expect(run(root, ['uninstall', 'game']).status).toBe(0)
  expect(contentsOf(path.join(root, 'game'))).toEqual({
    'DATA/equip.ini': '[Commodity]\nnickname = gold\n',
    'EXE/freelancer.ini': '[Resources]\n\n[Data]\nequipment = equip.ini\n',
  })
})

test.each([
  ['mod.lock', 'build'],
  ['mod.baseline', 'build'],
  ['game/.modwright/install.json', 'uninstall game'],
])('a newer %s is refused by name, and left as it is', (name, command) => {
  const root = sample()
  const newer = readFileSync(path.join(root, name), 'utf8').replace(/(format"?: )1/, '$12')
  write(root, {[name]: newer})
  const {status, stdout, stderr} = run(root, command.split(' '))
  expect(status).not.toBe(0)
  expect(stdout + stderr).toContain(`${path.basename(name)} has format 2`)
  expect(readFileSync(path.join(root, name), 'utf8')).toBe(newer)
})

test('the ids of a lock of format 1 stay when a mod is required', () => {
  const root = sample()
  const yaml = `${readFileSync(path.join(root, 'mod.yaml'))}\nrequires: {ale: ./ale}\n`
  write(root, {
    'mod.yaml': yaml,
    ...projectNamed('ale', {
      'src/DATA/equip.ini.patch.yaml': '- add: {Commodity: {nickname: ale, ids_name: !name Ale}}',
    }),
  })
  expect(run(root, ['build']).status).toBe(0)
  expect(readFileSync(path.join(root, 'mod.lock'), 'utf8')).toContain(
    'Commodity/ale/ids_name: 65538\n  Commodity/tea/ids_name: 65537\n',
  )
})
