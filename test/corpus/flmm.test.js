import {cpSync, existsSync, readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {contentsOf, folderWith, repository, write} from '../folders.js'
import {readDll, readIni} from '../formats.js'
import {run} from '../mods.js'
import {cook, recipeNames} from '../recipes.js'
import {corpus, retail} from './corpus.js'

const cases = corpus && path.join(corpus, '../cases/flmm')

function imported(source, base = [path.join(cases, 'base')]) {
  const parent = folderWith()
  const {messages} = JSON.parse(
    run(parent, ['import', source, 'new', ...base.flatMap((each) => ['--base', each]), '--format', 'json']).stdout,
  )
  const root = path.join(parent, 'new')
  const build = (...flags) =>
    run(root, ['build', ...flags]).status === 0 ? contentsOf(path.join(root, 'dist')) : undefined
  return {root, messages, build, dist: build()}
}

/** Each section on a line, without its name. */
const flat = (text) =>
  readIni(Buffer.from(text, 'latin1')).map(([, ...entries]) => entries.map((entry) => entry.join(' ')).join('; '))
const goods = 'DATA/EQUIPMENT/goods.ini'
const about = (text, name) => flat(text).find((line) => line.includes(`nickname ${name}`))

describe.runIf(cases && existsSync(cases))('a script', () => {
  test.each([
    ['append-section', goods, {apple: /^nickname apple; shop_archetype x.3db/, plum: /^(?!.*shop)/}],
    ['partial-line', goods, {apple: /^(?!.*price.*price).*price 1(;|$)/, plum: /^(?!.*price.*price).*price 1(;|$)/}],
    ['several-pairs', goods, {apple: /price 11.*combinable false/}],
    ['comment-tells-apart', 'DATA/fruit.ini', {a: /size 5/, b: /size 1/}],
    ['uncomment', 'DATA/fruit.ini', {a: /ripe true/}],
    ['replace', goods, {plum: /price 31/}],
    ['newfile', 'DATA/fruit.ini', {a: /^nickname a$/}],
    ['first-match', goods, {apple: /price 11/, pear: /price 10/}],
    ['sectionmodify-many', goods, {apple: /price 77/, pear: /price 77/, plum: /price 30/}],
    ['sectionappend-place', 'DATA/fruit.ini', {a: /^nickname a; item first/}],
    ['unclosed-comment', goods, {plum: /price 31/}],
    ['rename-base', 'DATA/EQUIPMENT/goods_off.ini', {plum: /price 30/}],
  ])('%s', (name, file, wanted) => {
    const {dist, messages} = imported(path.join(cases, name))
    for (const [nickname, pattern] of Object.entries(wanted)) expect(about(dist[file], nickname)).toMatch(pattern)
    expect(messages.map(({message}) => message)).toEqual(
      name === 'rename-base' ? [expect.stringContaining('the old one stays')] : [],
    )
  })

  test('that does not fit says so last, and at each build', () => {
    const parent = folderWith()
    const {stdout} = run(parent, [
      'import',
      path.join(cases, 'append-section-absent'),
      'new',
      '--base',
      path.join(cases, 'base'),
    ])
    expect(stdout).toMatch(/nickname = kiwi[^]*NOT WHOLE[^\n]*\n$/)
    expect(run(parent, ['-C', 'new', 'build']).stdout).toContain('unapplied-edit')
    write(parent, {'new/unapplied-edits.xml': null})
    expect(run(parent, ['-C', 'new', 'build']).stdout).toContain('no messages')
  })

  test('keeps its options, with their names', () => {
    const {root, dist, build} = imported(path.join(cases, 'options-default'))
    expect([about(dist[goods], 'plum'), about(build('--set', 'plum_price=high')[goods], 'plum')]).toEqual([
      expect.stringContaining('price 31'),
      expect.stringContaining('price 32'),
    ])
    run(root, ['release'])
    const again = imported(path.join(root, 'release/new-4.2.zip.flmod'))
    expect(readFileSync(path.join(again.root, 'mod.yaml'), 'utf8')).toMatch(
      /title: Fruit Stall 4.2\nsavesafe: true\nmodurl: .*example.org[^]*Plum price[^]*Low[^]*High/,
    )
    expect(about(again.build('--set', 'plum_price=high')[goods], 'plum')).toContain('price 32')
  })

  test('copies, edits and fills files that are no INI', () => {
    const distOf = (name) => imported(path.join(cases, name)).dist
    expect(about(distOf('dest-crosses-header')[goods], 'pear')).toBeUndefined()
    expect(Object.keys(distOf('copyfile-leftover'))).toEqual(['DATA/fruit/peel.txt'])
    expect(distOf('edit-fl')['EXE/start.fl']).toContain('money = 900')
    expect(readDll(Buffer.from(distOf('frc-name')['EXE/Stall.dll'], 'latin1')).name).toEqual({1: 'Fig'})
    expect(imported(path.join(cases, 'release'))).toMatchObject({
      messages: [],
      dist: {'EXE/new.dll': expect.any(String)},
    })
  })
})

describe.runIf(corpus)('on retail', () => {
  test("Cloak's lines stand where its author's finished files have them", () => {
    const {dist, messages, root} = imported(path.join(corpus, 'cloak/flmm'), [retail])
    expect([messages, readFileSync(path.join(root, 'mod.baseline'), 'utf8').includes('- [')]).toEqual([[], false])
    for (const file of [goods, 'DATA/SHIPS/loadouts.ini', 'DATA/INTERFACE/keylist.ini', 'DATA/INTERFACE/keymap.ini']) {
      const cloaked = (bytes) =>
        readIni(bytes).flatMap(
          ([name, ...entries]) =>
            (/cloak/i.test(String(entries)) &&
              name.toLowerCase() +
                entries
                  .filter((entry) => /^(nickname|id)$/i.test(entry[0]) || /cloak/i.test(entry[1]))
                  .map((entry) => entry.slice(0, 2))
                  .sort()
                  .join()
                  .toLowerCase()) ||
            [],
        )
      const old = cloaked(readFileSync(path.join(retail, file)))
      const added = (bytes) => cloaked(bytes).filter((section) => !old.includes(section))
      const ours = added(Buffer.from(dist[file], 'latin1'))
      expect(ours).not.toEqual([])
      expect(added(readFileSync(path.join(corpus, 'cloak/standalone', file)))).toEqual(expect.arrayContaining(ours))
    }
  })

  /** Each INI file's values, with a text of the mod's own in the place of its id. */
  function meaningOf(dist) {
    const dlls = readIni(Buffer.from(dist['EXE/freelancer.ini'] ?? '', 'latin1')).flatMap(([name, ...entries]) =>
      name === 'Resources' ? entries : [],
    )
    const texts = new Map(
      dlls.flatMap(([, name], index) =>
        Object.values(dist[`EXE/${name}`] ? readDll(Buffer.from(dist[`EXE/${name}`], 'latin1')) : {}).flatMap((table) =>
          Object.entries(table).map(([id, text]) => [String((index + 1) * 65536 + Number(id)), text]),
        ),
      ),
    )
    const meant = (value) => texts.get(value) ?? (Number.isNaN(Number(value)) ? value : Math.fround(value))
    const inis = Object.entries(dist).filter(([name]) => /^DATA.*\.ini$|\.fl$/.test(name))
    return Object.fromEntries(
      inis.map(([name, text]) => [
        name,
        readIni(Buffer.from(text, 'latin1')).map(([head, ...entries]) =>
          [head, ...entries.map((entry) => entry.map(meant))].join('\n'),
        ),
      ]),
    )
  }

  function released(root) {
    expect(run(root, ['build', '--base', retail]).status).toBe(0)
    const {stdout} = run(root, ['release', '--base', retail])
    const flmod = readdirSync(path.join(root, 'release')).find((name) => name.endsWith('.zip.flmod'))
    return {stdout, flmod: path.join(root, 'release', flmod), dist: contentsOf(path.join(root, 'dist'))}
  }

  test.each([...recipeNames, 'the example'])(
    'the .flmod of %s means what its build does',
    (name) => {
      const root = recipeNames.includes(name) ? cook(name).root : folderWith()
      if (name === 'the example')
        cpSync(path.join(repository, 'examples/kestrel-by-hand'), root, {
          recursive: true,
          filter: (file) => !/(dist|\.mod|release)$/.test(file),
        })
      const {stdout, flmod, dist} = released(root)
      expect(stdout).not.toMatch(/goes whole, and undoes[^\n]*(?<!no patch\.|only INI files can be edited\.)$/m)
      const again = imported(flmod, [retail])
      expect(again.messages).toEqual([])
      expect(meaningOf(again.dist)).toEqual(meaningOf(dist))
    },
    60_000,
  )

  test('two mods that patch the same lines, and both add texts, keep both changes', () => {
    const flmods = ['Talon', 'Fang'].map((name) => {
      const {root, files} = cook('gun')
      write(
        root,
        Object.fromEntries(
          Object.entries(files).map(([file, text]) => [
            file,
            text.replaceAll('talon', name.toLowerCase()).replaceAll('Talon', name),
          ]),
        ),
      )
      write(root, {'src/DATA/UNIVERSE': null, 'src/DATA/SCRIPTS': null})
      const {flmod, stdout} = released(root)
      expect(stdout).not.toContain('note')
      return flmod
    })
    const first = imported(flmods[0], [retail])
    write(first.root, {'mod.yaml': 'name: first\ngame: freelancer', 'mod.lock': null})
    const lower = first.build()
    const second = imported(flmods[1], [retail, path.join(first.root, 'dist')])
    const both = JSON.stringify(meaningOf({...lower, ...second.dist}))
    for (const line of ['ids_name,Talon', 'ids_name,Fang', 'MarketGood,talon', 'MarketGood,fang'])
      expect(both).toContain(line)
  }, 60_000)
})
