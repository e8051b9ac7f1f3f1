import fc from 'fast-check'
import {expect, test} from 'vitest'
import yazl from 'yazl'
import {readDll, readIni} from '../../../test/formats.js'
import {brief, config, modWith, run} from '../../../test/mods.js'

const goods = 'DATA/EQUIPMENT/goods.ini'
const gold = '{Good: {nickname: commodity_gold}}'

async function made(yaml, files = {}, options = {}) {
  const mod = modWith({'src/notes.ini.yaml': yaml, ...files}, options)
  expect(brief(await mod.build())).toEqual([])
  return readIni(mod.read('dist/notes.ini')).map(([, ...entries]) =>
    entries.map((entry) => entry.join(' ')).join(' | '),
  )
}

test.each([
  ['1 + 2 * 3', '7'],
  ['0.1 * 3', '0.3'],
  ['pos[1] - PRICE', '-5'],
  ['round(-2.5) + round(1.005, 2)', '-1.99'],
  ['clamp(price, 1, 6) + min(2, 3) * max(1, 2)', '10'],
  ["price > 5 && name == 'TEA' ? 'dear' : 1 / 0", 'dear'],
  ['if(has(colour), colour, 4)', '4'],
  ['name', 'tea'],
  ["'$('", '$('],
])('$(%s) is %s', async (expression, result) => {
  const [line] = await made(`- Note: {x: ${JSON.stringify(`$(${expression})`)}, pos: [1, 2, 3], price: 7, name: tea}`)
  expect(line.split(' | ')[0]).toBe(`x ${result}`)
})

test('a result gives the same 32-bit float as the exact one', async () => {
  const pairs = fc.sample(fc.tuple(fc.integer({min: -1e6, max: 1e6}), fc.integer({min: 1, max: 999})), 200)
  const lines = await made(pairs.map(([top, bottom]) => `- N: {x: $(${top} / ${bottom})}`).join('\n'))
  expect(lines.map((line) => Math.fround(line.slice(2)))).toEqual(
    pairs.map(([top, bottom]) => Math.fround(top / bottom)),
  )
})

test.each([
  ['prise * 2', /No column, key or var is named `prise`/],
  ['price / 0', /divides by zero/],
  ['nickname * 2', /is no number/],
  ['process.exit(1)', /no function/],
  ['constructor(1)', /no function/],
  ['1 +', /cannot be read/],
  ['('.repeat(5000), /never closed/],
])('$(%s) is one error at its place', async (expression, reason) => {
  const {messages} = await modWith({
    [`src/${goods}.patch.yaml`]: `- edit: {Good: {category: commodity}}\n  count: all\n  set:\n    price: $(${expression})`,
  }).check()
  expect(messages).toMatchObject([{line: 4, column: 12, reason: expect.stringMatching(reason)}])
})

test('a result for a whole number is rounded, and a card sees its section and the vars', async () => {
  const mod = modWith({
    'mod.yaml': `${config}vars: {maker: Ageira}`,
    'src/DATA/EQUIPMENT/equip.ini.patch.yaml':
      '- add: {Commodity: {nickname: tea, ids_name: $(131073 / 2), volume: $(10 / 4), ids_info: !card ./tea.card.md}}',
    'src/DATA/EQUIPMENT/tea.card.md': '$(maker) packs $(volume * 2) of $(ids_name).',
  })
  expect(brief(await mod.build())).toEqual([])
  expect(Object.values(readDll(mod.read('dist/EXE/kestrel.dll')).infocard)[0]).toContain('Ageira packs 5 of 65537.')
})

