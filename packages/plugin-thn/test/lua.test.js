import fc from 'fast-check'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {parseWith, plainScene, readScene, savedAs} from '../../../test/formats.js'
import {thnParse, thnStringify} from '../dist/index.js'

const convert = (value, form) =>
  Buffer.from(unified().use(thnParse).use(thnStringify, {form}).processSync({value}).value)
const hex = (text) => Buffer.from(text.replace(/\s/g, ''), 'hex')

const source = 'x = {1, -2, 0.5; k = A + B}'
const compiled = hex(`
  1b4c7561 32 00  00000000 00000001 00  00000019  04 00
  16 04  07 01  09 02  0b 01  1d 00 03  0b 02  0f 03  0f 04  25  1e 00  19 00  00
  00000000  00000005  02 00000002 7800  01 03 302e35  02 00000002 6b00  02 00000002 4100  02 00000002 4200`)

test('writes the bytes that the format states, with the exact stack size', () => {
  expect(convert(source, 'bytecode')).toEqual(compiled)
})

test('reads them', () => {
  expect(readScene(compiled)).toEqual({x: {1: 1, 2: -2, 3: 0.5, k: '$A+$B'}})
})

test('reads doubles, and lists that are keyed by number', () => {
  const dumped = hex(`
    1b4c7561 32 08 12e65ba1b0b9b241  00000000 00000001 00  00000011  05 00
    16 02  07 02  0b 01  07 01  07 09  1e 01  19 00  00
    00000000  00000002  02 00000002 7800  01 000000000000e03f`)
  expect(readScene(dumped)).toEqual({x: [9, 0.5]})
})

test.each([
  ['x = "a\\65\\n\\"\\\\"', {x: 'aA\n"\\'}],
  ["x = 'a' -- note\ny = [[b [[c]] ]];", {x: 'a', y: 'b [[c]] '}],
  ['x = {[2] = .5, [1] = 1e3,}', {x: [1000, 0.5]}],
  ['x = {a = nil; 1}', {x: {1: 1, a: null}}],
])('reads %j', (text, scene) => expect(readScene(text)).toEqual(scene))

test.each(Object.entries(savedAs('-- note\nx = "Café"\n')))('saved as %s', (_, bytes) => {
  expect(readScene(bytes)).toEqual({x: 'Café'})
})

test.each([
  'dofile("x.thn")',
  'a = 1\nb = a',
  'x = 2 * 3',
  'if x then y = 1 elseif z then y = 2 else y = 3 end',
  'function f(a, ...) local b = %a return b end',
  '$debug\nx = 1',
])('the program %j is passed through', (text) => {
  expect(parseWith(thnParse, text)).toMatchObject({messages: [], tree: {program: {}, children: []}})
  expect(String(convert(text, 'bytecode'))).toBe(text)
})

test.each([
  ['x = {1, 2', '1:10'],
  ['x = {a = 1\n b = 2}', '2:2'],
  ['x = {0, SET_CAMERA {"a"}}', '1:20'],
  ['x = "abc\ny = 1', '1:5'],
  ['x = {1, a = 2}', '1:9'],
  ['entities {}', '1:1'],
  [`x = ${'{'.repeat(5000)}`, '1:68'],
])('a typo is no program (%#)', (text, place) => {
  expect(parseWith(thnParse, text).messages.map(({line, column}) => `${line}:${column}`)).toEqual([place])
})

test('bytecode cut off anywhere says at which byte', () => {
  for (let length = 1; length < compiled.length; length++) {
    expect(parseWith(thnParse, compiled.subarray(0, length)).messages.map(({place}) => place.offset)).toEqual([length])
  }
})

const {value} = fc.letrec((tie) => ({
  value: fc.oneof(
    {maxDepth: 3},
    fc.double({noNaN: true}).map((number) => ({type: 'number', value: number})),
    fc.integer({min: -70000, max: 70000}).map((number) => ({type: 'number', value: number})),
    fc.string({unit: fc.constantFrom(...'a1"\\\n\0é]'), maxLength: 5}).map((text) => ({type: 'string', value: text})),
    fc.constant({type: 'name', value: 'CAMERA'}),
    tie('table'),
  ),
  table: fc
    .tuple(fc.array(tie('value'), {maxLength: 4}), fc.dictionary(fc.constantFrom('a', 'end', 'b c', '"'), tie('value')))
    .map(([list, named]) => ({
      type: 'table',
      children: [...list, ...Object.entries(named).map(([key, node]) => ({...node, key}))],
    })),
}))

test.each(['text', 'bytecode'])('any data reads back the same from %s', (form) => {
  fc.assert(
    fc.property(value, (node) => {
      const root = {type: 'root', children: [{...node, key: 'x'}]}
      expect(readScene(unified().use(thnStringify, {form}).stringify(root))).toEqual(plainScene(root))
    }),
  )
})

test('long lists, many keys and more than 65,536 constants survive bytecode', () => {
  const list = Array.from({length: 70_000}, (_, index) => `"s${index}"`)
  const text = `x = {${list}; ${Array.from({length: 70}, (_, index) => `k${index} = ${index}`)}}`
  expect(readScene(convert(text, 'bytecode'))).toEqual(readScene(text))
})
