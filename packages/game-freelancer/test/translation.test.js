import {spawnSync} from 'node:child_process'
import {existsSync, readdirSync, statSync} from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {contentsOf} from '../../../test/folders.js'
import {card, parseWith, readDll} from '../../../test/formats.js'
import {brief, config, modWith, openMod, run} from '../../../test/mods.js'
import {projectNamed, requiring} from '../../../test/requiring.js'
import {smallGame} from '../../../test/small-game.js'
import {dllParse, dllStringify} from '../../plugin-dll/dist/index.js'
import {unified} from 'unified'

const hasGettext = spawnSync('msgfmt', ['--version']).status === 0
const gettext = (mod, tool, ...args) =>
  expect(spawnSync(tool, args, {cwd: mod.root, encoding: 'utf8'})).toMatchObject({status: 0})

const equip = 'src/DATA/EQUIPMENT/equip.ini.patch.yaml'
const tea = {[equip]: '- add:\n    Commodity: {nickname: tea, ids_name: !name Tea, ids_info: !card Very **hot**.}\n'}
const header = (charset = 'UTF-8') => `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n`
const poOf = (pairs, charset) =>
  header(charset) +
  Object.entries(pairs)
    .map(([text, words]) => `\nmsgid ${JSON.stringify(text)}\nmsgstr ${JSON.stringify(words)}\n`)
    .join('')
const extract = (mod, ...more) => run(mod.root, ['text', 'extract', 'de', ...more])
const poIn = (mod) =>
  mod
    .read('lang/de.po')
    .toString()
    .replace(/"\r?\n"/g, '')
const idsIn = (mod) => [...poIn(mod).matchAll(/^msgid (".+")/gm)].map(([, text]) => JSON.parse(text))
const fillIn = (mod, pairs) =>
  mod.write({
    'lang/de.po': poIn(mod).replace(
      /^msgid (".+")\nmsgstr ""/gm,
      (all, text) => all.slice(0, -2) + JSON.stringify(pairs[JSON.parse(text)] ?? ''),
    ),
  })

async function inGerman(mod, dll = 'kestrel.dll') {
  const result = await openMod(mod.root, {language: 'de'}).build()
  const {name, infocard} = result.status === 0 ? readDll(mod.read(`dist/EXE/${dll}`)) : {name: {}, infocard: {}}
  return {result, texts: [...Object.values(name), ...Object.values(infocard).map((rdl) => rdl.replace(/<[^>]*>/g, ''))]}
}

