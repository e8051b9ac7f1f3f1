import {ByteReader} from '@modwright/source/internal'
import {blankImage, channel, checkSides, type Image} from './image.ts'

const [withPalette, trueColor, gray, runLength] = [1, 2, 3, 8]
const [rightToLeft, topToBottom] = [0x10, 0x20]

function readColor(reader: ByteReader, bits: number, hasAlpha: boolean): number[] {
  if (bits === 15 || bits === 16) {
    const pixel = reader.u16le()
    return [0x7c00, 0x3e0, 0x1f, hasAlpha ? 0x8000 : 0].map((mask) => channel(pixel, mask))
  }
  if (bits !== 24 && bits !== 32) reader.fail(16, `no color has ${bits} bits`)
  const [blue, green, red] = [reader.u8(), reader.u8(), reader.u8()]
  return [red, green, blue, bits === 32 ? reader.u8() : 255]
}

export function fromTga(bytes: Buffer): Image {
  const reader: ByteReader = new ByteReader(bytes, 'TGA')
  const [idLength, hasPalette, type] = [reader.u8(), reader.u8(), reader.u8()]
  const [firstColor, colors, colorBits] = [reader.u16le(), reader.u16le(), reader.u8()]
  reader.skip(4)
  const [width, height] = [reader.u16le(), reader.u16le()]
  const [bits, descriptor] = [reader.u8(), reader.u8()]
  const kind = type & ~runLength
  const hasAlpha = (descriptor & 0xf) > 0
  if (kind !== trueColor && !((kind === withPalette || kind === gray) && bits === 8)) {
    reader.fail(2, `type ${type} with ${bits} bits is not known`)
  }
  reader.skip(idLength)
  const palette = Array.from({length: hasPalette ? colors : 0}, () => readColor(reader, colorBits, hasAlpha))

  function readPixel(): number[] {
    if (kind === trueColor) return readColor(reader, bits, hasAlpha)
    const value = reader.u8()
    if (kind === gray) return [value, value, value, 255]
    return palette[value - firstColor] ?? reader.fail(reader.offset - 1, 'a pixel has no color in the palette')
  }

  checkSides(width, height)
  // A packet stands for 128 pixels at most, so a small file cannot ask for a large picture.
  if (width * height > bytes.length * 128) reader.cutOff(Math.ceil((width * height) / 128))
  const image = blankImage(width, height)
  const {rgba} = image
  for (let index = 0; index < width * height;) {
    const packet = type & runLength ? reader.u8() : 0
    const repeated = packet & 0x80 ? readPixel() : undefined
    for (const end = Math.min(index + (packet & 0x7f) + 1, width * height); index < end; index++) {
      const [column, row] = [index % width, Math.floor(index / width)]
      const x = descriptor & rightToLeft ? width - 1 - column : column
      const y = descriptor & topToBottom ? row : height - 1 - row
      rgba.set(repeated ?? readPixel(), (y * width + x) * 4)
    }
  }
  return image
}
