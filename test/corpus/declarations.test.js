import {readFileSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {contentsOf, folderWith, repository} from '../folders.js'
import {readDll} from '../formats.js'
import {openMod, run} from '../mods.js'
import {corpus, retail} from './corpus.js'
import {all, first, GameFolder, get} from './game-folder.js'

const blocks = [
  ...readFileSync(path.join(repository, 'docs/things.md'), 'utf8').matchAll(/^```yaml\n(.*?)^```/gms),
].map(([, text]) => text)
const declarations = blocks.filter((text) => /^- (?!edit)/m.test(text))
const manual = {
  'mod.yaml': `name: t\ngame: freelancer\nroutes: auto\nbase: ${JSON.stringify(retail)}\n`,
  'src/a.things.yaml': declarations.join(''),
  'src/marks.csv': 'mark,factor,cost\n1,1.5,900\n2,2,2000\n',
  'src/DATA/SHIPS/shiparch.ini.patch.yaml': blocks.find((text) => text.includes('!stats')),
}

async function built(more = {}) {
  const mod = openMod(folderWith({...manual, ...more}))
  const {messages} = await mod.build()
  const dist = new GameFolder(path.join(mod.root, 'dist'), new GameFolder(retail))
  const inEmber = (heading, nickname) =>
    dist.system('Em01', heading).find((each) => first(each, 'nickname') === nickname.toLowerCase())
  const textOf = (table, section, key) =>
    readDll(mod.read('dist/EXE/t.dll'))[table][Number(first(section, key)) % 65536]
  return {mod, told: messages.map(({ruleId, reason}) => `${ruleId} ${reason}`), dist, inEmber, textOf}
}

const vector = (section, key = 'pos') => get(section, key).map(Number)
const apart = (left, right) => Math.hypot(...vector(left).map((value, axis) => value - vector(right)[axis]))

/** How nearly an object's own -z points at another, from -1 to 1. */
function aim(object, target) {
  const [yaw, [x, , z], [toX, , toZ]] = [(vector(object, 'rotate')[1] * Math.PI) / 180, vector(object), vector(target)]
  return (-Math.sin(yaw) * (toX - x) - Math.cos(yaw) * (toZ - z)) / Math.hypot(toX - x, toZ - z)
}

describe.runIf(corpus)("the manual's declarations, on the retail game", {timeout: 120_000}, () => {
  test("raise no message, and are laid out as the game's own are", async () => {
    const {told, dist, inEmber, textOf} = await built()
    expect(told).toEqual([])
    const [planet, ring, mooring, gate, start] = [
      'Em01_01',
      'Em01_01_dock_ring',
      'Em01_01_mooring',
      'Em01_to_Li03',
      'Em01_lane_1',
    ].map((name) => inEmber('Object', name))
    // Denver's radius is 2,500, and its ring is 172 above that.
    expect(
      [apart(planet, ring), vector(mooring)[1], apart(gate, start), aim(ring, planet), aim(gate, start)].map((each) =>
        Math.round(each),
      ),
    ).toEqual([2672, 350, 2600, 1, 1])
    expect([textOf('name', ring, 'ids_name'), textOf('name', gate, 'ids_name')]).toEqual([
      'Cinder Docking Ring',
      'Colorado Jump Gate',
    ])
    expect(all(dist.sections('SOLAR/ASTEROIDS/zone_em01_slag.ini', 'Exclusion Zones')[0], 'exclusion')).toEqual([
      ['Zone_Em01_lane_clearing'],
    ])
    for (const zone of dist.system('Em01', 'Zone').filter((each) => get(each, 'vignette_type')))
      expect(Math.min(...dist.system('Em01', 'Object').map((object) => apart(zone, object)))).toBeGreaterThan(10000)
    const priceAt = (base, good) =>
      dist
        .of('markets', 'BaseGood')
        .flatMap((each) => (first(each, 'base') === base ? all(each, 'marketgood') : []))
        .filter(([name]) => name === good)
        .map((line) => Math.round(line[6] * first(dist.find('goods', good), 'price')))
    expect([
      priceAt('em01_01_base', 'commodity_emberite'),
      priceAt('li01_01_base', 'commodity_emberite'),
      priceAt('em01_01_base', 'commodity_gold'),
    ]).toEqual([[240], [600], [300]])
    expect(textOf('infocard', dist.find('equipment', 'talon_2'), 'ids_info')).toContain(
      'It does 33 damage a shot, and costs 2000 credits.',
    )
    expect(
      ['li_elite', 'bulwark'].map(
        (ship) => /Armor: \d+/.exec(textOf('infocard', dist.find('ships', ship), 'ids_info'))[0],
      ),
    ).toEqual(['Armor: 2000', 'Armor: 2400'])
  })

  test('take a patch of any line, which cards and prices then follow', async () => {
    const {told, dist, inEmber, textOf} = await built({
      'src/DATA/UNIVERSE/SYSTEMS/EM01/em01.ini.patch.yaml':
        '- {edit: {Object: {nickname: Em01_lane_2}}, set: {difficulty_level: 7}}',
      'src/DATA/EQUIPMENT/weapon_equip.ini.patch.yaml':
        '- {edit: {Munition: {nickname: talon_2_ammo}}, set: {hull_damage: 77}}',
      'src/DATA/EQUIPMENT/goods.ini.patch.yaml': '- {edit: {Good: {nickname: commodity_emberite}}, set: {price: 150}}',
    })
    expect([told, first(inEmber('Object', 'Em01_lane_2'), 'difficulty_level')]).toEqual([[], '7'])
    expect(textOf('infocard', dist.find('equipment', 'talon_2'), 'ids_info')).toContain('It does 77 damage')
    expect(
      all(
        dist.sections('EQUIPMENT/market_commodities.ini').find((each) => first(each, 'base') === 'li01_01_base'),
        'marketgood',
      )
        .at(-1)
        .at(-1),
    ).toMatch(/^4(\.0)?$/)
  })

  test('keep their ids in any order, and beside new ones', async () => {
    const {mod} = await built()
    const lock = mod.text('mod.lock').split('\n')
    const other =
      '- Base: {nickname: Aa, like: Em01_01, pos: {from: Em01_01, by: [40000, 0, 0]}, owner: em_grp, name: Aa}\n'
    mod.write({'src/a.things.yaml': [other, ...declarations.toReversed()].join('')})
    expect((await mod.build()).messages).toEqual([])
    expect(mod.text('mod.lock').split('\n')).toEqual(expect.arrayContaining(lock))
    const fresh = await built({'src/a.things.yaml': mod.text('src/a.things.yaml'), 'mod.lock': mod.text('mod.lock')})
    expect(contentsOf(path.join(fresh.mod.root, 'dist'))).toEqual(contentsOf(path.join(mod.root, 'dist')))
  })

  test('are shown with their cards as Markdown', () => {
    const {stdout} = run(folderWith(manual), ['show', 'talon_1'])
    expect(stdout).toMatch(/ids_info: !card '?It does 24 damage a shot, and costs 900 credits\./)
    expect(
      stdout
        .match(/^# \S+/gm)
        .map((line) => path.basename(line))
        .sort(),
    ).toEqual(['lootprops.ini', 'market_misc.ini', 'weapon_equip.ini', 'weapon_good.ini'])
  })

  test('`!stats` takes the optimal class, and is only for the cards of a ship', async () => {
    const patch = (set) => ({
      'src/DATA/SHIPS/shiparch.ini.patch.yaml': `- edit: {Ship: {nickname: li_elite}}\n  set:\n    ${set}`,
    })
    const {dist, textOf} = await built(patch('ids_info: !stats 3'))
    expect(textOf('infocard', dist.find('ships', 'li_elite'), 'ids_info')).toContain('Optimal Weapon Class: 3<')
    for (const set of ['ids_info1: !stats', 'ids_info: !stats <b>'])
      expect((await built(patch(set))).told).toEqual([expect.stringMatching(/^invalid-source .*`!stats`/)])
  })

  test('each slip is an error on its own line', async () => {
    const mod = openMod(folderWith(manual))
    for (const [right, wrong, said, line = wrong] of [
      ['like: Li03_01_Base', 'like: li_elite', /`li_elite` is a ship, and this must be a base.*declare it as `Ship`/],
      ['like: Li03\n', 'like: Lii03\n', /Did you mean `Li03`/],
      ['like: commodity_gold', 'like: li_gun01_mark01', /is a piece of equipment, and this must be a commodity/],
      ['like: Zone_Li03_silverton_field', 'like: Zone_Li01_Badlands_Nebula', /must be the zone of a field/],
      ['hit_pts: 2400', 'hit_ptz: 2400', /No part of this Ship has a key `hit_ptz`.*Did you mean `hit_pts`/],
      ['price: 50000', 'price: $(price * 2)', /write `set: \{price: \$\(price \* 2\)\}`/],
      ['female: true', 'femal: true', /Did you mean `female`/],
      ['pos: [30000, 0, -20000]', 'pos: [30000, -20000]', /A position is three numbers/],
      ['pos: [30000, 0, -20000]', 'pos: Em01_01', /This goes in a circle/],
      ['sold_at: Li01_02_Base', 'sold_at: Li01_01_Base', /has 4 ships on sale/],
      ['sold_at: {Em01_01: 240}', 'sold_at: {Em01_02: 240}', /nothing is named `Em01_02`/],
      ['kind: gate', 'kind: hole', /A hole belongs to nobody/, '    owner: li_p_grp'],
      ['levels: [4, 6]', 'levels: [6, 4]', /smaller number comes first/],
      ['fc_lr_grp: -0.9', 'fc_lr_grp: 0.9', /between 0 and -1/],
      ['HpWeapon01: li_gun01_mark03', 'HpWeapon01: li_gun01_mark3', /Did you mean `li_gun01_mark03`/],
      ['nickname: bulwark', 'nickname: li_fighter', /already has a \[Ship\] named/],
      ['nickname: Zone_Em01_slag\n', 'nickname: ../slag\n', /cannot be a nickname/],
    ]) {
      const text = manual['src/a.things.yaml'].replace(right, wrong)
      mod.write({'src/a.things.yaml': text})
      const [error] = (await mod.check()).messages.filter(({fatal}) => fatal)
      expect([wrong, `${error?.reason} ${error?.note}`]).toEqual([wrong, expect.stringMatching(said)])
      expect(text.split('\n')[error.line - 1]).toContain(line.trim())
    }
  })
})
