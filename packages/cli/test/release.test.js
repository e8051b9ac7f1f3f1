import fc from 'fast-check'
import {createHash} from 'node:crypto'
import {chmodSync, existsSync, readFileSync, utimesSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {contentsOf, filesIn, folderWith, write} from '../../../test/folders.js'
import {readIni} from '../../../test/formats.js'
import {config, modFolder, run} from '../../../test/mods.js'
import {smallGame} from '../../../test/small-game.js'
import {unpack} from '../../core/dist/import/unpack.js'

const sources = {
  'mod.yaml': `${config}version: 1.2.0\nauthor: R&D\ndescription: </description><data file="x"> Café`,
  'src/DATA/EQUIPMENT/equip.ini.patch.yaml': '- add:\n    - Commodity: {nickname: tea, ids_name: !name Tea}',
  'src/DATA/Zé.txt': 'z',
  'src/DATA/large.txt': Array.from({length: 90_000}, (_, index) => (index * index) % 9973).join(' '),
}
const sha256 = (bytes) => createHash('sha256').update(bytes, 'latin1').digest('hex')

function released(env, ...flags) {
  const root = modFolder(sources)
  run(root, ['build'])
  expect(run(root, ['release', ...flags], env).status).toBe(0)
  return root
}

test('the archives hold the build, and the sums and the manifest are true', () => {
  const root = released()
  const {SHA256SUMS, ...files} = contentsOf(path.join(root, 'release'))
  expect(Object.keys(files)).toEqual(['flmod', 'manifest.json', 'zip'].map((ending) => `kestrel-1.2.0.${ending}`))
  expect(SHA256SUMS).toBe(
    Object.entries(files)
      .map(([name, bytes]) => `${sha256(bytes)}  ${name}\n`)
      .join(''),
  )

  const built = contentsOf(path.join(root, 'dist'))
  const manifest = JSON.parse(readFileSync(path.join(root, 'release/kestrel-1.2.0.manifest.json')))
  expect(manifest.files).toEqual(
    Object.fromEntries(Object.entries(built).map(([name, bytes]) => [name, sha256(bytes)])),
  )
  expect(manifest.base['DATA/EQUIPMENT/equip.ini']).toBe(sha256(smallGame['DATA/EQUIPMENT/equip.ini']))
  expect(manifest.tool).toBe(run(root, ['--version']).stdout.trim())

  for (const ending of ['zip', 'flmod']) {
    const {stdout} = run(root, ['import', '--keep', `release/kestrel-1.2.0.${ending}`, ending, '--format', 'json'])
    expect(stdout).not.toContain('unapplied-edit')
    expect(contentsOf(path.join(root, ending, 'src'))).toEqual({...built, '.gitkeep': ''})
  }
  expect(readFileSync(path.join(root, 'flmod/mod.yaml'), 'utf8')).toMatch(/R&D[^]*‹\/description›.*Café/)
})

test('the bytes do not depend on folder, zone, locale, file times, modes, threads or cache', () => {
  const other = released()
  write(other, {'.mod/cache': 'damaged', release: null})
  utimesSync(path.join(other, 'src/DATA/Zé.txt'), 1e9, 1e9)
  chmodSync(path.join(other, 'src/DATA/large.txt'), 0o755)
  run(other, ['release', '--jobs', '4'], {TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8'})
  const root = released({TZ: 'America/Adak', LC_ALL: 'C'}, '--jobs', '1')
  expect(contentsOf(path.join(other, 'release'))).toEqual(contentsOf(path.join(root, 'release')))
})

test('a lock that is not up to date stops a release', () => {
  const root = modFolder(sources)
  const {status, stdout} = run(root, ['release'])
  expect([status, stdout]).toEqual([1, expect.stringContaining('Run `mod build`, and commit mod.lock')])
  expect(['release', 'mod.lock'].filter((name) => existsSync(path.join(root, name)))).toEqual([])
})

test.each(['zip', 'flmod', 'manifest.json'])('--verify of the %s names each file that differs', (ending) => {
  const root = released()
  const verify = () => run(root, ['release', '--verify', `release/kestrel-1.2.0.${ending}`, '--format', 'json'])
  expect(verify().status).toBe(0)
  write(root, {'src/DATA/large.txt': 'changed', 'src/DATA/Zé.txt': null, 'src/DATA/new.txt': ''})
  const {status, stdout} = verify()
  expect([status, JSON.parse(stdout).differences]).toEqual([
    1,
    [
      {file: 'DATA/Zé.txt', how: 'is only in the release'},
      {file: 'DATA/large.txt', how: 'differs'},
      {file: 'DATA/new.txt', how: 'is only in the rebuild'},
    ],
  ])
})

test('--verify takes SHA256SUMS too, and refuses what is no release', () => {
  const root = released()
  const statusOf = (file) => run(root, ['release', '--verify', file]).status
  write(root, {'a.json': '[]'})
  expect(['release/SHA256SUMS', 'mod.yaml', 'a.json', 'none.zip'].map(statusOf)).toEqual([0, 2, 2, 2])
  write(root, {'src/DATA/new.txt': ''})
  expect(statusOf('release/SHA256SUMS')).toBe(1)
})

test("--out keeps other people's files, and cannot be the sources", () => {
  const out = folderWith({'notes.txt': 'mine'})
  const root = released({}, '--out', out)
  expect(filesIn(out)).toHaveLength(5)
  expect(run(root, ['release', '--out', 'src']).status).toBe(2)
  write(root, {'src/DATA/new.txt': ''})
  expect(run(root, ['release', '--out', out]).status).toBe(0)
  for (const name of ['SHA256SUMS', 'kestrel-1.2.0.zip']) {
    const theirs = folderWith({[name]: 'theirs'})
    expect([run(root, ['release', '--out', theirs]).status, contentsOf(theirs)]).toEqual([2, {[name]: 'theirs'}])
  }
})

test.each(['# checked by me', `MD5 (notes.txt) = ${'0'.repeat(32)}`])(
  '--out keeps sums that have the line %s',
  (line) => {
    const out = folderWith()
    const root = released({}, '--out', out)
    write(out, {SHA256SUMS: `${contentsOf(out).SHA256SUMS}${line}\n`})
    const before = contentsOf(out)
    expect([run(root, ['release', '--out', out]).status, contentsOf(out)]).toEqual([2, before])
  },
)

test('init adds a workflow when asked, also to an existing mod', () => {
  const root = folderWith()
  const workflow = path.join(root, '.github/workflows/mod.yml')
  expect([run(root, ['init']).stdout, existsSync(workflow)]).toEqual([expect.stringContaining('--workflow'), false])
  run(root, ['init', '--workflow'])
  expect(readFileSync(workflow, 'utf8')).toMatch(/pull_request[^]*mod check[^]*mod release/)
})

test.each([
  ['DATA/a.ini.yaml', '- Object: {nickname: a, archetype: b, ids_name: !name A}', 1],
  ['DATA/a.ini.yaml', '- Object: {nickname: a, archetype: b, ids_info: 65600, ids_info_docked: 65601}', 1],
  ['more.frc', 'S 458753 Dock', 1],
  ['nameresources.frc', 'S 196609 Dock', 0],
])('with no base, a release is refused if it needs a line in a file of the game: %#', (name, text, status) => {
  const root = folderWith({'mod.yaml': 'name: a\ngame: freelancer\nrules: {cannot-derive: off}', [`src/${name}`]: text})
  expect(run(root, ['build']).status).toBe(0)
  const released = run(root, ['release'])
  expect([released.status, released.stdout.includes('error[missing-base]')]).toEqual([status, status === 1])
})

test("the manager's edits give what the build does, among lines that are much alike", () => {
  const line = fc.tuple(fc.constantFrom('a', 'ba', 'price'), fc.constantFrom('1', '10', 'x', 'x1, 2'))
  const lines = fc.uniqueArray(line, {maxLength: 3, selector: ([key]) => key})
  const file = fc.uniqueArray(fc.tuple(fc.nat(30), lines, lines, fc.boolean()), {selector: ([name]) => name})
  const files = {'mod.yaml': `${config}flmm: edits`}
  for (const [index, sections] of fc.sample(file, 60).entries()) {
    const text = ([name, old]) => [`[Thing]\nnickname = n${name}`, ...old.map((each) => each.join(' = '))].join('\n')
    const changes = sections.flatMap(([name, , set, isFollowed]) => {
      const place = `{Thing: {nickname: n${name}}}`
      return [
        ...set.map(([key, value]) => `- {edit: ${place}, set: {${key}: [${value}]}}`),
        ...(isFollowed ? [`- {add: {Thing: {nickname: new${name}}}, after: ${place}}`] : []),
      ]
    })
    files[`base/DATA/f${index}.ini`] = sections.map(text).join('\n')
    if (changes.length > 0) files[`src/DATA/f${index}.ini.patch.yaml`] = changes.join('\n')
  }
  const root = modFolder(files)
  expect(run(root, ['build']).status).toBe(0)
  const {stdout} = run(root, ['release'])
  expect(stdout.match(/goes whole/g)?.length ?? 0).toBeLessThan(20)
  run(root, ['import', 'release/kestrel.zip.flmod', 'again', '--base', 'base'])
  expect(run(path.join(root, 'again'), ['build']).status).toBe(0)
  const sectionsIn = (folder) =>
    Object.entries({...contentsOf(path.join(root, 'base')), ...contentsOf(path.join(root, folder))})
      .filter(([name]) => /^DATA\/f\d/.test(name))
      .map(([name, text]) => [name, readIni(Buffer.from(text))])
  expect(sectionsIn('again/dist')).toEqual(sectionsIn('dist'))
})

test('thousands of new sections are still edits', () => {
  const added = Array.from({length: 5001}, (_, index) => `    - Thing: {nickname: n${index}}`)
  const root = modFolder({
    'mod.yaml': `${config}flmm: edits`,
    'base/DATA/things.ini': '[Thing]\nnickname = old',
    'src/DATA/things.ini.patch.yaml': ['- add:', ...added].join('\n'),
  })
  expect(run(root, ['release'])).toMatchObject({status: 0, stdout: expect.not.stringContaining('goes whole')})
})

test('a script numbers all the texts or none, and its cards start as those of shipped scripts', async () => {
  const scriptOf = async (more) => {
    const root = modFolder({
      'mod.yaml': `${config}flmm: edits`,
      'src/DATA/EQUIPMENT/goods.ini.patch.yaml':
        '- {edit: {Good: {price: 425}}, set: {ids_name: !name Gold, ids_info: !card Shiny.}}',
      ...more,
    })
    expect([run(root, ['build']).status, run(root, ['release']).status]).toEqual([0, 0])
    const script = path.join(root, 'opened')
    await unpack(path.join(root, 'release/kestrel.zip.flmod'), script)
    return readFileSync(path.join(script, 'script.xml'), 'latin1')
  }
  expect(await scriptOf({})).toMatch(
    /<xmldata name="card1">\r\n<\?xml version="1.0" encoding="UTF-16"\?><RDL>.*GENERATESTRRES/s,
  )
  for (const more of [{'src/a.text.yaml': 'a: {id: 131100, name: Pinned}'}, {'src/EXE/more.frc': 'S 131073 Dock'}])
    expect(await scriptOf(more)).not.toMatch(/GENERATE|xmldata/)
})
