import {readFileSync, statSync, truncateSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {contentsOf, folderWith, under} from '../../../test/folders.js'
import {savedAs} from '../../../test/formats.js'
import {brief, modFolder, modOn, run} from '../../../test/mods.js'
import {crlf, packed, smallIwar2, tug, zipOf} from '../../../test/small-bases.js'

const patch = 'src/resource/sims/tug.ini.patch.yaml'
const output = 'dist/resource/Sims/Tug.ini'

test('a patch changes a file of resource.zip, and leaves the rest of it as it was', async () => {
  const mod = modOn('iwar2', {[patch]: '- {edit: Properties, set: {mass: 700, name: New Tug}}'})
  const result = await mod.build({full: true})
  expect([brief(result), result.written]).toEqual([[], ['resource.zip', 'resource/Sims/Tug.ini']])
  expect(mod.text(output)).toBe(tug.replace('900', '700').replace('Old; Tug', 'New Tug'))
})

test('a loose file wins over the zip, and a new zip is seen', async () => {
  const mod = modOn('iwar2', {[patch]: '- {edit: Properties, set: {mass: 7}}'})
  const built = async (files) => mod.write(files) && (await mod.build()) && mod.text(output)
  await built({})
  expect(
    await built({'base/resource.zip': await zipOf({...packed, 'Sims/Tug.ini': crlf('[Properties]', 'z = 1')})}),
  ).toBe(crlf('[Properties]', 'z = 1', 'mass = 7'))
  expect(await built({'base/resource/sims/tug.ini': crlf('[Properties]', 'loose = 1')})).toBe(
    crlf('[Properties]', 'loose = 1', 'mass = 7'),
  )
})

test.each([
  ['append: {null: wing}', ['null[0] = nose', 'null[1] = tail', 'null[2] = wing']],
  ['append: {null: [a, b]}', ['null[0] = nose', 'null[1] = tail', 'null[2] = a', 'null[3] = b']],
  ['remove: {null: nose}', ['null[1] = tail']],
  ["set: {'null[1]': fin}", ['null[0] = nose', 'null[1] = fin']],
  ['set: {null: [x, y, z]}', ['null[0] = x', 'null[1] = y', 'null[2] = z']],
  ['unset: [null]', null],
])('a patch keeps a list numbered: %s', async (change, lines) => {
  const mod = modOn('iwar2', {[patch]: `- {edit: Subsims, ${change}}`})
  expect([brief(await mod.build()), mod.text(output).match(/^null.*/gm)]).toEqual([[], lines])
})

test.each([
  ['remove: {template: a}', 'template[0]=b|template[1]=c|null[1]=nose'],
  ['remove: {template: a, null: tail}', 'template[0]=b|template[1]=c|null[1]=nose'],
  ['remove: {template: c}, append: {template: d}', 'template[0]=a|null[0]=tail|template[1]=b|template[2]=d'],
  [
    'remove: {null: nose}, append: {template: d, null: fin}',
    'template[0]=a|null[0]=tail|template[1]=b|template[2]=c|template[3]=d|null[3]=fin',
  ],
  [
    'remove: {template: b}, append: [template: d, template: e, null: fin]',
    'template[0]=a|null[0]=tail|template[1]=c|null[1]=nose|template[2]=d|template[3]=e|null[3]=fin',
  ],
])('each item keeps its own mount: %s', async (change, lines) => {
  const sparse = crlf('[Subsims]', 'template[0]=a', 'null[0]=tail', 'template[1]=b', 'template[2]=c', 'null[2]=nose')
  const mod = modOn('iwar2', {'base/resource/sims/tug.ini': sparse, [patch]: `- {edit: Subsims, ${change}}`})
  expect(brief(await mod.build())).toEqual([])
  expect(mod.text(output).replaceAll(' ', '').trim().split('\r\n').slice(1).join('|')).toBe(lines)
})

test('lists that are written row by row go together, and others do not', async () => {
  const map = crlf('[A]', 'name[0]=a', 'x[0]=1', 'name[1]=b', 'x[1]=2', 'other[0]=p', 'other[1]=q')
  const mod = modOn('iwar2', {'base/resource/sims/tug.ini': map, [patch]: '- {edit: A, remove: {name: a}}'})
  await mod.build()
  expect(mod.text(output)).toBe(crlf('[A]', 'name[0] = b', 'x[0] = 2', 'other[0]=p', 'other[1]=q'))
})

test('a release has a zip for mods/, and says what that cannot hold', () => {
  const root = modFolder({'src/resource/a.ini': '[A]', 'src/streams/a.mp3': ''}, 'iwar2')
  const {messages} = JSON.parse(run(root, ['release', '--format', 'json']).stdout)
  expect(messages).toMatchObject([{rule: 'outside-resource', message: expect.stringContaining('streams/a.mp3')}])
  const zip = readFileSync(path.join(root, 'release/kestrel.mods.zip'), 'latin1')
  expect([zip.slice(30, 35), /resource|streams/.test(zip)]).toEqual(['a.ini', false])
  expect(run(root, ['release', '--verify', 'release/kestrel.mods.zip']).status).toBe(0)
})

test('a file comes out in the code page, with CRLF and plain spaces, however it was saved', async () => {
  for (const bytes of Object.values(savedAs('[A]\nname =\xa0"Café"\n'))) {
    const mod = modOn('iwar2', {'src/resource/a.ini': bytes})
    expect([brief(await mod.build()), mod.text('dist/resource/a.ini').trimEnd()]).toEqual([[], '[A]\r\nname = "Café"'])
  }
})

test('each scheme resolves, in any letter case', async () => {
  const values = [
    'INI:/SIMS/tug',
    'ini:/mine',
    'map:/geog/dante',
    'sound:/audio/boom',
    'sound:/audio/music/a',
    'other:/thing',
    'map:/sims/tug',
    '"font:/a b"',
  ]
  const mod = modOn('iwar2', {
    'base/streams/audio/music/a.mp3': '',
    'src/resource/mine.ini': crlf('[Mine]', ...values.map((value, index) => `k${index} = ${value}`)),
  })
  expect((await mod.check()).messages.map(({line, column, severity}) => [line, column, severity])).toEqual([
    [8, 6, 'error'],
    [9, 7, 'warning'],
  ])
})

test('a copy of a file of the game is blamed only for its new faults', async () => {
  const mod = modOn('iwar2', {'src/resource/sims/tug.ini': `${tug}template[3] = fin\r\n`})
  expect(brief(await mod.check())).toEqual(['numbering-gap tug.ini:11:1'])
})

test('`name[]` passes where the engine reads it', async () => {
  const files = {
    'a.ini': '[Mine]\ncolours[] = 1',
    'scripts.ini': '[Mine]\nenter[] = a',
    'b.ini': '[Class]\nown[] = a',
    'c.ini': '[Class]\ntemplate[] = a',
  }
  expect(brief(await modOn('iwar2', under('src/resource', files)).check())).toEqual(['unnumbered-list c.ini:2:1'])
})

test('a patch of a file that the base lacks is an error', async () => {
  expect(brief(await modOn('iwar2', {'src/resource/x.ini.patch.yaml': '- {edit: A, set: {b: 1}}'}).check())).toEqual([
    'patch-mismatch x.ini.patch.yaml:1:1',
  ])
})

test('so is a patch of one that is damaged', async () => {
  const mod = modOn('iwar2', {'base/resource/sims/tug.ini': '[A]\0b', [patch]: '- add: {B: {c: 1}}'})
  expect(brief(await mod.build())).toEqual(['patch-mismatch tug.ini.patch.yaml:1:1'])
})

test('a zip that is cut off names its byte', async () => {
  const mod = modOn('iwar2', {'base/resource.zip': smallIwar2['resource.zip'].subarray(0, 200)})
  await expect(mod.check()).rejects.toThrow(/resource.zip cannot be read: .*cut off at byte 200/)
})

test('an imported mod builds to the same files', async () => {
  const changed = tug.replace('900', '5')
  const mod = {
    'sims/tug.ini': changed,
    'subsims/a.ini': packed['subsims/a.ini'],
    'new.ini': crlf('[N]', 'a[0] = "x y"', 'a[1] = 2'),
    'odd.ini': crlf('[N]', 'a = x y'),
  }
  const folder = folderWith({'old.zip': await zipOf(mod), ...under('game', smallIwar2)})
  expect(run(folder, ['import', 'old.zip', 'new', '--game', 'iwar2', '--base', 'game']).status).toBe(0)
  expect(Object.keys(contentsOf(path.join(folder, 'new/src/resource')))).toEqual([
    'new.ini.yaml',
    'odd.ini.yaml',
    'sims/tug.ini.patch.yaml',
  ])
  run(folder, ['-C', 'new', 'build'])
  expect(contentsOf(path.join(folder, 'new/dist/resource'))).toEqual({
    'Sims/Tug.ini': changed,
    'new.ini': mod['new.ini'],
    'odd.ini': mod['odd.ini'],
  })
})

test('import keeps a file that is too large to compare with the one in resource.zip', async () => {
  const base = {...smallIwar2, 'resource.zip': await zipOf({...packed, 'large.bin': ''})}
  const folder = folderWith({'old/large.bin': '', ...under('game', base)})
  truncateSync(path.join(folder, 'old/large.bin'), 65 * 2 ** 20)
  expect(run(folder, ['import', 'old', 'new', '--game', 'iwar2', '--base', 'game']).status).toBe(0)
  expect(statSync(path.join(folder, 'new/src/resource/large.bin')).size).toBe(65 * 2 ** 20)
})

test('convert knows a Flux file by its look, or by --game', () => {
  const text = crlf('[A]', 'n[0] = "a, b"')
  const folder = folderWith({'a.ini': text})
  run(folder, ['convert', 'a.ini', 'a.ini.yaml'])
  run(folder, ['convert', 'a.ini.yaml', 'b.ini', '--game', 'iwar2'])
  expect(readFileSync(path.join(folder, 'b.ini'), 'latin1')).toBe(text)
})
