import path from 'node:path'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {folderWith, under} from '../../../test/folders.js'
import {savedAs} from '../../../test/formats.js'
import {modWith, openMod} from '../../../test/mods.js'
import {smallChange, smallWorld} from '../../../test/small-world.js'
import {openAtlas} from '../dist/atlas/index.js'

const install = (files) => openAtlas(folderWith({...smallWorld, ...files}))
const modOnWorld = (files) => modWith({...under('base', smallWorld), ...files})
const plain = (value) => JSON.parse(JSON.stringify(value))

test('a system knows what is in it', async () => {
  const {systems} = await install()
  const [newYork, texas] = systems
  expect(systems.get('LI01')).toBe(newYork)
  expect(
    plain([newYork.name, newYork.stations, newYork.jumps, newYork.wrecks, newYork.lanes, newYork.connections]),
  ).toEqual([
    'New York',
    ['Li01_01'],
    ['Li01_to_Li02', 'Li01_to_Li02_hole'],
    ['hulk'],
    [['ring1', 'ring2', 'ring3']],
    ['Li02'],
  ])
  expect(texas.objects.map(({type}) => type)).toEqual(['dock', 'planet', 'star', 'gate', 'hole'])
  expect(newYork.zones.map(({type}) => type)).toEqual(['asteroids', 'other', 'hazard'])
  expect([newYork.objects.get('hulk').sector, texas.objects.get('houston').sector]).toEqual(['D/C-4/3', 'F-5/4'])
})

test('a base has its object, both infocards, its people and its market', async () => {
  const {bases, factions} = await install()
  const [fort, houston] = bases
  const [ann] = fort.npcs
  expect(plain([houston.object, fort.owner.name, fort.infocard().trim().split(/\s+/)])).toEqual([
    'houston',
    'Police',
    ['Outside', 'Inside'],
  ])
  expect([fort.infocard('html'), fort.infocard('rdl')]).toEqual([
    expect.stringContaining('<p>Inside</p>'),
    expect.stringContaining('<TEXT>Inside'),
  ])
  expect(plain([ann.name, ann.rumors[0].text, ann.bribes])).toEqual([
    'Ann',
    'Inside',
    [{faction: 'fc_lr_grp', price: 10000}],
  ])
  expect(plain([houston.sells, houston.buys])).toEqual([
    [],
    [{base: 'Intro1_Base', good: 'commodity_gold', price: 850, sold: false}],
  ])
  expect(factions.map((faction) => faction.canDockAt(fort))).toEqual([true, false, true])
})

test('a ship costs its hull and its fittings, and equipment inherits', async () => {
  const {ships, commodities} = await install()
  const {type, price, hold, speed, hardpoints, soldAt} = ships.get('li_elite')
  expect(plain([type, price, hold, speed, soldAt[0].base])).toEqual(['heavy fighter', 7300, 30, 80, 'Li01_01_Base'])
  expect(hardpoints).toEqual([{name: 'HpWeapon01', types: ['hp_gun_1', 'hp_gun_2']}])
  expect(commodities.map(({name, volume}) => [name, volume])).toEqual([
    ['Gold', 2],
    ['Gold', 2],
  ])
  expect([...commodities.get('commodity_gold').icon().rgba]).toEqual([255, 215, 0, 255])
})

test('sets are filtered by field, key, path or test, and joined', async () => {
  const {objects, bases} = await install()
  const found = [
    bases.where({system: 'new york'}),
    bases.where({'buys.price': (prices) => prices.includes(850)}),
    objects.where({VISIT: 16}).plus(objects.ofType('star')),
    objects.where(({locked}) => locked),
  ]
  expect(plain(found)).toEqual([['Li01_01_Base'], ['Intro1_Base'], ['hulk', 'sun'], ['Li01_to_Li02']])
})

