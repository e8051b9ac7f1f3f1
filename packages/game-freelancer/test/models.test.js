import {expect, test} from 'vitest'
import {ddsFile, u16, u32, utfFile} from '../../../test/binaries.js'
import {extended, modWith} from '../../../test/mods.js'
import {ini} from '../../../test/small-game.js'

// Names and their CRCs, as the retail game's li_heavy_ion_blaster.cmp has them.
const [material, materialCrc] = ['weapon_1', 485249929]
const [mesh, meshCrc] = ['data.equipment.models.weapons.li_heavy_ion_blaster.lod0-112.vms', 147433951]

const text = (value) => Buffer.from(`${value}\0`)
const triangle = Buffer.concat([u32(1, 4), u16(1, 3, 0x2, 3), u32(materialCrc, 0, 0), Buffer.alloc(3 * 2 + 3 * 12)])

const model = ({data = triangle, asks = meshCrc} = {}) =>
  utfFile({VMeshLibrary: {[mesh]: {VMeshData: data}}, VMeshPart: {VMeshRef: u32(60, asks)}})

const library = ({name = material, texture = 'skin.tga', width = 4} = {}) =>
  utfFile({
    'Material library': {[name]: {Dt_name: text('Skin.TGA')}},
    'Texture library': {[texture]: {MIPS: ddsFile({width, height: 4, code: 'DXT1'}, Buffer.alloc(16))}},
  })

const surface = Buffer.concat([Buffer.from('vers'), u32(0, 0, 1), Buffer.from('surf'), u32(4, 0)])

function particles(pair, names) {
  const name = (value) => Buffer.concat([u16(value.length + 1), text(value)])
  const version = Buffer.from(Float32Array.of(1).buffer)
  // The retail game's files give the property Node_Name this number.
  const nodes = names.map((each) => Buffer.concat([name('FxNode1'), u16(0x103), u32(0xefa8ce01), name(each), u16(0)]))
  return utfFile({
    ALEffectLib: {
      ALEffectLib: Buffer.concat([version, u32(1), name('spark'), u32(2, 0, 0, 0, 1, 0, 0, 0, 2, 1, ...pair)]),
    },
    AlchemyNodeLibrary: {AlchemyNodeLibrary: Buffer.concat([version, u32(nodes.length), ...nodes])},
  })
}

const whole = {
  ...extended(
    'DATA/SOLAR/solararch.ini',
    ini('Solar: nickname = buoy | type = SATELLITE | DA_archetype = buoy.3db | material_library = buoy.mat'),
  ),
  'src/DATA/buoy.3db': model(),
  'src/DATA/buoy.mat': library(),
  'src/DATA/buoy.sur': surface,
  'src/DATA/buoy.ale': particles([1, 2], ['one', 'two']),
}

test('a whole model, with its library, surface and effect, raises nothing', async () => {
  expect((await modWith(whole).check()).messages).toEqual([])
})

test.each([
  ['buoy.3db', model().subarray(0, 90), 'damaged-model', /./],
  ['buoy.3db', model({data: triangle.subarray(0, -4)}), 'damaged-model', /is cut off/],
  ['buoy.3db', model({data: Buffer.concat([u32(4, 1), triangle.subarray(8)])}), 'damaged-model', /starts with 4 and 1/],
  ['buoy.3db', model({data: Buffer.from(triangle).fill(0x7, 12, 13)}), 'damaged-model', /0x7 is no format/],
  [
    'buoy.3db',
    model({data: Buffer.from(triangle).fill(6, 24, 25)}),
    'damaged-model',
    /use 6 corners of triangles, and it has 3/,
  ],
  ['buoy.3db', model({asks: 7}), 'damaged-model', /mesh with the CRC 7/],
  ['buoy.mat', library({name: 'other'}), 'missing-material', /material with the CRC 485249929/],
  ['buoy.mat', library({texture: 'other.tga'}), 'missing-material', /texture `skin.tga`/],
  ['buoy.mat', library({width: 6}), 'texture-size', /skin.tga/],
  ['buoy.sur', surface.subarray(0, -2), 'damaged-model', /SUR/],
  ['buoy.sur', Buffer.from('<html>Not found</html>'), 'damaged-model', /vers/],
  ['buoy.ale', particles([1, 9], ['one', 'two']), 'damaged-model', /uses the node 9/],
  ['buoy.ale', particles([1, 2], ['one', 'one']), 'damaged-model', /Two nodes are named `one`/],
])('a fault in %s is one message (%#)', async (name, bytes, ruleId, reason) => {
  const {messages} = await modWith({...whole, [`src/DATA/${name}`]: bytes}).check()
  expect(messages).toMatchObject([{ruleId, reason: expect.stringMatching(reason)}])
})

test('of two materials with one name in a library, the first is the one that can clash', async () => {
  const look = (name) => ({Dt_name: text(name)})
  const clashes = async (first, second) => {
    const solar =
      'Solar: nickname = buoy | DA_archetype = buoy.3db | material_library = buoy.mat | material_library = b.mat'
    const {messages} = await modWith({
      ...whole,
      ...extended('DATA/SOLAR/solararch.ini', ini(solar)),
      'src/DATA/b.mat': utfFile({
        'Material library': {[material]: look(first), [material.toUpperCase()]: look(second)},
      }),
    }).check()
    return messages.some(({ruleId}) => ruleId === 'material-clash')
  }
  expect([await clashes('skin.tga', 'other.tga'), await clashes('other.tga', 'skin.tga')]).toEqual([false, true])
})

test('mod.yaml lifts a limit and adds a word with the line that the message shows', async () => {
  const mod = modWith({
    ...extended('DATA/SHIPS/shiparch.ini', 'hp_type = hp_cloak, HpWeapon01'),
    ...extended('DATA/MISSIONS/scout.ini', ini('EncounterFormation: ship_by_class = 1, 20, sc_fighters')),
  })
  const lines = (await mod.check()).messages.map(({note}) => /put `(.*)` in mod.yaml/.exec(note)[1])
  expect(lines).toEqual(['limits: {ships_in_formation: 20}', 'words: {hardpoint_class: [hp_cloak]}'])
  mod.write({'mod.yaml': [mod.text('mod.yaml'), ...lines].join('\n')})
  expect((await mod.check()).messages).toEqual([])
})
