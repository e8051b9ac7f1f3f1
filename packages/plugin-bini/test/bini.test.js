import fc from 'fast-check'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {parseWith, readIni} from '../../../test/formats.js'
import {iniParse} from '../../plugin-ini/dist/index.js'
import {biniParse, biniStringify} from '../dist/index.js'

const compile = (text, readAs) =>
  unified()
    .use(iniParse)
    .use(biniStringify, {readAs: () => readAs})
    .processSync(text)
const hex = (text) => Buffer.from(text.replace(/\s/g, ''), 'hex')

const sample = hex(
  '42494e49 01000000 22000000  0000 0100  0200 03  01 07000000  02 0000003f  03 04000000  5300 6b00 7800',
)

test('writes the bytes that the format states', () => {
  expect(Buffer.from(compile('[S]\nk = 7, 0.5, x').value)).toEqual(sample)
})

test('reads them, and a flag too', () => {
  expect(readIni(sample)).toEqual([['S', ['k', '7', '0.5', 'x']]])
  expect(readIni(Buffer.from(sample).fill(0, 19, 20))).toEqual([['S', ['k', 'true', '0.5', 'x']]])
})

test.each([
  ['007', 'string', 3, '007'],
  ['007', undefined, 3, '007'],
  ['066146', 'int', 1, '66146'],
  ['2298368769', 'int', 1, String(2298368769 | 0)],
  ['3000000000', 'float', 2, '3000000000.0'],
  ['1e36', 'float', 2, '1e36'],
  ['1e99', 'float', 3, '1e99'],
  ['1e3', 'int', 3, '1e3'],
  ['-0', undefined, 2, '-0.0'],
  ['0.1', undefined, 2, '0.1'],
  ['0 -1', 'int', 3, '0 -1'],
  ['true', undefined, 3, 'true'],
])('%s, read as %s, is stored with type %i', (value, readAs, type, back) => {
  const bytes = compile(`[S]\nk = ${value}`, readAs).value
  expect([bytes[19], readIni(bytes)[0][1][1]]).toEqual([type, back])
})

test('names go ahead of values, so that a large file does not wrap', () => {
  const lines = Array.from({length: 4000}, (_, index) => `k = a_rather_long_value_${index}`)
  expect(readIni(compile(`[A]\n${lines.join('\n')}\n[Last]\nkey = 1`).value).at(-1)).toEqual(['Last', ['key', '1']])
})

test.each([`[S]\nk = ${Array(256).fill(1)}`, '@include a.ini\n[S]', `[S]\n${'k\n'.repeat(65536)}`])(
  'what it cannot hold is an error (%#)',
  (text) => {
    expect(compile(text).messages[0].reason).toMatch(/cannot be BINI/)
  },
)

test('every float reads back as the same 32 bits', () => {
  fc.assert(
    fc.property(fc.float({noNaN: true, noDefaultInfinity: true}), (value) => {
      const written = Object.is(value, -0) ? '-0' : value.toExponential()
      expect(Math.fround(Number(readIni(compile(`[S]\nk = ${written}`).value)[0][1][1]))).toBe(value)
    }),
  )
})

test('strings and integers read back as they were', () => {
  const value = fc.oneof(fc.integer().map(String), fc.stringMatching(/^[a-zé_]{1,6}$/))
  fc.assert(
    fc.property(fc.array(fc.array(value, {maxLength: 5})), (entries) => {
      const text = `[S]\n${entries.map((values) => `k = ${values}`).join('\n')}`
      expect(readIni(compile(text).value)).toEqual([['S', ...entries.map((values) => ['k', ...values])]])
    }),
  )
})

test('a file cut off anywhere says at which byte', () => {
  for (let length = 4; length < sample.length; length++) {
    const {messages} = parseWith(biniParse, sample.subarray(0, length))
    expect(messages.map(({place, fatal}) => [place.offset, fatal])).toEqual([[length, true]])
  }
})
