import {readFileSync} from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {contentsOf, filesIn, folderWith, under, write} from '../../../test/folders.js'
import {brief, modOn, run} from '../../../test/mods.js'
import {chemicalDescriptions, chemicalNames, creaturesFiles, cString} from '../../../test/small-bases.js'
import {convert} from '../dist/internal.js'

const asText = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, bytes.toString('latin1')]))
const built = (mod) => contentsOf(path.join(mod.root, 'dist'))
const ale = {'src/chemicals.yaml': '- {number: 90, name: Bière, description: Cold.}'}
const withAle = {names: chemicalNames.with(90, 'Bière'), descriptions: chemicalDescriptions.with(90, 'Cold.')}

test.each([2, 4])('one source writes all three files in step, with the base’s gap of %i', async (gap) => {
  const mod = modOn('creatures', {
    ...under('base', creaturesFiles({gap})),
    ...ale,
    'src/themes.yaml': '- {name: Brewing, chemicals: [bière, Hunger, 7]}',
  })
  expect(brief(await mod.build())).toEqual([])
  expect(built(mod)).toEqual(
    asText(
      creaturesFiles({
        ...withAle,
        gap,
        themes: [
          ['Needs', 1, 3, 0, 0],
          ['Brewing', 90, 3, 7, 0],
        ],
      }),
    ),
  )
})

test('Hunger is chemical 3: a length of 6 on two bytes, and then its name', async () => {
  const mod = modOn('creatures', {
    'mod.yaml': 'name: a\ngame: creatures',
    'src/chemicals.yaml':
      '- {number: 3, name: Hunger}\n- {number: 1, name: Pain}\n- {number: 2, name: Need for Pleasure}',
  })
  expect(brief(await mod.build())).toEqual([])
  expect(mod.text('dist/Chemicals.txt')).toMatch(/^\x06\0<NONE>\x04\0Pain\x11\0Need for Pleasure\x06\0Hunger\x01\x004/)
})

test('a theme of the base can be changed or removed', async () => {
  const mod = modOn('creatures', {
    ...under(
      'base',
      creaturesFiles({
        themes: [
          ['A', 1, 0, 0, 0],
          ['B', 2, 0, 0, 0],
          ['C', 3, 0, 0, 0],
        ],
      }),
    ),
    'src/themes.yaml': '- {name: A, chemicals: []}\n- {name: B, chemicals: Pain}',
  })
  await mod.build()
  expect(built(mod)).toEqual({'themes.str': '\x02\0\x01B\x01\0\0\0\x01C\x03\0\0\0'})
})

test('a chemicals.str that lists only the named chemicals is no disagreement, and keeps its form', async () => {
  const mod = modOn('creatures', {'base/chemicals.str': Buffer.concat(['Pain', 'Hunger'].map(cString)), ...ale})
  expect([brief(await mod.build()), mod.text('dist/chemicals.str')]).toEqual([[], '\x04Pain\x06Hunger\x05Bière'])
})

test('files of the base that disagree are told of, and mended', async () => {
  const mod = modOn('creatures', {
    'base/chemicals.str': creaturesFiles({names: chemicalNames.with(3, 'Thirst')})['chemicals.str'],
    ...ale,
  })
  const {messages} = await mod.build()
  expect(messages).toMatchObject([
    {
      severity: 'warning',
      reason: expect.stringContaining('Chemical 3 is `Thirst` in chemicals.str and `Hunger` in allchemicals.str'),
    },
  ])
  expect(built(mod)['chemicals.str']).toBe(asText(creaturesFiles(withAle))['chemicals.str'])
})

test('a damaged file of the base stops the build, with its byte', async () => {
  const {status, messages} = await modOn('creatures', {'base/allchemicals.str': Buffer.of(0, 1, 6), ...ale}).build()
  expect([status, messages[0].reason]).toEqual([1, expect.stringContaining('allchemicals.str byte 3')])
})

const text = fc.oneof(
  {weight: 9, arbitrary: fc.stringMatching(/^[ -~\xa1-\xff]{0,9}$/)},
  {weight: 1, arbitrary: fc.integer({min: 254, max: 256}).map((length) => 'x'.repeat(length))},
)
const changedIn = (list) =>
  fc.array(fc.tuple(fc.nat(255), text)).map((changes) => changes.reduce((all, [at, each]) => all.with(at, each), list))
const themes = fc.uniqueArray(fc.tuple(text, ...Array(4).fill(fc.nat(255))), {selector: ([name]) => name.toLowerCase()})
const anyFiles = fc
  .record({names: changedIn(chemicalNames), descriptions: changedIn(chemicalDescriptions), themes})
  .map(creaturesFiles)

test('any of the files comes back from YAML with the same bytes, unless a name is too long', async () => {
  const folder = folderWith()
  const at = (name) => path.join(folder, name)
  const property = fc.asyncProperty(anyFiles, async (files) => {
    write(folder, files)
    for (const [name, bytes] of Object.entries(files)) {
      await convert(at(name), at('x.yaml'), {})
      const errors = (await convert(at('x.yaml'), at(`new-${name}`), {})).messages.filter(({fatal}) => fatal)
      if (errors.length > 0) expect(new Set(errors.map(({ruleId}) => ruleId))).toEqual(new Set(['name-too-long']))
      else expect(readFileSync(at(`new-${name}`)).equals(bytes)).toBe(true)
    }
    await convert(at('Chemicals.txt'), at('new-allchemicals.str'), {})
    expect(readFileSync(at('new-allchemicals.str')).equals(files['allchemicals.str'])).toBe(true)
  })
  await fc.assert(property, {numRuns: 60})
})

test('a file that is cut off gives that byte', async () => {
  const folder = folderWith()
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.entries(creaturesFiles())),
    fc.nat(),
    async ([name, bytes], cut) => {
      write(folder, {...creaturesFiles(), [name]: bytes.subarray(0, cut % bytes.length)})
      const {messages} = await convert(path.join(folder, name), path.join(folder, 'x.yaml'), {})
      expect(messages.map(({offset}) => offset)).toEqual([cut % bytes.length])
    },
  )
  await fc.assert(property, {numRuns: 300})
})

test('an imported mod is what differs from the base, and builds to the same files', () => {
  const mod = creaturesFiles({
    ...withAle,
    themes: [
      ['Needs', 1, 3, 0, 0],
      ['Brewing', 90, 0, 3, 0],
    ],
  })
  const folder = folderWith({...under('old', mod), ...under('game', creaturesFiles())})
  expect(run(folder, ['import', 'old', 'new', '--game', 'creatures', '--base', 'game']).status).toBe(0)
  expect(filesIn(path.join(folder, 'new/src'))).toEqual(['.gitkeep', 'chemicals.yaml', 'themes.yaml'])
  expect(readFileSync(path.join(folder, 'new/src/themes.yaml'), 'utf8')).toBe(
    "- name: Brewing\n  chemicals: ['Bière', '<NONE>', Hunger]\n",
  )
  run(folder, ['-C', 'new', 'build'])
  expect(contentsOf(path.join(folder, 'new/dist'))).toEqual(asText(mod))
})
