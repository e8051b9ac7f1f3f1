import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {unified} from 'unified'
import {expect, onTestFinished, test} from 'vitest'
import {contentsOf, repository, write} from '../../../test/folders.js'
import {readIni} from '../../../test/formats.js'
import {
  brief,
  cleanEnvironment,
  config,
  extended,
  modFolder,
  modOn,
  modWith,
  program,
  run,
  sketched,
} from '../../../test/mods.js'
import {biniStringify} from '../../plugin-bini/dist/index.js'
import {iniParse} from '../../plugin-ini/dist/index.js'

const goods = 'DATA/EQUIPMENT/goods.ini'
const using = (code, more = '') => ({
  'mod.yaml': `${config}plugins: [./p.mjs]\n${more}`,
  'p.mjs': `export default () => (${code})`,
})
const told = (root, ...flags) => JSON.parse(run(root, ['build', '--format', 'json', ...flags]).stdout)

test('the manual’s plugin works as the manual says', () => {
  const page = readFileSync(path.join(repository, 'docs/plugins.md'), 'utf8')
  const blocks = [...page.matchAll(/```\w+\n((?:\/\/|#) (\S+)\n[^]*?)```/g)]
  const root = modFolder()
  const outcomes = blocks
    .filter(([, , name]) => !/bargains|things/.test(name))
    .flatMap(([, text, name]) => {
      write(root, sketched({[name]: name === 'mod.yaml' ? config + text : text}))
      return name.startsWith('src/') ? told(root) : []
    })
  expect(outcomes.at(-1).messages).toMatchObject([
    {rule: 'free-good', file: 'src/DATA/EQUIPMENT/extra.prices.txt', line: 3},
  ])
  expect(contentsOf(path.join(root, 'dist'))['DATA/EQUIPMENT/extra.ini']).toContain('price = 480')
})

test('the manual’s generator works as the manual says', async () => {
  const page = readFileSync(path.join(repository, 'docs/plugins.md'), 'utf8')
  const blocks = [...page.matchAll(/```\w+\n((?:\/\/|#) (\S*(?:bargains|things)\S*)\n[^]*?)```/g)]
  const mod = modWith({
    ...Object.fromEntries(blocks.map(([, text, name]) => [name, text])),
    'mod.yaml': `${config}plugins: [./bargains.mjs]`,
    [`src/${goods}.patch.yaml`]: '- edit: {Good: {nickname: commodity_gold}}\n  set: {price: 500}',
  })
  expect(brief(await mod.build())).toEqual([])
  expect(mod.text('dist/DATA/EQUIPMENT/market.ini')).toContain('commodity_gold, 0, -1, 100, 100, 0, 0.75')
  expect(mod.text('dist/DATA/EQUIPMENT/equip.ini')).toContain('hit_pts = 250')
})

test('a format’s tree is checked like any source, at its own lines', async () => {
  const parse = `({text}) => ({type: 'root', children: text.split('\\n').map((equipment, index) => ({
    type: 'section', name: 'Good', position: {start: {line: index + 1, column: 1}},
    children: Object.entries({nickname: 'g' + index, category: 'commodity', equipment, price: 5}).map(([key, values]) => ({type: 'entry', key, values})),
  }))})`
  const mod = modWith({
    ...using(`{formats: [{from: '.list', to: '.ini', parse: ${parse}}]}`),
    'base/DATA/EQUIPMENT/market.ini': '',
    'src/DATA/EQUIPMENT/goods.list': 'commodity_gold\r\ncommodity_glod',
  })
  expect(brief(await mod.check())).toEqual(['unknown-reference goods.list:2:1'])
})

test('a format can make a file that the game has no tree for', async () => {
  const mod = modWith({
    ...using("{formats: [{from: '.loud', to: '.txt', parse: ({text}) => text.toUpperCase()}]}"),
    'src/a.loud': 'café',
  })
  expect([(await mod.build()).written, mod.text('dist/a.txt')]).toEqual([['a.txt'], 'CAFÉ'])
})

