import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {contentsOf, write} from '../../../test/folders.js'
import {readDll, readIni} from '../../../test/formats.js'
import {brief, config, extended, modFolder, modWith, openMod, run} from '../../../test/mods.js'

const [goods, equip, market] = ['goods', 'equip', 'market'].map((name) => `DATA/EQUIPMENT/${name}.ini`)
const things = 'src/a.things.yaml'

/** Each plugin is the text of its parts. */
const using = (...plugins) => ({
  'mod.yaml': `${config}plugins: [${plugins.map((_, index) => `./p${index}.mjs`)}]\n`,
  ...Object.fromEntries(
    plugins.map((parts, index) => [
      `p${index}.mjs`,
      `import {appendFileSync} from 'node:fs'
      const ran = (what) => appendFileSync(new URL('ran.log', import.meta.url), what + '\\n')
      export default () => (${parts})`,
    ]),
  ),
})

const ware = `{expand: [{
  kind: 'Ware', keys: {nickname: 'word', name: 'name', price: 'number', sold_at: 'words'}, required: ['nickname'],
  run({patch}, {values: {nickname, name, price = 1, sold_at = []}}) {
    ran(nickname)
    patch('${equip}', {add: {Commodity: {nickname, ids_name: name}}})
    patch('${goods}', {add: {Good: {nickname, equipment: nickname, category: 'commodity', price}}})
    for (const base of sold_at) patch('${market}', {add: {BaseGood: {base, MarketGood: [nickname, 0, -1, 1, 1, 0, 1]}}})
  },
}]}`

const pricer = `{expand: [{kind: 'Price', keys: {of: 'word', is: 'number'}, run({patch}, {values}) {
  patch('${goods}', {edit: {Good: {nickname: values.of}}, set: {price: values.is}})
}}]}`

function valueIn(mod, file, nickname, key) {
  const section = readIni(mod.read(`dist/${file}`)).find(([, ...lines]) =>
    lines.some(([, value]) => value === nickname),
  )
  return section.find((line) => line[0] === key)?.[1]
}

/** What has run since the last call. */
function runsOf(root) {
  const log = path.join(root, 'ran.log')
  const lines = existsSync(log) ? readFileSync(log, 'utf8').split('\n').filter(Boolean) : []
  write(root, {'ran.log': null})
  return lines
}

