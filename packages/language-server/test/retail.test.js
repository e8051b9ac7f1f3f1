import {cpSync, readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {describe, expect, test} from 'vitest'
import {corpus, retail} from '../../../test/corpus/corpus.js'
import {contentsOf, folderWith, repository, write} from '../../../test/folders.js'
import {run} from '../../../test/mods.js'
import {editorOn} from './editor.js'

const system = 'src/DATA/UNIVERSE/SYSTEMS/KS01/ks01.ini.yaml'
const guns = 'src/DATA/EQUIPMENT/weapon_equip.ini.patch.yaml'
const loadouts = 'src/DATA/SHIPS/loadouts.ini.patch.yaml'

function example(files = {}) {
  const root = folderWith()
  cpSync(path.join(repository, 'examples/kestrel-by-hand'), root, {
    recursive: true,
    filter: (name) => !/[\\/](dist|\.mod)$/.test(name),
  })
  return write(root, {'mod.local.yaml': `base: ${JSON.stringify(retail)}\n`, ...files})
}

const labels = (items) => items.map(({label}) => label)

describe.skipIf(!corpus)('the example, on retail', () => {
  test('a typo is underlined as it is typed, with its rule, its spelling and a way to allow it', async () => {
    const root = example()
    const editor = await editorOn(root)
    const sound = readFileSync(path.join(root, system), 'utf8')
    await editor.type(system)
    expect(editor.problems()).toEqual([])
    await editor.type(system, sound.replace('smallstation1', 'smalstation1'))
    expect(editor.problems()).toEqual(['unknown-reference ks01.ini.yaml smalstation1'])
    const diagnostics = editor.diagnostics(system)
    expect(readFileSync(new URL(diagnostics[0].codeDescription.href), 'utf8')).toContain('### unknown-reference')
    const [spelling, ...others] = await editor.ask('codeAction', {
      textDocument: {uri: editor.uriOf(system)},
      range: diagnostics[0].range,
      context: {diagnostics},
    })
    expect(editor.applied(spelling.edit)).toEqual({[system]: sound})
    const silenced = editor.applied(others.at(-1).edit)[system]
    expect(silenced).toContain('    # mod-ignore unknown-reference\n    archetype: smalstation1')
    await editor.type(system, silenced)
    expect(editor.problems()).toEqual([])
  })

  test('what is typed in one file shows in another', async () => {
    const root = example()
    const editor = await editorOn(root)
    const sound = readFileSync(path.join(root, system), 'utf8')
    await editor.type(system, sound.replace('nickname: Ks01_to_Li03_hole', 'nickname: Ks01_exit'))
    await editor.until(editor.problems).toEqual([expect.stringMatching(/li03.ini.patch.yaml Ks01_to_Li03_hole$/)])
    await editor.tell('textDocument/didClose', {textDocument: {uri: editor.uriOf(system)}})
    await editor.until(editor.problems).toEqual([])
  })

  test('completes half-typed YAML', async () => {
    const editor = await editorOn(example({[guns]: '', [loadouts]: ''}))
    const offered = async (name, text) => labels(await editor.complete(name, text))
    const object = '- Object:\n    nickname: a\n'
    expect(await offered(system, '- Obj|')).toEqual(['Object'])
    expect(await offered(system, '- Tra|')).toContain('TradeLane')
    const keys = await editor.complete(system, `${object}    arch|\n    pos: [0, 0, 0]\n`)
    expect(keys.map(({textEdit}) => textEdit.newText)).toEqual(['archetype: '])
    expect(await offered(system, `${object}    |\n`)).not.toContain('nickname')
    expect(await offered(system, '- Zone: {nickname: z, shape: |')).toContain('ELLIPSOID')
    expect(await editor.complete(system, `${object}    reputation: li_n_|`)).toMatchObject([
      {label: 'li_n_grp', detail: 'Liberty Navy'},
    ])
    expect(await editor.complete(system, `${object}    reputation: ks|`)).toMatchObject([
      {label: 'ks_grp', detail: 'Kestrel Guild'},
    ])
    expect(await editor.complete(system, `${object}    goto: [Li0|`)).toContainEqual(
      expect.objectContaining({label: 'Li03', detail: 'Colorado'}),
    )
    expect(await offered(system, `${object}    ids_name: !text ri|`)).toEqual(['ring', 'ring_card'])
    expect(await offered(system, '- Asteroids:\n    file: solar\\aster|')).toEqual([
      'solar\\ASTEROIDS\\',
      'solar\\asteroidarch.ini',
    ])
    expect(await offered(system, '- Asteroids:\n    file: solar\\asteroids\\li01_pitt|')).toEqual(
      Array(2).fill(expect.stringMatching(/^solar\\asteroids\\li01_pittsburgh\w+\.ini$/i)),
    )
    // Of all the game's zones, a field can only have one of its own system.
    expect(await offered(system, '- Zone: {nickname: Zone_a}\n- Asteroids:\n    zone: |')).toEqual(['Zone_a'])
    expect(await offered(system, `${object}    # reputation: |`)).toEqual([])

    expect(await offered(guns, '- ed|')).toEqual(['edit'])
    expect(await offered(guns, '- edit: {Mu|')).toEqual(['Munition'])
    expect(await editor.complete(guns, '- copy: {Gun: {nickname: li_gun01_mark01|')).toMatchObject([
      {detail: 'Justice Mk I'},
    ])
    expect(await offered(guns, '- edit: {Gun: {nickname: li_gun01_mark01}}\n  set:\n    refi|')).toEqual([
      'refire_delay',
    ])
    expect(await offered(guns, '- copy: {Good: {nickname: commodity_gol|}}\n  from: goods.ini')).toEqual([
      'commodity_gold',
    ])
    expect(
      await offered(guns, '- each: ./a.csv\n  make:\n    - add:\n        Gun: {hp_gun_type: hp_torpedo_|}'),
    ).toHaveLength(2)
    expect(
      await offered(
        loadouts,
        '- add:\n    Loadout:\n      archetype: li_elite\n      equip:\n        - [x, HpWeapon|]',
      ),
    ).toEqual(expect.arrayContaining(['HpWeapon01', 'HpWeapon04']))
    expect(
      await offered(loadouts, '- edit: {Loadout: {nickname: msn_playerloadout}}\n  append: {equip: [x, HpThr|]}'),
    ).toEqual(['HpThruster01'])
  })

  test('goes into the game, where BINI opens as text that cannot be saved', async () => {
    const editor = await editorOn(example())
    const [found] = await editor.ask('definition', editor.at(system, 'archetype: small|station1'))
    expect(editor.show(found)).toBe('solararch.ini: nickname = <smallstation1>')
    expect(statSync(fileURLToPath(found.uri)).mode & 0o222).toBe(0)
    await editor.type(found.uri, undefined, false)
    const uses = await editor.ask('references', {
      textDocument: found,
      position: found.range.start,
      context: {includeDeclaration: false},
    })
    expect(uses.map(editor.show)).toEqual(
      expect.arrayContaining([
        'ks01.ini.yaml: archetype: <smallstation1>',
        expect.stringMatching(/^kestrel.thn.yaml: .*template_name: <smallstation1>,/),
        expect.stringMatching(/^\w+.ini: archetype = <smallstation1>$/i),
      ]),
    )
    expect(uses.filter((use) => !editor.show(use).toLowerCase().includes('<smallstation1>'))).toEqual([])
    const shown = async (name, marked) => (await editor.ask('definition', editor.at(name, marked))).map(editor.show)
    expect(await shown(system, '!text jump_|hole')).toEqual([expect.stringMatching(/^kestrel.text.yaml: jump_hole: /)])
    expect(await shown(system, 'missions\\enc|ounters')).toEqual(['area_scout.ini: <>[EncounterFormation]'])
    const scene = 'src/DATA/SCRIPTS/INTRO/kestrel.thn.yaml'
    expect(await shown(scene, 'li_el|ite')).toEqual(['shiparch.ini: nickname = <li_elite>'])
    expect(await shown(scene, 'SET_CAMERA: e|ye')).toEqual([expect.stringContaining('<eye>: {type: CAMERA')])
    expect(editor.problems()).toEqual([])
  })

  test('finds things by nickname and by name, and outlines a file', async () => {
    const editor = await editorOn(example())
    const found = async (query) => (await editor.ask('workspace/symbol', {query})).map(({name}) => name)
    expect(await found('planet manhattan')).toContain('Li01_01_Base (Planet Manhattan)')
    expect((await found('ks01_0'))[0]).toMatch(/^Ks01_01/)
    const outline = async (name) =>
      (await editor.ask('documentSymbol', {textDocument: {uri: editor.uriOf(name)}})).map(
        (each) => `${each.detail} ${each.name}`,
      )
    expect(await outline('src/DATA/UNIVERSE/universe.ini.patch.yaml')).toEqual(['System Ks01', 'Base Ks01_01_Base'])
    expect(await outline('src/DATA/EQUIPMENT/goods.ini.patch.yaml')).toEqual(['Good commodity_glowmoss'])
  })

  test('a rename reaches every source, and the texts keep their ids', async () => {
    const root = example()
    const editor = await editorOn(root)
    const before = contentsOf(root)
    const edit = await editor.ask('rename', {...editor.at(system, 'reputation: ks_|grp'), newName: 'guild_grp'})
    const after = editor.applied(edit)
    expect(
      Object.keys(after)
        .map((name) => path.basename(name))
        .sort(),
    ).toEqual(['initialworld.ini.patch.yaml', 'ks01.ini.yaml', 'mbases.ini.patch.yaml', 'mod.lock'])
    for (const [name, text] of Object.entries(after)) expect(text).toBe(before[name].replaceAll('ks_grp', 'guild_grp'))
    expect(run(write(root, after), ['check', '--frozen', '--max-warnings', '0']).status).toBe(0)
  })

  test('a name of the game is not renamed', async () => {
    const editor = await editorOn(example())
    await expect(editor.ask('prepareRename', editor.at(system, 'archetype: small|station1'))).rejects.toThrow(
      '`smallstation1` cannot be renamed: the game defines it, at DATA/SOLAR/solararch.ini [Solar] smallstation1',
    )
    await expect(
      editor.ask('rename', {...editor.at(system, 'reputation: ks_|grp'), newName: 'li_n_grp'}),
    ).rejects.toThrow('is taken')
  })
})

describe.skipIf(!corpus)('a folder of plain INI, on retail', () => {
  const goods = 'DATA/EQUIPMENT/st_good.ini'
  const world = 'DATA/initialworld.ini'

  function plainFolder() {
    const root = folderWith({[world]: readFileSync(path.join(retail, world))})
    return write(root, {[goods]: run(root, ['convert', path.join(retail, goods), '-', '--to', 'text']).stdout})
  }

  test('is checked, completed and explained, and nothing is written into it', async () => {
    const root = plainFolder()
    const before = contentsOf(root)
    const editor = await editorOn(root, {game: retail})
    // The game's file has letters of the code page, and an editor takes it for UTF-8.
    await editor.type(world, readFileSync(path.join(root, world), 'utf8'))
    expect(editor.problems()).toEqual([])
    const good = `${before[goods]}\n[Good]\nnickname = x\ncategory = equipment\n`
    expect(labels(await editor.complete(goods, `${good}equipment = commodity_wat|`))).toEqual(['commodity_water'])
    expect(editor.problems()).toEqual([
      'incomplete-thing st_good.ini [Good',
      'usual-part-missing st_good.ini [Good',
      'unknown-reference st_good.ini commodity_wat',
    ])
    expect((await editor.complete(goods, `${good}pri|`))[0].textEdit.newText).toBe('price = ')
    expect((await editor.complete(goods, `${good}[G|`))[0].textEdit.newText).toBe('Good]')

    const hover = async (name, marked) => (await editor.ask('hover', editor.at(name, marked))).contents.value
    expect(await hover(goods, 'pr|ice')).toMatch(/What it costs/)
    expect(await hover(world, 'li_n_|grp')).toMatch(/Liberty Navy.*\[Group\\] li_n_grp, in DATA\/initialworld.ini/s)
    expect(await hover(world, 'ids_info = |')).toMatch(/Liberty Navy/)
    await editor.type(world, before[world])
    expect(await hover(world, 'locked_gate = |')).toMatch(/\[Object\\] \w+_to_\w+/)
    const hints = await editor.ask('inlayHint', {
      textDocument: {uri: editor.uriOf(world)},
      range: {start: {line: 0, character: 0}, end: {line: 200, character: 0}},
    })
    expect(labels(hints)).toEqual(expect.arrayContaining(['Liberty Navy', 'Li01_to_Li05']))
    expect(contentsOf(root)).toEqual(before)
  })

  test('a name that the game still uses is not renamed, though the mod has the file', async () => {
    const editor = await editorOn(plainFolder(), {game: retail})
    await expect(editor.ask('rename', {...editor.at(world, 'nickname = li_n_|grp'), newName: 'navy'})).rejects.toThrow(
      /the game uses it, at (DATA|EXE)\//,
    )
  })
})
