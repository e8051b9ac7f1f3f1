import fc from 'fast-check'
import {expect, test} from 'vitest'
import {readDll, readIni} from '../../../test/formats.js'
import {brief, config, modWith} from '../../../test/mods.js'
import {smallGame} from '../../../test/small-game.js'

const goods = 'DATA/EQUIPMENT/goods.ini'

/** The sections of an output, with each text in the place of its id. */
function withTexts(mod, name) {
  const {name: names = {}, infocard = {}} = readDll(mod.read('dist/EXE/kestrel.dll'))
  const shown = (value) => (value > 131072 && (names[value - 131072] ?? infocard[value - 131072])) || value
  return readIni(mod.read(`dist/${name}`)).map(([head, ...entries]) => [
    head,
    ...entries.map((entry) => entry.map(shown)),
  ])
}

/** A number as its digits and the places after its point, which is all that decimal arithmetic needs. */
const decimal = fc.tuple(fc.integer({min: -2000, max: 2000}), fc.integer({min: 0, max: 2}))
const {expression} = fc.letrec((tie) => ({
  expression: fc.oneof(
    {maxDepth: 3},
    decimal.map(([digits, places]) => ({
      text: `(${digits / 10 ** places})`,
      top: BigInt(digits),
      bottom: 10n ** BigInt(places),
    })),
    fc.tuple(tie('expression'), fc.constantFrom(...'+-*/'), tie('expression')).map(([left, sign, right]) => {
      const [a, b, c, d] = [left.top, left.bottom, right.top, right.bottom]
      if (sign === '/' && c === 0n) return left
      const [top, bottom] = {
        '+': [a * d + c * b, b * d],
        '-': [a * d - c * b, b * d],
        '*': [a * c, b * d],
        '/': [a * d, b * c],
      }[sign]
      return {
        text: `(${left.text} ${sign} ${right.text})`,
        top: bottom < 0 ? -top : top,
        bottom: bottom < 0 ? -bottom : bottom,
      }
    }),
  ),
}))

test('an expression agrees with exact arithmetic', async () => {
  const floor = (top, bottom) => top / bottom - (top % bottom < 0 ? 1n : 0n)
  const all = fc
    .sample(expression, 1500)
    .filter(({top, bottom}) => top < 10n ** 15n * bottom && -top < 10n ** 15n * bottom)
  const lines = ({text, top, bottom}) => [
    [`floor(${text} * 100)`, floor(top * 100n, bottom)],
    [`ceil(${text} * 100)`, -floor(-top * 100n, bottom)],
    [`round(${text} * 10)`, (top < 0 ? -1n : 1n) * floor((top < 0 ? -top : top) * 20n + bottom, 2n * bottom)],
    [`${text} + 0.1 + 0.2 == ${text} + 0.3`, true],
  ]
  const asked = all.flatMap(lines)
  const mod = modWith({'src/a.ini.yaml': asked.map(([text]) => `- A:\n    x: $(${text})`).join('\n')})
  expect(brief(await mod.build())).toEqual([])
  expect(readIni(mod.read('dist/a.ini')).map(([, [, value]], at) => [asked[at][0], value])).toEqual(
    asked.map(([text, value]) => [text, String(value)]),
  )
})

const additions = {
  [goods]: [
    '- add: {Good: {nickname: tea, category: commodity, equipment: commodity_gold, ids_name: !name Tea}}',
    '- copy: {Good: {nickname: commodity_gold}}\n  set: {nickname: tin, price: $(price / 5), ids_info: !card Dull.}',
    '- each: ./t.csv\n  make: [{copy: {Good: {nickname: commodity_unsold}}, set: {nickname: $(id), ids_name: !name $(id)}}]',
    '- edit: {Good: {nickname: elite_hull}}\n  set: {price: 7}',
  ],
  'DATA/UNIVERSE/universe.ini': [
    '- add: {System: {nickname: Li03, strid_name: !name Third}}',
    '- add: {Base: {nickname: Intro2_Base, system: Li01, file: universe\\intro.ini}}',
    '- add: {System: {nickname: Li04, strid_name: !name Fourth}}',
  ],
}

test('the order of independent additions does not matter', async () => {
  const gameOf = async (orders) => {
    const patches = Object.keys(additions).map((name, at) => [`src/${name}.patch.yaml`, orders[at].join('\n')])
    const mod = modWith({...Object.fromEntries(patches), 'src/DATA/EQUIPMENT/t.csv': 'id\nrye\noats'})
    const {status, written, messages} = await mod.build()
    const unordered = (name) =>
      readIni(mod.read(`dist/${name}`))
        .map(([head, ...entries]) => `${head} ${entries.map(String).sort().join(' | ')}`)
        .sort()
    const files = written.filter((name) => name.endsWith('.ini')).map((name) => [name, unordered(name)])
    return [status, messages.map(({reason}) => reason).sort(), mod.text('mod.lock'), Object.fromEntries(files)]
  }
  const expected = await gameOf(Object.values(additions))
  expect(expected[0]).toBe(0)
  const orders = fc.tuple(...Object.values(additions).map((all) => fc.shuffledSubarray(all, {minLength: all.length})))
  await fc.assert(
    fc.asyncProperty(orders, async (each) => void expect(await gameOf(each)).toEqual(expected)),
    {numRuns: 25},
  )
})