describe('a declaration', () => {
  test('reaches three files and a DLL', async () => {
    const mod = modWith({
      ...using(ware),
      [things]: '- Ware: {nickname: tea, name: Green tea, price: 7, sold_at: Li01_01_Base}',
    })
    expect(brief(await mod.build())).toEqual([])
    expect(valueIn(mod, goods, 'tea', 'price')).toBe('7')
    expect(valueIn(mod, market, 'tea', 'base')).toBe('Li01_01_Base')
    expect(readDll(mod.read('dist/EXE/kestrel.dll')).name[valueIn(mod, equip, 'tea', 'ids_name') % 65536]).toBe(
      'Green tea',
    )
  })

  test('has a fault of a generated line on the word that caused it, also after it has moved', async () => {
    const text = '- Ware:\n    nickname: tea\n    sold_at: [Li01_01_Base, Li01_01_Bse]'
    const mod = modWith({...using(ware), [things]: text})
    const result = await mod.check()
    expect(brief(result)).toEqual(['unknown-reference a.things.yaml:3:29'])
    expect(result.messages[0].reason).toMatch(/`\.\/p0\.mjs`.*market\.ini/)
    mod.write({[things]: `# Drinks\n${text}`})
    expect(brief(await mod.check())).toEqual(['unknown-reference a.things.yaml:4:29'])
  })

  test.each([
    ['- Wares: {nickname: tea}', '1:3', 'Did you mean `Ware`?'],
    ['- Ware: {nickname: tea, prize: 3}', '1:25', 'Did you mean `price`?'],
    ['- Ware: {nickname: tea, price: cheap}', '1:32', 'not a number'],
    ['- Ware: {price: 3}', '1:9', 'nickname'],
    ['- Ware:\n  nickname: tea', '2:3', 'Indent'],
    ['- Ware', '1:3', 'with a colon'],
  ])('%j is one error, and what uses it raises none', async (text, position, words) => {
    const user = {[`src/${market}.patch.yaml`]: '- edit: BaseGood\n  append: {MarketGood: [tea, 0, -1, 1, 1, 0, 1]}'}
    const result = await modWith({...using(ware), ...user, [things]: text}).check()
    expect(brief(result)).toEqual([`invalid-source a.things.yaml:${position}`])
    expect(`${result.messages[0].reason} ${result.messages[0].note}`).toContain(words)
  })

  test('may come from a table, with expressions', async () => {
    const mod = modWith({
      ...using(ware),
      'src/wares.csv': 'id,cost\ntea,7\nrum,20',
      [things]: '- each: wares.csv\n  make:\n    Ware: {nickname: $(id), price: $(cost * 2)}',
    })
    expect(brief(await mod.build())).toEqual([])
    expect(['tea', 'rum'].map((name) => valueIn(mod, goods, name, 'price'))).toEqual(['14', '40'])
  })

  test('takes keys from two plugins', async () => {
    const second = `{expand: [{kind: 'Ware', keys: {volume: 'number'}, run({patch}, {values: {nickname, volume}}) {
      patch('${equip}', {edit: {Commodity: {nickname}}, set: {volume}})
    }}]}`
    const mod = modWith({...using(second, ware), [things]: '- Ware: {nickname: tea, volume: 3}'})
    expect(brief(await mod.build())).toEqual([])
    expect(valueIn(mod, equip, 'tea', 'volume')).toBe('3')
  })

  test('gives the same values in any order', async () => {
    const items = [
      'Ware: {nickname: tea}',
      'Ware: {nickname: rum, price: 9}',
      'Price: {of: commodity_gold, is: 5}',
      'Price: {of: rum, is: 9}',
    ]
    const mod = modWith(using(pricer, ware))
    const property = fc.asyncProperty(fc.shuffledSubarray(items, {minLength: 4}), async (order) => {
      mod.write({[things]: order.map((item) => `- ${item}`).join('\n')})
      expect(brief(await mod.build())).toEqual([])
      expect(['tea', 'rum', 'commodity_gold'].map((name) => valueIn(mod, goods, name, 'price'))).toEqual([
        '1',
        '9',
        '5',
      ])
    })
    await fc.assert(property, {numRuns: 12})
  })

  test('keeps any text as text', async () => {
    const mod = modWith(using(ware))
    const names = fc.array(fc.constantFrom('a', ' b', ', ', ';', '"', "'", '#', '!x', '=', '[', 'é'), {
      minLength: 1,
      maxLength: 6,
    })
    const property = fc.asyncProperty(names, async (pieces) => {
      const name = `<${pieces.join('')}>`
      mod.write({[things]: `- Ware: {nickname: tea, name: ${JSON.stringify(name)}}`})
      expect(brief(await mod.build())).toEqual([])
      expect(Object.values(readDll(mod.read('dist/EXE/kestrel.dll')).name)).toEqual([name])
    })
    await fc.assert(property, {numRuns: 20})
  })
})

describe('layers', () => {
  test("lie in order: the mod's own file, what is generated, and the patch", async () => {
    const mod = modWith({
      ...using(ware, pricer),
      ...extended(goods, '[Good]\nnickname = mine\nequipment = commodity_gold\ncategory = commodity\nprice = 2'),
      [things]: '- Ware: {nickname: tea, price: 7}\n- Price: {of: mine, is: 3}',
      [`src/${goods}.patch.yaml`]: '- edit: {Good: {nickname: tea}}\n  set: {price: $(price * 10)}',
    })
    expect(brief(await mod.build())).toEqual([])
    expect(['mine', 'tea'].map((name) => valueIn(mod, goods, name, 'price'))).toEqual(['3', '70'])
  })

  const rivals = {
    ...using(pricer),
    [things]: '- Price: {of: commodity_gold, is: 5}\n- Price: {of: commodity_gold, is: 6}',
  }

  test('two values for one key are an error, until the patch settles it', async () => {
    const mod = modWith(rivals)
    expect(brief(await mod.build())).toEqual(['generated-twice a.things.yaml:2:3'])
    mod.write({[`src/${goods}.patch.yaml`]: '- edit: {Good: {nickname: commodity_gold}}\n  set: {price: 8}'})
    expect(brief(await mod.build())).toEqual([])
    expect(valueIn(mod, goods, 'commodity_gold', 'price')).toBe('8')
  })

  test('that error names both places in each format', () => {
    const root = modFolder(rivals)
    const said = (format) => {
      const {stdout, stderr} = run(root, ['check', '--format', format])
      return format === 'text' ? stdout + stderr : JSON.parse(stdout)
    }
    expect(said('text')).toMatch(/a\.things\.yaml:1:\d+: This is the other/)
    expect(said('json').messages).toMatchObject([{line: 2, related: [{file: things, line: 1}]}])
    expect(said('sarif').runs[0].results[0].relatedLocations).toMatchObject([
      {physicalLocation: {region: {startLine: 1}}},
    ])
  })
})

