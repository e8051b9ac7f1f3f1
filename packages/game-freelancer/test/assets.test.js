import {existsSync, readdirSync} from 'node:fs'
import path from 'node:path'
import jpeg from 'jpeg-js'
import {PNG} from 'pngjs'
import {describe, expect, test} from 'vitest'
import {ddsFile, f32, floatsOf, mp3File, tgaFile, u32, utfEntries, utfFile, wavFile} from '../../../test/binaries.js'
import {brief, config, modWith, run} from '../../../test/mods.js'
import {cornersOfTga, pngFile, quarters} from '../../../test/pictures.js'

const text = (words) => Buffer.from(`${words}\0`)
const upright = f32(1, 0, 0, 0, 1, 0, 0, 0, 1)
const joint = (child, ...position) =>
  Buffer.concat([Buffer.from('Root'.padEnd(64, '\0') + child.padEnd(64, '\0')), f32(...position), upright])
const part = (name) => ({'Object name': text(name), 'File name': text(`${name}.3db`)})
const gun = {Position: f32(1, 0, -2), Orientation: upright, Axis: f32(0, 1, 0), Min: f32(-0.5), Max: f32(1)}
const drone = utfFile({
  Cmpnd: {
    Root: part('Root'),
    Part_a: part('port'),
    Part_b: part('starboard'),
    Cons: {Fix: Buffer.concat([joint('port', -5, 0, 0), joint('starboard', 5, 0, 0)])},
  },
  'Root.3db': {},
  'port.3db': {},
  'starboard.3db': {Hardpoints: {Revolute: {HpWeapon01: gun}}},
})

const leavesOf = (mod, name) =>
  Object.fromEntries(utfEntries(mod.read(`dist/DATA/${name}`)).filter(([, bytes]) => bytes))

async function built(files) {
  const mod = modWith({
    'base/DATA/drone.cmp': drone,
    'base/DATA/fx.txm': utfFile({'Texture library': {'old.tga': {MIP0: Buffer.of(1)}}}),
    ...files,
  })
  return Object.assign(mod, {result: await mod.build()})
}

