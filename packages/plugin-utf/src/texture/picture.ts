import {createRequire} from 'node:module'
import {inflateSync} from 'node:zlib'
import {asBuffer, ByteReader, limits, placeOfByte, Unreadable} from '@modwright/source/internal'
import type * as Jpeg from 'jpeg-js'
import type * as Png from 'pngjs'
import {fromDds} from './from-dds.ts'
import {fromTga} from './from-tga.ts'
import {blankImage, checkSides, type Image} from './image.ts'

// By name, so that they are loaded only for a mod that has pictures, and with no waiting.
const load = createRequire(import.meta.url)
const png = (): typeof Png.PNG => (load('pngjs') as typeof Png).PNG

function decoding<Result>(bytes: Buffer, format: string, decode: () => Result): Result {
  try {
    return decode()
  } catch (error) {
    if (error instanceof Unreadable) throw error
    return new ByteReader(bytes, format).fail(0, error instanceof Error ? error.message : String(error))
  }
}

function fromPng(bytes: Buffer): Image {
  const reader: ByteReader = new ByteReader(bytes, 'PNG')
  const packed: Buffer[] = []
  let pixels = 0
  for (reader.skip(8); reader.offset < bytes.length;) {
    const length = reader.u32be()
    const type = bytes.toString('latin1', reader.skip(4), reader.offset)
    const data = bytes.subarray(reader.skip(length), reader.offset)
    reader.skip(4)
    if (type === 'IEND') break
    if (type === 'IDAT') packed.push(data)
    if (type !== 'IHDR' || length < 8) continue
    checkSides(data.readUInt32BE(0), data.readUInt32BE(4))
    pixels = (data.readUInt32BE(0) + 8) * (data.readUInt32BE(4) + 8)
  }
  return decoding(bytes, 'PNG', () => {
    // The library unpacks an interlaced file with no limit, and takes one that ends early.
    inflateSync(Buffer.concat(packed), {maxOutputLength: pixels * 9 + 1})
    const {width, height, data} = png().sync.read(bytes.subarray(0, reader.offset))
    return {width, height, rgba: data}
  })
}

/** How a camera says that it was held: 1 is upright. */
function orientationIn(exif: Buffer): number {
  const little = exif.indexOf('II*\0')
  const at = exif.indexOf(little >= 0 ? '\x12\x01\x03\0\x01\0\0\0' : '\x01\x12\0\x03\0\0\0\x01', 0, 'latin1')
  return (at >= 0 && exif[at + (little >= 0 ? 8 : 9)]) || 1
}

function upright(image: Image, orientation: number): Image {
  if (orientation < 2 || orientation > 8) return image
  const {width, height, rgba} = image
  const isOnItsSide = orientation > 4
  const [flipsX, flipsY] = [[2, 3, 7, 8].includes(orientation), [3, 4, 6, 7].includes(orientation)]
  const made = isOnItsSide ? blankImage(height, width) : blankImage(width, height)
  for (let from = 0; from < width * height; from++) {
    const [column, row] = [from % width, Math.floor(from / width)]
    const [x, y] = [flipsX ? width - 1 - column : column, flipsY ? height - 1 - row : row]
    const to = isOnItsSide ? x * height + y : y * width + x
    for (let channel = 0; channel < 4; channel++) made.rgba[to * 4 + channel] = rgba[from * 4 + channel] as number
  }
  return made
}

/** The size comes before the pixels, so a picture that is too large is refused unread. */
function checkJpegSides(bytes: Buffer): void {
  for (let at = 2; at + 9 <= bytes.length && bytes[at] === 0xff; at += 2 + bytes.readUInt16BE(at + 2))
    if ([0xc0, 0xc1, 0xc2].includes(bytes[at + 1] as number))
      return checkSides(bytes.readUInt16BE(at + 7), bytes.readUInt16BE(at + 5))
}

function fromJpeg(bytes: Buffer): Image {
  checkJpegSides(bytes)
  return decoding(bytes, 'JPEG', () => {
    const options = {
      useTArray: true,
      tolerantDecoding: false,
      maxResolutionInMP: limits.pictureSide ** 2 / 1e6 + 1,
    } as const
    const {width, height, data, exifBuffer} = (load('jpeg-js') as typeof Jpeg).decode(
      bytes,
      options,
    ) as Jpeg.UintArrRet & {exifBuffer?: Uint8Array}
    checkSides(width, height)
    return upright({width, height, rgba: data}, orientationIn(asBuffer(exifBuffer ?? '')))
  })
}

/** Some programs fill the fourth byte of a pixel with zeros, and mean no alpha by it. */
function withoutIdleAlpha(image: Image): Image {
  const {rgba} = image
  if (rgba.every((value, at) => at % 4 !== 3 || value === 0)) for (let at = 3; at < rgba.length; at += 4) rgba[at] = 255
  return image
}

/** Reads a PNG, a JPEG, a TGA or a DDS, whatever its name. Throws `Unreadable`. */
export function readPicture(bytes: Buffer): Image {
  const start = bytes.toString('latin1', 0, 12)
  if (start.startsWith('\x89PNG')) return fromPng(bytes)
  if (start.startsWith('\xff\xd8')) return fromJpeg(bytes)
  if (start.startsWith('DDS ')) return fromDds(bytes)
  // A TGA has no mark, but its second and third bytes have few values.
  if (/^[^][\0\x01][\x01-\x03\x09-\x0b]/.test(start)) return withoutIdleAlpha(fromTga(bytes))
  throw new Unreadable(
    placeOfByte(0),
    'This is no PNG, JPEG, TGA or DDS picture.',
    'Export it as PNG from a paint program.',
  )
}

export function toPng({width, height, rgba}: Image): Buffer {
  return png().sync.write({width, height, data: asBuffer(rgba)} as Png.PNG)
}