describe('what derives', () => {
  const doubler = `{derive: [{run({world, patch}) {
    ran('derive')
    const gold = world.atlas.goods.get('commodity_gold')
    patch('${equip}', {edit: world.find('equipment', 'Commodity', 'commodity_gold'), set: {hit_pts: gold.price * 2}})
  }}]}`
  const gold = (price) => ({
    [`src/${goods}.patch.yaml`]: `- edit: {Good: {nickname: commodity_gold}}\n  set: {price: ${price}}`,
  })

  test('sees final values, and sets no key that the patch has', async () => {
    const mod = modWith({...using(doubler), ...gold(100)})
    expect(brief(await mod.build())).toEqual([])
    expect(valueIn(mod, equip, 'commodity_gold', 'hit_pts')).toBe('200')
    mod.write({[`src/${equip}.patch.yaml`]: '- edit: Commodity\n  set: {hit_pts: 5}'})
    await mod.build()
    expect(valueIn(mod, equip, 'commodity_gold', 'hit_pts')).toBe('5')
  })

  test('may define no name', async () => {
    const parts = `{derive: [{run: ({patch}) => patch('${equip}', {add: {Commodity: {nickname: 'late'}}})}]}`
    expect(brief(await modWith(using(parts)).check())).toEqual(['plugin-failed mod.yaml:4:11'])
  })

  test('an edit reruns only the generators that read it, in a new process too', () => {
    const declared = (price) => ({[things]: `- Ware: {nickname: tea}\n- Ware: {nickname: rum, price: ${price}}`})
    const zone = (size) =>
      extended('DATA/UNIVERSE/SYSTEMS/LI02/li02.ini', `[Zone]\nnickname = z\nshape = SPHERE\nsize = ${size}`)
    const root = modFolder({...using(ware, doubler), ...declared(2), ...gold(100), ...zone(5)})
    const after = (files) => (expect(run(write(root, files), ['build']).status).toBe(0), runsOf(root))
    expect(after({})).toEqual(['tea', 'rum', 'derive'])
    expect(after(zone(60))).toEqual([])
    expect(after(gold(3000))).toEqual(['derive'])
    expect(after(declared(30))).toEqual(['rum', 'derive'])
  })

  test('a step that is remembered runs again only for its own key and reads', () => {
    const parts = `{derive: [{run({world, remember}) {
      ran('outer')
      const isDear = world.find('goods', 'Good', 'commodity_gold').get('price').text > 500
      ran(remember(String(isDear), () => (ran('inner'), world.sections('equipment', 'Commodity').length)))
    }}]}`
    const commodities = (...names) => extended(equip, names.map((name) => `[Commodity]\nnickname = ${name}\n`).join(''))
    const root = modFolder({...using(parts), ...gold(1), ...commodities('a')})
    const after = (files) => (run(write(root, files), ['check']), runsOf(root).join())
    expect([{}, gold(22), gold(999), commodities('a', 'b')].map(after)).toEqual([
      'outer,inner,2',
      'outer,2',
      'outer,inner,2',
      'outer,inner,3',
    ])
  })

  test('a build after any edits is the same as a clean one', async () => {
    const edit = fc.oneof(
      fc.integer({min: 1, max: 3}).map(gold),
      fc
        .constantFrom(
          '',
          '- Ware: {nickname: tea}',
          '\n- Ware: {nickname: tea, sold_at: nowhere}',
          '- Ware: {nickname: rum, sold_at: Li01_01_Base}',
          '- Wear: 1',
          null,
        )
        .map((text) => ({[things]: text})),
      fc.constant({[`src/${goods}.patch.yaml`]: null}),
    )
    const property = fc.asyncProperty(
      fc.array(edit, {minLength: 2, maxLength: 5}),
      fc.boolean(),
      async (edits, staysOpen) => {
        const root = modFolder(using(ware, doubler))
        const open = openMod(root)
        let result
        for (const each of edits) result = await (write(root, each), staysOpen ? open : openMod(root)).build()
        const cleanRoot = modFolder(Object.assign(using(ware, doubler), ...edits))
        expect(brief(result)).toEqual(brief(await openMod(cleanRoot).build()))
        if (result.status === 0)
          expect(contentsOf(path.join(root, 'dist'))).toEqual(contentsOf(path.join(cleanRoot, 'dist')))
      },
    )
    await fc.assert(property, {numRuns: 15})
  })
})

