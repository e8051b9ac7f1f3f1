import fc from 'fast-check'
import {load} from 'js-yaml'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {
  ByteReader,
  ByteWriter,
  byteOf,
  codePages,
  decodeCodePage,
  decodeText,
  didYouMean,
  encodeCodePage,
  lineOf,
  parseYaml,
  placeAt,
  placeOfByte,
  pointOf,
  sourceOf,
  splitLines,
  yamlScalar,
} from '../dist/internal.js'

const text = 'nickname = café\r\n'

test.each([
  ['code-page', Buffer.from(text, 'latin1')],
  ['utf-8', Buffer.from(text)],
  ['utf-8-bom', Buffer.from(`\ufeff${text}`)],
  ['utf-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['utf-16', Buffer.from(text, 'utf16le')],
  ['utf-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('a text saved as %s reads the same', (encoding, bytes) => {
  expect(decodeText(bytes)).toEqual({text, encoding})
})

test.each([
  [1252, '€œ', [0x80, 0x9c]],
  [1251, 'Яё', [0xdf, 0xb8]],
  [1250, 'łč', [0xb3, 0xe8]],
])('code page %i has the bytes that Windows gives it', (page, characters, bytes) => {
  expect([[...encodeCodePage(characters, page)], decodeCodePage(Buffer.from(bytes), page)]).toEqual([bytes, characters])
})

test('no byte is lost in any code page of single bytes', () => {
  const all = Array.from({length: 256}, (_, byte) => byte)
  for (const page of codePages.filter((each) => each < 900 || each > 1000))
    expect(
      all.flatMap((byte) => [...encodeCodePage(decodeCodePage(Buffer.from([byte]), page), page)]),
      `${page}`,
    ).toEqual(all)
})

test('a place keeps its source, line and column, or its byte', () => {
  const property = fc.property(
    fc.integer({min: 1, max: 2e6}),
    fc.integer({min: 1, max: 4000}),
    fc.nat(50),
    (line, column, source) => {
      const place = placeAt(line, column, source)
      expect([sourceOf(place), lineOf(place), pointOf(place).column, byteOf(place)]).toEqual([
        source,
        line,
        column,
        undefined,
      ])
      expect(byteOf(placeOfByte(line))).toBe(line)
    },
  )
  fc.assert(property)
})

test('a line ends in any of the three ways', () => {
  expect(splitLines('a\r\nb\nc\rd')).toEqual(['a', 'b', 'c', 'd'])
})

test('any text that we write as YAML is that text, also in a list', () => {
  const pieces = fc.constantFrom(
    'a',
    ' ',
    ': ',
    ' #',
    ',',
    "'",
    '"',
    '[',
    '{',
    '!',
    '&',
    '*',
    '-',
    '\n',
    '\t',
    '\\',
    'é',
    '%',
  )
  const property = fc.property(fc.array(pieces, {minLength: 1, maxLength: 6}), (parts) => {
    const written = yamlScalar(parts.join(''))
    expect(load(`[${written}, b]`)).toEqual([parts.join(''), 'b'])
    expect(parseYaml(new VFile(`- ${written}`)).items[0].text).toBe(parts.join(''))
  })
  fc.assert(property)
})

test.each([
  ['a:\n\tb: 1', 2],
  ['a: 1\nb: [1, 2', 2],
])('%j is an error on its line', (source, line) => {
  const file = new VFile(source)
  parseYaml(file)
  expect(file.messages).toMatchObject([{fatal: true, line}])
})

test('a slip gets a suggestion, and another word gets none', () => {
  expect(['pirce', 'volume'].map((typed) => didYouMean(typed, ['price', 'category']))).toEqual([
    'Did you mean `price`?',
    undefined,
  ])
})

test('numbers are written lowest byte first, and reading past the end is refused', () => {
  const writer = new ByteWriter()
  writer.u32le(0x01020304)
  const bytes = Buffer.from(writer.result())
  expect([...bytes]).toEqual([4, 3, 2, 1])
  const reader = new ByteReader(bytes)
  expect(reader.u32le()).toBe(0x01020304)
  expect(() => reader.u32le()).toThrow()
})
