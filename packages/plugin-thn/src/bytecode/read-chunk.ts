import {decodeCodePage, isAsciiText, limits, type ByteReader} from '@modwright/source/internal'
import {constantTag, signature, version} from './layout.ts'

/** `undefined` is nil, and a chunk is a function. */
export type Constant = number | string | undefined | Chunk

export interface Chunk {
  codeStart: number
  codeEnd: number
  constants: Constant[]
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
    const chunk: Chunk = {codeStart, codeEnd: reader.offset, constants: []}
    for (let locals = reader.u32be(); locals > 0; locals--) {
      reader.skip(4)
      readString()
    }
    for (let count = reader.u32be(); count > 0; count--) chunk.constants.push(readConstant(depth))
    return chunk
  }

  if (numberSize > 0 && Math.abs(readNumber() / (Math.PI * 1e8) - 1) > 1e-6) {
    reader.fail(signature.length + 2, 'its numbers are not little-endian')
  }
  return readFunction(0)
}
