import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {contentsOf, folderWith, write} from '../../../test/folders.js'
import {smallGame} from '../../../test/small-game.js'
import freelancer from '../../game-freelancer/dist/freelancer.js'
import {unpack} from '../../core/dist/import/unpack.js'
import {writeZip} from '../dist/archive/write-zip.js'
import {install, uninstall} from '../dist/internal.js'

const names = fc.constantFrom(
  'DATA/EQUIPMENT/goods.ini',
  'data/equipment/EQUIP.INI',
  'DATA/NEW/a.txt',
  'DATA/NEW/DEEP/é.txt',
  'readme.txt',
)
const outputs = fc.dictionary(names, fc.string({unit: 'grapheme-ascii', maxLength: 20}), {minKeys: 1})

function built(files) {
  const folder = folderWith(files)
  const entries = Object.keys(files).map((name) => [name, path.join(folder, name)])
  return {
    folder,
    files: entries,
    config: {game: freelancer, src: folder, required: [], base: {folders: []}, about: {name: 'kestrel'}},
  }
}

const inLowerCase = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name.toLowerCase(), text]))

test('after any installs the game has the last one, and after an uninstall it is as it was', async () => {
  const property = fc.asyncProperty(fc.array(outputs, {minLength: 1, maxLength: 3}), async (versions) => {
    const game = folderWith(smallGame)
    const before = contentsOf(game)
    for (const files of versions) await install(built(files), game, {})
    const installed = Object.entries(contentsOf(game)).filter(([name]) => !name.startsWith('.'))
    expect(inLowerCase(Object.fromEntries(installed))).toEqual({
      ...inLowerCase(before),
      ...inLowerCase(versions.at(-1)),
    })
    await uninstall(game, {})
    expect([contentsOf(game), existsSync(path.join(game, 'DATA/NEW'))]).toEqual([before, false])
  })
  await fc.assert(property, {numRuns: 20})
})

test("an uninstall does not take away a player's change unless it is forced", async () => {
  const game = folderWith(smallGame)
  await install(built({'readme.txt': 'ours'}), game, {})
  write(game, {'readme.txt': 'theirs'})
  await expect(uninstall(game, {})).rejects.toThrow('readme.txt')
  expect(contentsOf(game)['readme.txt']).toBe('theirs')
  await uninstall(game, {force: true})
  expect(contentsOf(game)['readme.txt']).toBeUndefined()
})

test('an archive has the same bytes from any folder, and a reader of another make gets the files back', async () => {
  const property = fc.asyncProperty(outputs, async (files) => {
    const [first, second, into] = [path.join(folderWith(), 'a.zip'), path.join(folderWith(), 'b.zip'), folderWith()]
    for (const zip of [first, second]) await writeZip(zip, built(files).files)
    expect(readFileSync(second)).toEqual(readFileSync(first))
    await unpack(first, into)
    expect(inLowerCase(contentsOf(into))).toEqual(inLowerCase(files))
  })
  await fc.assert(property, {numRuns: 20})
})
