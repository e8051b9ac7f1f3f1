import fc from 'fast-check'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {parseWith, savedAs, sectionsOf} from '../../../test/formats.js'
import {iniParse, iniStringify} from '../dist/index.js'

const read = (value, data) => sectionsOf(parseWith(iniParse, value, data).tree)
const processor = unified().use(iniParse).use(iniStringify)

describe('reads as the game does', () => {
  test.each([
    ['a = 1, 2 ; three, 4', ['a', '1', '2']],
    ['separable', ['separable']],
    ['separable =', ['separable']],
    ['costume = , body,', ['costume', '', 'body', '']],
    ['key = "N"', ['key', '"N"']],
    ['name = a = b', ['name', 'a = b']],
    ['flag ; = 1', ['flag']],
    [' \t key\xa0=\xa0 066146\xa0', ['key', '066146']],
    ['@include fl_dev.ini', ['@include fl_dev.ini']],
  ])('%j', (line, entry) => expect(read(`[S]\n${line}\n`)).toEqual([['S', entry]]))

  test.each([
    ['[Header', 'Header'],
    ['[Header ; note', 'Header'],
    ['[;HUDShift]', ';HUDShift'],
    ['  [ Good ] ; note', 'Good'],
  ])('the header %j', (line, name) => expect(read(line)).toEqual([[name]]))

  test('lines above the first header are kept', () => {
    expect(read('@include a.ini\n[S]')).toEqual([['', ['@include a.ini']], ['S']])
  })
})

test.each(Object.entries(savedAs('[Base]\nname = Café, 1\n')))('saved as %s', (_, bytes) => {
  expect(read(bytes)).toEqual([['Base', ['name', 'Café', '1']]])
})

test('reads and writes in the code page that the file names', () => {
  const bytes = Buffer.from('[S]\na = \xc4\xe0\n', 'latin1')
  expect(read(bytes, {codePage: 1251})).toEqual([['S', ['a', 'Да']]])
  expect(processor.processSync({value: '[S]\na = Да\n', data: {codePage: 1251}}).value).toEqual(bytes)
})

test('nodes have positions', () => {
  const [section] = parseWith(iniParse, '; note\n[S]\n  pos = 1, 22\n').tree.children
  expect(section.position).toEqual({start: {line: 2, column: 1}, end: {line: 3, column: 14}})
  expect(JSON.parse(JSON.stringify(section.children[0])).position.start).toEqual({line: 3, column: 3})
})

test('a changed line keeps its comment, and the others their bytes', () => {
  const raise = () => (tree) => void (tree.children[0].children[1].values[0] = '600')
  const file = processor().use(raise).processSync('; top\r\n[Good]\r\nnickname=gold\r\n\tprice=425  ; cheap\r\n')
  expect(String(file)).toBe('; top\r\n[Good]\r\nnickname=gold\r\n\tprice = 600  ; cheap\r\n')
})

test('any text comes back byte for byte', () => {
  const text = fc.array(
    fc.constantFrom('[', ']', '=', ',', ';', ' ', '\t', '\n', '\r\n', 'a', 'B', '1', '\x81', '\xe9'),
    {maxLength: 60},
  )
  fc.assert(
    fc.property(text, (pieces) => {
      const bytes = Buffer.from(`;\xff\n${pieces.join('')}`, 'latin1')
      expect(processor.processSync({value: bytes}).value).toEqual(bytes)
    }),
  )
})

test('any tree that is written without a message reads back the same', () => {
  const word = fc.string({unit: fc.constantFrom(...'ab1 ,;=[]"é\n'), maxLength: 4})
  const entry = fc.record({
    type: fc.constant('entry'),
    key: word.map((key) => `k${key}`),
    values: fc.array(word, {maxLength: 3}).filter((values) => values.join() !== ''),
  })
  const section = fc.record({
    type: fc.constant('section'),
    name: word.map((name) => `S${name}`),
    children: fc.array(entry, {maxLength: 2}),
  })
  fc.assert(
    fc.property(fc.array(section, {maxLength: 2}), (children) => {
      const file = processor()
        .use(() => () => ({type: 'root', children}))
        .processSync('')
      if (file.messages.length === 0) expect(read(file.value)).toEqual(sectionsOf({children}))
    }),
    {numRuns: 2000},
  )
})

test('reads each upper byte of Windows-1252 as its character, or as itself if it has none', () => {
  const points = [
    0x20ac, 0x81, 0x201a, 0x192, 0x201e, 0x2026, 0x2020, 0x2021, 0x2c6, 0x2030, 0x160, 0x2039, 0x152, 0x8d, 0x17d, 0x8f,
    0x90, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014, 0x2dc, 0x2122, 0x161, 0x203a, 0x153, 0x9d, 0x17e,
    0x178,
  ]
  const bytes = Array.from({length: 128}, (_, index) => 0x80 + index)
  const text = String.fromCharCode(...points, ...bytes.slice(points.length))
  expect(read(Buffer.from([...Buffer.from('[S]\na='), ...bytes]))).toEqual([['S', ['a', text]]])
})
