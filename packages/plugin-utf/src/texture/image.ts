import {limits, placeOfByte, Unreadable} from '@modwright/source/internal'

export interface Image {
  width: number
  height: number
  /** Four bytes a pixel, red first, from the top left. */
  rgba: Uint8Array
}

export function checkSides(width: number, height: number): void {
  if (width < 1 || height < 1 || Math.max(width, height) > limits.pictureSide)
    throw new Unreadable(
      placeOfByte(12),
      `This picture is ${width} by ${height} pixels, and a side must be 1 to ${limits.pictureSide}.`,
      'Scale it in a paint program.',
    )
}

export function blankImage(width: number, height: number): Image {
  checkSides(width, height)
  return {width, height, rgba: new Uint8Array(width * height * 4)}
}

export function upsideDown({width, height, rgba}: Image): Image {
  const [flipped, row] = [blankImage(width, height), width * 4]
  for (let y = 0; y < height; y++) flipped.rgba.set(rgba.subarray(y * row, (y + 1) * row), (height - 1 - y) * row)
  return flipped
}

export function isOpaque({rgba}: Image): boolean {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== 255) return false
  return true
}

/** The channel that a mask picks from a pixel, from 0 to 255. With no mask it is full. */
export function channel(pixel: number, mask: number): number {
  return mask === 0 ? 255 : Math.round((((pixel & mask) >>> 0) / mask) * 255)
}
