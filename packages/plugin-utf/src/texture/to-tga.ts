import type {Image} from './image.ts'

const [headerSize, trueColor] = [18, 2]

/** As the game's own are: not packed, with the bottom row first. With 32 bits, the game blends it. */
export function toTga({width, height, rgba}: Image, hasAlpha: boolean): Buffer {
  const bytes = Buffer.alloc(headerSize + width * height * (hasAlpha ? 4 : 3))
  bytes[2] = trueColor
  bytes.writeUInt16LE(width, 12)
  bytes.writeUInt16LE(height, 14)
  bytes[16] = hasAlpha ? 32 : 24
  let to = headerSize
  for (let y = height - 1; y >= 0; y--) {
    for (let from = y * width * 4, end = from + width * 4; from < end; from += 4) {
      bytes[to++] = rgba[from + 2] as number
      bytes[to++] = rgba[from + 1] as number
      bytes[to++] = rgba[from] as number
      if (hasAlpha) bytes[to++] = rgba[from + 3] as number
    }
  }
  return bytes
}
