import fc from 'fast-check'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {utfEntries, utfFile} from '../../../test/binaries.js'
import {utfParse, utfStringify} from '../dist/index.js'

const processor = unified().use(utfParse).use(utfStringify).freeze()
const name = fc.stringMatching(/^[a-zA-Z .é][\w .]{0,12}$/)
const {folder} = fc.letrec((tie) => ({
  folder: fc.dictionary(name, fc.oneof({maxDepth: 3}, fc.uint8Array({maxLength: 9}).map(Buffer.from), tie('folder')), {
    maxKeys: 5,
  }),
}))

test('any tree is written with the same names, order and leaves, also after a copy as JSON', () => {
  fc.assert(
    fc.property(folder, (content) => {
      const value = utfFile(content)
      const tree = processor.parse(new VFile({value}))
      const written = processor.stringify(tree)
      expect(utfEntries(written)).toEqual(utfEntries(value))
      expect(processor.stringify(JSON.parse(JSON.stringify(tree)))).toEqual(written)
      for (const [, leaf] of utfEntries(written))
        expect(((leaf?.byteOffset ?? written.byteOffset) - written.byteOffset) % 4).toBe(0)
    }),
  )
})

test("the header and the names are laid out as the retail game's", () => {
  const leaf = {type: 'leaf', name: 'a', bytes: Buffer.of(7)}
  const written = processor.stringify({type: 'root', children: [{type: 'folder', name: 'a', children: [leaf]}]})
  const words = (at, count) => Array.from({length: count}, (_, index) => written.readUInt32LE(at + index * 4))
  expect(words(4, 11)).toEqual([0x101, 56, 132, 0, 44, 188, 8, 5, 196, 0, 0])
  expect(written.toString('latin1', 188, 193)).toBe('\0\\\0a\0')
  expect(words(56 + 88, 8)).toEqual([0, 3, 0x80, 0, 0, 4, 1, 1])
})

test('a name that the format cannot hold is a message', () => {
  const file = new VFile()
  processor.stringify({type: 'root', children: [{type: 'folder', name: 'я', children: []}]}, file)
  expect(file.messages.map(({reason}) => reason)).toEqual(['A UTF file cannot hold the name `я`.'])
})