describe('hardpoints', () => {
  const patched = async (lines) => {
    const mod = await built({'src/DATA/drone.cmp.patch.yaml': `hardpoints:\n  ${lines}\n`})
    expect(brief(mod.result)).toEqual([])
    const all = Object.entries(leavesOf(mod, 'drone.cmp')).filter(([name]) => name.includes('/Hardpoints/'))
    return Object.fromEntries(all.map(([name, bytes]) => [name.replace('.3db/Hardpoints', ''), floatsOf(bytes)]))
  }

  test.each([
    [
      'HpNew: {pos: [0, 1, 2], rotate: [0, 90, 0]}',
      {'Root/Fixed/HpNew/Position': [0, 1, 2], 'Root/Fixed/HpNew/Orientation': [0, 0, 1, 0, 1, 0, -1, 0, 0]},
    ],
    [
      'HpWeapon02: {like: hpweapon01, move: [1, 1, 1]}',
      {'starboard/Revolute/HpWeapon02/Position': [2, 1, -1], 'starboard/Revolute/HpWeapon02/Max': [1]},
    ],
    [
      'HpWeapon02: {mirror: HpWeapon01}',
      {
        'port/Revolute/HpWeapon02/Position': [-1, 0, -2],
        'port/Revolute/HpWeapon02/Min': [-1],
        'port/Revolute/HpWeapon02/Max': [0.5],
      },
    ],
    ['HpWeapon01: {part: Root}', {'Root/Revolute/HpWeapon01/Position': [6, 0, -2]}],
    [
      'HpWeapon01: {limits: [-90, 180]}',
      {'starboard/Revolute/HpWeapon01/Min': [-1.5708], 'starboard/Revolute/HpWeapon01/Max': [3.1416]},
    ],
    [
      'HpWeapon01: {limits: fixed, rotate: [0, 90, 0], turn: [0, 90, 0]}',
      {'starboard/Fixed/HpWeapon01/Orientation': [-1, 0, 0, 0, 1, 0, 0, 0, -1]},
    ],
  ])('%s', async (lines, expected) => expect(await patched(lines)).toMatchObject(expected))

  test('one that is removed leaves nothing', async () => expect(await patched('HpWeapon01: remove')).toEqual({}))

  test.each([
    ['hardpoints: {HpWepon01: {move: [0, 0, 1]}}', 'patch-mismatch', 'Did you mean `HpWeapon01`?'],
    ['hardpoints: {HpWepon01: {pos: [0, 0, 1]}}', 'unclear-meaning', 'Did you mean `HpWeapon01`?'],
    ['hardpoints: {HpNew: {like: HpWeapon01, part: prot}}', 'patch-mismatch', 'Did you mean `port`?'],
    ['hardpoints: {HpNew: {pos: [0, 1]}}', 'invalid-source', 'Write it as [0, -1, -4].'],
    ['hardpoints: {HpNew: {position: [0, 1, 2]}}', 'invalid-source', 'Use one of'],
    ['hardpoints: {HpWeapon01: }', 'invalid-source', 'write `remove`'],
    ['hardpoint: {HpWeapon01: remove}', 'invalid-source', 'Did you mean `hardpoints`?'],
    ['libraries: DATA/fx.txm', 'patch-mismatch', 'Add `from`'],
    ['from: DATA/drone.cmp', 'patch-mismatch', 'Leave out `from`.'],
    ['textures: {a.tga: ./nowhere.png}', 'unusable-file', 'The path counts'],
  ])('%s is a message', async (patch, rules, fix) => {
    const {messages} = (await built({'src/DATA/drone.cmp.patch.yaml': patch})).result
    expect(
      messages
        .map(({ruleId}) => ruleId)
        .sort()
        .join(' '),
    ).toBe(rules)
    expect(messages.map(({note}) => note).join()).toContain(fix)
  })

  test('a copy gets the hitbox, and a new name for just the parts that change', async () => {
    const mod = await built({
      'base/DATA/drone.sur': Buffer.concat([Buffer.from('vers'), f32(2)]),
      'base/DATA/drone.3db': drone,
      'mod.yaml': `${config}rules: {unloaded-file: off}\n`,
      'src/DATA/twin.cmp.patch.yaml': 'from: drone.cmp\nhardpoints: {HpWeapon01: {move: [0, 0, 1]}}',
    })
    expect(brief(mod.result)).toEqual([])
    const leaves = leavesOf(mod, 'twin.cmp')
    const renamed = leaves['Cmpnd/Part_b/File name'].toString().slice(0, -1)
    expect(renamed).toMatch(/^starboard_\w{8}\.3db$/)
    expect(floatsOf(leaves[`${renamed}/Hardpoints/Revolute/HpWeapon01/Position`])).toEqual([1, 0, -1])
    expect(leaves['Cmpnd/Part_a/File name']).toEqual(text('port.3db'))
    expect(mod.read('dist/DATA/twin.sur')).toEqual(mod.read('base/DATA/drone.sur'))
  })

  test('`mod show` and `mod diff` look inside', async () => {
    const {root} = await built({
      'src/DATA/drone.cmp.patch.yaml': 'hardpoints: {HpWeapon01: {pos: [1, 2, 3], turn: [0, 120, 0]}}',
    })
    expect(run(root, ['show', 'drone.cmp']).stdout).toContain(
      'part: starboard\n    pos: [1, 2, 3]\n    rotate: [0, 120, 0]\n    limits: [-28.6, 57.3]',
    )
    expect(run(root, ['diff']).stdout).toContain('[Hardpoint] HpWeapon01\n      pos: 1, 0, -2 -> 1, 2, 3')
  })
})

