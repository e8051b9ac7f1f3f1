import {existsSync, symlinkSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {contentsOf, folderWith, under} from '../../../test/folders.js'
import {brief, config, modOn, modWith, run} from '../../../test/mods.js'
import {projectNamed, requiring, zipOf} from '../../../test/requiring.js'
import {smallGame} from '../../../test/small-game.js'

const goods = 'DATA/EQUIPMENT/goods.ini'
const priced = (price) => ({
  [`src/${goods}.patch.yaml`]: `- edit: {Good: {nickname: commodity_gold}}\n  set: {price: ${price}}\n`,
})
const priceIn = (mod) => Number(/price = (\d+)/.exec(mod.text(`dist/${goods}`))[1])

describe('finding what is required', () => {
  test('a zip of a project has its own, whose vars are set from the top', async () => {
    const inner = under('ember', projectNamed('ash', priced('$(cost)'), 'vars: {cost: 5}\n'))
    const zip = await zipOf({
      ...projectNamed('ember', priced('$(price * 2)'), 'requires: {ash: {path: ./ash, version: ^1}}\n'),
      ...inner,
    })
    const mod = requiring({ember: 'path: ./ember.zip, version: ~1.2'}, {'ember.zip': zip})
    expect(brief(await mod.build())).toEqual([])
    expect(priceIn(mod)).toBe(10)
    mod.write({
      'mod.yaml': `${config}vars: {mine: 4}\nrequires:\n  ember: ./ember.zip\n  ash: {vars: {cost: $(mine + 3)}}\n`,
    })
    expect(brief(await mod.build())).toEqual([])
    expect(priceIn(mod)).toBe(14)
  })

  test.each([
    ['a missing folder', {ember: ''}, {}, 'is not at `./ember`'],
    [
      'a version that does not fit',
      {ember: 'version: ^2.0.0'},
      projectNamed('ember'),
      'in version ^2.0.0, and it is 1.2.0',
    ],
    ['no range', {ember: 'version: newest'}, projectNamed('ember'), 'is no range of versions'],
    ['another name', {embr: 'path: ./ember'}, projectNamed('ember'), 'is named `ember`'],
    ['an unknown var', {ember: 'vars: {cost: 1}'}, projectNamed('ember'), '`ember` has no var `cost`'],
    ['an unknown mod to override', {ember: 'overrides: ash'}, projectNamed('ember'), 'No mod `ash` is required'],
    [
      'a circle',
      {a: ''},
      {...projectNamed('a', {}, 'requires: {b: ../b}'), ...projectNamed('b', {}, 'requires: {a: ../a}')},
      '`a`, which requires `b`, which requires `a`',
    ],
    [
      'a circle of overrides',
      {a: 'overrides: b', b: 'overrides: a'},
      {...projectNamed('a'), ...projectNamed('b')},
      'in a circle',
    ],
    ['a file that is no zip', {ember: 'path: ./ember.zip'}, {'ember.zip': 'Rar!'}, 'cannot be unpacked'],
    ['sources outside its folder', {a: ''}, projectNamed('a', {}, 'src: ../base'), 'lie outside its folder'],
    [
      'any other folder of the computer',
      {a: ''},
      {...projectNamed('a', {}, 'requires: {b: ../private}'), 'private/key': '1'},
      'lies outside this mod',
    ],
    [
      'a card outside its folder',
      {a: ''},
      {...projectNamed('a', {'src/a.text.yaml': 'x: !card ../../private.md'}), 'private.md': '1'},
      'lies outside the mod `a`',
    ],
  ])('%s is one error, and nothing is written', async (_, entries, files, reason) => {
    const mod = requiring(entries, files)
    expect(await mod.build()).toMatchObject({status: 1, messages: [{reason: expect.stringContaining(reason)}]})
    expect(['dist', 'mod.lock'].filter((name) => existsSync(path.join(mod.root, name)))).toEqual([])
  })

  test('an archive with a changed byte is damaged', async () => {
    const zip = await zipOf({'DATA/note.txt': 'precious'})
    zip[zip.indexOf('precious')]++
    expect((await requiring({a: 'path: ./a.flmod'}, {'a.flmod': zip}).check()).messages[0].reason).toContain(
      '"DATA/note.txt" in it is damaged',
    )
  })

  test.skipIf(process.platform === 'win32')('a link out of a required mod is refused', async () => {
    const mod = requiring({a: ''}, {...projectNamed('a'), 'private.txt': '1'})
    symlinkSync(path.join(mod.root, 'private.txt'), path.join(mod.root, 'a/src/taken.txt'))
    expect(brief(await mod.check())).toEqual(['unusable-file taken.txt:1:1'])
  })

  test('a required mod is only read, and no output may go into it', async () => {
    const mod = requiring({a: ''}, projectNamed('a', priced(1)))
    const before = contentsOf(path.join(mod.root, 'a'))
    await mod.build()
    await expect(mod.build({out: 'a/out'})).rejects.toThrow('overlaps the mod a')
    expect(contentsOf(path.join(mod.root, 'a'))).toEqual(before)
    expect(existsSync(path.join(mod.root, 'a/.mod'))).toBe(false)
  })

  test('its plugin runs only when it is allowed by name', async () => {
    const plugin =
      "import fs from 'node:fs'\nfs.writeFileSync(new URL('../ran', import.meta.url), '')\nexport default () => ({tags: {seven: () => 7}})"
    const mod = requiring(
      {a: ''},
      projectNamed('a', {...priced('!seven x'), 'seven.mjs': plugin}, 'plugins: [./seven.mjs]'),
    )
    expect((await mod.build()).messages).toMatchObject([
      {note: expect.stringContaining('allow_plugins: {a: [./seven.mjs]}')},
    ])
    expect(existsSync(path.join(mod.root, 'ran'))).toBe(false)
    mod.write({'mod.yaml': `${config}requires: {a: ./a}\nallow_plugins: {a: [seven.mjs]}\n`})
    expect(brief(await mod.build())).toEqual([])
    expect(priceIn(mod)).toBe(7)
  })
})

describe('whole files', () => {
  const both = (first, second, keys = '') =>
    requiring(
      {a: '', b: keys},
      {...projectNamed('a', {'src/DATA/x.bmp': first}), ...projectNamed('b', {'src/DATA/x.bmp': second})},
    )

  test('two that differ are a conflict that names both, until an order is stated', async () => {
    expect((await both('1', '2').check()).messages).toMatchObject([
      {ruleId: 'mods-conflict', file: 'b/src/DATA/x.bmp', related: [{file: 'a/src/DATA/x.bmp'}]},
    ])
    expect(brief(await both('1', '1').check())).toEqual([])
    const mod = both('1', '2', 'overrides: a')
    await mod.build()
    expect(mod.text('dist/DATA/x.bmp')).toBe('2')
  })

  test('each mod keeps its licence', async () => {
    const mod = requiring({a: '', b: ''}, {'a/LICENSE': '1', 'b/LICENSE': '2'})
    expect((await mod.build()).written).toEqual(['mods/a/LICENSE', 'mods/b/LICENSE'])
  })
})

test('`--frozen` and `release --verify` notice a mod that has changed, and the manifest lists it', () => {
  const mod = requiring({a: ''}, projectNamed('a', priced(1)))
  expect([run(mod.root, ['build']).status, run(mod.root, ['release']).status]).toEqual([0, 0])
  const [listed] = JSON.parse(mod.text('release/kestrel.manifest.json')).requires
  expect(mod.text('mod.lock')).toContain(`requires:\n  a: 1.2.0 ${listed.hash}\n`)
  mod.write({'a/src/DATA/note.txt': ''})
  const verify = () => run(mod.root, ['release', '--verify', 'release/kestrel.manifest.json'])
  for (const {status, stdout} of [run(mod.root, ['build', '--frozen']), verify()])
    expect([status, stdout]).toEqual([1, expect.stringContaining('The mod `a` has changed')])
  run(mod.root, ['build'])
  expect(verify().stdout).toContain('a is a required mod that differs')
})

test('`mod init --requires` makes a pack, which installs and comes off as one', async () => {
  const folder = folderWith({
    ...under('game', smallGame),
    ...projectNamed('ember', priced(9)),
    'Big Notes 1.2.zip': await zipOf({'DATA/note.txt': 'x'}),
  })
  const before = contentsOf(path.join(folder, 'game'))
  expect(run(folder, ['init', 'pack', '--base', 'game', '--requires', 'ember', 'Big Notes 1.2.zip']).status).toBe(0)
  expect(contentsOf(path.join(folder, 'pack'))['mod.yaml']).toContain(
    "requires:\n  ember: {path: '../ember'}\n  big-notes: {path: '../Big Notes 1.2.zip'}\n",
  )
  for (let round = 0; round < 2; round++) expect(run(folder, ['-C', 'pack', 'install', '../game']).status).toBe(0)
  expect(contentsOf(path.join(folder, 'game'))).toMatchObject({
    'DATA/note.txt': 'x',
    [goods]: expect.stringContaining('price = 9'),
  })
  expect(run(folder, ['uninstall', 'game']).status).toBe(0)
  expect(contentsOf(path.join(folder, 'game'))).toEqual(before)
})

describe('mods as layers of the base', () => {
  const layered = (second) =>
    modWith({
      'mod.yaml': config.replace('./base', '[./base, ./one, ./two]'),
      [`one/${goods}`]: smallGame[goods].replace('425', '500'),
      'one/DATA/one.txt': '',
      [`two/${goods}`]: second,
      'src/DATA/own.txt': '',
    })

  test('one that undoes another points to `requires`, and one that builds on it does not', async () => {
    expect((await layered(smallGame[goods].replace('price = 1', 'price = 2')).check()).messages).toMatchObject([
      {ruleId: 'layers-undo', note: expect.stringContaining('`requires`')},
    ])
    expect(
      brief(await layered(smallGame[goods].replace('425', '500').replace('price = 1', 'price = 2')).check()),
    ).toEqual([])
  })

  test('an install onto a game that lacks one is refused', () => {
    const {root, write} = layered(smallGame[goods].replace('425', '500'))
    write(under('game', smallGame))
    expect(run(root, ['install', 'game'])).toMatchObject({status: 2, stderr: expect.stringContaining('`requires`')})
    write({[`game/${goods}`]: smallGame[goods].replace('425', '500'), 'game/DATA/one.txt': ''})
    expect(run(root, ['install', 'game']).status).toBe(0)
  })
})

test('patches of Independence War 2 combine too', async () => {
  const patch = (key, value) => `- edit: Ship\n  set: {${key}: ${value}}`
  const named = (name, text) => ({
    [`${name}/mod.yaml`]: `name: ${name}\ngame: iwar2\n`,
    [`${name}/src/resource/own.ini.patch.yaml`]: text,
  })
  const mod = modOn('iwar2', {
    'mod.yaml': 'name: top\ngame: iwar2\nbase: ./base\nrequires: {a: ./a, b: ./b}\n',
    'base/resource/own.ini': '[Ship]\r\nspeed=1\r\nmass=1\r\n',
    ...named('a', patch('speed', 2)),
    ...named('b', patch('mass', 3)),
  })
  expect(brief(await mod.build())).toEqual([])
  expect(mod.text('dist/resource/own.ini')).toMatch(/speed = 2\s+mass = 3/)
  mod.write(named('b', patch('speed', 3)))
  expect(brief(await mod.build())).toEqual(['mods-conflict own.ini.patch.yaml:2:9'])
})