test('a plugin can make a file, add a tag, and add a key that only it reads', async () => {
  const parts = `{
    tags: {dozen: (text) => text * 12},
    schema: {goods: {Good: {motto: ['word', 'unwritten']}}},
    expand: [{run({world, write}) {
      write('mottos.txt', world.ownSections('goods', 'Good', 'motto').map((good) => good.get('motto').text).join())
    }}],
  }`
  const mod = modWith({
    ...using(parts),
    [`src/${goods}.patch.yaml`]: '- edit: {Good: {nickname: commodity_gold}}\n  set: {price: !dozen 3, motto: shiny}',
  })
  expect(brief(await mod.build())).toEqual([])
  expect([
    mod.text('dist/mottos.txt'),
    ...['price', 'motto'].map((key) => valueIn(mod, goods, 'commodity_gold', key)),
  ]).toEqual(['shiny', '36', undefined])
})

test.each([
  ['throws', 'null.x', 'failed to expand'],
  ['writes outside the game', "write('../x.txt', 'x')", 'no path of a file of the game'],
  ['patches a film', "patch('DATA/x.wmv', {remove: 'A'})", 'no file that a patch can change'],
  ['gives no number', `patch('${goods}', {edit: 'Good', count: 'all', set: {price: NaN}})`, 'NaN'],
])('a generator that %s is one message, and the last output stays', async (_, code, words) => {
  const mod = modWith({'src/a.txt': 'a'})
  await mod.build()
  mod.write(using(`{expand: [{run({write, patch}) { ${code} }}]}`))
  const result = await mod.build()
  expect([brief(result), mod.text('dist/a.txt')]).toEqual([['plugin-failed mod.yaml:4:11'], 'a'])
  expect(result.messages[0].reason).toContain(words)
})

describe('the keys of a declaration', () => {
  const echo = `{expand: [{
    kind: 'Echo',
    keys: {
      nickname: 'word',
      stops: {many: true, keys: {at: 'word', side: {type: 'word', choices: ['left', 'right']}}, required: ['at']},
      prices: 'amounts',
      set: 'lines',
    },
    run({patch, report, things}, thing) {
      const {nickname, stops = [], prices, set} = thing.values
      if (set) patch('${goods}', {edit: {Good: {nickname}}, set})
      for (const index of stops.keys()) report(thing.at('stops', index, 'at'), JSON.stringify(stops[index]), {severity: 'note'})
      if (prices) report(thing.at('prices'), JSON.stringify([prices, things('Echo', 'prices', 'B').length]), {severity: 'note'})
    },
  }]}`
  const told = async (text) =>
    (await modWith({...using(echo), [things]: text}).check()).messages.map(
      ({line, column, reason}) => `${line}:${column} ${reason}`,
    )

  test('may have keys of their own, each with its place', async () => {
    expect(await told('- Echo:\n    stops:\n      - {at: a, side: LEFT}\n      - {at: b}')).toEqual([
      '3:14 {"at":"a","side":"left"}',
      '4:14 {"at":"b"}',
    ])
    expect(await told('- Echo: {stops: {at: a}}')).toEqual(['1:22 {"at":"a"}'])
    expect(await told('- Echo: {stops: [{side: up}]}')).toEqual([
      '1:18 `at` is missing.',
      '1:25 `up` is not known here.',
    ])
  })

  test('amounts are a word, a list or a map, and others are found by them', async () => {
    expect(await told('- Echo: {prices: a}\n- Echo: {prices: [b, {c: 2}]}\n- Echo: {prices: {b: 1.5, d: }}')).toEqual([
      '1:18 [{"a":null},2]',
      '2:18 [{"b":null,"c":2},2]',
      '3:18 [{"b":1.5,"d":null},2]',
    ])
    expect(await told('- Echo: {prices: [a, A]}')).toEqual(['1:18 `A` is here twice.'])
  })

  test('lines are worked out in their section, with the row that they come from', async () => {
    const mod = modWith({
      ...using(echo),
      'src/t.csv': 'good,times\ncommodity_gold,2.4\n',
      [things]: '- each: t.csv\n  make:\n    - Echo: {nickname: $(good), set: {price: $(price * times)}}',
    })
    await mod.build()
    expect(readIni(mod.read(`dist/${goods}`))[0].at(-1)).toEqual(['price', '1020'])
  })
})
