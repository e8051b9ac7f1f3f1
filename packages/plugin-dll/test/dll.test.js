import fc from 'fast-check'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {card, dllFile, parseWith, readDll} from '../../../test/formats.js'
import {dllParse, dllStringify, textYamlParse} from '../dist/index.js'

/** Looks a resource up as Windows does, by halves, so that it is found only if every level ascends. */
function lookUp(dll, ...ids) {
  const section = dll.readUInt32LE(0x3c) + 24 + 224
  const [address, start] = [dll.readUInt32LE(section + 12), dll.readUInt32LE(section + 20)]
  let at = start
  for (const id of ids) {
    const entry = (index) => at + 16 + 8 * index
    let [low, high] = [0, dll.readUInt16LE(at + 14) - 1]
    while (low < high) {
      const middle = (low + high) >> 1
      if (dll.readUInt32LE(entry(middle)) < id) low = middle + 1
      else high = middle
    }
    if (dll.readUInt32LE(entry(low)) !== id) return undefined
    at = start + (dll.readUInt32LE(entry(low) + 4) & 0x7fffffff)
  }
  const data = dll.readUInt32LE(at) - address + start
  return dll.toString('utf16le', data, data + dll.readUInt32LE(at + 4))
}

const sample = dllFile({name: {17: 'Ab', 1000: 'x', 2: 'y'}, infocard: {300: card('a'), 5: card('b')}})

test('is a 32-bit DLL with no time stamp, whose sizes agree', () => {
  const header = sample.readUInt32LE(0x3c)
  expect(sample.readUInt16LE(header + 4)).toBe(0x14c)
  expect(sample.readUInt32LE(header + 8)).toBe(0)
  expect(sample.readUInt16LE(header + 22) & 0x2002).toBe(0x2002)
  expect(sample.readUInt32LE(header + 24 + 56)).toBe(0x2000)
  expect(sample.length % 512).toBe(0)
})

test('names are in blocks of sixteen, and infocards start with a BOM', () => {
  expect(lookUp(sample, 6, 2, 1033)).toBe(`\0\x02Ab${'\0'.repeat(14)}`)
  expect(lookUp(sample, 23, 300, 1033)).toBe(`\ufeff${card('a')}`)
})

test('any texts read back the same, can be found by halves, and give bytes that ignore their order', () => {
  const texts = fc.dictionary(
    fc.integer({min: 1, max: 65535}).map(String),
    fc.string({unit: 'grapheme', minLength: 1}).map((text) => ` ${text}\n`),
    {maxKeys: 8},
  )
  fc.assert(
    fc.property(texts, texts, (name, infocard) => {
      const dll = dllFile({name, infocard})
      expect(readDll(dll)).toEqual({name, infocard})
      for (const [id, text] of Object.entries(infocard)) expect(lookUp(dll, 23, Number(id), 1033)).toBe(`\ufeff${text}`)
      const children = parseWith(dllParse, dll).tree.children.reverse()
      expect(Buffer.from(unified().use(dllStringify).stringify({type: 'root', children}))).toEqual(dll)
    }),
    {numRuns: 60},
  )
})

test('a rewrite keeps other resources, and the odd bytes of an unchanged infocard', () => {
  const odd = {type: 'resource', resourceType: 23, id: 9, language: 1033, bytes: Buffer.from('<\0a\0/\0>\0\0')}
  const version = {type: 'resource', resourceType: 16, id: 1, language: 1033, bytes: Buffer.from('v\0')}
  const rename = () => (tree) => void (tree.children[0].value = 'New')
  const {value} = unified()
    .use(dllParse)
    .use(rename)
    .use(dllStringify)
    .processSync({value: dllFile({name: {1: 'Old'}}, odd, version)})
  expect(readDll(value).name).toEqual({1: 'New'})
  expect([lookUp(Buffer.from(value), 16, 1, 1033), lookUp(Buffer.from(value), 23, 9, 1033)]).toEqual(['v', '<a/>'])
})

test('a DLL cut off anywhere says at which byte', () => {
  for (let length = 0; length < sample.length; length += 7) {
    expect(parseWith(dllParse, sample.subarray(0, length)).messages.map(({place}) => place.offset)).toEqual([length])
  }
})

test('numbered texts in YAML become a DLL with nothing else loaded', () => {
  const {value} = unified()
    .use(textYamlParse)
    .use(dllStringify)
    .processSync('65537: Dock\nbar: {id: 65538, name: Bar, rdl: <RDL/>}')
  expect(readDll(value)).toEqual({name: {1: 'Dock', 2: 'Bar'}, infocard: {2: '<RDL/>'}})
})
