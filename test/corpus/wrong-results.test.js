import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {filesIn, folderWith} from '../folders.js'
import {readDll, readIni} from '../formats.js'
import {brief, openMod, run} from '../mods.js'
import {corpus, retail} from './corpus.js'

const cases = corpus && path.join(corpus, '../cases/wrong-results')
const goods = 'DATA/EQUIPMENT/goods.ini'
const weapons = 'DATA/EQUIPMENT/weapon_equip.ini'
const colorado = 'DATA/UNIVERSE/SYSTEMS/LI03/li03.ini'

/** `edits` change the text of the case's files first, by their names. */
async function built(name, edits = {}) {
  const mod = openMod(folderWith(), {base: [retail]})
  for (const file of filesIn(path.join(cases, name))) {
    const [bytes, edit] = [readFileSync(path.join(cases, name, file)), edits[path.basename(file)]]
    // The cases are parts of things, and `mod.write` turns off the rules that ask for the rest.
    mod.write({[file]: edit || file === 'mod.yaml' ? (edit ?? String)(String(bytes)) : bytes})
  }
  const result = await mod.build()
  const sections = (file) => readIni(mod.read(`dist/${file}`))
  const lines = (file, nickname, key) =>
    sections(file)
      .find(([, ...entries]) => entries.some(([, value]) => value === nickname))
      .filter((entry) => entry[0] === key)
      .map(([, ...values]) => values.join(', '))
  const textOf = (table, [id]) => readDll(mod.read('dist/EXE/t.dll'))[table][id % 65536]
  return {
    ...result,
    mod,
    sections,
    lines,
    textOf,
    told: brief(result),
    reasons: result.messages.map(({reason}) => reason),
  }
}

const priceOf = ({sections}, nickname, file = goods) =>
  Number(
    sections(file)
      .find((section) => section[1][1] === nickname)
      .find(([key]) => key === 'price')[1],
  )

