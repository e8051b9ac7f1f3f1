import type {ByteReader} from '@modwright/source/internal'

export interface Image {
  width: number
  height: number
  /** Four bytes a pixel, red first, from the top left. */
  rgba: Uint8Array
}

const longestSide = 4096

export function blankImage(width: number, height: number, reader: ByteReader): Image {
  if (width < 1 || height < 1 || Math.max(width, height) > longestSide) {
    reader.fail(12, `it is ${width} by ${height} pixels, and a side must be 1 to ${longestSide}`)
  }
  return {width, height, rgba: new Uint8Array(width * height * 4)}
}

/** The channel that a mask picks from a pixel, from 0 to 255. With no mask it is full. */
export function channel(pixel: number, mask: number): number {
  return mask === 0 ? 255 : Math.round((((pixel & mask) >>> 0) / mask) * 255)
}
