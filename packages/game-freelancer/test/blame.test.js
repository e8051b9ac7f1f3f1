import {expect, test} from 'vitest'
import {modelFile} from '../../../test/binaries.js'
import {under} from '../../../test/folders.js'
import {dllFile} from '../../../test/formats.js'
import {brief, config, extended, modWith} from '../../../test/mods.js'
import {ini, smallGame} from '../../../test/small-game.js'

const system = 'DATA/UNIVERSE/SYSTEMS/LI01/li01.ini'
const edited = (name, from, to) => ({[`src/${name}`]: smallGame[name].replace(from, to)})
const wholeGame = {'mod.yaml': 'name: a\ngame: freelancer', ...under('src', smallGame)}

test('a typo in YAML lands on its value, and is offered its right spelling', async () => {
  const {messages} = await modWith({
    [`src/${system}.patch.yaml`]: '- add:\n    Object:\n      nickname: a\n      archetype: smalstation1',
  }).check()
  expect(messages).toMatchObject([
    {
      file: `src/${system}.patch.yaml`,
      line: 4,
      column: 18,
      fatal: true,
      note: 'Did you mean `smallstation1` (DATA/SOLAR/solararch.ini:2)?',
    },
  ])
})

test("the base's own faults stay silent, in a patched file too", async () => {
  const mod = modWith({
    [`base/${system}`]:
      smallGame[system] +
      ini(
        'Object: nickname = Li01_01 | archetype = nothing | pos = 1 | ids_name = 99 | loadout = none',
        'Background: nebulae = no.cmp',
      ),
    [`src/${system}.patch.yaml`]: '- add: {Object: {nickname: a, archetype: rock}}',
  })
  expect(brief(await mod.check())).toEqual([])
})

test('a rename that the base still uses is one message on the renaming line, with the users', async () => {
  const result = await modWith(edited('DATA/SHIPS/shiparch.ini', '= li_elite', '= li_elite2')).check()
  expect(brief(result)).toEqual(['removed-but-used shiparch.ini:2:12'])
  expect(result.messages[0].reason).toMatch(/npcships.ini:3.*loadouts.ini:3/)
})

test('a file that is no longer loaded is one message on the line that dropped it', async () => {
  const patch = '# No solars\n- edit: Data\n  unset: solar'
  expect(brief(await modWith({'src/EXE/freelancer.ini.patch.yaml': patch}).check())).toEqual([
    'removed-but-used freelancer.ini.patch.yaml:3:10',
  ])
})

test("a zone that the base's field excludes cannot be removed", async () => {
  const patch = '- remove: {Zone: {nickname: Zone_Li01_gap}}'
  expect(brief(await modWith({[`src/${system}.patch.yaml`]: patch}).check())).toEqual([
    'removed-but-used li01.ini.patch.yaml:1:3',
  ])
})

test("loading another system's field is blamed on the line that loads it", async () => {
  const mod = modWith(
    extended('DATA/UNIVERSE/SYSTEMS/LI02/li02.ini', ini('Asteroids: file = solar\\rocks.ini | zone = Zone_Li02_rocks')),
  )
  expect(brief(await mod.check())).toEqual(['zone-not-in-system li02.ini:15:8'])
})

test("a model or a DLL that lacks what the base needs is the mod's fault", async () => {
  const result = await modWith({
    'src/DATA/SHIPS/li_elite.cmp': modelFile(['HpOther']),
    'src/EXE/texts.dll': dllFile({name: {1: 'a'}}),
  }).check()
  expect(brief(result)).toEqual(['unknown-hardpoint li_elite.cmp:1:1', 'unknown-text texts.dll:1:1'])
})

test('nothing that depends on an empty or unreadable model is wrong', async () => {
  for (const model of ['', 'UTF junk']) {
    const mod = modWith({
      'src/DATA/SHIPS/li_elite.cmp': model,
      ...edited('DATA/SHIPS/loadouts.ini', 'HpWeapon01', 'HpAny'),
    })
    expect(brief(await mod.check())).toEqual([])
  }
})

test.each([
  [
    'broken YAML',
    {
      'src/DATA/SOLAR/solararch.ini': null,
      'src/DATA/SOLAR/solararch.ini.yaml': '- Solar: [\n  nickname: smallstation1 jumphole',
    },
    'yaml-syntax',
  ],
  [
    'a cut-off BINI',
    {'src/DATA/UNIVERSE/universe.ini': Buffer.from('BINI\x01\0\0\0\xff\0\0\0', 'latin1')},
    'damaged-file',
  ],
  ['a cut-off DLL', {'src/EXE/texts.dll': smallGame['EXE/texts.dll'].subarray(0, 600)}, 'damaged-file'],
  ['a misspelt path', edited('EXE/freelancer.ini', 'solararch', 'solarach'), 'missing-file'],
  ['a misspelt header', edited('DATA/SOLAR/solararch.ini', '[Solar]', '[Solr]'), 'unknown-section'],
  ['a misspelt `nickname`', edited('DATA/SOLAR/solararch.ini', 'nickname', 'nicknme'), 'unknown-key'],
  ['a colon for `=`', edited('DATA/SOLAR/solararch.ini', 'nickname =', 'nickname :'), 'unknown-key'],
  ['a lost header', edited('DATA/SOLAR/solararch.ini', '\n[Solar]', ''), 'lost-header'],
  ['a misspelt faction', edited('DATA/MISSIONS/faction_prop.ini', 'li_p_grp', 'li_q_grp'), 'unknown-reference'],
])('%s gives one message', async (_, files, rule) => {
  expect((await modWith({...wholeGame, ...files}).check()).messages.map(({ruleId}) => ruleId)).toEqual([rule])
})

test('a file that fails to parse hides no typo that it could not have defined', async () => {
  const mod = modWith({
    'src/DATA/SOLAR/solararch.ini.patch.yaml': '- add: {',
    ...extended(system, ini('Object: nickname = a | archetype = rok')),
  })
  expect((await mod.check()).messages.map(({ruleId}) => ruleId)).toEqual(['yaml-syntax', 'unknown-reference'])
})

test('a mod can add keys and sections, and they are checked like any other', async () => {
  const mod = modWith({
    'mod.yaml': `${config}schema:\n  equipment:\n    Scanner: {heat: number, overheats_into: ship}\n    Plugin: any`,
    ...extended(
      'DATA/EQUIPMENT/equip.ini',
      ini('Scanner: nickname = a | heat = 2 | overheats_into = li_elit', 'Plugin: what = ever'),
    ),
  })
  expect(brief(await mod.check())).toEqual(['unknown-reference equip.ini:10:18'])
})

test('with no base it builds, says so once, and still checks what it can', async () => {
  const mod = modWith({
    'mod.yaml': 'name: a\ngame: freelancer',
    'src/DATA/a.ini.yaml':
      '- Object: {nickname: a, archetype: smallstation1, ids_name: !name A, pos: [1, 2]}\n- Object: {nickname: b, archetype: kestrl_dock}',
    'src/DATA/b.ini': ini('Solar: nickname = kestrel_dock | DA_archetype = a.cmp'),
  })
  const result = await mod.build()
  expect(brief(result)).toEqual([
    'not-checked mod.yaml:1:1',
    'value-count a.ini.yaml:1:70',
    'unknown-reference a.ini.yaml:2:36',
  ])
  expect(result.written).toEqual(['DATA/a.ini', 'DATA/b.ini', 'EXE/a.dll'])
})