describe('pictures', () => {
  const [red, green, blue, white] = [
    [0, 0, 255],
    [0, 255, 0],
    [255, 0, 0],
    [255, 255, 255],
  ]
  const painted = (picture) =>
    built({'src/DATA/fx.txm.patch.yaml': 'textures: {OLD.tga: ../Art.png}', 'src/art.png': picture})
  const turned = Buffer.concat([
    Buffer.from(
      '\xff\xd8\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0',
      'latin1',
    ),
    jpeg.encode(quarters(16), 100).data.subarray(2),
  ])

  test.each([
    ['PNG', pngFile(16), [blue, white, red, green]],
    ['JPEG', jpeg.encode(quarters(16), 100).data, [blue, white, red, green]],
    ['JPEG of a camera that was held on its side', turned, [white, green, blue, red]],
    [
      'TGA from the top',
      tgaFile({width: 2, height: 2, bits: 24, descriptor: 0x20}, [red, green, blue, white].flat()),
      [blue, white, red, green],
    ],
    [
      'TGA with an idle fourth byte',
      tgaFile(
        {width: 2, height: 2},
        [blue, white, red, green].flatMap((each) => [...each, 0]),
      ),
      [blue, white, red, green],
    ],
    [
      'DDS',
      ddsFile({width: 2, height: 2, bits: 32, masks: [0xff, 0xff00, 0xff0000, 0xff000000]}, quarters(2).data),
      [blue, white, red, green],
    ],
  ])('a %s is stored bottom row first with 24 bits, and does not ship', async (_, picture, corners) => {
    const mod = await painted(picture)
    expect(brief(mod.result)).toEqual([])
    const stored = cornersOfTga(leavesOf(mod, 'fx.txm')['Texture library/old.tga/MIP0'])
    expect(stored.map((color) => color.map((value) => Math.round(value / 255) * 255))).toEqual(corners)
    expect(mod.result.written).toEqual(['DATA/fx.txm'])
  })

  test('a wrong size is scaled with a note, alpha is kept, and the levels go down to one pixel', async () => {
    const mod = await painted(pngFile(14, 4, 100))
    expect(mod.result.messages.map(({reason}) => reason)).toEqual([
      expect.stringContaining('14 by 4 pixels, and was scaled to 16 by 4'),
    ])
    const levels = Object.values(leavesOf(mod, 'fx.txm'))
    expect(levels.map((tga) => `${tga[12]}x${tga[14]}x${tga[16]}`)).toEqual([
      '16x4x32',
      '8x2x32',
      '4x1x32',
      '2x1x32',
      '1x1x32',
    ])
    expect(cornersOfTga(levels[0])[1]).toEqual([...white, 100])
  })

  test.each([
    [pngFile(16).subarray(0, 60), 'it is cut off at byte 60'],
    [
      Buffer.concat([pngFile(16).subarray(0, 16), Buffer.of(0, 1, 0, 0), pngFile(16).subarray(20)]),
      'a side must be 1 to 4096',
    ],
    [Buffer.from('GIF89a'), 'no PNG, JPEG, TGA or DDS'],
    [jpeg.encode(quarters(64), 90).data.subarray(0, 700), 'JPEG file is damaged'],
  ])('a picture that cannot be used is an error on its line (%#)', async (picture, reason) => {
    const {result} = await painted(picture)
    expect(brief(result)).toEqual(['invalid-source fx.txm.patch.yaml:1:21'])
    expect(result.messages[0].reason).toContain(reason)
  })

  test('an edit of a picture writes only its library again', async () => {
    const mod = await built({
      'base/DATA/other.txm': utfFile({}),
      'src/DATA/fx.txm.patch.yaml': 'textures: {old.tga: ./a.png}',
      'src/DATA/other.txm.patch.yaml': 'textures: {new.tga: ./b.png}',
      'src/DATA/a.png': pngFile(4),
      'src/DATA/b.png': pngFile(4),
    })
    mod.write({'src/DATA/b.png': pngFile(8)})
    expect(await mod.build()).toMatchObject({written: ['DATA/other.txm'], counts: {parsed: 1}})
  })

  test('a patch whose name has a slip starts a file that nothing loads', async () => {
    const {result} = await built({
      'src/DATA/fz.txm.patch.yaml': 'textures: {old.tga: ./a.png}',
      'src/DATA/a.png': pngFile(4),
    })
    expect(result.messages).toMatchObject([{ruleId: 'unloaded-file', note: 'Did you mean `DATA/fx.txm`?'}])
  })

  test('`!icon` makes a model with names of its own, which `mod convert` gives back as the picture', async () => {
    const mod = await built({
      'src/DATA/EQUIPMENT/goods.ini.patch.yaml':
        '- edit: {Good: {nickname: commodity_gold}}\n  set: {item_icon: !icon ./a.png, shop_archetype: !icon ./b.png}',
      'src/DATA/EQUIPMENT/a.png': pngFile(64),
      'src/DATA/EQUIPMENT/b.png': pngFile(64),
    })
    expect(brief(mod.result)).toEqual([])
    const icons = readdirSync(path.join(mod.root, 'dist/DATA/EQUIPMENT/MODELS/ICONS')).map(
      (name) => `EQUIPMENT/MODELS/ICONS/${name}`,
    )
    expect(mod.text('dist/DATA/EQUIPMENT/goods.ini')).toContain(icons[0].replaceAll('/', '\\'))
    const names = icons.flatMap((icon) =>
      Object.keys(leavesOf(mod, icon)).flatMap((name) => /library\/(.*)\/(VMeshData|Type|MIP0)/i.exec(name)?.[1] ?? []),
    )
    expect(new Set(names).size).toBe(6)
    expect(run(mod.root, ['convert', `dist/DATA/${icons[0]}`, 'out.png']).status).toBe(0)
    expect(PNG.sync.read(mod.read('out.png')).data).toEqual(quarters(64).data)
  })
})

