import fc from 'fast-check'
import {expect, test} from 'vitest'
import {card, parseWith, readDll, readIni, savedAs} from '../../../test/formats.js'
import {brief, config, modWith, run} from '../../../test/mods.js'
import {smallGame} from '../../../test/small-game.js'
import {dllParse} from '../../plugin-dll/dist/index.js'

const patch = 'src/DATA/UNIVERSE/SYSTEMS/LI01/li01.ini.patch.yaml'
const buoy = (more) => `- add: {Object: {nickname: Buoy, archetype: smallstation1, ${more}}}\n`
const lastSection = (mod, name) => readIni(mod.read(`dist/${name}`)).at(-1)
const lockedIds = (mod) =>
  Object.fromEntries(
    [...mod.text('mod.lock').matchAll(/^ {2}(\S+): (\d{6,})$/gm)].map(([, key, id]) => [key, Number(id)]),
  )
const twoSlots = 2 * 65536

test("texts get ids in a DLL of the mod's own, at the end of [Resources]", async () => {
  const mod = modWith({
    [patch]: buoy('ids_name: !name Buoy 7, ids_info: !card ./Buoy.card.md, tradelane_space_name: !text lane'),
    'src/DATA/UNIVERSE/SYSTEMS/LI01/buoy.card.md': 'It blinks.',
    'src/words.text.yaml': 'lane: The Lane',
  })
  expect((await mod.build()).written).toEqual([
    'DATA/UNIVERSE/SYSTEMS/LI01/li01.ini',
    'EXE/freelancer.ini',
    'EXE/kestrel.dll',
  ])
  expect(lockedIds(mod)).toEqual({
    lane: twoSlots + 1,
    'Object/buoy/ids_info': twoSlots + 2,
    'Object/buoy/ids_name': twoSlots + 3,
  })
  expect(
    lastSection(mod, 'DATA/UNIVERSE/SYSTEMS/LI01/li01.ini')
      .slice(3)
      .map(([, id]) => id - twoSlots),
  ).toEqual([3, 2, 1])
  expect(readDll(mod.read('dist/EXE/kestrel.dll'))).toEqual({
    name: {1: 'The Lane', 3: 'Buoy 7'},
    infocard: {2: card('It blinks.')},
  })
  expect(mod.text('dist/EXE/freelancer.ini')).toBe(
    smallGame['EXE/freelancer.ini'].replace('Texts.dll\n', 'Texts.dll\nDLL = kestrel.dll\n'),
  )
})

test("a text replaces one of the base's by id, and all else in that DLL stays", async () => {
  const mod = modWith({'src/words.text.yaml': '65538: Renamed\n65601: !card New'})
  expect((await mod.build()).written).toEqual(['EXE/texts.dll'])
  const before = readDll(smallGame['EXE/texts.dll'])
  expect(readDll(mod.read('dist/EXE/texts.dll'))).toEqual({
    name: {...before.name, 2: 'Renamed'},
    infocard: {...before.infocard, 65: card('New')},
  })
  expect(
    parseWith(dllParse, mod.read('dist/EXE/texts.dll')).tree.children.filter(({type}) => type === 'resource'),
  ).toHaveLength(1)
})

test('adding, removing and reordering texts moves no id, and none is used twice', async () => {
  const mod = modWith()
  const everGiven = new Map()
  for (const names of fc.sample(fc.shuffledSubarray([...'abcdefgh'], {minLength: 1}), 12)) {
    const lines = names.map((name) => `      - !name ${name}`)
    mod.write({
      'src/DATA/notes.ini.yaml': [
        '- Notes:',
        '    nickname: n',
        '    line:',
        ...lines,
        '      - 0',
        ...names.map((name) => `- Note: {nickname: ${name}, text: !name ${name}2}`),
      ].join('\n'),
    })
    expect((await mod.build()).status).toBe(0)
    for (const [number, text] of Object.entries(readDll(mod.read('dist/EXE/kestrel.dll')).name)) {
      expect(everGiven.get(text) ?? number).toBe(number)
      everGiven.set(text, number)
    }
  }
  expect(new Set(everGiven.values()).size).toBe(16)
})

test('check, a failed build and --frozen leave mod.lock alone', async () => {
  const mod = modWith({'src/words.text.yaml': 'a: A'})
  await mod.build()
  const lock = mod.text('mod.lock')
  mod.write({'src/words.text.yaml': 'a: A\nb: B'})
  await mod.check()
  expect(brief(await mod.build({frozen: true}))).toEqual(['invalid-lock mod.lock:1:1'])
  mod.write({[patch]: buoy('loadout: nothing')})
  expect((await mod.build()).status).toBe(1)
  expect(mod.text('mod.lock')).toBe(lock)
})

test('if the base gains a DLL the build stops, until `mod ids move`', async () => {
  const mod = modWith({'src/words.text.yaml': 'a: A'})
  await mod.build()
  mod.write({'base/EXE/freelancer.ini': smallGame['EXE/freelancer.ini'].replace('DLL =', 'DLL = Texts.dll\nDLL =')})
  expect((await mod.build()).messages).toMatchObject([{fatal: true, reason: expect.stringMatching(/slot 2 .* slot 3/)}])
  expect(run(mod.root, ['ids', 'move']).status).toBe(0)
  expect([(await mod.build()).status, lockedIds(mod)]).toEqual([0, {a: 3 * 65536 + 1}])
})

