import fc from 'fast-check'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {parseWith, sectionsOf} from '../../../test/formats.js'
import {iniParse, iniYamlParse, iniYamlStringify} from '../dist/index.js'
import {applyPatch, writePatch} from '../dist/internal.js'

test('any INI text reads back the same from its YAML', () => {
  const pieces = fc.constantFrom(...'ab1-.#:"\'!&*{}|>%@`~? ,=;\\é', '\n', '\n', '\n[S]\n', '<<', '\na = ')
  fc.assert(
    fc.property(fc.array(pieces, {maxLength: 30}), (text) => {
      const source = `[S]\n${text.join('')}`
      const {tree, messages} = parseWith(
        iniYamlParse,
        String(unified().use(iniParse).use(iniYamlStringify).processSync(source)),
      )
      expect([messages, sectionsOf(tree)]).toEqual([[], sectionsOf(parseWith(iniParse, source).tree)])
    }),
    {numRuns: 3000},
  )
})

test('any two files have a patch that turns the one into the other, with twins and groups too', () => {
  const entries = fc.array(
    fc.tuple(fc.constantFrom('x', 'y'), fc.nat(2)).map((pair) => pair.join(' = ')),
    {maxLength: 3},
  )
  const file = fc
    .array(fc.tuple(fc.constantFrom('[S]\nnickname = a', '[S]\nnickname = b', '[S]', '[Part]', '[T]'), entries))
    .map((sections) => sections.map(([name, lines]) => `${name}\n${lines.join('\n')}\n`).join(''))
  const read = (text) => parseWith(iniParse, text).tree
  const belongsTo = (head, member) => head === 'S' && member === 'Part'
  fc.assert(
    fc.property(file, file, (base, target) => {
      const patch = writePatch(read(base), read(target), {belongsTo})
      expect(sectionsOf(applyPatch(read(base), new VFile(patch), {belongsTo}))).toEqual(sectionsOf(read(target)))
    }),
    {numRuns: 2000},
  )
})
