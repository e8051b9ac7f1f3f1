import {isAscii, isUtf8} from 'node:buffer'
import type {VFile} from 'vfile'
import type {Vars} from '../expression/scope.ts'
import {decodeCodePage} from './code-page.ts'

export interface Decoded {
  text: string
  encoding: 'ascii' | 'code-page' | 'utf-8' | 'utf-8-bom' | 'utf-16'
}

declare module 'vfile' {
  interface DataMap {
    /** The code page of game files, and of any text that is not Unicode. */
    codePage: number
    /** Which of its output's sources this file is; see `Place`. */
    sourceIndex: number
    /** The mod's `vars`, for its expressions. */
    vars: Vars
    /** Told of each text that is made from a template, with what each expression has come to, so that it can be translated. */
    onWording: (filled: string, template: string, values: Record<string, string>) => void
    /** A file that it needs has errors of its own, so a part of it is missing. */
    isIncomplete: boolean
    /** Its absolute path, where `path` is what messages call it. */
    file: string
    /** Opens a file that this one names at a place, such as a table. It reports by itself if it cannot. */
    openPart: (path: string, place: number) => VFile | undefined
  }
}

export function asBuffer(value: Uint8Array | string): Buffer {
  return typeof value === 'string' ? Buffer.from(value) : Buffer.from(value.buffer, value.byteOffset, value.length)
}

/** Without a BOM, UTF-16 shows in the zero byte that each Latin letter has. */
function utf16Order(bytes: Buffer): 'le' | 'be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'be'
  if (bytes.length % 2 === 1 || (bytes[0] === 0) === (bytes[1] === 0)) return undefined
  return bytes[1] === 0 ? 'le' : 'be'
}

/** The one place where typed text is decoded, however the editor saved it. */
export function decodeText(value: Uint8Array | string, codePage?: number): Decoded {
  if (typeof value === 'string') return {text: value.replace(/^\ufeff+/, ''), encoding: 'utf-8'}
  const bytes = asBuffer(value)
  const order = utf16Order(bytes)
  if (order) {
    const units = Buffer.from(bytes.subarray(0, bytes.length & ~1))
    return {
      text: (order === 'be' ? units.swap16() : units).toString('utf16le').replace(/^\ufeff+/, ''),
      encoding: 'utf-16',
    }
  }
  if (isAscii(bytes)) return {text: bytes.toString('latin1'), encoding: 'ascii'}
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) {
    return {text: decodeText(bytes.subarray(3), codePage).text, encoding: 'utf-8-bom'}
  }
  if (isUtf8(bytes)) return {text: bytes.toString('utf8'), encoding: 'utf-8'}
  return {text: decodeCodePage(bytes, codePage), encoding: 'code-page'}
}

const decodedFiles = new WeakMap<VFile, {value: unknown; decoded: Decoded}>()

/** unified hands a parser the file read as UTF-8, which most game files are not; parsers ask here instead. */
export function decodeFile(file: VFile): Decoded {
  const known = decodedFiles.get(file)
  if (known && known.value === file.value) return known.decoded
  const decoded = decodeText(file.value ?? '', file.data.codePage)
  decodedFiles.set(file, {value: file.value, decoded})
  return decoded
}

/** The file's text, if a parser has read it as text. */
export function parsedText(file: VFile): string | undefined {
  return decodedFiles.get(file)?.decoded.text
}
