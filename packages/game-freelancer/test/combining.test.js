import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {floatsOf, utfEntries, utfFile} from '../../../test/binaries.js'
import {under} from '../../../test/folders.js'
import {dllFile, readDll, readIni} from '../../../test/formats.js'
import {brief, config, modWith, run} from '../../../test/mods.js'
import {projectNamed, requiring} from '../../../test/requiring.js'
import {smallGame} from '../../../test/small-game.js'

const [goods, equip, market, startup] = [
  'DATA/EQUIPMENT/goods.ini',
  'DATA/EQUIPMENT/equip.ini',
  'DATA/EQUIPMENT/market.ini',
  'EXE/freelancer.ini',
]
const patch = (file, ...changes) => ({[`src/${file}.patch.yaml`]: changes.map((each) => `- ${each}\n`).join('')})
const gold = (steps) => patch(goods, `{edit: {Good: {nickname: commodity_gold}}, ${steps}}`)
const whole = (file, from, to) => ({[`src/${file}`]: smallGame[file].replace(from, to)})
const trade = (steps) => patch(market, `{edit: BaseGood, ${steps}}`)
const unsold = '{Good: {nickname: commodity_unsold}}'
const tea = (more = '') => patch(equip, `add: {Commodity: {nickname: tea${more}}}`)
const output = (mod, file) => readIni(mod.read(`dist/${file}`))
const pair = (first, second, {keys = '', own = {}} = {}) =>
  requiring({a: '', b: keys}, {...projectNamed('a', first), ...projectNamed('b', second), ...own})