describe('sounds', () => {
  const made = async (sound) =>
    (await built({'src/DATA/AUDIO/horn.wav.patch.yaml': 'sound: ./take.mp3', 'src/DATA/AUDIO/take.mp3': sound})).read(
      'dist/DATA/AUDIO/horn.wav',
    )
  const samplesOf = (wav) => Array.from({length: 4000}, (_, at) => wav.readInt16LE(244 + at * 2))

  test('a WAV becomes 16-bit mono at 22,050 Hz with the same tone', async () => {
    const [wav, expected] = [await made(wavFile({rate: 48000, channels: 2, bits: 24})), wavFile()]
    expect(wav.subarray(8, 40)).toEqual(expected.subarray(8, 40))
    const wanted = samplesOf(expected)
    expect(Math.max(...samplesOf(wav).map((value, at) => Math.abs(value - wanted[at])))).toBeLessThan(100)
  })

  test('a tone that the new rate cannot hold is taken out', async () => {
    expect(Math.max(...samplesOf(await made(wavFile({rate: 48000, hertz: 20000}))))).toBeLessThan(100)
  })

  test('an MP3 loses its tag and keeps its frames', async () => {
    const wav = await made(Buffer.concat([Buffer.from('ID3\x03\0\0\0\0\0\x02ab'), mp3File(3)]))
    expect(wav.subarray(50)).toEqual(
      Buffer.concat([
        Buffer.from('fact'),
        u32(4, 1728),
        Buffer.from('trim'),
        u32(4, 0),
        Buffer.from('data'),
        u32(312),
        mp3File(3),
      ]),
    )
  })

  test.each([
    [mp3File(3).subarray(0, 300), 'cut off at byte 300'],
    [wavFile().subarray(0, 300), 'cut off at byte 300'],
    [Buffer.from('OggS'), 'no WAV or MP3'],
    [mp3File(35_000), 'longer than 15 minutes'],
  ])('a sound that cannot be used is an error (%#)', async (sound, reason) => {
    const {result} = await built({
      'src/DATA/AUDIO/horn.wav.patch.yaml': 'sound: ./a.mp3',
      'src/DATA/AUDIO/a.mp3': sound,
    })
    expect(result.messages).toMatchObject([{fatal: true, reason: expect.stringContaining(reason)}])
  })
})

test('a plugin gets a model only if its pattern names the ending', async () => {
  const plugin = (files) =>
    `export default () => ({transformers: [{files: ${files}, transform: (tree) => tree.children.push({type: 'leaf', name: 'mark', bytes: Buffer.of(1)})}]})`
  const mod = await built({
    'mod.yaml': `${config}plugins: [./p.mjs]\n`,
    'p.mjs': plugin('/own/'),
    'src/DATA/own.cmp': drone,
  })
  expect(mod.read('dist/DATA/own.cmp')).toEqual(drone)
  mod.write({'p.mjs': plugin('/\\.cmp$/')})
  await mod.build()
  expect(utfEntries(mod.read('dist/DATA/own.cmp'))).toEqual([...utfEntries(drone), ['mark', Buffer.of(1)]])
  expect(existsSync(path.join(mod.root, 'dist/DATA/drone.cmp'))).toBe(false)
})
