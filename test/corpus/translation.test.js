import {cpSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {contentsOf, folderWith, repository} from '../folders.js'
import {readDll} from '../formats.js'
import {brief, openMod, run} from '../mods.js'
import {corpus, retail} from './corpus.js'

describe.runIf(corpus)('translations on the retail game', {timeout: 120_000}, () => {
  test('the example is whole in German and in Russian, with the same data files', async () => {
    const root = folderWith()
    cpSync(path.join(repository, 'examples/kestrel'), root, {
      recursive: true,
      filter: (file) => !/(dist|\.mod|release)$/.test(file),
    })
    const built = {}
    for (const language of ['en', 'de', 'ru']) {
      const result = await openMod(root, {base: [retail], language}).build()
      const {'EXE/kestrel.dll': dll, ...data} = contentsOf(path.join(root, 'dist'))
      built[language] = {
        messages: brief(result).map((each) => each.split(' ')[0]),
        data,
        names: Object.values(readDll(Buffer.from(dll, 'latin1')).name),
      }
    }
    expect(built.de).toEqual({
      messages: [],
      data: built.en.data,
      names: expect.arrayContaining(['Leuchtmoos', 'Sprungloch nach Colorado']),
    })
    expect(built.ru).toEqual({
      messages: ['missing-letters'],
      data: built.en.data,
      names: expect.arrayContaining(['Светомох']),
    })
  })

  test("a table of things is translated by its templates, and a ship by its table's labels", async () => {
    const things = `
- each: ./guns.csv
  make:
    - Equipment: {nickname: own$(mark), like: li_gun01_mark01, name: Talon $(mark), card: 'Mark $(mark) does $(hull_damage) damage.', set: {hull_damage: $(mark * 10)}, sold_at: Li01_01_Base}
- Ship: {nickname: bulwark, like: li_elite, name: Bulwark, sold_at: Li01_02_Base}
`
    const mod = openMod(
      folderWith({
        'mod.yaml': `name: own\ngame: freelancer\nbase: ${JSON.stringify(retail)}\n`,
        'src/a.things.yaml': things,
        'src/guns.csv': 'mark\n1\n2\n',
      }),
      {language: 'de'},
    )
    run(mod.root, ['text', 'extract', 'de'])
    const po = readFileSync(path.join(mod.root, 'lang/de.po'), 'utf8')
    const texts = [...po.matchAll(/^msgid "(.+)"/gm)].map(([, text]) => text)
    expect(texts).toEqual(expect.arrayContaining(['Mark $(mark) does $(hull_damage) damage.', 'Talon $(mark)']))
    expect(texts.length).toBe(2 + 1 + 8)
    mod.write({'lang/de.po': po.replace(/^msgid "(.+)"\nmsgstr ""/gm, 'msgid "$1"\nmsgstr "[$1]"')})
    expect(brief(await mod.build())).toEqual([])
    const {name, infocard} = readDll(mod.read('dist/EXE/own.dll'))
    expect(Object.values(name).sort()).toEqual(['[Bulwark]', '[Talon 1]', '[Talon 2]'])
    for (const words of ['[Mark 2 does 20 damage.]', '[Armor]: 1600', '<TEXT>[Bulwark]</TEXT>'])
      expect(Object.values(infocard).join()).toContain(words)
  })
})