test('a transformer sees the patched file, and what it adds is checked against its schema', async () => {
  const transform =
    "(tree) => tree.children[0].children.push({type: 'entry', key: 'tax', values: [tree.children[0].children[3].values[0] * 2]})"
  const files = {[`src/${goods}.patch.yaml`]: '- edit: {Good: {nickname: commodity_gold}}\n  set: {price: 7}'}
  const parts = `transformers: [{files: /goods/, transform: ${transform}}]`
  expect(brief(await modWith({...files, ...using(`{${parts}}`)}).check())).toEqual(['unknown-key mod.yaml:4:11'])
  const mod = modWith({...files, ...using(`{${parts}, schema: {goods: {Good: {tax: 'number'}}}}`)})
  expect([brief(await mod.build()), mod.text(`dist/${goods}`)]).toEqual([[], expect.stringContaining('tax = 14')])
})

test('a plugin’s rule takes a level, a comment and the baseline like any other', async () => {
  const rule = `{id: 'no-a', severity: 'error', summary: 's', effect: 'e', files: /goods/,
    collect(tree, file) { for (const each of tree.children) if (each.name === 'good') file.report(file.at(each), 'Small.') }}`
  const good = (name) => `[good]\nnickname = ${name}\ncategory = shiphull\nship = li_elite\n`
  const mod = modWith({
    ...using(`{rules: [${rule}]}`, 'rules: {no-a: warning}'),
    ...extended(goods, `; mod-ignore no-a\n${good('x')}${good('y')}`),
  })
  expect((await mod.check()).messages.map(({severity, reason}) => [severity, reason])).toEqual([
    ['warning', 'Small. e'],
  ])
  expect((await mod.check({baseline: 'update'})).counts.excused).toBe(1)
})

test('a plugin among the sources is no output, but a source that it names is', async () => {
  const mod = modWith({
    'mod.yaml': `${config}plugins: [./src/p.mjs]`,
    'src/p.mjs': "new URL('./a.txt', import.meta.url)\nexport default () => ({})",
    'src/a.txt': 'a',
  })
  expect((await mod.build()).written).toEqual(['a.txt'])
})

test('a source that cannot be read is not also a plugin’s failure', async () => {
  const mod = modWith({
    ...using('{transformers: [{files: /a.ini/, transform: (tree) => tree.children[0].name}]}'),
    'src/a.ini.yaml': '- A: [',
  })
  expect((await mod.check()).messages.map(({ruleId}) => ruleId)).toEqual(['yaml-syntax'])
})

test('plugins work on the other games’ trees', async () => {
  const on = (game, files, transform) =>
    modOn(game, {
      ...files,
      ...using(`{transformers: [{files: /./, transform: ${transform}}]}`),
      'mod.yaml': `name: a\ngame: ${game}\nplugins: ./p.mjs`,
    })
  const flux = on(
    'iwar2',
    {'src/resource/a.ini': '[A]\nb = c'},
    "(tree) => {tree.children[0].children[0].values = ['two words']}",
  )
  const norns = on(
    'creatures',
    {'src/chemicals.yaml': '- {number: 9, name: ale}'},
    "(tree) => {tree.children[0].name = 'ALE'}",
  )
  await Promise.all([flux.build(), norns.build()])
  expect([flux.text('dist/resource/a.ini'), norns.text('dist/chemicals.str')]).toEqual([
    '[A]\r\nb = "two words"\r\n',
    expect.stringContaining('\x03ALE'),
  ])
})

