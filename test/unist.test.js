import path from 'node:path'
import {unified} from 'unified'
import {assert} from 'unist-util-assert'
import {filter} from 'unist-util-filter'
import {map} from 'unist-util-map'
import {expect, test} from 'vitest'
import {biniParse, biniStringify} from '../packages/plugin-bini/dist/index.js'
import {
  dllParse,
  dllStringify,
  rdlParse,
  rdlStringify,
  textYamlParse,
  textYamlStringify,
} from '../packages/plugin-dll/dist/index.js'
import {iniParse, iniPatch, iniStringify, iniTables, iniYamlParse} from '../packages/plugin-ini/dist/index.js'
import {thnParse, thnStringify} from '../packages/plugin-thn/dist/index.js'
import {folderWith} from './folders.js'

const converted = (from, to, value) => unified().use(from).use(to).processSync(value).value
const ini = '; one\n[A]\nb = 1, two\n'

test.each([
  ['INI', iniParse, iniStringify, ini],
  ['YAML', iniYamlParse, iniStringify, "- A: {b: [1, '2', !!int 3]}"],
  ['BINI', biniParse, biniStringify, converted(iniParse, biniStringify, ini)],
  ['a scene', thnParse, thnStringify, 'duration = 2\nentities = {{type = SCENE, name = "a"}}'],
  ['texts', textYamlParse, textYamlStringify, 'a: !name A'],
  ['a DLL', dllParse, dllStringify, converted(textYamlParse, dllStringify, 'a: {id: 1, name: A}')],
  ['RDL', rdlParse, rdlStringify, '<RDL><TEXT>a</TEXT><PARA/></RDL>'],
])('the tree of %s keeps its positions and its meaning through the utilities of unist', (_, from, to, value) => {
  const processor = unified().use(from).use(to)
  const tree = processor.parse(value)
  // A number of a scene has a number for its value, which the utility alone does not allow.
  assert(filter(tree, {cascade: false}, ({type}) => type !== 'number'))
  for (const copy of [map(tree, (node) => node), filter(tree, {cascade: false}, () => true), structuredClone(tree)]) {
    expect(copy.children[0].position).toEqual({start: tree.children[0].position.start, end: expect.any(Object)})
    expect(processor.stringify(copy)).toEqual(processor.stringify(tree))
  }
})

test('a run of RDL stands where its text does', () => {
  const card = '<RDL>\n<TEXT>a &amp; b</TEXT><PARA/>\n<TEXT>c</TEXT></RDL>'
  const runs = unified()
    .use(rdlParse)
    .parse(card)
    .children.map(({children: [{position}]}) => position)
  expect(runs.map(({start, end}) => [start.line, card.slice(start.offset, end.offset)])).toEqual([
    [2, 'a &amp; b'],
    [3, 'c'],
  ])
})

test('tables and patches work alone, and leave the base as it is', async () => {
  const folder = folderWith({'prices.csv': 'good;price\ngold;9\ntea;1,5'})
  const base = unified().use(iniParse).parse('[Good]\nnickname = gold\nprice = 1\n[Good]\nnickname = tea\n')
  const before = structuredClone(base)
  const processor = unified().use(iniYamlParse).use(iniTables).use(iniPatch, {base}).use(iniStringify)
  const patch = (table) => ({
    path: path.join(folder, 'goods.ini.patch.yaml'),
    value: `- each: ${table}\n  make: {edit: {Good: {nickname: $(good)}}, set: {price: $(price)}}`,
  })
  const file = await processor.process(patch('prices.csv'))
  expect([String(file), file.messages]).toEqual([
    '[Good]\nnickname = gold\nprice = 9\n[Good]\nnickname = tea\nprice = 1.5\n',
    [],
  ])
  expect(base).toEqual(before)
  expect((await processor.process(patch('none.csv'))).messages).toMatchObject([{line: 1, fatal: true}])
})

test('`name` stands for `name[0]` in Flux alone', async () => {
  const unset = async (options) => {
    const base = unified().use(iniParse, options).parse('[A]\nb[0] = 1\n')
    const processor = unified().use(iniYamlParse, options).use(iniPatch, {base}).use(iniStringify, options)
    return (await processor.process('- edit: A\n  unset: b')).messages.map(({ruleId}) => ruleId)
  }
  expect([await unset({dialect: 'flux'}), await unset({})]).toEqual([[], ['patch-mismatch']])
})
