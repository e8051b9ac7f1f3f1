import fc from 'fast-check'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {card, parseWith, savedAs} from '../../../test/formats.js'
import {
  flieParse,
  flieStringify,
  frcParse,
  frcStringify,
  rdlParse,
  rdlStringify,
  textYamlParse,
  textYamlStringify,
} from '../dist/index.js'

const read = (plugin, value) => parseWith(plugin, value).tree.children.map(({type, id, value}) => [type, id, value])

describe('.frc', () => {
  test.each([
    ['S 1 one ; comment', 'one'],
    ['S 1 a;b', 'a;b'],
    ['S 1\n\tone\n\ttwo \n\tthree\\\n\tfour\n\n', 'one\ntwo threefour'],
    ['S 1 \\ a\tb \\.dropped', ' a  b '],
    ['S 1 H\\2O \\4\\x263a\\n\\\\', 'H₂O ⁴☺\n\\'],
    [';+\nS 2 no\n;-\nS 1 yes', 'yes'],
    ['H 1 a & b', card('a &amp; b')],
    ['I 1 ~ <RDL/>', '<RDL/>'],
    ['S 1 ~ a\\.', '<RDL><PUSH/><TEXT>a</TEXT><POP/></RDL>'],
    [
      'H 1 \\m\\b\\cra\\C\\B\n\t\\lb',
      '<RDL><PUSH/><JUST loc="c"/><TRA bold="true" color="#FF0000"/><TEXT>a</TEXT><TRA bold="false" color="default"/><PARA/><JUST loc="l"/><TEXT>b</TEXT><PARA/><POP/></RDL>',
    ],
    [
      'H 1 \\f03{a}}\\h20\\cRed\\<X/>\\chb\\.',
      '<RDL><PUSH/><TRA font="3"/><TEXT>a</TEXT><TRA font="default"/><TEXT>}</TEXT><POS h="20" relH="true"/><TRA color="red"/><X/><TRA data="-2147483648" mask="-256" def="0"/><POP/></RDL>',
    ],
  ])('%j', (source, value) => expect(read(frcParse, source).map((text) => text[2])).toEqual([value]))

  test.each(Object.entries(savedAs('L 1033\nS 65537 Café\nH 2\n\ta\n')))('saved as %s', (_, bytes) => {
    expect(read(frcParse, bytes)).toEqual([
      ['name', 65537, 'Café'],
      ['infocard', 2, card('a')],
    ])
  })

  test('a bad command has a line', () =>
    expect(parseWith(frcParse, 'S 1 a\nS 2x b').messages).toMatchObject([{line: 2, fatal: true}]))
})

describe('infocards.txt', () => {
  test.each(Object.entries(savedAs('; ours\n1\nNAME\nCafé\\nBar\n\n2\nname \n\n3\nINFOCARD\n<RDL/>\n')))(
    'saved as %s',
    (_, bytes) => {
      expect(read(flieParse, bytes)).toEqual([
        ['name', 1, 'Café\nBar'],
        ['name', 2, ''],
        ['infocard', 3, '<RDL/>'],
      ])
    },
  )

  test('a text broken over lines is one error, and the rest is still read', () => {
    const source = '1\nNAME\none\ntwo\nthree\n2\nNAME\nb'
    expect([parseWith(flieParse, source).messages.map(({line}) => line), read(flieParse, source).length]).toEqual([
      [4],
      2,
    ])
  })
})

test.each([
  ['.frc', frcParse, frcStringify, 'a ;~\\\n\t.é<'],
  ['infocards.txt', flieParse, flieStringify, 'a ;\né<'],
  ['YAML', textYamlParse, textYamlStringify, 'a #:"\'\n\t!é-'],
])('any texts read back the same from %s', (_, parser, compiler, alphabet) => {
  const text = fc.string({unit: fc.constantFrom(...alphabet), maxLength: 8})
  fc.assert(
    fc.property(text, text, (name, words) => {
      const rdl = card(words.replace(/[<\n]/g, '&lt;'))
      const children = [
        {type: 'name', id: 5, value: name},
        {type: 'infocard', id: 5, value: rdl},
      ]
      expect(read(parser, unified().use(compiler).stringify({type: 'root', children}))).toEqual([
        ['name', 5, name],
        ['infocard', 5, rdl],
      ])
    }),
    {numRuns: 1000},
  )
})

describe('RDL', () => {
  const render = (rdl, form) =>
    String(unified().use(rdlParse).use(rdlStringify, {form}).processSync(`<RDL>${rdl}</RDL>`))

  test.each([
    ['<TRA data="1" mask="1" def="-2"/><TEXT>a</TEXT>', '<p><b>a</b></p>'],
    [
      '<TRA italic="true"/><TRA data="0x0000FF00" mask="-256" def="0"/><TEXT>a</TEXT>',
      '<p><span style="color:#FF0000"><i>a</i></span></p>',
    ],
    ['<TRA data="-65536" mask="-1" def="31"/><TEXT>a</TEXT>', '<p><span style="color:#00FFFF">a</span></p>'],
    [
      '<PUSH/><TRA underline="true" font="2"/><TEXT>a</TEXT><POP/><TEXT>b</TEXT>',
      '<p><span class="font-2"><u>a</u></span>b</p>',
    ],
    [
      '<JUST loc="c"/><TEXT>&lt;b&gt; 5%</TEXT><PARA/><JUST loc="l"/><PARA/>',
      '<p style="text-align:center">&lt;b&gt; 5%</p><p><br></p>',
    ],
  ])('%s', (rdl, html) => {
    expect(render(rdl, 'html')).toBe(html)
    expect(render(render(rdl, 'rdl').slice(5, -6), 'html')).toBe(html)
  })

  test('as plain text', () =>
    expect(render('<TEXT>a &amp; b</TEXT><PARA/><TEXT>c</TEXT><PARA/>', 'text')).toBe('a & b\nc'))
})
