import {freelancer} from '../../packages/game-freelancer/dist/index.js'
import {Session, checkProject} from '../../packages/core/dist/internal.js'
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {biniParse, isBini} from '../../packages/plugin-bini/dist/index.js'
import {iniStringify} from '../../packages/plugin-ini/dist/index.js'
import {filesIn, folderWith, repository, write} from '../folders.js'
import {readDll, readIni} from '../formats.js'
import {brief, openMod, run} from '../mods.js'
import {corpus, retail, sameSections} from './corpus.js'
import {cardBytes, sceneAsRun, typedBini} from './engine.js'

const original = (name) => readFileSync(path.join(retail, name))

describe.runIf(corpus)('on the retail game', () => {
  test('the example builds as it is shipped, with no message', () => {
    const args = ['build', '--base', retail, '--frozen', '--no-cache', '--out', folderWith(), '--format', 'json']
    const {messages, written} = JSON.parse(run(path.join(repository, 'examples/kestrel-by-hand'), args).stdout)
    expect([messages, written.length]).toEqual([[], 27])
  })

  const patchOf = (name, ...changes) => ({
    [`src/DATA/${name}.ini.patch.yaml`]: changes.map((each) => `- ${each}\n`).join(''),
  })
  test.each([
    [
      'takes away what scenes and loadouts use',
      {
        ...patchOf('SHIPS/shiparch', 'remove: {Ship: {nickname: li_elite}}'),
        ...patchOf('EQUIPMENT/weapon_equip', 'remove: {Munition: {nickname: li_gun01_mark01_ammo}}'),
      },
    ],
    [
      'gives a ship another model',
      patchOf(
        'SHIPS/shiparch',
        "{edit: {Ship: {nickname: li_elite}}, set: {DA_archetype: 'ships\\liberty\\li_dreadnought\\li_dreadnought.cmp'}}",
      ),
    ],
    [
      'changes a base and a system',
      {
        ...patchOf(
          'MISSIONS/mbases',
          '{in: {MBase: {nickname: Li01_01_Base}}, edit: {BaseFaction: {faction: li_p_grp}}, set: {weight: 1, faction: fc_lr_grp}}',
        ),
        ...patchOf(
          'UNIVERSE/SYSTEMS/LI01/li01',
          '{edit: {Object: {nickname: Li01_to_Li02}}, set: {nickname: Li01_gate}}',
          'remove: {EncounterParameters: {nickname: area_scout}}',
        ),
      },
    ],
    [
      'takes ships from a faction',
      patchOf('MISSIONS/faction_prop', '{edit: {FactionProps: {affiliation: li_p_grp}}, unset: npc_ship}'),
    ],
  ])('a mod that %s gets the messages of a plain, whole check', async (_, files) => {
    const root = folderWith({'mod.yaml': 'name: a\ngame: freelancer\n', ...files})
    const told = async (options) => {
      const {messages} = await checkProject(
        new Session({root, games: {freelancer}, base: [retail], jobs: 1, ...options}),
        {},
      )
      return messages.map((each) => [each.ruleId, each.file, each.line, each.column, each.reason, each.note])
    }
    const plain = await told({cache: false, takesLongWay: true})
    expect(plain.filter(([rule]) => rule !== 'patch-mismatch')).not.toEqual([])
    expect(await told({})).toEqual(plain)
    write(root, {'src/other.txt': ''})
    expect(await told({})).toEqual(plain)
  })

  test('all its BINI files, decoded, raise nothing but the one typo that is planted', async () => {
    const decoder = unified().use(biniParse).use(iniStringify)
    const names = filesIn(retail).filter((name) => /\.ini$/i.test(name) && isBini(original(name)))
    const sources = Object.fromEntries(
      names.map((name) => [`src/${name}`, decoder.processSync({value: original(name)}).value]),
    )
    const mod = openMod(folderWith({'mod.yaml': 'name: a\ngame: freelancer', ...sources}), {base: [retail], jobs: 2})
    expect([names.length, brief(await mod.check())]).toEqual([1251, []])
    for (const [ending, from, to] of [
      ['/li01.ini', 'smallstation1', 'smalstation1'],
      ['/knowledgemap.ini', 'Li01_02', 'Li01_o2'],
      ['/weapon_equip.ini', 'refire_delay', 'refire_dely'],
    ]) {
      const file = Object.keys(sources).find((name) => name.toLowerCase().endsWith(ending))
      const {messages} = await mod.check({unsaved: {[file]: sources[file].toString('latin1').replace(from, to)}})
      expect(messages).toMatchObject([{file}])
    }
  })

  test('imported and built, it has the same values and types, scenes and cards', () => {
    const root = folderWith()
    expect([run(root, ['import', retail, '.']).status, run(root, ['build']).status]).toEqual([0, 0])
    expect(filesIn(path.join(root, 'dist'))).toEqual(filesIn(retail))
    expect(
      filesIn(path.join(root, 'src')).filter((name) => /\.(ini|thn|text)\.yaml$/.test(name)).length,
    ).toBeGreaterThan(2750)
    const differing = filesIn(retail).filter((name) => {
      const built = readFileSync(path.join(root, 'dist', name))
      if (/\.ini$/i.test(name) && !isBini(original(name))) return !sameSections(readIni(original(name)), readIni(built))
      const readers = {
        '.ini': typedBini,
        '.thn': sceneAsRun,
        '.dll': (bytes) => [readDll(bytes).name, cardBytes(bytes)],
      }
      const read = readers[path.extname(name).toLowerCase()] ?? ((bytes) => bytes)
      return !isDeepStrictEqual(read(built), read(original(name)))
    })
    expect(differing).toEqual([])
  }, 300_000)
})
