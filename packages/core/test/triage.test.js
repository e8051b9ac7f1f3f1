import fc from 'fast-check'
import {expect, test} from 'vitest'
import {brief, config, extended, modWith} from '../../../test/mods.js'
import {ini} from '../../../test/small-game.js'

const loadouts = 'DATA/SHIPS/loadouts.ini'
const faulty = (name) => `Loadout: nickname = ${name} | equip = nothing`

test('a baseline survives lines moving, and a new finding just like an old one still fails', async () => {
  const mod = modWith(extended(loadouts, ini(faulty('old'))))
  expect(await mod.check({baseline: 'update'})).toMatchObject({status: 0, counts: {excused: 1}})
  mod.write(extended(loadouts, `; moved\n${ini(faulty('new'), faulty('old'))}`))
  expect(brief(await mod.build())).toEqual(['unknown-reference loadouts.ini:10:9'])
  expect((await mod.check({baseline: 'ignore'})).messages).toHaveLength(2)
})

test('a baseline survives a file turning into YAML', async () => {
  const mod = modWith({[`src/${loadouts}`]: ini(faulty('patrol'))})
  await mod.check({baseline: 'update'})
  mod.write({[`src/${loadouts}`]: null, [`src/${loadouts}.yaml`]: '- Loadout: {nickname: patrol, equip: nothing}'})
  expect(brief(await mod.check())).toEqual([])
})

test('a baseline means the same with a comment below it, whatever its names and however it was edited', async () => {
  const pieces = ['a', 'null', 'true', '1e3', '-1', '~', "'", '"', ' ', ':', '#', '[', ']', '...', '\\', '*', '@', 'é']
  const name = fc.array(fc.constantFrom(...pieces), {minLength: 1, maxLength: 3}).map((parts) => parts.join(''))
  const edits = [
    (text) => text,
    (text) => text.replaceAll('\n', '\r\n'),
    (text) => text.replace(/^ {4}-.*\n/m, ''),
    (text) => text.replace(/^ {4}-.*\n/gm, ''),
    (text) => text.replace(/(?<=findings:\n).*/s, ''),
    (text) => text.replace(/(?<=findings:\n).*/s, '$&$&'),
    (text) => text.replaceAll("'", ''),
  ]
  const property = fc.asyncProperty(fc.array(name, {minLength: 1}), fc.nat(edits.length - 1), async (names, edit) => {
    const mod = modWith(extended(loadouts, names.map((each) => `equip = ${each}`).join('\n')))
    await mod.check({baseline: 'update'})
    const text = edits[edit](mod.read('mod.baseline').toString())
    const outcomes = []
    for (const comment of ['', '# A note\n']) {
      mod.write({'mod.baseline': text + comment})
      const result = await mod.check()
      outcomes.push([brief(result), result.counts])
    }
    expect(outcomes[0]).toEqual(outcomes[1])
    if (edit < 2) expect(outcomes[0][0]).toEqual([])
  })
  await fc.assert(property, {numRuns: 60})
})

test('a baseline cannot accept what stops the build', async () => {
  expect((await modWith({'src/a.ini.yaml': '['}).check({baseline: 'update'})).status).toBe(1)
})

test.each([
  ['warning', ['warning'], 0],
  ['off', [], 0],
  ['error', ['error'], 1],
])('a rule set to %s', async (level, severities, status) => {
  const result = await modWith({
    'mod.yaml': `${config}rules: {unknown-reference: ${level}}`,
    ...extended(loadouts, ini(faulty('a'))),
  }).check()
  expect([result.messages.map(({severity}) => severity), result.status]).toEqual([severities, status])
})

test('a comment silences one rule on one line', async () => {
  const lines = [
    'equip = a ; mod-ignore unknown-reference',
    '; mod-ignore unknown-reference',
    'equip = b',
    'equip = c ; mod-ignore value-count',
  ]
  const yaml =
    '- add:\n    Good:\n      nickname: a\n      addon: [engine01, internal, 1]\n      category: ship\n      hull: b # mod-ignore unknown-reference'
  const mod = modWith({...extended(loadouts, lines.join('\n')), 'src/DATA/EQUIPMENT/goods.ini.patch.yaml': yaml})
  expect(brief(await mod.check())).toEqual(['unknown-reference loadouts.ini:10:9'])
})

test('too many warnings fail a build', async () => {
  const mod = modWith(extended(loadouts, 'colour = red'))
  expect([(await mod.check({maxWarnings: 1})).status, await mod.build({maxWarnings: 0})]).toMatchObject([
    0,
    {status: 1, written: []},
  ])
})
