import fc from 'fast-check'
import {expect, test} from 'vitest'
import {modelFile, utfFile} from '../../../test/binaries.js'
import {parseWith} from '../../../test/formats.js'
import {utfParse} from '../dist/index.js'

test('any tree reads back, and each leaf says where its data is', () => {
  const {folder} = fc.letrec((tie) => ({
    folder: fc.dictionary(
      fc.stringMatching(/^[a-z][\w .]{0,8}$/),
      fc.oneof({maxDepth: 3}, fc.uint8Array().map(Buffer.from), tie('folder')),
      {maxKeys: 4},
    ),
  }))
  fc.assert(
    fc.property(folder, (tree) => {
      const bytes = utfFile(tree)
      const plain = (node) =>
        node.children
          ? Object.fromEntries(node.children.map((child) => [child.name, plain(child)]))
          : bytes.subarray(node.offset, node.offset + node.size)
      expect(plain(parseWith(utfParse, bytes).tree)).toEqual(tree)
    }),
  )
})

test('a tree that is cut off or loops gives a message', () => {
  const bytes = modelFile(['HpMount'])
  expect(parseWith(utfParse, bytes.subarray(0, 100)).messages[0].place.offset).toBe(100)
  bytes.writeUInt32LE(44, 56 + 44)
  expect(parseWith(utfParse, bytes).messages[0].reason).toMatch(/back into itself/)
})
