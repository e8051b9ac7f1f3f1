import {existsSync, rmSync, symlinkSync, utimesSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {contentsOf, filesIn, folderWith} from '../../../test/folders.js'
import {savedAs} from '../../../test/formats.js'
import {brief, config, modWith, openMod} from '../../../test/mods.js'
import {smallGame} from '../../../test/small-game.js'

const sources = {'src/DATA/a.ini.yaml': '- A: {x: 1}', 'src/DATA/NEW/b.txt': 'b'}

describe('mod.yaml', () => {
  test.each([
    [`${config}vresion: 1`, 'invalid-config mod.yaml:4:1'],
    ['name: a\ngame: freelancr', 'invalid-config mod.yaml:2:7'],
    ['name: ../a\ngame: freelancer', 'invalid-config mod.yaml:1:7'],
    ['game: freelancer', 'invalid-config mod.yaml:1:1'],
    [`${config}src: nowhere`, 'invalid-config mod.yaml:4:6'],
    [`${config}rules: {yaml-syntax: off}`, 'invalid-config mod.yaml:4:9'],
    ['name: a\ngame: freelancer\nbase: ./src', 'missing-base mod.yaml:3:7'],
    ['name: a\ngame: freelancer\nbase: "C:\\Games"', 'yaml-syntax mod.yaml:3:11'],
  ])('%j is an error with a position', async (text, message) => {
    expect(brief(await modWith({'mod.yaml': text}).check())).toEqual([message])
  })

  test.each(Object.entries(savedAs(`# Café\n${config}`)))('saved as %s', async (_, bytes) => {
    expect(brief(await modWith({'mod.yaml': bytes}).check())).toEqual([])
  })

  test('mod.local.yaml overrides its base, and the call overrides both', async () => {
    const files = {'mod.local.yaml': 'base: ./nowhere'}
    expect(brief(await modWith(files).check())).toEqual(['missing-base mod.local.yaml:1:7'])
    expect(brief(await modWith(files, {base: ['base']}).check())).toEqual([])
  })
})

describe('the view', () => {
  test('output is spelt as the base spells it', async () => {
    const mod = modWith({
      'src/data/equipment/GOODS.INI': smallGame['DATA/EQUIPMENT/goods.ini'],
      'src/data/equipment/New/x.txt': '',
    })
    expect((await mod.build()).written).toEqual(['DATA/EQUIPMENT/New/x.txt', 'DATA/EQUIPMENT/goods.ini'])
  })

  test('--full adds the base', async () => {
    const mod = modWith(sources)
    await mod.build({full: true})
    expect(filesIn(path.join(mod.root, 'dist'))).toEqual(
      [...Object.keys(smallGame), 'DATA/a.ini', 'DATA/NEW/b.txt'].sort(),
    )
  })

  test('a project can be its own source folder', async () => {
    const mod = modWith({'mod.yaml': `${config}src: .`, 'DATA/a.txt': '', '.git/config': '', 'DATA/Thumbs.db': ''})
    await mod.build()
    await mod.build()
    expect(filesIn(path.join(mod.root, 'dist'))).toEqual(['DATA/a.txt'])
  })

  test.runIf(process.platform === 'linux')('two files that differ only in letter case are an error', async () => {
    expect(brief(await modWith({'src/a.txt': '', 'src/A.txt': ''}).check())).toEqual(['two-sources a.txt:1:1'])
  })

  test.skipIf(process.platform === 'win32')('nothing from outside the project is packed', async () => {
    const outside = folderWith({'secret.md': 'secret'})
    const mod = modWith({'src/a.text.yaml': `a: !card ${outside}/secret.md`})
    symlinkSync(path.join(outside, 'secret.md'), path.join(mod.root, 'src/link.txt'))
    expect(brief(await mod.check())).toEqual(['unusable-file a.text.yaml:1:4', 'unusable-file link.txt:1:1'])
  })

  test.skipIf(process.platform === 'win32')('src and dist cannot be turned elsewhere by a link', async () => {
    const outside = folderWith({'a.txt': 'theirs'})
    const mod = modWith({'src/a.txt': 'ours'})
    symlinkSync(outside, path.join(mod.root, 'dist'))
    await expect(mod.build()).rejects.toThrow('is not from a build of this mod')
    mod.write({src: null})
    symlinkSync(outside, path.join(mod.root, 'src'))
    expect(brief(await mod.check())).toEqual(['invalid-config mod.yaml:1:1'])
  })

  test('unsaved text is checked in place of the file', async () => {
    const mod = modWith(sources)
    expect(brief(await mod.check({unsaved: {'src/DATA/a.ini.yaml': '- A: {'}}))).toEqual(['yaml-syntax a.ini.yaml:1:6'])
    expect(brief(await mod.check())).toEqual([])
  })
})

describe('a second build', () => {
  test('parses and writes only what changed', async () => {
    const mod = modWith(sources)
    await mod.build()
    expect(await openMod(mod.root).build()).toMatchObject({written: [], counts: {parsed: 0}})
    mod.write({'src/DATA/a.ini.yaml': '- A: {x: 2}'})
    expect(await openMod(mod.root).build()).toMatchObject({written: ['DATA/a.ini'], counts: {parsed: 1}})
  })

  test('goes by content, not by time', async () => {
    const mod = modWith(sources)
    const setTime = (seconds) =>
      Object.keys(sources).forEach((name) => utimesSync(path.join(mod.root, name), seconds, seconds))
    setTime(1000)
    await mod.build()
    setTime(2000)
    expect(await mod.build()).toMatchObject({written: [], counts: {parsed: 0}})
    mod.write({'src/DATA/a.ini.yaml': '- A: {x: 2}', 'src/DATA/NEW/b.txt': 'c'})
    setTime(2000)
    expect((await mod.build()).written).toEqual(['DATA/NEW/b.txt', 'DATA/a.ini'])
  })

  test('restores output that was changed by hand, and shrugs off a damaged cache', async () => {
    const mod = modWith(sources)
    await mod.build()
    const good = contentsOf(path.join(mod.root, 'dist'))
    mod.write({'dist/DATA/a.ini': 'mine', 'dist/DATA/NEW': null, '.mod/cache': mod.read('.mod/cache').subarray(0, 500)})
    expect(brief(await openMod(mod.root).build())).toEqual([])
    expect(contentsOf(path.join(mod.root, 'dist'))).toEqual(good)
  })

  test('removes its own stale files and their folders, and nobody else’s', async () => {
    const mod = modWith(sources)
    await mod.build()
    mod.write({'src/DATA/NEW': null, 'dist/mine.txt': ''})
    expect((await mod.build()).removed).toEqual(['DATA/NEW/b.txt'])
    expect([filesIn(path.join(mod.root, 'dist')), existsSync(path.join(mod.root, 'dist/DATA/NEW'))]).toEqual([
      ['DATA/a.ini', 'mine.txt'],
      false,
    ])
  })
})

describe('the output', () => {
  test('stays as it was when every kind of bad input comes at once', async () => {
    const mod = modWith(sources)
    await mod.build()
    const good = contentsOf(path.join(mod.root, 'dist'))
    mod.write({
      'src/DATA/a.ini.yaml': '- A: {x: 2}',
      'src/DATA/broken.ini.yaml': '- A: [1\n',
      'src/DATA/cut.ini': 'BINI\x01\0',
      'src/DATA/cut.thn': '\x1bLua2\0\0',
      'src/EXE/cut.dll': smallGame['EXE/texts.dll'].subarray(0, 700),
      'src/DATA/SHIPS/loadouts.ini': '[Loadout]\nnickname = patrol\nequip = li_gun1',
    })
    const damage = [
      'yaml-syntax broken.ini.yaml:1:6',
      'damaged-file cut.ini@6',
      'damaged-file cut.thn@7',
      'damaged-file cut.dll@700',
    ]
    expect(brief(await mod.build())).toEqual(['unknown-reference loadouts.ini:3:9', ...damage])
    rmSync(path.join(mod.root, 'base'), {recursive: true})
    expect(brief(await mod.build())).toEqual(['missing-base mod.yaml:3:7', ...damage])
    expect(contentsOf(path.join(mod.root, 'dist'))).toEqual(good)
  })

  test.each(['.', 'src', 'src/DATA', 'base', 'base/DATA', '..'])('cannot be %j', async (out) => {
    await expect(modWith(sources).build({out})).rejects.toThrow(/overlaps/)
  })

  test("does not replace someone else's file", async () => {
    const out = folderWith({'DATA/a.ini': 'theirs'})
    await expect(modWith(sources).build({out})).rejects.toThrow(/not from a build of this mod/)
    expect(contentsOf(out)).toEqual({'DATA/a.ini': 'theirs'})
  })

  test('is put back when a file cannot be placed', async () => {
    const mod = modWith(sources)
    await mod.build()
    mod.write({
      'dist/z': 'a file in the way',
      'src/z/c.txt': '',
      'src/DATA/a.ini.yaml': '- A: {x: 2}',
      'src/DATA/NEW': null,
    })
    const before = contentsOf(path.join(mod.root, 'dist'))
    await expect(mod.build()).rejects.toThrow(/a file is in the place/)
    expect(contentsOf(path.join(mod.root, 'dist'))).toEqual(before)
  })
})
