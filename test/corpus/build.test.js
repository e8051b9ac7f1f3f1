import {cpSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {dllParse, dllStringify} from '../../packages/plugin-dll/dist/index.js'
import {filesIn, folderWith, repository} from '../folders.js'
import {readDll, readIni, readScene} from '../formats.js'
import {run} from '../mods.js'
import {bmod, corpus, original, projectOf, sameSections} from './corpus.js'

function built(root, out, ...flags) {
  expect(run(root, ['build', '--out', out, ...flags]).status).toBe(0)
  expect(filesIn(path.join(root, out))).toEqual(filesIn(bmod))
  return (name) => readFileSync(path.join(root, out, name))
}

describe.runIf(corpus)('the corpus', () => {
  const ending = (suffix) => filesIn(bmod).filter((name) => name.toLowerCase().endsWith(suffix))

  test('builds to its own bytes, and to the same values in every form', () => {
    const root = projectOf('bmod')
    expect(run(root, ['check', '--update-baseline']).status).toBe(0)
    const same = built(root, 'same')
    expect(filesIn(bmod).filter((name) => !same(name).equals(original(name)))).toEqual([])

    const binary = built(root, 'binary', '--ini', 'bini', '--thn', 'bytecode', '--jobs', '4')
    const text = built(root, 'text', '--ini', 'text', '--thn', 'text')
    for (const output of [binary, text]) {
      expect(ending('.ini').filter((name) => !sameSections(readIni(original(name)), readIni(output(name))))).toEqual([])
      expect(
        ending('.thn').filter((name) => !isDeepStrictEqual(readScene(original(name)), readScene(output(name)))),
      ).toEqual([])
    }
    const starting = (output, suffix, magic) =>
      ending(suffix).filter((name) => output(name).toString('latin1', 0, 4) === magic).length
    // Four files of EXE/, HudShift.ini and a file whose lines lack values stay text; so do one program and an empty scene.
    expect([starting(binary, '.ini', 'BINI'), starting(text, '.ini', 'BINI')]).toEqual([1339, 0])
    expect([starting(binary, '.thn', '\x1bLua'), starting(text, '.thn', '\x1bLua')]).toEqual([1506, 0])

    const alone = built(root, 'alone', '--ini', 'bini', '--thn', 'bytecode', '--jobs', '1', '--no-cache')
    expect(filesIn(bmod).filter((name) => !alone(name).equals(binary(name)))).toEqual([])
  }, 300_000)

  test('keeps all its texts through DLL, tree and DLL', () => {
    const counts = {name: 0, infocard: 0}
    for (const name of ending('.dll')) {
      const texts = readDll(original(name))
      expect(
        readDll(
          unified()
            .use(dllParse)
            .use(dllStringify)
            .processSync({value: original(name)}).value,
        ),
      ).toEqual(texts)
      for (const table of Object.keys(counts)) counts[table] += Object.keys(texts[table]).length
    }
    expect(counts).toEqual({name: 13_523, infocard: 5736})
  })

  test('is a base on which the example builds with no message, once its ids have moved', () => {
    const root = folderWith()
    cpSync(path.join(repository, 'examples/kestrel-by-hand'), root, {
      recursive: true,
      filter: (file) => !/(dist|\.mod)$/.test(file),
    })
    run(root, ['ids', 'move', '--base', bmod])
    const {messages, written} = JSON.parse(run(root, ['build', '--base', bmod, '--frozen', '--format', 'json']).stdout)
    expect([messages, written.length]).toEqual([[], 27])
  })
})