describe('extracting', () => {
  test("has the mod's texts as they were written, each with its place and what it is", () => {
    const mod = modWith({
      ...tea,
      'src/a.text.yaml': "20: Fine\nlong: !card ./long.card.md\nbare: '12'\n",
      'src/long.card.md': 'One.\r\n\r\n*Two.*\r\n',
    })
    expect(extract(mod).stdout).toBe('Wrote lang/de.po: 4 texts, 0 translated, 0 to look over, 4 to do.\n')
    expect(idsIn(mod)).toEqual(['Tea', 'Very **hot**.', 'Fine', 'One.\n\n*Two.*'])
    expect(poIn(mod)).toContain(`#: ${equip}:2\n#. the name of the commodity tea\nmsgid "Tea"`)
    expect(poIn(mod)).toContain(`#. the game's text 20\nmsgid "Fine"`)
  })

  test('keeps translations: a reworded one is fuzzy, also under a hashed key, and one that has gone comes back', async () => {
    const rumors = (...texts) => ({
      'src/DATA/notes.ini.yaml': `- Note:\n${texts.map((text) => `  - rumor: !name ${text}\n`).join('')}`,
    })
    const mod = modWith({...tea, ...rumors('The gate is shut', 'Gold is cheap on Denver')})
    extract(mod)
    fillIn(mod, {
      Tea: 'Tee',
      'The gate is shut': 'Tor zu',
      'Gold is cheap on Denver': 'Gold billig',
      'Very **hot**.': 'Sehr **heiß**.',
    })
    mod.write({
      [equip]: '- add:\n    Commodity: {nickname: tea, ids_name: !name Chai}\n',
      ...rumors('Gold is dear on Denver', 'The gate is open'),
    })
    expect(extract(mod).stdout).toContain('3 texts, 0 translated, 3 to look over, 0 to do. It keeps 1 translation')
    for (const [old, text, words] of [
      ['Tea', 'Chai', 'Tee'],
      ['The gate is shut', 'The gate is open', 'Tor zu'],
      ['Gold is cheap on Denver', 'Gold is dear on Denver', 'Gold billig'],
    ])
      expect(poIn(mod)).toContain(`#, fuzzy\n#| msgid "${old}"\nmsgid "${text}"\nmsgstr "${words}"`)
    if (hasGettext) gettext(mod, 'msgfmt', '--check', 'lang/de.po', '-o', 'de.mo')
    mod.write(tea)
    extract(mod)
    const {result, texts} = await inGerman(mod)
    expect(texts).toEqual(expect.arrayContaining(['Tea', 'Sehr heiß.', 'The gate is open']))
    expect(result.messages).toMatchObject([
      {
        severity: 'note',
        reason: '3 of the texts stay as written: 0 with no translation, and 3 marked as needing work.',
      },
    ])
  })

  test('has the texts of each choice of a var', () => {
    const mod = modWith({
      'mod.yaml': `${config}vars: {mode: {choices: [easy, hard]}}\n`,
      [equip]: "- {add: {Commodity: {nickname: tea, ids_name: !name Bitter}}, when: mode == 'hard'}",
    })
    extract(mod)
    expect(idsIn(mod)).toEqual(['Bitter'])
  })

  test('any text and its translation come through the file as they are', {timeout: 60_000}, async () => {
    const text = fc
      .string({unit: fc.constantFrom(...'aä я"\\\n\t#😀=:'), maxLength: 120})
      .map((middle) => `x${middle}y`)
    await fc.assert(
      fc.asyncProperty(fc.uniqueArray(text, {minLength: 20, maxLength: 20}), async (texts) => {
        const mod = modWith({
          'src/a.text.yaml': texts.map((each, at) => `t${at + 10}: ${JSON.stringify(each)}\n`).join(''),
          'lang/de.po': poOf(Object.fromEntries(texts.map((each) => [each, `${each}!`]))),
        })
        expect(extract(mod).stdout).toContain('20 translated')
        if (hasGettext) gettext(mod, 'msgfmt', '--check', 'lang/de.po', '-o', 'de.mo')
        expect((await inGerman(mod)).texts).toEqual(texts.map((each) => `${each}!`))
      }),
      {numRuns: 4},
    )
  })
})

describe('a file as tools save it', () => {
  const words = {Tea: 'Чай', 'Very **hot**.': `Очень **горячий**${', да'.repeat(30)}.`}
  const inCodePage = (text) =>
    Buffer.from([...text].map((letter) => (letter > '\x7f' ? letter.charCodeAt(0) - 0x350 : letter.charCodeAt(0))))

  test.each([
    ['with a BOM and CRLF', `\ufeff${poOf(words).replaceAll('\n', '\r\n')}`],
    ['as UTF-16', Buffer.from(`\ufeff${poOf(words)}`, 'utf16le')],
    ['in a charset that it declares', inCodePage(poOf(words, 'windows-1251'))],
  ])('is read %s, also after it is brought up to date', async (_, po) => {
    const mod = modWith({...tea, 'lang/de.po': po})
    expect((await inGerman(mod)).texts[0]).toBe('Чай')
    expect(extract(mod).stdout).toContain('2 translated')
    expect((await inGerman(mod)).texts[0]).toBe('Чай')
  })

  test.runIf(hasGettext)('keeps its bytes after msgmerge and msgcat have rewrapped it', async () => {
    const mod = modWith({...tea, 'lang/de.po': poOf(words)})
    extract(mod)
    gettext(mod, 'msgmerge', '--width=20', 'lang/de.po', 'lang/de.po', '-o', 'merged.po')
    gettext(mod, 'msgcat', '--sort-output', '--indent', '--to-code=KOI8-R', 'merged.po', '-o', 'lang/de.po')
    const {mtimeMs} = statSync(path.join(mod.root, 'lang/de.po'))
    expect(extract(mod).stdout).toContain('is up to date: 2 texts, 2 translated')
    expect(statSync(path.join(mod.root, 'lang/de.po')).mtimeMs).toBe(mtimeMs)
    expect((await inGerman(mod)).texts).toEqual(['Чай', words['Very **hot**.'].replaceAll('*', '')])
  })

  test.each([
    ['msgid "Tea"\nmsgstr "Tee\n', 4],
    ['msgid "Tea"\nmsgstr "Ein "Tee""\n', 4],
    ['msgid "Tea"\nTee\n', 4],
    ['msgid "Tea"\nmsgid "Ale"\nmsgstr ""\n', 4],
    ['msgid "Tea"\n', 3],
    ['<<<<<<< HEAD\n', 3],
    ['msgid "Tea"\nmsgstr "a"\nmsgid "Tea"\nmsgstr "b"\n', 6],
    ['msgid "Tea"\nmsgstr "T\xe9"\n', 4],
  ])('%j is an error on its line, and stays as it is', async (entry, line) => {
    const po = Buffer.from(header() + entry, 'latin1')
    const mod = modWith({...tea, 'lang/de.po': po})
    expect(brief((await inGerman(mod)).result)).toEqual([`invalid-translation de.po:${line}:1`])
    expect([extract(mod).status > 0, mod.read('lang/de.po')]).toEqual([true, po])
    expect(brief(await mod.build())).toEqual([])
  })
})