test('a route is the quickest, and avoids what it is told to', async () => {
  const atlas = await install()
  const legs = (options) =>
    atlas.route('fort bush', 'Houston', options)?.legs.map(({by, to, seconds}) => `${by} ${to} ${seconds}`)
  expect(legs()).toEqual(['cruise Li01_to_Li02_hole 30', 'hole Li02_to_Li01_hole 10', 'cruise houston 20'])
  expect(legs({avoidHoles: true})).toEqual([
    'cruise ring1 10',
    'lane ring3 27',
    'cruise Li01_to_Li02 9',
    'gate Li02_to_Li01 10',
    'cruise houston 20',
  ])
  expect(legs({avoidHoles: true, avoidLocked: true})).toBeUndefined()
  expect(() => atlas.route('Fort Bsuh', 'sun')).toThrow('Did you mean `Fort Bush`?')
  expect(() => atlas.route('t', 'sun')).toThrow(/could be `Li01_01`.*`houston`/)
})

test('any route is unbroken, and no slower than one by way of a third place', async () => {
  const atlas = await install()
  const object = fc.constantFrom(...atlas.objects)
  fc.assert(
    fc.property(object, object, object, (from, via, to) => {
      const {legs, seconds} = atlas.route(from, to)
      expect([from, ...legs.map((leg) => leg.to)].map(String)).toEqual([...legs.map((leg) => leg.from), to].map(String))
      expect(seconds).toBeLessThanOrEqual(atlas.route(from, via).seconds + atlas.route(via, to).seconds + 1e-3)
    }),
  )
})

test('a project is seen before it is built, with what it changes and where', async () => {
  const {root} = modOnWorld(smallChange)
  // The last look is answered from what the one before it stored.
  for (const wait of [0, 50, 0]) {
    await new Promise((resolve) => setTimeout(resolve, wait))
    const {objects, goods, systems, factions} = await openAtlas(openMod(root))
    const depot = objects.get('depot')
    const file = 'src/DATA/UNIVERSE/SYSTEMS/LI02/li02.ini.patch.yaml'
    expect([depot.name, depot.change, depot.source]).toEqual(['<b>Depot</b>', 'added', {file, line: 2}])
    expect(depot.infocard('html')).toMatch(/<b>rusty<\/b>.*Within/s)
    expect(plain([goods.where({change: 'changed'}), goods.get('commodity_gold').price])).toEqual([
      ['commodity_gold'],
      600,
    ])
    expect(systems.map(({change}) => change)).toEqual([undefined, 'changed'])
    expect(plain(await factions.get('li_p_grp').referrers())).toEqual(
      expect.arrayContaining([
        {file, line: 8, entity: 'depot'},
        {file: 'DATA/MISSIONS/mbases.ini', line: 3, entity: 'Li01_01_Base'},
      ]),
    )
  }
})

test('a built mod shows what its sources did, also as BINI', async () => {
  const mod = modOnWorld({...smallChange, 'mod.yaml': 'name: a\ngame: freelancer\nbase: base\nini: bini'})
  expect((await mod.build({full: true})).status).toBe(0)
  const [before, after] = [await openAtlas(mod), await openAtlas(path.join(mod.root, 'dist'))]
  const told = ({objects, goods}) =>
    plain([objects.map((each) => [each, each.name, each.infocard(), each.sector]), goods.map(({boughtAt}) => boughtAt)])
  expect(told(after)).toEqual(told(before))
  const [referrer] = await after.objects.get('Li01_to_Li02').referrers()
  expect(plain(referrer)).toEqual({
    file: 'DATA/UNIVERSE/SYSTEMS/LI02/li02.ini',
    offset: expect.any(Number),
    section: 'Object',
    nickname: 'Li02_to_Li01',
    key: 'goto',
    entity: 'Li02_to_Li01',
  })
})

test('a mod with no base shows what it has', async () => {
  const mod = openMod(
    folderWith({
      'mod.yaml': 'name: a\ngame: freelancer',
      'src/DATA/x.ini.yaml': '- Commodity: {nickname: tea, ids_name: !name Tea, decay_per_second: 0}',
    }),
  )
  expect((await openAtlas(mod)).commodities.map(({name, change}) => [name, change])).toEqual([['Tea', undefined]])
})

test('files give the same however they were saved', async () => {
  const name = 'DATA/UNIVERSE/universe.ini'
  for (const bytes of Object.values(savedAs(smallWorld[name].toUpperCase()))) {
    expect((await install({[name]: bytes})).bases.map(({sector}) => sector)).toEqual(['E/D-5/4', 'F-5/4'])
  }
})
