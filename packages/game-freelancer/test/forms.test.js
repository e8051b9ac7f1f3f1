import {expect, test} from 'vitest'
import {readDll, readIni, readScene, savedAs} from '../../../test/formats.js'
import {brief, config, extended, modWith} from '../../../test/mods.js'
import {ini} from '../../../test/small-game.js'

const scene = 'duration = 1 -- café\nentities = {{entity_name = "s", type = SCENE}}\nevents = {}\n'

test('files that are already right for the game are copied byte for byte', async () => {
  const files = {
    'DATA/a.ini': '; caf\xc3\xa9\r\n[A]\n x=1 ',
    'DATA/SCRIPTS/INTRO/intro.thn': scene,
    'DATA/b.wav': 'RIFF\0\xff\0\0WAVE',
  }
  const mod = modWith(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/${name}`, Buffer.from(text, 'latin1')])),
  )
  await mod.build()
  for (const [name, text] of Object.entries(files)) expect(mod.text(`dist/${name}`)).toBe(text)
})

test.each(Object.entries(savedAs('[A]\nx = Café\n')))(
  'an INI saved as %s comes out in the code page',
  async (_, bytes) => {
    const mod = modWith({'src/DATA/a.ini': bytes})
    await mod.build()
    expect(
      mod
        .text('dist/DATA/a.ini')
        .split(/[\r\n]+/)
        .slice(0, 2),
    ).toEqual(['[A]', 'x = Caf\xe9'])
  },
)

test('a character that the code page lacks is an error, until mod.yaml chooses another', async () => {
  const mod = modWith({'src/DATA/a.ini': '[A]\nx = Да'})
  expect(brief(await mod.build())).toEqual(['unwritable-value a.ini:2:5'])
  mod.write({'mod.yaml': `${config}codepage: 1251`})
  await mod.build()
  expect(mod.text('dist/DATA/a.ini')).toBe('[A]\nx = \xc4\xe0')
})

test('the schema picks the types of BINI', async () => {
  const mod = modWith(
    {
      ...extended(
        'DATA/EQUIPMENT/equip.ini',
        ini('Commodity: nickname = 7 | hit_pts = 3000000000 | ids_info = 065600'),
      ),
      ...extended('DATA/initialworld.ini', ini('locked_gates: locked_gate = 2298368769')),
    },
    {forms: {ini: 'bini'}},
  )
  await mod.build()
  expect(readIni(mod.read('dist/DATA/EQUIPMENT/equip.ini')).at(-1).slice(2)).toEqual([
    ['hit_pts', '3000000000.0'],
    ['ids_info', '65600'],
  ])
  expect(mod.text('dist/DATA/EQUIPMENT/equip.ini')).toContain('\x007\0')
  expect(readIni(mod.read('dist/DATA/initialworld.ini')).at(-1)[1][1] >>> 0).toBe(2298368769)
})

test('what other programs read, or BINI cannot hold, stays text', async () => {
  const files = {'EXE/plugin.ini': '[A]', 'DATA/INTERFACE/HudShift.ini': '[A]', 'DATA/a.ini': '[A]\n@include b.ini'}
  const mod = modWith(Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/${name}`, text])), {
    forms: {ini: 'bini'},
  })
  await mod.build()
  for (const [name, text] of Object.entries(files)) expect(mod.text(`dist/${name}`)).toBe(text)
})

test('a scene takes the form that is asked for, and a program keeps its own', async () => {
  const mod = modWith(
    {'src/DATA/SCRIPTS/INTRO/intro.thn': scene, 'src/DATA/SCRIPTS/stand.thn': 'dofile("a")'},
    {forms: {thn: 'bytecode'}},
  )
  expect(brief(await mod.build())).toEqual(['scene-not-checked stand.thn:1:1'])
  expect(mod.text('dist/DATA/SCRIPTS/INTRO/intro.thn').slice(0, 5)).toBe('\x1bLua2')
  expect(readScene(mod.read('dist/DATA/SCRIPTS/INTRO/intro.thn'))).toEqual(readScene(scene))
  expect(mod.text('dist/DATA/SCRIPTS/stand.thn')).toBe('dofile("a")')
})

test('text in another code page is a message, until mod.yaml names it', async () => {
  const mod = modWith({'src/infocards.txt': Buffer.from('20\nNAME\n\xcf\xf0\xe8\xe2\xe5\xf2', 'latin1')})
  expect(brief(await mod.build())).toEqual(['unclear-encoding infocards.txt:3:1'])
  mod.write({'mod.yaml': `${config}codepage: 1251`})
  await mod.build()
  expect(readDll(mod.read('dist/EXE/resources.dll')).name[20]).toBe('Привет')
})

test('a letter and its accent are one character', async () => {
  const mod = modWith({'src/DATA/a.ini.yaml': '- A: {x: Cafe\u0301}'})
  await mod.build()
  expect(mod.text('dist/DATA/a.ini')).toContain('Caf\xe9')
})