test('vars switch changes, --set overrides them, and the manifest records them', () => {
  const {root, text} = modWith({
    'mod.yaml': `${config}vars: {level: {choices: [easy, hard]}, factor: 2}`,
    [`src/${goods}.patch.yaml`]: `- {copy: ${gold}, set: {nickname: tin}, when: $(level == 'hard')}
- {edit: {Good: {nickname: tin}}, set: {price: $(price * factor)}, when: $(level == 'hard')}`,
  })
  expect([run(root, ['build']).status, text(`dist/${goods}`).includes('tin')]).toEqual([0, false])
  expect([run(root, ['build', '--set', 'level=hard']).status, text(`dist/${goods}`)]).toEqual([
    0,
    expect.stringContaining('price = 850'),
  ])
  expect(run(root, ['build', '--set', 'level=mad'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('easy, hard'),
  })
  run(root, ['release', '--set', 'factor=3'])
  expect(JSON.parse(text('release/kestrel.manifest.json')).vars).toEqual({level: 'easy', factor: '3'})
})

test.each([1, 2])('a copy from another file follows that file, with %i jobs', async (jobs) => {
  const padding = Object.fromEntries(
    [...Array(30).keys()].map((index) => [
      `src/p${index}.ini.yaml`,
      `- {copy: ${gold}, from: ${goods}}\n#${'x'.repeat(100_000)}`,
    ]),
  )
  const mod = modWith(
    {...(jobs > 1 && padding), 'src/a.ini.yaml': `- {copy: ${gold}, from: ${goods}, set: {price: $(price + 1)}}`},
    {jobs},
  )
  await mod.build()
  expect(mod.text('dist/a.ini')).toContain('price = 426')
  mod.write({[`src/${goods}.patch.yaml`]: `- {edit: ${gold}, set: {price: 9}}`})
  await mod.build()
  expect(mod.text('dist/a.ini')).toContain('price = 10')
})

test('cells hold lists and repeated keys, and rows are skipped', async () => {
  const csv = 'id,pos,npc,on\n# note,,,\na,"0, 200, 400","x, 1\ny, 2",yes\nb,1,z,no\n$(1),,,yes'
  expect(
    await made('- each: ./t.csv\n  when: $(on)\n  make: [N: {id: $(id), pos: $(pos), npc: $(npc)}]', {
      'src/t.csv': csv,
    }),
  ).toEqual(['id a | pos 0 200 400 | npc x 1 | npc y 2', 'id $(1)'])
})

test('tables nest, and look each other up', async () => {
  const yaml = `- each: ./guns.csv
  make:
    - each: ./marks.csv
      make:
        - N:
            id: $(guns.id)_$(id)
            hit: $(lookup('./ammo.csv', shot, 'Hull damage') * factor)`
  const files = {
    'src/guns.csv': 'id,shot\na,x\nb,Y',
    'src/marks.csv': 'id;factor\n1;1\n2;1,5',
    'src/ammo.csv': 'shot,Hull damage\nx,10\ny,20',
  }
  expect(await made(yaml, files)).toEqual(['id a_1 | hit 10', 'id a_2 | hit 15', 'id b_1 | hit 20', 'id b_2 | hit 30'])
})

async function workbook(rows) {
  const cell = (value, at) =>
    typeof value === 'number'
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`
  const data = rows.map(
    (row, index) =>
      `<row r="${index + 1}">${row.map((value, column) => cell(value, 'ABC'[column] + (index + 1))).join('')}</row>`,
  )
  const space = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
  const zip = new yazl.ZipFile()
  const add = (name, text) => zip.addBuffer(Buffer.from(text), name)
  add(
    'xl/workbook.xml',
    `<workbook xmlns:r="${space}"><sheets><sheet name="Guns" sheetId="1" r:id="r1"/></sheets></workbook>`,
  )
  add(
    'xl/_rels/workbook.xml.rels',
    `<Relationships><Relationship Id="r1" Type="${space}/worksheet" Target="worksheets/a.xml"/></Relationships>`,
  )
  add('xl/worksheets/a.xml', `<worksheet><sheetData>${data.join('')}</sheetData></worksheet>`)
  zip.end()
  return Buffer.concat(await zip.outputStream.toArray())
}

test('a sheet of a workbook is a table', async () => {
  const yaml = '- each: ./t.xlsx\n  sheet: guns\n  make: [N: {id: $(id), x: $(x)}]'
  const book = await workbook([['Our guns'], ['id', 'x'], ['a', 1.234], ['b', 0.1 + 0.2]])
  expect(await made(yaml, {'src/t.xlsx': book})).toEqual(['id a | x 1.234', 'id b | x 0.3'])
  const mod = modWith({'src/notes.ini.yaml': yaml, 'src/t.xlsx': book})
  expect(run(mod.root, ['diff']).stdout).toContain('+ x: 0.3')
  mod.write({'src/t.xlsx': book.subarray(0, 99)})
  expect(brief(await mod.check())).toEqual(['invalid-source t.xlsx:1:1'])
})

test("equipment's own [TradeLane] is no lane", async () => {
  const mod = modWith({'src/DATA/EQUIPMENT/equip.ini.patch.yaml': '- add: {TradeLane: {nickname: lane_eq}}'})
  expect(brief(await mod.build())).toEqual([])
  expect(readIni(mod.read('dist/DATA/EQUIPMENT/equip.ini')).at(-1)).toEqual(['TradeLane', ['nickname', 'lane_eq']])
})

test('routes follow a jump that is taken away', async () => {
  const table = 'DATA/UNIVERSE/systems_shortest_path.ini'
  const mod = modWith({
    'mod.yaml': `${config}routes: auto`,
    [`base/${table}`]: '[SystemConnections]\nPath = Li02, Li01, Li02, Li01\n',
    'src/DATA/UNIVERSE/SYSTEMS/LI02/li02.ini.patch.yaml': '- {edit: Object, set: {archetype: rock}, unset: [goto]}',
  })
  expect([brief(await mod.build()), readIni(mod.read(`dist/${table}`))]).toEqual([[], []])
})
