import {iniParse} from '../../plugin-ini/dist/index.js'
import {biniStringify} from '../../plugin-bini/dist/index.js'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {modelFile} from '../../../test/binaries.js'
import {under} from '../../../test/folders.js'
import {dllFile} from '../../../test/formats.js'
import {brief, config, extended, modWith, run} from '../../../test/mods.js'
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

const biniOf = (text) => unified().use(iniParse).use(biniStringify).processSync(text).value
const oldFaults =
  smallGame[system] + ini('Object: nickname = Li01_01 | archetype = nothing | pos = 1 | ids_name = 99 | colour = 1')

test('they stay silent in a copy too, and a new one of the same kind does not', async () => {
  const scene = 'DATA/SCRIPTS/INTRO/intro.thn'
  const late = 'duration = 1 entities = {{entity_name = "s", type = SCENE}} events = {{5, START_FOG_PROP_ANIM, {"s"}}}'
  const copies = {[`src/${system}`]: `; Mine\n${oldFaults}`, [`src/${scene}`]: `-- Mine\n${late}`}
  const mod = modWith({[`base/${system}`]: biniOf(oldFaults), [`base/${scene}`]: late, ...copies})
  expect(brief(await mod.check())).toEqual([])
  mod.write({[`src/${system}`]: ini('Object: nickname = a | archetype = nothing') + oldFaults})
  expect(brief(await mod.check())).toEqual(['unknown-reference li01.ini:3:13'])
})

test('a patch that repeats an old fault, or makes a line of the base wrong, is told so', async () => {
  const patch =
    '- add: {Object: {nickname: a, archetype: nothing}}\n- edit: {Zone: {nickname: Zone_Li01_gap}}\n  set: {shape: BOX}'
  const mod = modWith({[`base/${system}`]: oldFaults, [`src/${system}.patch.yaml`]: patch})
  expect(brief(await mod.check())).toEqual([
    'unknown-reference li01.ini.patch.yaml:1:42',
    'zone-size li01.ini.patch.yaml:3:9',
  ])
})

test('a place in BINI is told by its section, nickname and key', async () => {
  const solars = 'DATA/SOLAR/solararch.ini'
  const typo = smallGame[system].replace('smallstation1', 'smalstation1')
  const {root} = modWith({[`base/${solars}`]: biniOf(smallGame[solars]), [`src/${system}`]: biniOf(typo)})
  const {stdout} = run(root, ['check'])
  expect(stdout).toContain('li01.ini [Object] Li01_01 > archetype\n')
  expect(stdout).toContain('(DATA/SOLAR/solararch.ini [Solar] smallstation1 > nickname)')
  const [message] = JSON.parse(run(root, ['check', '--format', 'json']).stdout).messages
  expect(message).toMatchObject({offset: expect.any(Number), section: 'Object', nickname: 'Li01_01', key: 'archetype'})
  expect(run(root, ['query', 'objects', '--fields', 'source']).stdout).toContain('li01.ini [Object] Li01_01\n')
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
  expect(brief(await mod.check())).toEqual(['zone-not-in-system li02.ini:16:8'])
})

test("a model or a DLL that lacks what the base needs is the mod's fault", async () => {
  const result = await modWith({
    'src/DATA/SHIPS/li_elite.cmp': modelFile(['HpOther']),
    'src/EXE/texts.dll': dllFile({name: {1: 'a'}}),
  }).check()
  expect(brief(result)).toEqual(['unknown-hardpoint li_elite.cmp:1:1', 'unknown-text texts.dll:1:1'])
})

test('nothing that depends on an empty or unreadable model is wrong', async () => {
  for (const [model, rules] of [
    ['', []],
    ['UTF junk', ['damaged-model']],
  ]) {
    const mod = modWith({
      'src/DATA/SHIPS/li_elite.cmp': model,
      ...edited('DATA/SHIPS/loadouts.ini', 'HpWeapon01', 'HpAny'),
    })
    expect((await mod.check()).messages.map(({ruleId}) => ruleId)).toEqual(rules)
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
  expect(brief(await mod.check())).toEqual(['unknown-reference equip.ini:13:18'])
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
