import {spawnSync} from 'node:child_process'
import {expect, test} from 'vitest'
import {folderWith, under} from '../../../test/folders.js'
import {cleanEnvironment, modFolder, program, run} from '../../../test/mods.js'
import {smallChange, smallWorld} from '../../../test/small-world.js'
import {openAtlas} from '../../game-freelancer/dist/atlas/index.js'
import {completions} from '../dist/completions.js'

const onInstall = (...args) => run(folderWith(), [...args, '--base', folderWith(smallWorld)])

test('a query prints a table, JSON or CSV, with no project', () => {
  const query = ['query', 'bases', 'system=li01', '--fields', 'nickname,name,sector']
  expect(onInstall(...query).stdout).toBe('nickname      name       sector\nLi01_01_Base  Fort Bush  E/D-5/4\n')
  expect(JSON.parse(onInstall(...query, '--format', 'json').stdout)).toEqual({
    rows: [{nickname: 'Li01_01_Base', name: 'Fort Bush', sector: 'E/D-5/4'}],
  })
  expect(onInstall('query', 'stars', '--fields', 'name,pos,system.name', '--format', 'csv').stdout).toBe(
    `name,pos,system.name\r\n'=1+1,"0, 0, 0",Texas\r\n`,
  )
})

test('filters compare, and see the mod before it is built', () => {
  const root = modFolder({...under('base', smallWorld), ...smallChange})
  const {stdout} = run(root, [
    'query',
    'goods',
    'price>=600',
    'type!=ship',
    'nickname~GO',
    '--fields',
    'price,change,referrers',
    '--format',
    'json',
  ])
  expect(JSON.parse(stdout).rows).toMatchObject([
    {price: 600, change: 'changed', referrers: [{entity: 'Li01_01_Base'}, {entity: 'Intro1_Base'}]},
  ])
})

test.each([
  [['basse'], 'Did you mean `bases`?'],
  [['bases', 'sytem=li01'], 'Did you mean `system`?'],
  [['bases', '--fields', 'system.nmae'], 'Did you mean `name`?'],
  [['bases', 'li01'], 'is not a filter'],
  [['goods', 'price>much'], 'must end in a number'],
])('query %j says what is wrong', (args, words) => {
  expect(onInstall('query', ...args)).toMatchObject({status: 2, stdout: '', stderr: expect.stringContaining(words)})
})

test('a route prints its legs, or that there is none', () => {
  const route = ['route', 'Li01_01_Base', 'Houston', '--avoid-holes']
  expect(onInstall(...route).stdout).toMatch(
    /^From Fort Bush:.*lane .*60.0 km.*gate \(locked\).*1:16 in all, with 1 jump\.\n$/s,
  )
  expect(JSON.parse(onInstall(...route, '--format', 'json').stdout).route.legs[1]).toEqual({
    by: 'lane',
    from: 'ring1',
    to: 'ring3',
    distance: 60000,
    seconds: 27,
  })
  expect(onInstall(...route, '--avoid-locked')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('There is no way'),
  })
})

test('the shell has the world loaded', () => {
  const input = "systems.get('li02').planets\nroute('Fort Bush', 'Houston').seconds\n"
  const options = {cwd: folderWith(smallWorld), env: cleanEnvironment, input, encoding: 'utf8'}
  expect(spawnSync(process.execPath, [program, 'shell'], options).stdout).toBe(
    '[ object houston "Planet Houston" ]\n60\n',
  )
})

test('the shell completes nicknames, and what follows them', async () => {
  const atlas = await openAtlas(folderWith(smallWorld))
  const lines = ["systems.get('li", "systems.get('li01').pl", "bases.get('li01_01_base').system.jumps.of", 'Math.']
  expect(lines.map((line) => completions(atlas, line)?.[0])).toEqual([
    ['li01', 'li02'],
    ['planets'],
    ['ofType'],
    undefined,
  ])
})
