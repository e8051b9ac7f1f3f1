import {readFileSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {folderWith} from '../folders.js'
import {readDll} from '../formats.js'
import {openMod} from '../mods.js'
import {corpus, retail} from './corpus.js'
import {GameFolder, get, all, first} from './game-folder.js'

const game = corpus && new GameFolder(retail)

/** Builds declarations on the retail game. Those that are refused are taken out, and their reasons given. */
async function built(things) {
  const mod = openMod(folderWith({'mod.yaml': 'name: t\ngame: freelancer\nroutes: auto\n'}), {base: [retail]})
  const build = (some) => (
    mod.write({'src/a.things.yaml': some.map((each) => `- ${JSON.stringify(each)}`).join('\n')}),
    mod.build()
  )
  const likeAt = (some, line) => Object.values(some[line - 1] ?? {})[0]?.like
  const tried = await build(things)
  const refusals = tried.messages.filter(({ruleId}) => ruleId === 'cannot-derive')
  const kept = things.filter((_, index) => !refusals.some(({line}) => line === index + 1))
  const {messages} = refusals.length > 0 ? await build(kept) : tried
  return {
    made: kept.map((each) => Object.values(each)[0]),
    refused: Object.fromEntries(refusals.map(({line, reason}) => [likeAt(things, line), reason])),
    told: [...new Set(messages.map(({ruleId, line}) => `${ruleId} ${likeAt(kept, line)}`))].sort(),
    dist: new GameFolder(path.join(mod.root, 'dist'), game),
    mod,
  }
}

/** Faults that the original has too. */
const inherited = (likes) =>
  Object.entries(likes)
    .flatMap(([rule, names]) => names.split(' ').map((like) => `${rule} ${like}`))
    .sort()

const spot = (index) => [60000 + (index % 16) * 40000, 0, 60000 + Math.floor(index / 16) * 40000]
const host = [
  {System: {nickname: 'Zz01', like: 'Li03', name: 'Host', pos: [6, 8]}},
  {
    Jump: {
      kind: 'hole',
      ends: [
        {system: 'Li03', pos: [70000, 0, 40000]},
        {system: 'Zz01', pos: [0, 0, -40000]},
      ],
    },
  },
]
const shop = (index) => ({
  Base: {
    nickname: `Zz01_shop${index}`,
    like: 'Li01_01_Base',
    system: 'Zz01',
    pos: spot(index),
    name: 'Shop',
    owner: 'li_p_grp',
    stock: 'none',
  },
})
const keysOf = (section, ...but) =>
  [...new Set(section.slice(1).map(([key]) => key.toLowerCase()))].filter((key) => !but.includes(key)).sort()
const copies = (made) => made.filter(({nickname = ''}) => /^zz_/.test(nickname))
const onSale = (category) => {
  const sold = new Set(
    game
      .of('markets', 'BaseGood')
      .flatMap((each) =>
        all(each, 'marketgood').flatMap(([name, , , , most]) => (Number(most) > 0 ? name.toLowerCase() : [])),
      ),
  )
  return game
    .of('goods', 'Good')
    .filter((good) => first(good, 'category') === category && sold.has(first(good, 'nickname')))
}

describe.runIf(corpus)("a thing that is like each of the retail game's", {timeout: 300_000}, () => {
  test('bases', async () => {
    const originals = game.sections('UNIVERSE/universe.ini', 'Base')
    const ownerOf = (base) => first(game.society(first(base, 'nickname'))?.[0] ?? [], 'local_faction') ?? 'li_p_grp'
    const {made, refused, told, dist} = await built([
      ...host,
      ...originals.map((base, index) => ({
        Base: {
          nickname: `zz_${index}`,
          like: first(base, 'nickname'),
          system: 'Zz01',
          pos: spot(index),
          name: `Base ${index}`,
          owner: ownerOf(base),
        },
      })),
    ])
    expect(told).toEqual(
      inherited({
        'incomplete-thing': 'li05_01_base ku07_01_base ew06_01_base ew06_02_base',
        'ships-without-dealer': 'br02_04_base',
        'unreachable-room': 'st01_01_base',
        'usual-part-missing':
          'ku07_01_base bw02_01_base bw04_01_base bw06_01_base bw06_02_base ew01_01_base ew01_02_base ew03_01_base ew03_02_base ew04_01_base',
      }),
    )
    // The menu's backdrops, and the bases that only the story puts into space.
    expect(
      Object.keys(refused)
        .map((name) => name.replace('_base', ''))
        .sort()
        .join(' '),
    ).toBe(
      'br05_02 bw01_01 bw01_05 intro1 intro2 intro3 iw02_03 li01_04 li01_05 li01_15 li04_06 rh02_07 st01_02 st02_01 st03b_01',
    )
    for (const reason of Object.values(refused))
      expect(reason).toContain('has no object in space that a ship can dock with')
    const partsOf = (folder, name) => {
      const [base, society] = [folder.named('UNIVERSE/universe.ini', 'Base', name), folder.society(name)]
      const objects = folder
        .system(first(base, 'system'), 'Object')
        .filter((each) => [first(each, 'base'), first(each, 'dock_with')].includes(name))
      return {
        archetype: objects.map((each) => first(each, 'archetype')),
        rooms: folder.sections(first(base, 'file'), 'Room').map((each) => first(each, 'file')),
        dealers: society.flatMap((each) => all(each, 'fixture').map((line) => line.slice(1).join())),
        markets: folder
          .of('markets', 'BaseGood')
          .filter((each) => first(each, 'base') === name)
          .flatMap((each) => all(each, 'marketgood').map(([good]) => good)),
        hasJobs:
          society.some((each) => get(each, 'mission_type')) &&
          society.some((each) => get(each, 'num_offers')?.some(Number)),
        hasNews: folder
          .sections('MISSIONS/news.ini', 'NewsItem')
          .some((each) => all(each, 'base').some(([base]) => base.toLowerCase() === name)),
      }
    }
    for (const {nickname, like} of copies(made)) {
      const [{archetype, ...ours}, {archetype: old, ...theirs}] = [
        partsOf(dist, `${nickname}_base`),
        partsOf(game, like),
      ]
      expect([like, ours]).toEqual([like, theirs])
      expect([...old, 'docking_fixture']).toEqual(expect.arrayContaining(archetype))
      expect([like, archetype.includes('dock_ring')]).toEqual([like, old.includes('dock_ring')])
    }
  })

  test('systems', async () => {
    const originals = game.sections('UNIVERSE/universe.ini', 'System').map((each) => first(each, 'nickname'))
    const taken = new Set(
      game.sections('UNIVERSE/universe.ini', 'System').map((each) => get(each, 'pos').map(Number).join()),
    )
    const free = Array.from({length: 256}, (_, index) => [index % 16, index >> 4]).filter(
      (pos) => !taken.has(pos.join()),
    )
    const {made, refused, told, dist} = await built(
      originals.flatMap((like, index) => [
        {System: {nickname: `zz_${index}`, like, name: `System ${index}`, pos: free[index]}},
        {
          Jump: {
            kind: 'gate',
            owner: 'li_p_grp',
            ends: [
              {system: index ? `zz_${index - 1}` : 'Li03', pos: [170000, 0, 40000]},
              {system: `zz_${index}`, pos: [-170000, 0, 0]},
            ],
          },
        },
      ]),
    )
    expect(refused).toEqual({})
    expect(told).toEqual(
      inherited({
        'incomplete-thing': 'li05 bw03 bw05 ew02 st01 st02 st03 st02c',
        'unknown-key': 'br03',
        'usual-part-missing': 'li05 iw01 iw02 st01 st03 st03b ew05 ew06',
      }),
    )
    const looksOf = (folder, name) => [
      ...['Music', 'Dust', 'Ambient', 'Background'].map((each) =>
        folder.system(name, each).map((section) => section.slice(1).map(([, value]) => Number(value) || value)),
      ),
      folder.system(name, 'Object').flatMap((each) => first(each, 'star') ?? []),
      folder.system(name, 'LightSource').length > 0,
    ]
    for (const {nickname, like} of copies(made)) {
      expect([like, looksOf(dist, nickname)]).toEqual([like, looksOf(game, like)])
      expect(dist.system(nickname, 'Zone').filter((zone) => get(zone, 'vignette_type'))).toHaveLength(8)
    }
  })

  test('fields and nebulae', async () => {
    const systems = game.sections('UNIVERSE/universe.ini', 'System').map((each) => first(each, 'nickname'))
    const originals = Object.entries({Field: 'Asteroids', Nebula: 'Nebula'}).flatMap(([kind, heading]) =>
      systems.flatMap((system) =>
        game
          .system(system, heading)
          .map((each) => ({kind, heading, like: first(each, 'zone'), file: first(each, 'file')})),
      ),
    )
    const {made, refused, told, dist} = await built([
      ...host,
      ...originals.map(({kind, like}, index) => ({
        [kind]: {nickname: `zz_${index}`, like, system: 'Zz01', pos: spot(index), size: 9000, name: `Field ${index}`},
      })),
    ])
    expect(told).toEqual([])
    expect(refused).toEqual({})
    const headings = (folder, file) =>
      folder
        .sections(file)
        .filter((each) => !/^exclusion/i.test(each[0]) && !get(each, 'zone'))
        .map(([name]) => name.toLowerCase())
    for (const {nickname, like} of copies(made)) {
      const {heading} = originals[Number(nickname.slice(3))]
      const {file} = originals.find((each) => each.like === like && each.heading === heading)
      const listing = dist.system('Zz01', heading).find((each) => first(each, 'zone') === nickname)
      expect([like, headings(dist, first(listing, 'file'))]).toEqual([like, headings(game, file)])
    }
  })

  test('factions', async () => {
    const originals = game.sections('initialworld.ini', 'Group').map((each) => first(each, 'nickname'))
    const {made, refused, told, dist} = await built(
      originals.map((like, index) => ({Faction: {nickname: `zz_${index}`, like, name: `Faction ${index}`}})),
    )
    expect([told, refused]).toEqual([
      inherited({'usual-part-missing': 'fc_gc_grp', 'incomplete-thing': 'fc_n_grp'}),
      {},
    ])
    const files = [
      'initialworld',
      'MISSIONS/empathy',
      'MISSIONS/faction_prop',
      'EQUIPMENT/commodities_per_faction',
      ...['vignetteparams', 'killablesolars', 'rmlootinfo'].map((name) => `RANDOMMISSIONS/${name}`),
    ]
    for (const file of [...files.map((name) => `${name}.ini`), '../EXE/mpnewcharacter.fl']) {
      const words = new Set(
        dist
          .sections(file)
          .flat(2)
          .map((word) => word.toLowerCase()),
      )
      for (const {nickname, like} of made)
        expect([file, like, words.has(nickname)]).toEqual([file, like, words.has(like)])
    }
  })

  test('commodities and equipment on sale', async () => {
    const goods = [...onSale('commodity'), ...onSale('equipment')]
    const {made, refused, told, dist} = await built([
      ...host,
      shop(0),
      ...goods.map((good, index) => ({
        [first(good, 'category') === 'commodity' ? 'Commodity' : 'Equipment']: {
          nickname: `zz_${index}`,
          like: first(good, 'equipment'),
          name: `Item ${index}`,
          sold_at: 'Zz01_shop0',
        },
      })),
    ])
    expect([told, refused]).toEqual([inherited({'usual-part-missing': 'order_thruster order_shield'}), {}])
    const partsOf = (folder, name) => {
      const item = folder.find('equipment', name)
      const inner = ['projectile_archetype', 'motor', 'explosion_arch'].flatMap((key) => first(item, key) ?? [])
      const beside = [folder.find('goods', name), folder.named('MISSIONS/lootprops.ini', 'mLootProps', name)]
      return [
        keysOf(item),
        ...beside.map((each) => each && keysOf(each, 'msg_id_prefix')),
        ...inner.map((each) => [each.startsWith('zz_') === name.startsWith('zz_'), partsOf(folder, each)]),
      ]
    }
    for (const {nickname, like} of copies(made))
      expect([like, partsOf(dist, nickname)]).toEqual([like, partsOf(game, like)])
    expect(copies(made).length).toBeGreaterThan(250)
  })

  test("ships for players, whose cards have the figures of the game's own", async () => {
    const hulls = game.of('goods', 'Good').filter((good) => first(good, 'category') === 'shiphull')
    const originals = hulls
      .map((hull) => first(hull, 'ship'))
      .filter((ship) => get(game.find('ships', ship) ?? [], 'ids_info3'))
    const {made, refused, told, dist, mod} = await built([
      ...host,
      ...originals.flatMap((like, index) => [
        ...(index % 3 ? [] : [shop(index)]),
        {Ship: {nickname: `zz_${index}`, like, name: `Ship ${index}`, sold_at: `Zz01_shop${index - (index % 3)}`}},
      ]),
    ])
    expect([originals.length, told, refused]).toEqual([
      31,
      inherited({'nozzle-count': 'co_elite co_elite2 bh_fighter', 'unknown-key': 'co_elite'}),
      {},
    ])
    const [ours, theirs] = [mod.read('dist/EXE/t.dll'), readFileSync(game.path('../EXE/InfoCards.dll'))].map(
      (bytes) => readDll(bytes).infocard,
    )
    const rowsOf = (cards, ship, key) =>
      [...cards[Number(first(ship, key)) % 65536].matchAll(/<TEXT>(.*?)<\/TEXT>/g)]
        .map(([, text]) => text.replace(/.*:/, '').trim())
        .filter(Boolean)
    const differences = copies(made).flatMap(({nickname, like}) => {
      const [copy, original] = [dist.find('ships', nickname), game.find('ships', like)]
      expect([like, keysOf(copy), all(dist.find('goods', `${nickname}_package`), 'addon').length > 3]).toEqual([
        like,
        keysOf(original),
        true,
      ])
      return ['ids_info', 'ids_info3'].flatMap((key) => {
        const [now, old] = [rowsOf(ours, copy, key), rowsOf(theirs, original, key)]
        return old.flatMap((value, row) => (value === now[row] ? [] : `${like} ${key}: ${value}, not ${now[row]}`))
      })
    })
    expect(differences).toEqual([
      'li_fighter ids_info: 2, not 1',
      'li_fighter ids_info3: 2, not 1',
      'ge_fighter ids_info: 3, not 3/0',
      'or_elite ids_info: 5, not 4',
      'or_elite ids_info3: 5, not 4',
    ])
  })
})