describe('two mods that change one file', () => {
  test.each([
    ['other keys', gold('set: {price: 1}'), gold('set: {combinable: true}'), goods, /price,1,combinable,true/],
    [
      'a patch and a whole file',
      gold('set: {combinable: true}'),
      whole(goods, '425', '9'),
      goods,
      /price,9,combinable,true/,
    ],
    ['two whole files', whole(goods, 'price = 1', 'price = 2'), whole(goods, '425', '9'), goods, /price,9,.*price,2,/],
    [
      'the same change twice',
      gold('set: {price: $(price * 2)}'),
      gold('set: {price: $(price * 2)}'),
      goods,
      /price,850,/,
    ],
    [
      'the same removal twice',
      patch(goods, `remove: ${unsold}`),
      patch(goods, `remove: ${unsold}`),
      goods,
      /425,Good,nickname,elite_hull/,
    ],
    ['the same section twice', tea(), tea(), equip, /li_gun01,Commodity,nickname,tea$/],
    [
      'rows of one table',
      trade('append: {MarketGood: [commodity_unsold, 0, -1, 1, 1, 0, 1]}'),
      trade('set: {MarketGood: [commodity_gold, 0, -1, 1, 1, 0, 2]}'),
      market,
      /gold,0,-1,1,1,0,2,MarketGood,commodity_unsold/,
    ],
    [
      'a count that the other would spoil',
      patch(goods, '{edit: {Good: {category: commodity}}, count: 2, set: {combinable: true}}'),
      patch(
        goods,
        `remove: {Good: {nickname: d_package}}`,
        '{copy: {Good: {nickname: commodity_unsold}}, set: {nickname: more}}',
      ),
      goods,
      /combinable,true,Good,nickname,more/,
    ],
  ])('%s are merged', async (_, first, second, file, expected) => {
    for (const mod of [pair(first, second), pair(second, first)]) {
      expect(brief(await mod.build())).toEqual([])
      expect(String(output(mod, file))).toMatch(expected)
    }
  })

  const clashes = [
    [
      'one key',
      gold('set: {price: 1}'),
      gold('set: {price: 2}'),
      gold('set: {price: 1}'),
      '`a` sets `price = 1`, and `b` sets `price = 2`',
    ],
    [
      'one key of a whole file',
      whole(goods, '425', '9'),
      gold('set: {price: 2}'),
      gold('set: {price: 3}'),
      '`a` sets `price = 9`',
    ],
    [
      'one row',
      trade('set: {MarketGood: [commodity_gold, 0, -1, 1, 1, 0, 2]}'),
      trade('set: {MarketGood: [commodity_gold, 0, -1, 1, 1, 0, 3]}'),
      trade('set: {MarketGood: [commodity_gold, 0, -1, 1, 1, 0, 2]}'),
      '`b` sets `MarketGood',
    ],
    [
      'one nickname',
      tea(', volume: 1'),
      tea(', volume: 2'),
      patch(equip, '{edit: {Commodity: {nickname: tea}}, set: {volume: 3}}'),
      'adds another of that nickname',
    ],
    [
      'a removal and an edit',
      patch(goods, `remove: ${unsold}`),
      patch(goods, `{edit: ${unsold}, set: {price: 2}}`),
      patch(goods, `remove: ${unsold}`),
      '`a` removes it, and `b` changes it',
    ],
    [
      'an edit and a removal',
      patch(goods, `{edit: ${unsold}, set: {price: 2}}`),
      patch(goods, `remove: ${unsold}`),
      patch(goods, `{edit: ${unsold}, set: {price: 2}}`),
      '`a` changes it, and `b` removes it',
    ],
  ]

  test.each(clashes)(
    '%s is a conflict that names both places, until it is settled',
    async (_, first, second, own, reason) => {
      expect((await pair(first, second).check()).messages).toMatchObject([
        {
          ruleId: 'mods-conflict',
          file: expect.stringMatching(/^b\//),
          reason: expect.stringContaining(reason),
          related: [{file: expect.stringMatching(/^a\//)}],
        },
      ])
      expect(brief(await pair(first, second, {own}).check())).toEqual([])
      const [ordered, alone] = [pair(first, second, {keys: 'overrides: a'}), modWith(second)]
      const [{written}] = [await alone.build(), await ordered.build()]
      expect(output(ordered, written[0])).toEqual(output(alone, written[0]))
    },
  )

  test("the project's own whole file keeps what a required mod has changed", async () => {
    const mod = requiring(
      {a: ''},
      {...projectNamed('a', gold('set: {combinable: true, price: 2}')), ...whole(goods, '425', '9')},
    )
    expect(brief(await mod.build())).toEqual([])
    expect(String(output(mod, goods))).toMatch(/price,9,combinable,true/)
  })

  test('a mod that takes away what another uses is named', async () => {
    const mod = pair(
      patch(goods, `remove: ${unsold}`),
      trade('append: {MarketGood: [commodity_unsold, 0, -1, 1, 1, 0, 1]}'),
    )
    expect((await mod.check()).messages).toMatchObject([
      {severity: 'error', file: `b/src/${market}.patch.yaml`, related: [{file: `a/src/${goods}.patch.yaml`}]},
    ])
  })

  test("what a mod has by itself is not the author's, and the author's own slip is", async () => {
    const slip = (name) => trade(`append: {MarketGood: [${name}, 0, -1, 1, 1, 0, 1]}`)
    const mod = requiring({a: ''}, {...projectNamed('a', slip('nothing')), ...slip('nowhere')})
    expect((await mod.build()).messages).toMatchObject([
      {file: `src/${market}.patch.yaml`, reason: expect.stringContaining('`nowhere`')},
    ])
  })

  test('`mod diff` says who made each change', () => {
    const {root} = pair(gold('set: {price: 1}'), gold('set: {combinable: true}'), {
      own: patch(goods, `remove: ${unsold}`),
    })
    expect(run(root, ['diff']).stdout).toContain(
      '[Good] commodity_gold by a, b\n      price: 425 -> 1 by a\n    + combinable: true by b\n  [Good] commodity_unsold (removed) by kestrel',
    )
  })

  test("a model's hardpoints are merged, and the same move is made once", async () => {
    const moved = (lines) => ({
      'src/DATA/SHIPS/li_elite.cmp.patch.yaml': `hardpoints: {HpWeapon01: {move: [0, 0, 1]}, ${lines}}`,
    })
    const own = {'base/DATA/SHIPS/li_elite.cmp': utfFile({Hardpoints: {Fixed: {HpWeapon01: {}}}})}
    const mod = pair(moved('HpAerial: {pos: [1, 1, 1]}'), moved('HpLantern: {pos: [2, 2, 2]}'), {own})
    expect(brief(await mod.build())).toEqual([])
    const places = utfEntries(mod.read('dist/DATA/SHIPS/li_elite.cmp')).flatMap(([name, bytes]) =>
      name.endsWith('Position') ? [floatsOf(bytes)] : [],
    )
    expect(places.sort()).toEqual([
      [0, 0, 1],
      [1, 1, 1],
      [2, 2, 2],
    ])
    expect(
      brief(await pair(moved('HpAerial: {pos: [1, 1, 1]}'), moved('HpAerial: {pos: [2, 2, 2]}'), {own}).check()),
    ).toEqual(['mods-conflict li_elite.cmp.patch.yaml:1:45'])
  })
})

/** The name that the game would show for each commodity, read from the files that it would load. */
function namesIn(mod) {
  const dlls = output(mod, startup)
    .find(([name]) => name === 'Resources')
    .slice(1)
    .map(([, name]) => name)
  const named = output(mod, equip).filter((section) => section.some(([key]) => key === 'ids_name'))
  const get = (section, key) => section.find(([each]) => each === key)[1]
  const shown = (id) => readDll(mod.read(`dist/EXE/${dlls[(id >> 16) - 1]}`)).name[id & 0xffff]
  return Object.fromEntries(named.map((section) => [get(section, 'nickname'), shown(Number(get(section, 'ids_name')))]))
}

describe('texts', () => {
  const plain = (name, dll = `${name}.dll`) =>
    under(name, {
      [startup]: smallGame[startup].replace('Texts.dll', `Texts.dll\nDLL = ${dll}`),
      [`EXE/${dll}`]: dllFile({name: {1: `Name of ${name}`}}),
      [equip]: `${smallGame[equip]}\n[Commodity]\nnickname = ${name}\nids_name = 131073\n`,
    })
  const requires = (...names) => ({
    'mod.yaml': `${config}requires: {${names.map((name) => `${name}: ./${name}`).join(', ')}}\n`,
  })

  test('two plain mods that claim one slot each keep their names, and no id moves when mods come and go', async () => {
    const mod = modWith({
      ...requires('m'),
      ...plain('a', 'mod.dll'),
      ...plain('m', 'mod.dll'),
      ...plain('z'),
      ...tea(', ids_name: !name Tea'),
    })
    const idsNow = () =>
      Object.fromEntries(
        output(mod, equip)
          .slice(3)
          .map(([, [, name], [, id]]) => [name, id]),
      )
    expect(brief(await mod.build())).toEqual([])
    expect(idsNow()).toEqual({m: '131073', tea: '196609'})
    mod.write(requires('a', 'm', 'z'))
    expect(brief(await mod.build())).toEqual([])
    expect(idsNow()).toEqual({m: '131073', tea: '196609', a: '262145', z: '327681'})
    expect(namesIn(mod)).toEqual({a: 'Name of a', m: 'Name of m', z: 'Name of z', tea: 'Tea'})
    mod.write(requires('z'))
    expect(brief(await mod.build())).toEqual([])
    expect([idsNow(), namesIn(mod)]).toEqual([
      {tea: '196609', z: '327681'},
      {z: 'Name of z', tea: 'Tea'},
    ])
  })

  test('two mods may use one key, and the project can use and reword their texts', async () => {
    const keyed = (name) => ({
      ...patch(equip, `add: {Commodity: {nickname: ${name}, ids_name: !text title}}`),
      'src/words.text.yaml': `title: Name of ${name}`,
    })
    const mod = pair(keyed('a'), keyed('b'), {
      own: {...tea(', ids_name: !text a:title'), 'src/words.text.yaml': "'b:title': Reworded"},
    })
    expect(brief(await mod.build())).toEqual([])
    expect(namesIn(mod)).toEqual({a: 'Name of a', b: 'Reworded', tea: 'Name of a'})
    mod.write(tea(', ids_name: !text title'))
    expect((await mod.check()).messages).toMatchObject([{note: 'Write `a:title` or `b:title`.'}])
  })

  test.each([
    ['an id', {'src/a.text.yaml': '20: Fine'}],
    ['a whole DLL', {'src/EXE/resources.dll': dllFile({name: {1: 'placeholder', 20: 'Fine'}})}],
  ])('%s that rewords the same text as another mod is a conflict', async (_, first) => {
    const second = {'src/b.text.yaml': '20: Good'}
    expect((await pair(first, second).check()).messages).toMatchObject([
      {fatal: true, reason: expect.stringContaining('different words'), related: [{}]},
    ])
    expect(brief(await pair(first, second, {keys: 'overrides: a'}).check())).toEqual([])
  })
})

test(
  'mods that do not conflict give one game in any order, and that of one mod with all their sources',
  {timeout: 120_000},
  async () => {
    const names = ['commodity_gold', 'commodity_unsold', 'a_package', 'b_package', 'c_package']
    // Each of these touches what no other does, so they can be dealt out at will.
    const deeds = [
      ...names.flatMap((name, at) =>
        [`set: {price: ${at + 2}}`, 'set: {combinable: true}'].map((steps) => [
          goods,
          `{edit: {Good: {nickname: ${name}}}, ${steps}}`,
        ]),
      ),
      ...[1, 2, 3].map((count) => [
        goods,
        `{edit: {Good: {nickname: a_package}}, append: {addon: [li_gun01, internal, ${count}]}}`,
      ]),
      [goods, 'remove: {Good: {nickname: d_package}}'],
      [goods, '{edit: {Good: {nickname: b_package}}, remove: {addon: engine01}}'],
      ...['tea', 'ale', 'jam'].map((name) => [
        equip,
        `add: {Commodity: {nickname: ${name}, ids_name: !name Fine ${name}}}`,
      ]),
      [equip, '{add: {Commodity: {nickname: oil, ids_name: !name Oil}}, before: Engine}'],
    ]
    const sourcesOf = (dealt) =>
      Object.assign(
        {},
        ...[goods, equip].map((file) =>
          patch(file, ...dealt.flatMap(([each, change]) => (each === file ? change : []))),
        ),
      )
    const gameOf = async (mod) => {
      expect((await mod.build()).messages.filter(({fatal}) => fatal)).toEqual([])
      const unordered = (file) =>
        output(mod, file)
          .map((section) =>
            section
              .filter(([key]) => key !== 'ids_name')
              .map(String)
              .sort()
              .join(';'),
          )
          .sort()
      return [unordered(goods), unordered(equip), namesIn(mod)]
    }
    const [rules, last] = ['rules: {no-engine: off, given-twice: off}\n', deeds.at(-1)]
    const deals = fc.array(fc.nat(3), {minLength: deeds.length - 1, maxLength: deeds.length - 1})
    const property = fc.asyncProperty(
      deals,
      fc.shuffledSubarray(['a', 'b', 'c'], {minLength: 3}),
      async (owners, order) => {
        const hands = [0, 1, 2].map((owner) => deeds.filter((each, at) => (each === last ? 0 : owners[at]) === owner))
        const projects = Object.assign({}, ...order.map((name, at) => projectNamed(name, sourcesOf(hands[at]))))
        const combined = requiring(Object.fromEntries(order.map((name) => [name, ''])), projects, rules)
        expect(await gameOf(combined)).toEqual(
          await gameOf(modWith({'mod.yaml': config + rules, ...sourcesOf(hands.flat())})),
        )
      },
    )
    await fc.assert(property, {numRuns: 25})
  },
)
