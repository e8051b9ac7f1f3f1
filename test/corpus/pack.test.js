import {cpSync, existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {contentsOf, folderWith, repository} from '../folders.js'
import {readDll, readIni} from '../formats.js'
import {brief, openMod, run} from '../mods.js'
import {projectNamed} from '../requiring.js'
import {corpus, retail} from './corpus.js'
import {all, first, get} from './game-folder.js'

const inCorpus = (name) => path.join(corpus, name)
const textOf = (file) => readFileSync(inCorpus(file)).toString('latin1')

describe.runIf(corpus)('mods on the retail game', {timeout: 300_000}, () => {
  test('five make one pack, in which each has its changes and its texts, and which comes off again', () => {
    const folder = folderWith()
    const game = path.join(folder, 'game')
    cpSync(retail, game, {recursive: true})
    const before = contentsOf(game)
    const mods = [
      ...['cloak/flmm', 'post-game-plus', 'alternate-menu-screens', 'text-strings-revision'].map(inCorpus),
      path.join(repository, 'examples/kestrel'),
    ]
    expect(run(folder, ['init', 'pack', '--base', game, '--requires', ...mods]).status).toBe(0)
    const {messages} = JSON.parse(run(folder, ['-C', 'pack', 'install', game, '--format', 'json']).stdout)
    // Three edits of post-game-plus are for ids that the retail game lacks.
    expect(messages).toMatchObject([{rule: 'unapplied-edit'}])

    const spelt = new Map(Object.keys(contentsOf(game)).map((name) => [name.toLowerCase(), name]))
    const read = (name) => readFileSync(path.join(game, spelt.get(name.toLowerCase())))
    const ini = (name) => readIni(read(name))
    const dlls = [
      'resources.dll',
      ...all(
        ini('EXE/freelancer.ini').find(([name]) => name === 'Resources'),
        'dll',
      ).flat(),
    ].map((name) => readDll(read(`EXE/${name}`)))
    const nameOf = (id) => dlls[id >> 16].name[id & 0xffff]
    const namesIn = (file) => ini(file).flatMap((section) => all(section, 'ids_name').map(([id]) => nameOf(Number(id))))

    const cloaked = (sections) =>
      sections.filter((section) => /cloak/i.test(String(section))).map((section) => first(section, 'nickname'))
    const goods = ini('DATA/EQUIPMENT/goods.ini')
    expect(cloaked(goods)).toEqual(
      cloaked(readIni(readFileSync(inCorpus('cloak/standalone/DATA/EQUIPMENT/goods.ini')))),
    )
    expect(goods.map((section) => first(section, 'nickname'))).toContain('commodity_glowmoss')
    expect(namesIn('DATA/UNIVERSE/SYSTEMS/Ks01/Ks01.ini')).toContain('Kestrel Station')
    const generated = [...textOf('post-game-plus/ku07.xml').matchAll(/ids_name.*GENERATESTRRES\((.*)\)/g)].map(
      ([, key]) => new RegExp(`name="${key}" data="([^"]*)`).exec(textOf('post-game-plus/locale.xml'))[1],
    )
    // The third is in one of those edits.
    expect(generated.length).toBe(3)
    expect(namesIn('DATA/UNIVERSE/SYSTEMS/KU07/ku07.ini')).toEqual(expect.arrayContaining(generated.slice(0, 2)))
    const scene = get(ini('DATA/UNIVERSE/SYSTEMS/INTRO/BASES/ROOMS/intro2_volcano.ini')[0], 'scene').at(-1)
    expect(existsSync(inCorpus(`alternate-menu-screens/DATA/SCRIPTS/INTRO/${path.win32.basename(scene)}`))).toBe(true)
    expect(read(`DATA/${scene.replaceAll('\\', '/')}`).length).toBeGreaterThan(1000)
    const revised = ['nameresources', 'equipresources'].flatMap((name) => [
      ...textOf(`text-strings-revision/${name}.frc`).matchAll(/^S (\d+) ([\w .,'-]*\w)\n(?!\s)/gm),
    ])
    expect(revised.length).toBeGreaterThan(3000)
    expect(revised.filter(([, id, text]) => nameOf(Number(id)) !== text)).toEqual([])

    expect(run(folder, ['uninstall', 'game']).status).toBe(0)
    expect(contentsOf(game)).toEqual(before)
  })

  test("an add-on's things build on those of the mods below it, and two mods sell at one base", async () => {
    const gun = (name, like, base) =>
      `- Equipment: {nickname: ${name}, like: ${like}, name: Gun ${name}, price: $(cost), sold_at: [${base}]}\n`
    const project = (name, files) =>
      projectNamed(
        name,
        {'src/own.things.yaml': gun(name, 'li_gun01_mark01', 'Li01_01_Base'), ...files},
        `vars: {cost: ${name.length}}\n`,
      )
    const mod = openMod(
      folderWith({
        'mod.yaml': `name: top\ngame: freelancer\nbase: ${JSON.stringify(retail)}\nvars: {cost: 9}\nrequires: {a: ./a, bb: ./bb, kestrel: ${JSON.stringify(path.join(repository, 'examples/kestrel'))}}\n`,
        ...project('a', {
          'src/DATA/EQUIPMENT/weapon_good.ini.patch.yaml':
            '- {edit: {Good: {nickname: a}}, set: {price: $(price + 100)}}',
        }),
        ...project('bb'),
        'src/own.things.yaml': `${gun('top', 'bb', 'Ks01_01')}- Base: {nickname: Ks01_09, like: Li03_04_Base, pos: {from: Ks01_01, by: [0, 0, 30000]}, name: Outpost, owner: ks_grp}\n`,
      }),
    )
    expect(brief(await mod.build())).toEqual([])
    const prices = readIni(mod.read('dist/DATA/EQUIPMENT/weapon_good.ini'))
      .slice(-3)
      .map((section) => [first(section, 'nickname'), Number(get(section, 'price'))])
    expect(prices).toEqual([
      ['a', 101],
      ['bb', 2],
      ['top', 9],
    ])
    const soldAt = (base) =>
      readIni(mod.read('dist/DATA/EQUIPMENT/market_misc.ini'))
        .filter((each) => first(each, 'base') === base)
        .flatMap((each) => all(each, 'marketgood').map(([name]) => name))
    expect([soldAt('li01_01_base'), soldAt('ks01_01_base')]).toEqual([
      expect.arrayContaining(['a', 'bb']),
      expect.arrayContaining(['top']),
    ])
  })
})
