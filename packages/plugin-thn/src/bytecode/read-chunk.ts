import {decodeCodePage, isAsciiText, limits, type ByteReader, once} from '@modwright/source/internal'
import {constantNames} from '../constants.ts'
import {entityKeys, eventKeys, geometryKeys} from '../keys.ts'
import {constantTag, signature, version} from './layout.ts'

/** `undefined` is nil, and a chunk is a function. NaN is a number that is still text; see `numberAt`. */
export type Constant = number | string | undefined | Chunk

export interface Chunk {
  /** The whole file, a character for each byte. */
  characters: string
  codeStart: number
  codeEnd: number
  constants: Constant[]
  /** Where each constant starts in the file, after its tag; 0 if it has been read whole. */
  offsets: number[]
  /** Whether each constant is one of `geometryKeys`. */
  isGeometry: boolean[]
}

const longestWord = 24

/** The engine holds the name of a property once, so two of these compare as quickly as numbers. */
const knownWords = once(() => {
  const keys = [...entityKeys.values(), ...eventKeys.values()].flatMap((known) => [...known].flat(2))
  const words = Object.keys(Object.fromEntries([...keys, ...constantNames].map((word) => [word ?? '', true])))
  return new Map(words.map((word) => [word, {word, isGeometry: geometryKeys.includes(word)}]))
})

/** Most numbers are coordinates that no check looks at, so one that is written as text is parsed when it is used. */
export function numberAt(characters: string, offset: number): number {
  return Number(characters.slice(offset + 1, offset + 1 + characters.charCodeAt(offset)))
}

/** Digits, with at most a minus in front and one point after the first. */
function isDecimal(bytes: Buffer, start: number, end: number): boolean {
  const first = bytes[start] === 0x2d ? start + 1 : start
  let hasPoint = false
  for (let at = first; at < end; at++) {
    const code = bytes[at] as number
    if (code >= 0x30 && code <= 0x39) continue
    if (code !== 0x2e || hasPoint || at === first) return false
    hasPoint = true
  }
  return first < end
}

/** Takes the constants that are short ASCII strings or plain decimals, as nearly all are, until one is not. */
function readCommon(reader: ByteReader, chunk: Chunk, count: number): void {
  const {bytes} = reader
  const {characters, constants, offsets, isGeometry} = chunk
  const words = knownWords()
  let at = reader.offset
  while (constants.length < count && at + 5 < bytes.length) {
    const isNumber = bytes[at] === constantTag.number
    const start = at + (isNumber ? 2 : 5)
    const end = start + (bytes[start - 1] as number)
    if (end > bytes.length) break
    let known
    if (isNumber) {
      if (!isDecimal(bytes, start, end)) break
      constants.push(NaN)
    } else {
      let bits = (bytes[at + 1] as number) + (bytes[at + 2] as number) + (bytes[at + 3] as number) === 0 ? 0 : 0x80
      for (let index = start; index < end; index++) bits |= bytes[index] as number
      if (bytes[at] !== constantTag.string || bits >= 0x80 || end === start) break
      const text = characters.slice(start, end - 1)
      known = text.length <= longestWord ? words.get(text) : undefined
      constants.push(known ? known.word : text)
    }
    offsets.push(at + 1)
    isGeometry.push(known !== undefined && known.isGeometry)
    at = end
  }
  reader.offset = at
}

/** Reads the file's structure, nested functions too, so that a cut-off program is found like any other file. */
export function readChunk(reader: ByteReader, codePage: number | undefined): Chunk {
  const {bytes} = reader
  // One call for the whole file is far cheaper than one for each constant.
  const characters = bytes.toString('latin1')
  reader.skip(signature.length)
  if (bytes.toString('latin1', 0, signature.length) !== signature)
    reader.fail(0, 'it does not start as Lua bytecode does')
  if (reader.u8() !== version) reader.fail(signature.length, 'it is not bytecode of Lua 3.2')
  const numberSize = reader.u8()
  if (![0, 4, 8].includes(numberSize)) reader.fail(reader.offset - 1, `its numbers have ${numberSize} bytes`)

  const readNumber = (): number => {
    if (numberSize > 0) return numberSize === 8 ? bytes.readDoubleLE(reader.skip(8)) : bytes.readFloatLE(reader.skip(4))
    const start = reader.skip(reader.u8())
    const number = Number(characters.slice(start, reader.offset))
    return Number.isNaN(number) ? reader.fail(start, 'a number is not one') : number
  }
  const readString = (): string => {
    const start = reader.skip(reader.u32be())
    const text = characters.slice(start, Math.max(start, reader.offset - 1))
    return isAsciiText(text) ? text : decodeCodePage(bytes.subarray(start, start + text.length), codePage)
  }
  const readConstant = (depth: number): Constant => {
    const tag = reader.u8()
    if (tag === constantTag.number) return readNumber()
    if (tag === constantTag.string) return readString()
    if (tag === constantTag.function) return readFunction(depth + 1)
    return tag === constantTag.nil ? undefined : reader.fail(reader.offset - 1, `${tag} is no type of constant`)
  }
  const readFunction = (depth: number): Chunk => {
    if (depth > limits.nesting) reader.fail(reader.offset, `its functions nest more than ${limits.nesting} deep`)
    reader.skip(4)
    readString()
    const codeStart = reader.skip(reader.u32be())
    const chunk: Chunk = {characters, codeStart, codeEnd: reader.offset, constants: [], offsets: [], isGeometry: []}
    for (let locals = reader.u32be(); locals > 0; locals--) {
      reader.skip(4)
      readString()
    }
    for (const count = reader.u32be(); chunk.constants.length < count;) {
      if (numberSize === 0) readCommon(reader, chunk, count)
      if (chunk.constants.length === count) break
      chunk.offsets.push(0)
      chunk.isGeometry.push(false)
      chunk.constants.push(readConstant(depth))
    }
    return chunk
  }

  if (numberSize > 0 && Math.abs(readNumber() / (Math.PI * 1e8) - 1) > 1e-6) {
    reader.fail(signature.length + 2, 'its numbers are not little-endian')
  }
  return readFunction(0)
}
