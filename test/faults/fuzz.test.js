import fc from 'fast-check'
import {po} from 'gettext-parser'
import jpeg from 'jpeg-js'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {readPo} from '../../packages/core/dist/translation/read-po.js'
import {describeAsset} from '../../packages/game-freelancer/dist/assets/describe.js'
import {trianglesOf} from '../../packages/game-freelancer/dist/assets/meshes.js'
import {readSound} from '../../packages/game-freelancer/dist/assets/sound/sounds.js'
import {readScript} from '../../packages/game-freelancer/dist/flmm/script.js'
import {biniParse, biniStringify} from '../../packages/plugin-bini/dist/index.js'
import {dllParse, flieParse, frcParse, rdlParse} from '../../packages/plugin-dll/dist/index.js'
import {iniParse} from '../../packages/plugin-ini/dist/index.js'
import {thnParse, thnStringify} from '../../packages/plugin-thn/dist/index.js'
import {utfParse} from '../../packages/plugin-utf/dist/index.js'
import {readPicture, treeOf} from '../../packages/plugin-utf/dist/internal.js'
import {Unreadable} from '../../packages/source/dist/internal.js'
import {aleFile, ddsFile, f32, mp3File, tgaFile, u16, u32, utfFile, wavFile} from '../binaries.js'
import {pngFile, quarters} from '../pictures.js'
import {card, savedAs} from '../formats.js'
import {tug} from '../small-bases.js'
import {smallGame} from '../small-game.js'
import {tries} from './soak.js'

const inis = Object.entries(smallGame).flatMap(([name, text]) => (name.endsWith('.ini') ? text : []))
const scenes = [
  'x = {1, -2, 0.5; k = A + B}',
  '-- A scene\nduration = 3e1\nentities = {{entity_name = "a\\n\\"", type = CAMERA, [2] = nil, s = [[long]]}}\nevents = {{0, SET_CAMERA, {\'m\', "a"}}}',
]
const through = (parser, compiler, options) => (value) =>
  unified().use(parser).use(compiler, options).processSync({value}).value
const by = (plugin) => {
  const processor = unified().use([plugin]).freeze()
  return (file) => processor.parse(file).type === 'root'
}

const refusing = (read) => (file) => {
  try {
    return !!read(file.value)
  } catch (error) {
    if (error instanceof Unreadable) return true
    throw error
  }
}
const reference = Buffer.concat([u32(60, 1), u16(0, 3, 0, 3, 0, 1), Buffer.alloc(40)])
const mesh = Buffer.concat([u32(1, 4), u16(1, 3, 0x112, 3), u32(7), u16(0, 2, 3, 0xcc, 0, 1, 2), Buffer.alloc(96, 1)])
const rigid = utfFile({
  Cmpnd: {
    Root: {'Object name': Buffer.from('Root'), 'File name': Buffer.from('a.3db')},
    Cons: {Rev: Buffer.from('Root'.padEnd(64, '\0').repeat(4))},
  },
  'a.3db': {Hardpoints: {Revolute: {HpA: {Position: f32(1, 2, 3), Min: f32(1)}}}, VMeshPart: {VMeshRef: reference}},
  VMeshLibrary: {a: {VMeshData: mesh}},
})

