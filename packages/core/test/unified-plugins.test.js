import {mkdirSync, readFileSync, realpathSync, symlinkSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {filesIn, repository} from '../../../test/folders.js'
import {modFolder, run} from '../../../test/mods.js'
import {openAtlas} from '../../game-freelancer/dist/atlas/index.js'
import {freelancer} from '../../game-freelancer/dist/index.js'
import {readDll} from '../../../test/formats.js'
import {Project} from '../dist/index.js'

const goods = 'DATA/EQUIPMENT/goods.ini'
const patch = {
  [`src/${goods}.patch.yaml`]:
    '- add:\n    Good: {nickname: commodity_tea, equipment: commodity_gold, category: commodity, price: 7}\n',
}
const told = (root) => JSON.parse(run(root, ['build', '--format', 'json']).stdout)
const output = (root, name) => readFileSync(path.join(root, 'dist', name), 'latin1')

function modWith(settings, files) {
  const root = modFolder({'mod.yaml': `name: test\ngame: freelancer\nbase: ./base\n${settings}`, ...files})
  mkdirSync(path.join(root, 'node_modules'))
  for (const name of ['remark-smartypants', 'unist-util-map', 'unist-util-assert'])
    symlinkSync(
      realpathSync(path.join(repository, 'node_modules', name)),
      path.join(root, 'node_modules', name),
      'junction',
    )
  return root
}

const multiplier = `import {map} from 'unist-util-map'
import {assert} from 'unist-util-assert'
export default ({factor}) => async (tree) => {
  assert(tree)
  await new Promise((resolve) => setTimeout(resolve))
  return map(tree, (node) => (node.key === 'price' ? {...node, values: [node.values[0] * factor]} : node))
}`

test('an async plugin gives a new tree for the files that it is put on, in builds and in the atlas', async () => {
  const root = modWith("plugins: [{use: ./p.mjs, options: {factor: 3}, files: 'data\\equipment\\*.ini'}]", {
    ...patch,
    'p.mjs': multiplier,
    'src/other.ini.yaml': '- Good: {price: 7}',
  })
  expect(told(root).messages.filter(({severity}) => severity === 'error')).toEqual([])
  expect(output(root, goods)).toMatch(/commodity_tea[^[]*price = 21\b/)
  expect(output(root, 'other.ini')).toContain('price = 7')
  const project = new Project({root, games: {freelancer}})
  expect((await openAtlas(project)).goods.get('commodity_tea').price).toBe(21)
})

test.each([
  ["file.message('Dear.', node, 'mine:dear')", {severity: 'warning', rule: 'dear'}, true],
  ["file.info('Dear.', {place: node.position})", {severity: 'note', rule: 'plugin'}, true],
  ["file.fail('Dear.', node.position.start)", {severity: 'error', rule: 'invalid-source'}, false],
])('%s stands on the line of the table', (call, message, isBuilt) => {
  const root = modWith('plugins: [./p.mjs]', {
    'p.mjs': `export default () => (tree, file) => { const node = tree.children[0].children[0]; ${call} }`,
    'src/a.ini.yaml': '- each: a.csv\n  make: {A: {$(key): 1}}',
    'src/a.csv': 'key\nprice',
  })
  const {messages, written} = told(root)
  expect(messages).toMatchObject([{...message, file: 'src/a.csv', line: 2, message: 'Dear.'}])
  expect(written.length > 0).toBe(isBuilt)
})

test('a plugin that only looks leaves a file its bytes', () => {
  const text = '[A]\nb=1 ,2\n'
  const root = modWith('plugins: [./p.mjs]', {'p.mjs': 'export default () => () => {}', 'src/a.ini': text})
  expect([told(root).messages, output(root, 'a.ini')]).toEqual([[], text])
})

test.each([
  ['() => () => {\nnope()}', 'plugin-failed', 'nope is not defined (p.mjs:2)'],
  ["() => () => ({type: 'text'})", 'plugin-failed', 'a root with children'],
  ['() => {}', 'invalid-config', 'must give a transformer'],
  ['function () { this.parser = () => ({}) }', 'invalid-config', 'only a transformer'],
])('a faulty plugin is a message: %s', (code, rule, words) => {
  const root = modWith('plugins: [./p.mjs]', {'p.mjs': `export default ${code}`, 'src/a.ini': '[A]'})
  expect(told(root)).toMatchObject({messages: [{rule, message: expect.stringContaining(words)}], written: []})
})

test('a remark plugin from npm works on cards, in files and in place', () => {
  const root = modWith('plugins: [remark-smartypants]', {
    'src/a.text.yaml': 'one: !card one.card.md\ntwo: !card Wait...\nthree: !name Wait...',
    'src/one.card.md': 'Call it "home".',
  })
  expect(told(root).messages).toEqual([])
  const {name, infocard} = readDll(readFileSync(path.join(root, 'dist/EXE/test.dll')))
  expect(Object.values(infocard).join()).toMatch(/Call it “home”\..*Wait…/)
  expect(Object.values(name)).toEqual(['Wait...'])
})

test('`exclude` keeps files out of the output, and `copy` ships a source untouched', () => {
  const root = modWith("ini: bini\nexclude: [art, '**/*.PSD', '!art/logo.png']\ncopy: [hook/*]", {
    'src/art/deep/ship.blend': '',
    'src/art/logo.png': '',
    'src/DATA/ship.psd': '',
    'src/hook/rules.ini.yaml': 'not: [ours',
    'src/hook/plain.ini': '[A]\nb = 1',
  })
  expect(told(root).messages).toEqual([])
  expect(filesIn(path.join(root, 'dist'))).toEqual(['art/logo.png', 'hook/plain.ini', 'hook/rules.ini.yaml'])
  expect([output(root, 'hook/rules.ini.yaml'), output(root, 'hook/plain.ini')]).toEqual(['not: [ours', '[A]\nb = 1'])
})

test('a copied file is still checked, and one that the build must add to is refused', () => {
  const root = modWith('copy: EXE', {'src/a.text.yaml': 'one: !name One'})
  const startup = readFileSync(path.join(root, 'base/EXE/freelancer.ini'))
  const copied = modWith('copy: EXE', {'src/a.text.yaml': 'one: !name One', 'src/EXE/freelancer.ini': startup})
  expect(told(copied).messages).toMatchObject([
    {rule: 'invalid-config', message: expect.stringContaining('must add to')},
  ])
})