test('a slot that was assumed for want of a base gives way to the real one', async () => {
  const mod = modWith({'mod.yaml': 'name: kestrel\ngame: freelancer', 'src/words.text.yaml': 'a: A'})
  await mod.build()
  expect(lockedIds(mod)).toEqual({a: 7 * 65536 + 1})
  mod.write({'mod.yaml': config})
  expect([brief(await mod.build()), lockedIds(mod)]).toEqual([[], {a: twoSlots + 1}])
})

test('a member gives out ids from a range, and others keep out of it', async () => {
  const mod = modWith({'mod.yaml': `${config}id_ranges: {ann: [1, 2]}`, 'src/words.text.yaml': 'a: A'})
  await mod.build()
  mod.write({'mod.local.yaml': 'member: ann', 'src/words.text.yaml': 'a: A\nb: B\nc: C'})
  await mod.build()
  expect(lockedIds(mod)).toEqual({a: twoSlots + 3, b: twoSlots + 1, c: twoSlots + 2})
  mod.write({'src/more.text.yaml': 'd: D'})
  expect(brief(await mod.build())).toEqual(['text-ids more.text.yaml:1:4'])
})

test('more than 65,535 texts spill into another DLL', async () => {
  const mod = modWith({
    'src/words.text.yaml': Array.from({length: 65_537}, (_, index) => `k${index + 100_000}: t${index}`).join('\n'),
  })
  expect((await mod.build()).status).toBe(0)
  expect(readDll(mod.read('dist/EXE/kestrel-2.dll')).name).toEqual({1: 't65535', 2: 't65536'})
  expect(
    readIni(mod.read('dist/EXE/freelancer.ini'))[0]
      .slice(1)
      .map(([, dll]) => dll),
  ).toEqual(['Texts.dll', 'kestrel.dll', 'kestrel-2.dll'])
})

test.each(Object.entries(savedAs('Café\n\nau lait\n')))('a card saved as %s', async (_, bytes) => {
  const mod = modWith({'src/words.text.yaml': 'a: !card a.card.md', 'src/a.card.md': bytes})
  await mod.build()
  expect(readDll(mod.read('dist/EXE/kestrel.dll')).infocard[1]).toBe(card('Café</TEXT><PARA/><PARA/><TEXT>au lait'))
})

test.each([
  ['ids_name: !card Text', 'unknown-text'],
  ['ids_name: !text nothing', 'text-ids'],
  ['ids_name: !nmae Bob', 'invalid-source'],
  ['ids_info: !card nothing.card.md', 'unusable-file'],
  ['visit: !visit hiden', 'invalid-source'],
])('%s is an error', async (entry, rule) => {
  const {messages} = await modWith({[patch]: buoy(entry)}).build()
  expect(messages.map(({ruleId, fatal}) => [ruleId, fatal])).toEqual([[rule, true]])
})

test('hashes, CRCs and visit flags are worked out', async () => {
  const values = '[!hash Li03_to_Li01, !hash LI01, !crc gf_br_atransport_engine01, !visit discovered + zone]'
  const mod = modWith({
    'src/DATA/notes.ini.yaml': `- A: {x: ${values}}`,
    'src/DATA/FX/effects.ini.patch.yaml': '- add: {VisEffect: {nickname: glow, alchemy: fx\\engine.ale}}',
  })
  expect(brief(await mod.build())).toEqual([])
  expect(lastSection(mod, 'DATA/notes.ini')[1]).toEqual(['x', '2298368769', '2208796239', '313390504', '33'])
  expect(lastSection(mod, 'DATA/FX/effects.ini').at(-1)).toEqual(['effect_crc', '313390504'])
  mod.write({'src/DATA/FX/effects.ini.patch.yaml': '- add: {VisEffect: {nickname: glow, alchemy: fx\\two.ale}}'})
  expect((await mod.build()).messages[0].reason).toMatch(/several effects: `spark`, `Smoke`/)
})

test("a station's texts and an NPC's knowledge write the lines that they need elsewhere", async () => {
  const mod = modWith({
    [patch]: '- edit: {Object: {nickname: Li01_01}}\n  set: {ids_name: !name New Name, ids_info_docked: !card Inside}',
    'src/DATA/MISSIONS/mbases.ini.patch.yaml':
      '- edit: GF_NPC\n  append:\n    know: [65537, 65539, 500, 4]\n    reveals: [Li02_to_Li01, 3]',
  })
  expect(brief(await mod.build())).toEqual([])
  expect(readIni(mod.read('dist/DATA/UNIVERSE/universe.ini'))[0]).toContainEqual(['strid_name', `${twoSlots + 2}`])
  expect(lastSection(mod, 'DATA/INTERFACE/infocardmap.ini').slice(1)).toEqual([['Map', '65600', `${twoSlots + 1}`]])
  expect(lastSection(mod, 'DATA/INTERFACE/knowledgemap.ini').at(-1)).toEqual(['Map', '65539', 'Li02_to_Li01', '3'])
  expect(mod.text('dist/DATA/MISSIONS/mbases.ini') + mod.text('dist/DATA/UNIVERSE/SYSTEMS/LI01/li01.ini')).not.toMatch(
    /reveals|docked/,
  )
})

test.each(['a & b', 'a ]]> b', 'a &nope; b'])(
  'a card with %j is reported, though a sound one has its markup',
  async (text) => {
    const rdl = (inside) => `!rdl '<RDL><PUSH/><TEXT>${inside}</TEXT><PARA/><POP/></RDL>'`
    const mod = modWith({'src/a.text.yaml': `sound: ${rdl('a and b')}\nbroken: ${rdl(text)}\n`})
    const {messages} = await mod.check()
    expect(messages.map(({ruleId, line}) => [ruleId, line])).toEqual([['malformed-rdl', 2]])
  },
)