test('a package gets its options, runs in the workers, and is seen to change', () => {
  const code = (word) => `import {threadId} from 'node:worker_threads'
    export default (options) => ({transformers: [{files: /ini$/, transform(tree) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, threadId === 0 ? 100 : 0)
      tree.children[0].name = ['${word}', JSON.stringify(options.size), threadId > 0].join(' ')
    }}]})`
  const root = modFolder({
    'mod.yaml': `${config}plugins:\n  - {use: mod-stamp, options: {size: 3}}`,
    'node_modules/mod-stamp/package.json': '{"type": "module", "exports": {"import": "./main.js"}}',
    'node_modules/mod-stamp/main.js': code('old'),
    ...Object.fromEntries(Array.from({length: 30}, (_, index) => [`src/${index}.ini`, `[A]\n;${'x'.repeat(100_000)}`])),
  })
  const headers = () =>
    told(root, '--jobs', '2') &&
    new Set(Object.values(contentsOf(path.join(root, 'dist'))).map((text) => text.split('\n')[0]))
  expect(headers()).toEqual(new Set(['[old 3 false]', '[old 3 true]']))
  write(root, {'node_modules/mod-stamp/main.js': code('new')})
  expect(headers()).toContain('[new 3 true]')
})

test('watch follows a plugin, the files that it imports, and its repair', async () => {
  const root = modFolder({
    'mod.yaml': `${config}plugins: [./tools/p.mjs]`,
    'tools/p.mjs':
      "import a from './a.mjs'\nimport b from './b.cjs'\nexport default () => ({formats: [{from: '.x', to: '.txt', parse: () => a + b}]})",
    'tools/a.mjs': "export default 'a'",
    'tools/b.cjs': "module.exports = 'b'",
    'src/out.x': '',
  })
  const child = spawn(process.execPath, [program, 'watch'], {cwd: root, env: cleanEnvironment})
  const ended = once(child, 'exit')
  onTestFinished(() => child.kill() && ended)
  let said = ''
  child.stdout.on('data', (text) => (said += text))
  const patiently = (read) => expect.poll(read, {timeout: 20_000, interval: 20})
  const output = () => readFileSync(path.join(root, 'dist/out.txt'), 'utf8')
  await patiently(output).toBe('ab')
  write(root, {'tools/a.mjs': '\nexport default ('})
  await patiently(() => said).toContain('a.mjs:2')
  write(root, {'tools/a.mjs': "export default 'A'"})
  await patiently(output).toBe('Ab')
  write(root, {'tools/b.cjs': "module.exports = 'B'"})
  await patiently(output).toBe('AB')
})

const rule = (more) =>
  `{rules: [{id: 'mine', severity: 'note', summary: 's', effect: 'e', files: /market/, collect() {}, ${more}}]}`

test.each([
  [{'mod.yaml': `${config}plugins: [nothing-here]`}, 'invalid-config', 'npm install nothing-here'],
  [using('{rule: []}'), 'invalid-config', 'is none of'],
  [using(rule('files: "*.ini"')), 'invalid-config', 'needs `files`, a RegExp'],
  [using(rule('id: "unknown-key"')), 'invalid-config', 'already is a rule'],
  [using('{schema: {goods: {Good: {tax: "numbr"}}}}'), 'invalid-config', 'Did you mean `number`'],
  [using(rule('collect() {\nnope()}')), 'plugin-failed', 'market.ini: nope is not defined (p.mjs:2)'],
  [using(rule('check() {throw new Error("no")}')), 'plugin-failed', 'failed in `mine`: no'],
  [using(rule('async check() {}')), 'plugin-failed', 'may be async'],
])('a faulty plugin is a message: %#', (files, rule, words) => {
  expect(told(modFolder(files))).toMatchObject({
    messages: [{rule, message: expect.stringContaining(words)}],
    written: [],
  })
})

test('a plugin that changes a value of a BINI file in its place changes no like line', async () => {
  const compiler = unified().use(iniParse).use(biniStringify)
  const mod = modWith({
    ...using(
      "{transformers: [{files: /a\\.ini/, transform: (tree) => void (tree.children[0].children[0].values[0] = '2')}]}",
    ),
    'src/DATA/a.ini': compiler.processSync('[A]\nx = 1\n[A]\nx = 1').value,
  })
  await mod.build()
  expect(readIni(mod.read('dist/DATA/a.ini'))).toEqual([
    ['A', ['x', '2']],
    ['A', ['x', '1']],
  ])
})