const parsers = {
  PO: [
    refusing((bytes) => readPo(bytes, po)),
    [
      'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n#. a\n#, fuzzy\n#| msgid "o"\nmsgctxt "c"\nmsgid "é"\nmsgstr ""\n"b"\n#~ msgid "x"\n#~ msgstr "y"\n',
    ],
  ],
  pictures: [
    refusing(readPicture),
    [
      pngFile(4),
      jpeg.encode(quarters(8), 50).data,
      tgaFile({width: 2, height: 1, type: 10}, [0x81, 1, 2, 3, 4]),
      ddsFile({width: 4, height: 4, code: 'DXT5'}, Buffer.alloc(16, 9)),
    ],
  ],
  sounds: [refusing(readSound), [wavFile({seconds: 0.001}), mp3File(2)]],
  'rigid models': [refusing((bytes) => describeAsset(treeOf(bytes))), [rigid]],
  meshes: [refusing((bytes) => trianglesOf(reference, bytes)), [mesh]],
  INI: [by(iniParse), [...inis, ...Object.values(savedAs('[A]\nb = é, 2 ; c\n'))]],
  'Flux INI': [by([iniParse, {dialect: 'flux'}]), [tug]],
  BINI: [by(biniParse), inis.map(through(iniParse, biniStringify))],
  'THN text': [by(thnParse), scenes],
  'THN bytecode': [by(thnParse), scenes.map(through(thnParse, thnStringify, {form: 'bytecode'}))],
  DLL: [by(dllParse), [smallGame['EXE/texts.dll'], smallGame['EXE/resources.dll']]],
  RDL: [
    by(rdlParse),
    [
      card('a &amp; b'),
      '<?xml version="1.0"?><RDL><PUSH/><JUST loc="c"/><TRA data="0x1" mask="1" def="-2" color="#FF0000"/><TEXT>a</TEXT><POS h="20"/><POP/></RDL>',
    ],
  ],
  frc: [
    by(frcParse),
    [
      'L 1033\nS 1 one ; c\nS 2\n\tH\\2O \\x263a\\n\\\n\tb\n;+\nS 3 no\n;-\nH 4 \\m\\b\\cra\\f03{a}\\h20\\cRed\\<X/>\\.\nI 5 ~ <RDL/>',
    ],
  ],
  'infocards.txt': [by(flieParse), [`65537\nNAME\nFort Bush\n65600\nINFOCARD\n${card('a')}\n`]],
  UTF: [by(utfParse), [smallGame['DATA/SHIPS/li_elite.cmp'], aleFile('fire', 'smoke')]],
  FLMM: [
    (file) => Array.isArray(readScript(file).edits),
    [
      '<script><!-- c --><header name="a"><author>b</author></header><stringdata name="s" data="t"/><xmldata name="x"><RDL/></xmldata><data file="DATA\\a.ini" method="filereplace"><section>[A]</section><dest>a = 1</dest><source>a = 2</source></data></script>',
    ],
  ],
}

const word = (value) => Buffer.from(Uint32Array.of(value).buffer)
const extremes = [0, 1, 0x7f, 0xff, 0xffff, 0x7fffffff, 0x80000000, 0xfffffffe, 0xffffffff]
const splice = (bytes, at, cut, insert) => Buffer.concat([bytes.subarray(0, at), insert, bytes.subarray(at + cut)])
const mutations = [
  (bytes, at, amount) => splice(bytes, at, 1, Buffer.of(amount)),
  (bytes, at, amount) => splice(bytes, at, 0, Buffer.of(amount)),
  (bytes, at, amount) => splice(bytes, at, 1, Buffer.of(bytes[at] ^ (1 << (amount % 8)))),
  (bytes, at, amount) => splice(bytes, at & ~3, 4, word(extremes[amount % extremes.length])),
  (bytes, at, amount) => splice(bytes, at, 4, word(extremes[amount % extremes.length]).reverse()),
  (bytes, at, amount) => splice(bytes, at, amount % 16, Buffer.alloc(0)),
  (bytes, at, amount) =>
    splice(bytes, at, 0, Buffer.concat(Array(amount).fill(bytes.subarray(at, at + 1 + (amount % 7))))),
  (bytes, at) => bytes.subarray(0, at),
]
const number = (max) => fc.noBias(fc.nat(max))
const edits = fc.array(fc.tuple(number(mutations.length - 1), number(), number(255)), {minLength: 1, maxLength: 4})

test.each(Object.entries(parsers))(
  '%s ends in a tree or a message, however it is mutated',
  {timeout: 1_800_000},
  (_, [parse, samples]) => {
    const peakBefore = process.resourceUsage().maxRSS
    const property = fc.property(number(samples.length - 1), edits, (sample, list) => {
      let value = Buffer.from(samples[sample])
      for (const [kind, at, amount] of list) value = mutations[kind](value, at % (value.length + 1), amount)
      return parse(new VFile({value}))
    })
    fc.assert(property, {numRuns: tries(1000, 100_000)})
    expect(process.resourceUsage().maxRSS - peakBefore).toBeLessThan(300_000)
  },
)
