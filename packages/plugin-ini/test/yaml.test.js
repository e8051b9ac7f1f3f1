import {unified} from 'unified'
import {expect, test} from 'vitest'
import {savedAs} from '../../../test/formats.js'
import {iniStringify, iniYamlParse} from '../dist/index.js'

const compile = (yaml) => unified().use(iniYamlParse).use(iniStringify).processSync({value: yaml})
const textOf = (yaml) => compile(yaml).value.toString('latin1').replaceAll('\r\n', '\n')

test('a flow list is one entry, a block list one key repeated, and scalars stay as typed', () => {
  const yaml = '- A:\n    pos: [1.0, 010, no]\n    npc:\n      - x\n      - [y, 2]\n    separable:\n- B:\n'
  expect(textOf(yaml)).toBe('[A]\npos = 1.0, 010, no\nnpc = x\nnpc = y, 2\nseparable\n\n[B]\n')
})

test('a list of keys keeps their order', () => {
  expect(textOf('- L:\n    - equip: a\n    - cargo: [b, 1]\n    - equip: c\n')).toBe(
    '[L]\nequip = a\ncargo = b, 1\nequip = c\n',
  )
})

test('a key that overrides a merged one takes its place', () => {
  expect(textOf('- A: &a {x: 1, y: 2}\n- B: {<<: *a, x: 3, z: 4}\n')).toBe(
    '[A]\nx = 1\ny = 2\n\n[B]\nx = 3\ny = 2\nz = 4\n',
  )
})

test.each(Object.entries(savedAs('- A:\n    name: Café\n')))('saved as %s', (_, bytes) => {
  expect(textOf(bytes)).toBe('[A]\nname = Café\n')
})

test.each([
  ['- A:\n    x: 1, 2', '2:8', /comma/],
  ['- A:\n    x: a;b', '2:8', /comment/],
  ['- A:\n    x: "a\\nb"', '2:9', /line break/],
  ['- A:\n    x: Да', '2:8', /no `Д` \(U\+0414\)/],
  ['- A:\n    x: [1, 2\n    y: 3', '2:8', /never closed/],
  ['- A:\n\tx: 1', '2:1', /tab/],
  ['- A:\n    x: 1\n    x: 2', '3:5', /given twice/],
  ['- A:\n  x: 1', '2:3', /beside a section/],
  ['- A:\n    x: *nothing', '2:8', /No anchor/],
  ['- A:\n    x: !name Bob', '2:8', /!name/],
  ['- A: {}\n---\n- B: {}', '3:1', /second YAML document/],
])('%j is an error at %s', (yaml, place, reason) => {
  const {messages} = compile(yaml)
  expect(messages.map(({line, column, fatal}) => [`${line}:${column}`, fatal])).toEqual([[place, true]])
  expect(messages[0].reason).toMatch(reason)
})

test('aliases that multiply are refused', () => {
  const levels = Array.from(
    {length: 12},
    (_, level) => `    k${level + 1}: &a${level + 1} [${Array(9).fill(`*a${level}`)}]`,
  )
  expect(compile(['- A:', '    k0: &a0 x', ...levels].join('\n')).messages[0].reason).toMatch(/at most 1000000/)
})