describe('building in a language', () => {
  test('changes nothing but the DLL', async () => {
    const mod = modWith({...tea, 'lang/de.po': poOf({Tea: 'Tee', 'Very **hot**.': 'Sehr **heiß**.'})})
    await mod.build()
    const lock = mod.text('mod.lock')
    expect((await inGerman(mod)).result).toMatchObject({messages: [], written: ['EXE/kestrel.dll']})
    expect(mod.text('mod.lock')).toBe(lock)
    expect(run(mod.root, ['build', '--lang', 'fr'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('There is no lang/fr.po. The mod has de.'),
    })
  })

  test('a template is translated once, with its cells, and worked out for each row', async () => {
    const mod = modWith({
      [equip]:
        '- each: ./teas.csv\n  make:\n    - add:\n        Commodity:\n          nickname: tea$(id)\n          volume: $(id * 2)\n          ids_name: !name $(sort) tea $(id)\n          ids_info: !card ./tea.card.md\n',
      'src/DATA/EQUIPMENT/teas.csv': 'id,sort\n1,Green\n2,Black\n',
      'src/DATA/EQUIPMENT/tea.card.md': '$(ids_name) takes $(volume) units.',
    })
    extract(mod)
    expect(idsIn(mod).sort()).toEqual(['$(ids_name) takes $(volume) units.', '$(sort) tea $(id)', 'Black', 'Green'])
    fillIn(mod, {
      '$(ids_name) takes $(volume) units.': '$(volume) Einheiten: $( ids_name ).',
      '$(sort) tea $(id)': 'Nr. $(id), $(sort)',
      Green: 'grün',
      Black: 'schwarz',
    })
    expect((await inGerman(mod)).texts).toEqual([
      'Nr. 1, grün',
      'Nr. 2, schwarz',
      '2 Einheiten: Nr. 1, grün.',
      '4 Einheiten: Nr. 2, schwarz.',
    ])
  })

  test.each([
    ['!name Pay %d0 to %F0v1', 'Zahle %d0', 'lacks `%F0v1`'],
    ['!name Pay', 'Zahle %s0', 'has `%s0`'],
    ['!name Pay $(1 + 1) now', 'Zahle $(zwei)', 'lacks `$(1 + 1)`, and has `$(zwei)`'],
    ['!name Pay %d to %s', 'An %s: %d', 'in that order'],
    ['!card <center>Hot</center>', '<center>Heiß', 'never closed'],
    ['!card Very **hot**', 'Sehr **heiß', 'has no partner'],
    ['!rdl <RDL><TEXT>A</TEXT><PARA/><TEXT>B</TEXT></RDL>', '<RDL><TEXT>A</RDL>', 'breaks the markup'],
  ])('%s as %s is an error on its line', async (source, words, reason) => {
    const mod = modWith({
      'src/a.text.yaml': `own: ${source}\n`,
      'lang/de.po': poOf({[source.replace(/^\S+ /, '')]: words}),
    })
    expect((await inGerman(mod)).result.messages).toMatchObject([
      {fatal: true, file: 'lang/de.po', line: 5, reason: expect.stringContaining(reason)},
    ])
  })

  test("a required mod's own translation counts, unless the project has another; and the game's texts can be translated", async () => {
    const mod = requiring(
      {a: ''},
      projectNamed('a', {...tea, 'lang/de.po': poOf({Tea: 'Tee', 'Very **hot**.': 'Heiß.'})}),
    )
    extract(mod)
    expect(idsIn(mod)).toEqual([])
    extract(mod, '--also', 'a', 'game')
    extract(mod)
    fillIn(mod, {Tea: 'Aufguss', OK: 'Gut'})
    expect((await inGerman(mod)).texts).toEqual(['Aufguss', 'Heiß.'])
    expect(readDll(mod.read('dist/EXE/resources.dll')).name).toEqual({1: 'placeholder', 20: 'Gut'})
  })
})

describe('a base in another language', () => {
  const labels = ['Werte', 'Waffen:', 'Panzerung:', 'Laderaum:', 'Batterien:', 'Optimal:', 'Maximal:', 'Sonstiges:']
  const {tree} = parseWith(dllParse, smallGame['EXE/texts.dll'])
  const texts = [
    ...tree.children,
    {
      type: 'infocard',
      id: 66608 - 65536,
      value: `<RDL>${labels.map((each) => `<TEXT>${each}</TEXT><PARA/>`).join('')}</RDL>`,
    },
  ]
  const german = {
    'base/EXE/texts.dll': unified()
      .use(dllStringify)
      .stringify({type: 'root', children: texts.map((each) => ({...each, language: 1031}))}),
  }
  const ship = {'src/DATA/SHIPS/shiparch.ini.patch.yaml': "- {edit: Ship, set: {hit_pts: 900, ids_info: !stats ''}}"}

  test('is patched in its own language id', async () => {
    const mod = modWith({...german, 'src/a.text.yaml': `65537: Neu\n69000: Weit\n65600: !rdl ${card('Karte')}\n`})
    expect(brief(await mod.build())).toEqual([])
    const written = parseWith(dllParse, mod.read('dist/EXE/texts.dll')).tree.children
    expect(new Set(written.map(({language}) => language))).toEqual(new Set([1031]))
    expect(written.length).toBe(texts.length + 1)
    expect(readDll(mod.read('dist/EXE/texts.dll'))).toMatchObject({
      name: {1: 'Neu', 3464: 'Weit'},
      infocard: {64: card('Karte')},
    })
  })

  test("gives the labels of a ship's table, where the translation has none", async () => {
    const mod = modWith({...german, ...ship, 'lang/de.po': poOf({Armor: 'Rumpf', None: 'Nichts'})})
    const {result, texts} = await inGerman(mod)
    expect([brief(result), texts[0]]).toEqual([
      [],
      expect.stringMatching(/Werte.*Rumpf: 900Laderaum: 0.*Sonstiges: Nichts/),
    ])
  })
})

describe('a release', () => {
  const files = {
    'mod.yaml': `${config}flmm: edits\n`,
    ...tea,
    'lang/de.po': poOf({Tea: 'Grüner Tee'}),
    'lang/ru.po': poOf({Tea: 'Чай'}),
  }

  test('has archives for each language, and the mod manager offers those that its script can hold', async () => {
    const mod = modWith(files)
    await mod.build()
    expect(run(mod.root, ['release']).stdout).toContain('Players cannot choose `ru` in the manager')
    const stems = ['kestrel-de', 'kestrel-ru', 'kestrel']
    expect(readdirSync(path.join(mod.root, 'release')).sort()).toEqual([
      'SHA256SUMS',
      ...stems.flatMap((stem) => ['manifest.json', 'zip', 'zip.flmod'].map((ending) => `${stem}.${ending}`)),
    ])
    for (const name of ['SHA256SUMS', 'kestrel-ru.zip', 'kestrel-de.manifest.json', 'kestrel-de.zip.flmod'])
      expect([name, run(mod.root, ['release', '--verify', `release/${name}`]).status]).toEqual([name, 0])
    for (const [archive, set, name] of [
      ['kestrel', ['--set', 'language=deutsch'], 'Grüner Tee'],
      ['kestrel', [], 'Tea'],
      ['kestrel-de', [], 'Grüner Tee'],
    ]) {
      const again = path.join(mod.root, `again${set.length}${archive}`)
      run(mod.root, ['import', `release/${archive}.zip.flmod`, again, '--base', 'base'])
      run(again, ['build', ...set])
      expect(Object.values(contentsOf(path.join(again, 'dist/EXE'))).join()).toContain(
        Buffer.from(name, 'utf16le').toString('latin1'),
      )
    }
  })

  test('is not written if any language has an error', async () => {
    const mod = modWith({...files, 'lang/ru.po': poOf({Tea: '%s0'})})
    await mod.build()
    expect(run(mod.root, ['release'])).toMatchObject({status: 1, stdout: expect.stringContaining('lang/ru.po:5')})
    expect(existsSync(path.join(mod.root, 'release'))).toBe(false)
  })
})