const lineOfAnOriginal = fc.constantFrom(
  'price: $(cost * 1.1)',
  'pos: [1, $(cost), 3.50]',
  "code: '007'",
  'separable:',
  'title: !name $(id) Mk 2',
  'short: $(ids_name)',
  'info: !card ./cards/x.card.md',
  'brief: !card Costs **$(cost)**.',
  'shared: !text word',
  'gate: !hash Li01_$(id)',
  'equip: [[a, 1], [b, 2]]',
)

test('a copy with no change equals its original, texts included', async () => {
  const double = `export default () => (tree) => {
    for (const {children} of tree.children) for (const entry of children) if (entry.key === 'price') entry.values = [entry.values[0] * 2]
  }`
  const plugins = fc.constantFrom('', 'plugins: [./double.mjs]', "plugins: [{use: ./double.mjs, files: 'DATA/A/*'}]")
  const property = fc.asyncProperty(
    fc.uniqueArray(lineOfAnOriginal, {minLength: 3}),
    plugins,
    async (lines, plugin) => {
      const body = ['nickname: $(id)', 'ids_name: !name Thing', ...lines].map((line) => `\n        ${line}`).join('')
      const mod = modWith({
        'mod.yaml': `${config}vars: {cost: 1}\n${plugin}`,
        'double.mjs': double,
        'src/a.text.yaml': 'word: Word',
        'src/DATA/A/t.csv': 'id,cost\nfirst,40',
        'src/DATA/A/cards/x.card.md': '$(ids_name) costs $(cost).',
        'src/DATA/A/a.ini.yaml': `- each: ./t.csv\n  make:\n    - Thing:${body}\n- copy: Thing`,
        'src/DATA/B/b.ini.yaml': '- {copy: {Thing: {}, nth: 2}, from: A/a.ini}',
        'src/c.ini.yaml': '- {copy: Thing, from: DATA/B/b.ini}',
      })
      expect(brief(await mod.build())).toEqual([])
      const [original, ...copies] = ['DATA/A/a.ini', 'DATA/B/b.ini', 'c.ini'].flatMap((name) => withTexts(mod, name))
      expect(copies).toEqual([original, original, original])
      if (lines.some((line) => line.startsWith('info'))) expect(String(original)).toContain('Thing costs 40.')
    },
  )
  await fc.assert(property, {numRuns: 30})
})

test("a plugin's edit gets the messages that the same patch gets", async () => {
  const names = Object.keys(smallGame).filter((name) => name.endsWith('.ini') && smallGame[name] !== '')
  const lines = names.flatMap((name) =>
    readIni(Buffer.from(smallGame[name])).flatMap(([head, ...entries], at, all) => {
      const nth = all.slice(0, at + 1).filter(([other]) => other === head).length
      return entries
        .filter(([key]) => entries.filter(([other]) => other === key).length === 1)
        .map(([key]) => ({name, head, nth, at, key}))
    }),
  )
  const edits = fc.sample(
    fc.noBias(fc.tuple(fc.constantFrom(...lines), fc.constantFrom('nonsense', '-5', 'unset', 'add'))),
    120,
  )
  const told = async (files) =>
    (await modWith(files).check()).messages.map(({ruleId, severity}) => `${severity} ${ruleId}`).sort()
  let faults = 0
  for (const [{name, head, nth, at, key}, how] of edits) {
    const [step, code] = {
      unset: [`unset: [${key}]`, `section.children = section.children.filter(({key}) => key !== '${key}')`],
      add: [`append: {${key}x: 1}`, `section.children.push({type: 'entry', key: '${key}x', values: [1]})`],
    }[how] ?? [`set: {${key}: ${how}}`, `section.children.find(({key}) => key === '${key}').values = ['${how}']`]
    const patch = `src/${name}.patch.yaml`
    const byPatch = await told({[patch]: `- edit: {${head}: {}, nth: ${nth}}\n  ${step}`})
    const byPlugin = await told({
      [patch]: '[]',
      'mod.yaml': `${config}plugins: [./edit.mjs]`,
      'edit.mjs': `export default () => (tree) => {const section = tree.children[${at}]; ${code}}`,
    })
    expect(byPlugin, `${name} [${head}] ${step}`).toEqual(byPatch)
    faults += Math.sign(byPatch.length)
  }
  expect(faults).toBeGreaterThan(60)
})
