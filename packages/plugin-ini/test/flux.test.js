import fc from 'fast-check'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {savedAs, sectionsOf} from '../../../test/formats.js'
import {crlf} from '../../../test/small-bases.js'
import {iniParse, iniStringify, iniYamlParse, iniYamlStringify} from '../dist/index.js'

const flux = {dialect: 'flux'}
const read = (value) => sectionsOf(unified().use(iniParse, flux).parse({value}))
const through = (parser, compiler) => (value) => unified().use(parser, flux).use(compiler, flux).processSync({value})
const toYaml = (text) => String(through(iniParse, iniYamlStringify)(text))
const fromYaml = (yaml) => Buffer.from(through(iniYamlParse, iniStringify)(yaml).value).toString('latin1')

test('reads strings, vectors, numbered entries and entries with no value, however they are saved', () => {
  const text =
    '[Example List]\na key = "More; é, b" ; note\nv = (20,90, 100)\nq = (1, 0, 0, 0)\nempty =\nbare\nn[0] = 0.3\nn[] = a,b\n'
  const entries = [
    ['a key', 'More; é, b'],
    ['v', '20', '90', '100'],
    ['q', '(1, 0, 0, 0)'],
    ['empty'],
    ['bare'],
    ['n[0]', '0.3'],
    ['n[]', 'a,b'],
  ]
  for (const bytes of Object.values(savedAs(text))) expect(read(bytes)).toEqual([['Example List', ...entries]])
})

test('a YAML list numbers itself, but three numbers in brackets are a vector', () => {
  const yaml =
    "- A:\n    v: [1, 2, 3]\n    n: [0.3, 0.2]\n    w:\n      - two words\n      - [1, 2, 3]\n      - '7'\n    'u[]': [a, b]\n    e: ''\n    none:"
  expect(fromYaml(yaml)).toBe(
    crlf(
      '[A]',
      'v = (1, 2, 3)',
      'n[0] = 0.3',
      'n[1] = 0.2',
      'w[0] = "two words"',
      'w[1] = (1, 2, 3)',
      'w[2] = "7"',
      'u[] = a',
      'u[] = b',
      'e = ""',
      'none =',
    ),
  )
})

test('a list that stands together is one in YAML, with its comments; any other keeps its numbers and its order', () => {
  expect(toYaml('[A]\nt[0] = ini:/a\n; next\nt[1] = b\ng[2] = c')).toBe(
    "- A:\n    t:\n      - ini:/a\n      # next\n      - b\n    'g[2]': c\n",
  )
  expect(toYaml('[A]\nt[0] = a\nn[0] = "x;y" ; why\nt[1] = b')).toBe(
    "- A:\n    't[0]': a\n    n:\n      - 'x;y'  # why\n    't[1]': b\n",
  )
})

test('any lines come back from YAML in their order, with no index moved and no `=` added', () => {
  const line = fc.oneof(
    fc
      .tuple(
        fc.constantFrom('a', 'b'),
        fc.constantFrom('', '[]', '[0]', '[1]', '[2]'),
        fc.constantFrom('1', '"x y"', 'x y', '"x""', '"(1 2)"', '(1, 2, 3)'),
      )
      .map(([name, index, value]) => `${name}${index} = ${value}`),
    fc.constantFrom('Keyboard, Space', '// a note', 'empty ='),
  )
  const texts = fc.array(line, {maxLength: 6}).map((lines) => crlf('[A]', ...lines))
  fc.assert(
    fc.property(texts, (text) => void expect(fromYaml(toYaml(text))).toBe(text)),
    {numRuns: 500},
  )
})

const number = fc.stringMatching(/^-?\d{1,3}(\.\d)?$/)
const value = fc.oneof(
  number,
  fc.stringMatching(/^[a-z][\w.]{0,6}$/),
  fc.stringMatching(/^ini:\/[a-z/]{1,6}$/),
  fc.stringMatching(/^"[ !#-~é]{0,8}"$/),
  fc.array(number, {minLength: 1, maxLength: 4}).map((parts) => `(${parts.join(', ')})`),
  fc.constant(''),
)
const keyForms = [() => '', (index) => `[${index}]`, () => '[]', (index) => `[${index * 2 + 1}]`]
const list = fc.tuple(fc.constantFrom(...keyForms), fc.array(value, {minLength: 1, maxLength: 3}))
const section = fc
  .tuple(fc.stringMatching(/^[A-Z][a-zA-Z]{0,5}$/), fc.array(list, {maxLength: 4}))
  .map(([name, lists]) =>
    crlf(
      `[${name}]`,
      ...lists.flatMap(([form, values], key) => values.map((each, index) => `k${key}${form(index)} = ${each}`.trim())),
    ),
  )
const file = fc.array(section, {minLength: 1, maxLength: 3}).map((sections) => sections.join('\r\n'))

test('any file comes back from YAML with the same bytes', () => {
  fc.assert(
    fc.property(file, (text) => void expect(fromYaml(toYaml(text))).toBe(text)),
    {numRuns: 500},
  )
})

test('any text comes back as it was typed', () => {
  const lines = fc.array(fc.stringMatching(/^[ -~]{0,12}$/), {minLength: 1}).map((all) => crlf('[A]', ...all))
  fc.assert(fc.property(lines, (text) => void expect(String(through(iniParse, iniStringify)(text))).toBe(text)))
})
