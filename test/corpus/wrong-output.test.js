import {cpSync, existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {filesIn, folderWith} from '../folders.js'
import {readDll, readIni, readScene} from '../formats.js'
import {brief, openMod, run} from '../mods.js'
import {corpus, retail} from './corpus.js'
import {cardBytes} from './engine.js'

const cases = corpus && path.join(corpus, '../cases/wrong-output')

function caseOf(name) {
  const root = folderWith()
  const mod = openMod(root, {base: [retail]})
  for (const file of filesIn(path.join(cases, name))) mod.write({[file]: readFileSync(path.join(cases, name, file))})
  return mod
}

function converted(name, ...steps) {
  const root = folderWith()
  cpSync(path.join(cases, name), path.join(root, path.basename(name)))
  for (const [index, output] of steps.entries())
    expect(
      JSON.parse(run(root, ['convert', steps[index - 1] ?? path.basename(name), output, '--format', 'json']).stdout)
        .messages,
    ).toEqual([])
  return readFileSync(path.join(root, steps.at(-1)))
}

const linesOf = async (name) => brief(await caseOf(name).check()).map((message) => message.replace(/:\d+$/, ''))

describe.runIf(cases && existsSync(cases))('the known kinds of wrong output', () => {
  test('light-flags', () => {
    expect(String(converted('light-flags/in.thn', 'a.thn.yaml')).match(/LIT_\w+/g)).toEqual([
      'LIT_DYNAMIC',
      'LIT_AMBIENT',
    ])
  })

  test('card-style', async () => {
    const bitsOf = (card) =>
      [...card.matchAll(/data="(-?\d+)"/g)].map(([, data]) =>
        Buffer.from(Int32Array.of(data).buffer).toString('hex', 1),
      )
    const mod = caseOf('card-style')
    expect(brief(await mod.build())).toEqual(['invalid-source t.text.yaml:4:7'])
    mod.write({'src/t.text.yaml': mod.text('src/t.text.yaml').replace('"0"', '"1"')})
    await mod.build()
    const cards = Object.values(readDll(mod.read('dist/EXE/t.dll')).infocard).join()
    expect([bitsOf(cards), cards.match(/20%+/)[0]]).toEqual([['808080', 'f08010', 'bf1d1d'], '20%'])
    const [frc] = Object.values(readDll(converted('card-style/u.frc', 'u.dll')).infocard)
    expect([bitsOf(frc), frc.match(/color="(?!default).*?"/g)]).toEqual([['f08010', 'c00000'], ['color="red"']])
  })

  test.each([
    ['frc-slips', [3, 4, 4, 6].map((line) => `invalid-source t.frc:${line}`)],
    [
      'rdl-slips',
      ['malformed-rdl', 'rdl-style', 'malformed-rdl', 'malformed-rdl'].map(
        (rule, at) => `${rule} t.text.yaml:${at + 1}`,
      ),
    ],
    ['lua-syntax', ['ctrlz.thn:6', 'nbsp.thn:3', 'semicolon.thn:3'].map((place) => `scene-syntax ${place}`)],
    // Its words pass. It is true that nothing loads its scene.
    ['engine-words', ['unloaded-file a.thn:1']],
  ])('%s', async (name, messages) => expect(await linesOf(name)).toEqual(messages))

  test('scene-keys', async () => {
    const mod = caseOf('scene-keys')
    await mod.build()
    const {entities, events} = readScene(mod.read('dist/DATA/SCRIPTS/a.thn'))
    const [eye, ship, ring] = entities.slice(2)
    expect([eye.cameraprops.farplane, events[1][3].cameraprops, ship.userprops]).toEqual([
      500,
      {far: 900, aspect: 1.85},
      {category: 'Spaceship'},
    ])
    expect(ring.pathprops.path_data.match(/^\w+|\{100\./g)).toEqual(['OPEN', '{100.', '{100.'])
  })

  test('short-entries', async () => {
    const mod = caseOf('short-entries')
    const [sounds, system] = (await mod.build()).written.map((name) => readIni(mod.read(`dist/${name}`)))
    expect(sounds.at(-1).at(-1)).toEqual(['is_2d', 'true'])
    expect(system.find(([, first]) => first?.[1] === 'Li01_02')).toContainEqual(['rotate', '0', '90', '0'])
  })

  test('long-line', async () => {
    const mod = caseOf('long-line')
    await mod.build()
    expect(mod.text('dist/DATA/notes.ini')).toMatch(/^BINI/)
  })

  test('filler-for-bom', async () => {
    const name = 'filler-for-bom/dot.dll'
    expect(cardBytes(converted(name, 'a.text.yaml', 'b.dll'))).toEqual(cardBytes(readFileSync(path.join(cases, name))))
    const source = {'mod.yaml': 'name: a\ngame: freelancer', 'src/a.text.yaml': converted(name, 'a.text.yaml')}
    expect(brief(await openMod(folderWith(source), {base: [retail]}).check())).toEqual([])
  })

  test.each(['flux/sparse.ini', 'flux/keys.ini'])('%s', (name) => {
    const packed = (bytes) => String(bytes).replaceAll(' = ', '=')
    expect(packed(converted(name, 'a.ini.yaml', 'b.ini'))).toBe(packed(readFileSync(path.join(cases, name))))
  })
})
