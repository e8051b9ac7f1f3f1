import fc from 'fast-check'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {card, dllFile, parseWith} from '../../../test/formats.js'
import * as dll from '../dist/index.js'

const rdl = (inside) => `<RDL><PUSH/>${inside}<POP/></RDL>`
const rulesOf = (text) => parseWith(dll.rdlParse, text).messages.map(({ruleId}) => ruleId)
const through = (parser, compiler, value) => unified().use(parser).use(compiler).processSync({value})

test.each([
  ['<TRA color="#F08010"/>', {color: '#0F0801'}],
  ['<TRA color="#F00"/>', {color: '#FFFFFF'}],
  ['<TRA color="red" font="2"/>', {color: '#BF1D1D', font: 2}],
  ['<TRA data="0x1080F008" mask="-8" def="0"/>', {color: '#F08010', font: 2}],
])('%s shows as the engine has it', (tag, style) => {
  expect(parseWith(dll.rdlParse, rdl(`${tag}<TEXT>5%%</TEXT>`)).tree.children[0].children).toMatchObject([
    {value: '5%%', style},
  ])
})

test.each([
  'Plain text, with < and &.',
  rdl('<STYLE id="1"/><TEXT>a</TEXT>'),
  `<xml>${card('a')}</xml>`,
  `<xml>\n${card('a')}`,
  `.<?xml version="1.0" encoding="UTF-16"?>${card('a')}`,
])('%j is no error', (text) => expect(rulesOf(text)).toEqual([]))

test.each([
  [rdl('<text>a</text>'), 'malformed-rdl'],
  [rdl('<TEXT>a<PARA/>b</TEXT>'), 'malformed-rdl'],
  [rdl('<TEXT>a</TEXT>b'), 'malformed-rdl'],
  [rdl('<POP/>'), 'malformed-rdl'],
  [`Look: ${card('a')}`, 'malformed-rdl'],
  ...['color="#F00"', 'color="orange"', 'font="0"', 'Bold="true"'].map((each) => [rdl(`<TRA ${each}/>`), 'rdl-style']),
])('%j is a message', (text, rule) => expect(rulesOf(text)).toEqual([rule]))

test('any card goes from a DLL to YAML and back with the same bytes', () => {
  const start = fc.constantFrom('', '\ufeff', '.', '\ufeff.')
  const tail = fc.constantFrom([], [0], [0, 0, 0], [10], [10, 0])
  const property = fc.property(start, fc.constantFrom(card('a'), 'plain'), tail, (first, text, last) => {
    const bytes = Buffer.concat([Buffer.from(first + text, 'utf16le'), Buffer.from(last)])
    const original = dllFile({}, {type: 'resource', resourceType: 23, id: 1, language: 1033, bytes})
    const yaml = through(dll.dllParse, dll.textYamlStringify, original).value
    expect(Buffer.from(through(dll.textYamlParse, dll.dllStringify, yaml).value)).toEqual(original)
  })
  fc.assert(property)
})

test.each([
  ['S 1 a\nH 1 b\nS 1 c', '3:1'],
  ['S 1 a\nS 65537 b', '2:1'],
  ['H 1 a\n  \\cOrange{b}', '2:3'],
  ['H 1 \\cff8000{b}', '1:5'],
  ['H 1 \\cc0ffee b', '1:5'],
  ['H 1 \\f0 b', '1:5'],
  ['S 1 \\xZZ', '1:5'],
  ['S 1 a\nS2 b', '2:1'],
  ['S 1 a\nX 2 b', '2:1'],
  ['L 1033\nS 1 a\nL 1031', '3:1'],
  ['S 1 a\n;+\nS 2 b', '2:1'],
])('the .frc %j is an error at %s', (text, place) => {
  expect(parseWith(dll.frcParse, text).messages.map(({line, column, fatal}) => [`${line}:${column}`, fatal])).toEqual([
    [place, true],
  ])
})

test('a .frc shows its colours true, and takes three digits for an offset', () => {
  expect(parseWith(dll.frcParse, 'H 1 \\b\\cF08010\\h1005').tree.children[0].value).toBe(
    rdl('<TRA bold="true"/><TRA data="276885504" mask="-256" def="0"/><POS h="100" relH="true"/><TEXT>5</TEXT><PARA/>'),
  )
})

test.each(['frcStringify', 'flieStringify'])(
  '%s refuses a text with no id, and a card that is not compiled',
  (name) => {
    const file = through(dll.textYamlParse, dll[name], 'dock: Dock\n5: !card Hello')
    expect([file.messages.map(({fatal}) => fatal), String(file).replace(/[^a-z]/gi, '')]).toEqual([[true, true], ''])
  },
)
