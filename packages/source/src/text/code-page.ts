import {createRequire} from 'node:module'
import type Iconv from 'iconv-lite'

let loaded: typeof Iconv | undefined

/** Its tables are half a megabyte, and most runs meet only ASCII. */
function iconv(): typeof Iconv {
  return (loaded ??= createRequire(import.meta.url)('iconv-lite') as typeof Iconv)
}

export const defaultCodePage = 1252

/** The ANSI code pages of Windows. */
export const codePages = [874, 932, 936, 949, 950, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258]

const doubleByte = new Set([932, 936, 949, 950])
const nonAscii = /[^\0-\x7f]/g
const upperHalves = new Map<number, string>()

// Nearly every game has this one, which is Latin-1 from A0 up. It spares loading the library.
const latin1From = (first: number): string =>
  String.fromCharCode(...Array.from({length: 256 - first}, (_, at) => first + at))
upperHalves.set(1252, `€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ${latin1From(0xa0)}`)

/** The characters of bytes 80 to FF. Like Windows, it lets an unassigned byte stand for itself, so none is lost. */
function upperHalf(codePage: number): string {
  let half = upperHalves.get(codePage)
  if (half === undefined) {
    const bytes = Buffer.from(Array.from({length: 128}, (_, index) => 128 + index))
    half = iconv()
      .decode(bytes, `cp${codePage}`)
      .replace(/\ufffd/g, (_, index: number) => String.fromCharCode(128 + index))
    upperHalves.set(codePage, half)
  }
  return half
}

export function isAsciiText(text: string): boolean {
  return !/[^\0-\x7f]/.test(text)
}

export function decodeCodePage(bytes: Buffer, codePage = defaultCodePage): string {
  if (doubleByte.has(codePage)) return iconv().decode(bytes, `cp${codePage}`)
  return bytes.toString('latin1').replace(nonAscii, (byte) => upperHalf(codePage).charAt(byte.charCodeAt(0) - 128))
}

/** By a name such as `KOI8-R`. Nothing, if that is not known. */
export function decodeCharset(bytes: Buffer, charset: string): string | undefined {
  return iconv().encodingExists(charset) ? iconv().decode(bytes, charset) : undefined
}

/** A character that the code page lacks becomes `?`: ask `lackingCharacter` first where that matters. */
export function encodeCodePage(text: string, codePage = defaultCodePage): Buffer {
  if (isAsciiText(text)) return Buffer.from(text, 'latin1')
  // macOS writes é as e and an accent.
  const composed = text.normalize()
  if (doubleByte.has(codePage)) return iconv().encode(composed, `cp${codePage}`)
  const bytes = composed.replace(nonAscii, (character) => {
    const index = upperHalf(codePage).indexOf(character)
    return index < 0 ? '?' : String.fromCharCode(128 + index)
  })
  return Buffer.from(bytes, 'latin1')
}

export function lackingCharacter(text: string, codePage = defaultCodePage): string | undefined {
  if (isAsciiText(text)) return undefined
  return [...text.normalize()].find(
    (character) => decodeCodePage(encodeCodePage(character, codePage), codePage) !== character,
  )
}