describe.skipIf(!corpus)('sources that once gave a wrong result in silence', () => {
  test("a plugin's edit of a base line is checked, and the message names the plugin", async () => {
    const {told, reasons} = await built('plugin-edit')
    expect(told).toEqual(['unknown-reference mod.yaml:4:10', 'value-type mod.yaml:4:10'])
    for (const reason of reasons) expect(reason).toMatch(/`\.\/p\.mjs`.*goods\.ini \[Good\] commodity_water/)
  })

  test('a faction that is `like` a later one is in all eight files, wherever the model of both is', async () => {
    const {told, mod} = await built('like-forward')
    const files = [
      ...['initialworld', 'MISSIONS/faction_prop', 'MISSIONS/empathy', 'EQUIPMENT/commodities_per_faction'],
      ...['vignetteparams', 'killablesolars', 'rmlootinfo'].map((name) => `RANDOMMISSIONS/${name}`),
    ].map((name) => `DATA/${name}.ini`)
    expect(told).toEqual([])
    for (const file of [...files, 'EXE/mpnewcharacter.fl']) {
      const values = readIni(mod.read(`dist/${file}`)).flat(2)
      const [zoners, first, second] = ['gd_z_grp', 'a_grp', 'b_grp'].map(
        (name) => values.filter((value) => value === name).length,
      )
      expect([file, zoners > 0, first, second]).toEqual([file, true, zoners, zoners])
    }
  })

  test('a circle of `like` is an error that shows both lines', async () => {
    const {told, messages} = await built('like-cycle')
    expect([told, messages[0].related.map(({line}) => line)]).toEqual([
      ['cannot-derive initialworld.ini.patch.yaml:1:40'],
      [2],
    ])
  })

  test("a plugin's reports stop the build", async () => {
    const {status, reasons} = await built('plugin-report')
    expect([status, reasons.sort()]).toEqual([1, ['STOP at line 2', 'STOP nowhere']])
  })

  test('a copy has what a plugin has done to its original', async () => {
    expect(priceOf(await built('copy-after-plugin'), 'copy_of', 'DATA/EQUIPMENT/other.ini')).toBe(1000)
  })

  test('a `when` needs no `$(…)`', async () => {
    const result = await built('when-bare')
    expect([result.told, priceOf(result, 'commodity_gold'), priceOf(result, 'commodity_water')]).toEqual([[], 425, 30])
  })

  test('a `when` hides no slip', async () => {
    const lines = async (name) => (await built(name)).told.map((each) => each.replace(/ .*yaml|:\d+$/g, ''))
    expect(await lines('when-misc')).toEqual(['patch-mismatch:4', 'invalid-source:8', 'unclear-meaning:11'])
    expect(await lines('when-typo')).toEqual(['patch-mismatch:1', 'unclear-meaning:7'])
    const fix = (text) => text.replace('watr', 'food').replace('hrad', 'hard').replace('$(difficulty)', 'difficulty')
    const fixed = await built('when-misc', {'goods.ini.patch.yaml': fix})
    expect([fixed.told, fixed.written, priceOf(fixed, 'commodity_water')]).toEqual([[], [goods], 30])
  })

  test('arithmetic is decimal', async () => {
    expect(priceOf(await built('ceil-price'), 'commodity_gold')).toBe(110)
  })

  test('a backslash in an expression is one', async () => {
    const all = (await built('backslash')).sections(weapons)
    const having = (line) => all.filter((section) => section.some((entry) => String(entry) === line))
    expect(having('mass,777')).toHaveLength(11)
    expect(having('mass,777')).toEqual(having('volume,888'))
  })

  test('a whole number is rounded, and must fit', async () => {
    expect((await built('int-round')).told).toEqual([
      'nozzle-count shiparch.ini.patch.yaml:6:26',
      'value-type shiparch.ini.patch.yaml:6:26',
      'unusual-number shiparch.ini.patch.yaml:7:11',
    ])
    const {lines} = await built('int-round', {'shiparch.ini.patch.yaml': (text) => text.replace('2**40', '2')})
    const keys = ['nanobot_limit', 'shield_battery_limit', 'ship_class']
    expect(keys.flatMap((key) => lines('DATA/SHIPS/shiparch.ini', 'li_elite', key))).toEqual(['8', '8', '2'])
  })

  test('a cell with commas is as many values as its key takes', async () => {
    const {told, lines} = await built('cell-commas')
    const values = ['l1', 'l2'].flatMap((light) => ['pos', 'color'].flatMap((key) => lines(colorado, light, key)))
    expect([told, values]).toEqual([[], ['100, 200, 300', '255, 240, 220', '-12, 500, 300', '255, 80, 20']])
  })

  test('blank cells make no header', async () => {
    expect(priceOf(await built('lookup-blank'), 'commodity_water')).toBe(71)
  })

  test('a key with many lines has no one value', async () => {
    const {status, reasons} = await built('repeated-key')
    expect([status, reasons[0]]).toEqual([1, expect.stringMatching(/17 lines of `MarketGood`/)])
  })

  test('a copy has the text of its original', async () => {
    const far = await built('copy-card')
    expect([far.told, far.textOf('infocard', far.lines('DATA/MINE/b.ini', 'b', 'ids_info'))]).toEqual([
      [],
      expect.stringContaining('<TEXT>A</TEXT>'),
    ])
    const {textOf, lines} = await built('copy-card-row')
    expect(textOf('infocard', lines('DATA/a.ini', 'b', 'ids_info'))).toContain('DAMAGE 40')
    expect(textOf('name', lines('DATA/a.ini', 'c', 'ids_short_name'))).toBe('Foo')
  })

  test('a file that needs a workbook can be copied from, and looked at', async () => {
    const {told, mod} = await built('copy-workbook')
    expect([told, run(mod.root, ['diff', '--base', retail]).stdout]).toEqual([
      [],
      expect.stringContaining('[Munition] zz'),
    ])
  })

  test('a circle is one message, which names its members', async () => {
    expect((await built('cycle')).reasons).toEqual([
      'DATA/a.ini and DATA/b.ini copy from each other, in a circle.',
      '`n` and `m` are worked out from each other, in a circle.',
      'DATA/c.ini copies from itself.',
    ])
  })

  test('a name that a comma cuts must be quoted', async () => {
    const {messages} = await built('flow-name-comma')
    expect(messages.map(({note}) => note)).toEqual([
      "Put it between quotes: 'Dock #4 at $5 (net)'.",
      "Put it between quotes: 'Smith, Jones & Co'.",
    ])
  })

  test('a locked gate is in no route, and an open one is', async () => {
    const tablesOf = async (edits) => (await built('locked-gate', edits)).written.filter((name) => /path/.test(name))
    expect(await tablesOf()).toEqual([])
    expect(await tablesOf({'initialworld.ini.patch.yaml': () => '[]'})).toHaveLength(2)
  })

  test("a lane needs an owner, and a trader's leg has the keys that all of retail's have", async () => {
    expect((await built('lane-defaults')).reasons).toEqual(['A [TradeLane] needs `reputation`.'])
    const owned = (text) => text.replace('Li03_spur,', 'Li03_spur, reputation: li_p_grp,')
    const {sections, lines} = await built('lane-defaults', {'li03.ini.patch.yaml': owned})
    const legs = sections(colorado).filter((section) => section.some((entry) => String(entry) === 'usage,trade'))
    const keysOf = ([, ...entries]) => new Set(entries.map(([key]) => key))
    const usual = [...keysOf(legs[0])].filter((key) => legs.slice(0, -1).every((leg) => keysOf(leg).has(key)))
    expect([legs.at(-1)[1][1], usual.length, usual.filter((key) => !keysOf(legs.at(-1)).has(key))]).toEqual([
      'Zone_Li03_path_haul_1',
      19,
      [],
    ])
    expect(lines(colorado, 'Zone_Li03_path_haul_1', 'faction_weight')).toEqual(['co_ss_grp, 10'])
  })

  test('a [Base] goes above the systems', async () => {
    const {told, sections} = await built('base-order')
    const names = sections('DATA/UNIVERSE/universe.ini').map(([name]) => name.toLowerCase())
    expect([told, names.lastIndexOf('base')]).toEqual([[], names.indexOf('system') - 1])
    const below = (text) => `${text}  after: {System: {nickname: Li03}}\n`
    const {messages} = await built('base-order', {'universe.ini.patch.yaml': below})
    expect(messages).toMatchObject([{ruleId: 'wrong-order', severity: 'error', line: 1}])
  })

  test('a .frc fills the DLL beside it', async () => {
    const {told, mod} = await built('frc-elsewhere')
    expect([told, readDll(mod.read('dist/DATA/ZZ/zz.dll')).name[1]]).toEqual([[], 'Hello'])
    expect(existsSync(path.join(mod.root, 'dist/EXE/zz.dll'))).toBe(false)
  })

  test("a script's edits of every station are a patch", () => {
    const edit = (type) =>
      `<data file="data\\solar\\solararch.ini" method="sectionmodify">\n<section>\n[Solar]\ntype = ${type}\n</section>\n<source>\nhit_pts = 5000\ndistance_render = 9000\nnomad = false\n</source>\n</data>\n`
    const script = `<script>\n<header name="Far">\n</header>\n${['STATION', 'JUMP_GATE', 'SATELLITE'].map(edit).join('')}</script>`
    const root = folderWith({'far/script.xml': script})
    run(root, ['import', 'far', 'new', '--base', retail])
    expect(filesIn(path.join(root, 'new/src/DATA'))).toEqual(['SOLAR/solararch.ini.patch.yaml'])
    expect(run(root, ['-C', 'new', 'release'])).toMatchObject({
      status: 0,
      stdout: expect.not.stringContaining('goes whole'),
    })
  })
})
