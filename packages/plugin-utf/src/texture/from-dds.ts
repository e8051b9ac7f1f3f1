import {ByteReader} from '@modwright/source/internal'
import {blankImage, channel, checkSides, type Image} from './image.ts'

const headerSize = 128
const [hasAlpha, isCompressed] = [1, 4]

function blend(from: number, to: number, part: number): number {
  return Math.round(from + (to - from) * part)
}

/** The alpha of each of a block's sixteen pixels. */
function readAlphas(reader: ByteReader, code: string): number[] {
  const bits = reader.bytes.readBigUInt64LE(reader.skip(8))
  const fields = (start: number, size: number): number[] =>
    Array.from({length: 16}, (_, index) => Number(BigInt.asUintN(size, bits >> BigInt(start + index * size))))
  if (code === 'DXT3') return fields(0, 4).map((alpha) => alpha * 17)
  const [first = 0, last = 0] = fields(0, 8)
  const steps = first > last ? 7 : 5
  const between = Array.from({length: steps - 1}, (_, step) => blend(first, last, (step + 1) / steps))
  const table = [first, last, ...between, 0, 255]
  return fields(16, 3).map((index) => table[index] ?? 0)
}

function readBlock(reader: ByteReader, code: string): number[][] {
  const alphas = code === 'DXT1' ? undefined : readAlphas(reader, code)
  const ends = [reader.u16le(), reader.u16le()] as const
  const [first = [], last = []] = ends.map((color) => [0xf800, 0x7e0, 0x1f, 0].map((mask) => channel(color, mask)))
  const mix = (part: number): number[] => first.map((value, index) => blend(value, last[index] ?? 0, part))
  const table = [first, last, ...(alphas || ends[0] > ends[1] ? [mix(1 / 3), mix(2 / 3)] : [mix(1 / 2), [0, 0, 0, 0]])]
  const indexes = reader.u32le()
  return Array.from({length: 16}, (_, pixel) => {
    const color = table[(indexes >>> (pixel * 2)) & 3] ?? []
    return alphas ? color.with(3, alphas[pixel] ?? 0) : color
  })
}

/** Reads the largest level. */
export function fromDds(bytes: Buffer): Image {
  const reader: ByteReader = new ByteReader(bytes, 'DDS')
  if (bytes.toString('latin1', reader.skip(headerSize), 4) !== 'DDS ') reader.fail(0, 'it does not start with "DDS "')
  const [width, height] = [bytes.readUInt32LE(16), bytes.readUInt32LE(12)]
  checkSides(width, height)
  if (width * height > bytes.length * 2) reader.cutOff(headerSize + Math.ceil((width * height) / 2))
  const image = blankImage(width, height)
  const {rgba} = image
  const [flags, code, bits] = [bytes.readUInt32LE(80), bytes.toString('latin1', 84, 88), bytes.readUInt32LE(88)]
  if (flags & isCompressed) {
    if (!/^DXT[135]$/.test(code)) reader.fail(84, 'it is not DXT1, DXT3 or DXT5')
    for (let top = 0; top < height; top += 4) {
      for (let left = 0; left < width; left += 4) {
        for (const [pixel, color] of readBlock(reader, code).entries()) {
          const [x, y] = [left + (pixel % 4), top + (pixel >> 2)]
          if (x < width && y < height) rgba.set(color, (y * width + x) * 4)
        }
      }
    }
    return image
  }
  if (![16, 24, 32].includes(bits)) reader.fail(88, `no color has ${bits} bits`)
  const masks = [92, 96, 100, 104].map((at) => (at < 104 || flags & hasAlpha ? bytes.readUInt32LE(at) : 0))
  for (let index = 0; index < width * height; index++) {
    const pixel = bytes.readUIntLE(reader.skip(bits / 8), bits / 8)
    rgba.set(
      masks.map((mask) => channel(pixel, mask)),
      index * 4,
    )
  }
  return image
}
