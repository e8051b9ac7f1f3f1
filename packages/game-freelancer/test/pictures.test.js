import fc from 'fast-check'
import {PNG} from 'pngjs'
import {expect, test} from 'vitest'
import {ddsFile, iconFile, tgaFile, u16, u32} from '../../../test/binaries.js'
import {folderWith, write} from '../../../test/folders.js'
import {openAtlas} from '../dist/atlas/index.js'

function decoder() {
  const root = folderWith({'EXE/freelancer.ini': ''})
  return async (picture) =>
    write(root, {'icon.3db': iconFile(picture)}) && (await openAtlas(root)).pictures('icon.3db')[0]
}

const [red, green, blue] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
]
const tall = {width: 1, height: 2}
const wide = {width: 4, height: 1}
const redToBlue = Buffer.concat([u16(0xf800, 0x001f), u32(0b11100100)])
const shades = [red, blue, [170, 0, 85, 255], [85, 0, 170, 255]]
const withAlphas = (...alphas) => shades.map((color, index) => color.with(3, alphas[index]))

const samples = {
  'a palette, from the bottom': [
    tgaFile(
      {
        ...tall,
        type: 1,
        bits: 8,
        palette: [
          [255, 0, 0],
          [0, 0, 255],
        ],
      },
      [0, 1],
    ),
    [red, blue],
  ],
  '16 bits, from the top': [tgaFile({...tall, bits: 16, descriptor: 0x20}, u16(0x7c00, 0x03e0)), [red, green]],
  '24 bits in runs': [
    tgaFile({...wide, type: 10, bits: 24}, [0x82, 0, 255, 0, 0, 255, 0, 0]),
    [green, green, green, blue],
  ],
  DXT1: [ddsFile({...wide, code: 'DXT1'}, redToBlue), shades],
  'DXT1 with holes': [
    ddsFile({...wide, code: 'DXT1'}, Buffer.concat([u16(0x001f, 0xf800), u32(0b11100100)])),
    [blue, red, [128, 0, 128, 255], [0, 0, 0, 0]],
  ],
  DXT3: [ddsFile({...wide, code: 'DXT3'}, Buffer.concat([u32(0xf810, 0), redToBlue])), withAlphas(0, 17, 136, 255)],
  DXT5: [
    ddsFile({...wide, code: 'DXT5'}, Buffer.concat([Buffer.of(70, 0), u16(0o7210, 0, 0), redToBlue])),
    withAlphas(70, 0, 60, 10),
  ],
  'plain DDS, from the bottom': [
    ddsFile({...tall, bits: 16, masks: [0xf800, 0x7e0, 0x1f, 0]}, u16(0x7e0, 0x1f)),
    [blue, green],
  ],
}

test.each(Object.entries(samples))('reads %s', async (_, [picture, pixels]) => {
  expect([...(await decoder()(picture)).rgba]).toEqual(pixels.flat())
})

test('any row of pixels comes out, also as a PNG', async () => {
  const decode = decoder()
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(...Array(4).fill(fc.nat(255))), {minLength: 1}), async (pixels) => {
      const picture = await decode(
        tgaFile(
          {width: pixels.length, height: 1},
          pixels.flatMap(([r, g, b, a]) => [b, g, r, a]),
        ),
      )
      const png = Buffer.from(picture.png())
      expect([...PNG.sync.read(png).data]).toEqual(pixels.flat())
    }),
  )
})

test('a damaged picture decodes or names its byte', async () => {
  const decode = decoder()
  const sample = fc.constantFrom(...Object.values(samples).map(([picture]) => picture))
  await expect(decode(samples.DXT1[0].subarray(0, 130))).rejects.toThrow(/icon.3db, byte \d+: .*cut off/)
  await fc.assert(
    fc.asyncProperty(sample, fc.nat(), fc.nat(255), async (picture, at, value) => {
      try {
        const {width, height, rgba} = await decode(Buffer.from(picture.with(at % picture.length, value)))
        return rgba.length === width * height * 4
      } catch (error) {
        return error.name === 'Fault' && /byte \d+/.test(error.message)
      }
    }),
    {numRuns: 300},
  )
})
