import {ByteReader, limits, Unreadable} from '@modwright/source/internal'
import {top, type Container} from './container.ts'

export interface Effect {
  name: string
  /** The numbers that its pairs use and none of its nodes has. */
  strayNodes: number[]
}

function readerOf(utf: Container, name: string): ByteReader | undefined {
  const leaf = utf.child(utf.child(top, name), name)
  const size = utf.sizeOf(leaf)
  return size > 0 && size <= limits.parsedFileBytes ? new ByteReader(utf.bytes(leaf, size), 'ALE') : undefined
}

function unlessUnreadable<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof Unreadable) return undefined
    throw error
  }
}

/** A name is padded to an even length. */
function skipName(reader: ByteReader): number {
  const length = reader.u16le()
  return reader.skip(length + (length % 2))
}

function nameAt(reader: ByteReader): string {
  const text = reader.bytes.toString('latin1', skipName(reader), reader.offset)
  const end = text.indexOf('\0')
  return end < 0 ? text : text.slice(0, end)
}

function repeat<Item>(count: number, read: () => Item): Item[] {
  const items: Item[] = []
  while (items.length < count) items.push(read())
  return items
}

/** The effects of an `.ale` file, or nothing if that cannot be told. */
export function effectsOf(utf: Container): Effect[] | undefined {
  const reader = readerOf(utf, 'aleffectlib')
  if (!reader) return undefined
  return unlessUnreadable(() => {
    const hasBounds = reader.bytes.readFloatLE(reader.skip(4)) > 1
    return repeat(reader.u32le(), () => {
      const name = nameAt(reader)
      if (hasBounds) reader.skip(16)
      const nodes = new Set(repeat(reader.u32le(), () => reader.bytes.readUInt32LE(reader.skip(16) + 12)))
      return {name, strayNodes: repeat(reader.u32le() * 2, () => reader.u32le()).filter((id) => !nodes.has(id))}
    })
  })
}

/** An animated value is a list of lists of keyframes. */
function skipAnimated(reader: ByteReader, keyframeSize: number | 'curve'): void {
  reader.skip(1)
  for (let count = reader.u8(); count > 0; count--) {
    reader.skip(keyframeSize === 'curve' ? 10 : 5)
    reader.skip(keyframeSize === 'curve' ? reader.u16le() * 16 : reader.u8() * keyframeSize)
  }
}

function skipValue(reader: ByteReader, type: number): void {
  if (type === 0x2 || type === 0x3) reader.skip(4)
  else if (type === 0x103) skipName(reader)
  else if (type === 0x104) reader.skip(8)
  else if (type === 0x105) repeat(reader.u32le() >>> 24 ? 9 : 0, () => skipAnimated(reader, 'curve'))
  else if (type === 0x200) skipAnimated(reader, 8)
  else if (type === 0x201) skipAnimated(reader, 16)
  else if (type === 0x202) skipAnimated(reader, 'curve')
  else if (type !== 0x1) reader.fail(reader.offset, 'a property is of an unknown type')
}

/** The values of one text property, given by its CRC, over the nodes of an `.ale` file. */
export function nodeTextsOf(utf: Container, property: number): string[] | undefined {
  const reader = readerOf(utf, 'alchemynodelibrary')
  if (!reader) return undefined
  return unlessUnreadable(() => {
    const texts: string[] = []
    reader.skip(4)
    for (let count = reader.u32le(); count > 0; count--) {
      skipName(reader)
      for (let type = reader.u16le() & 0x7fff; type !== 0; type = reader.u16le() & 0x7fff) {
        if (reader.u32le() === property && type === 0x103) texts.push(nameAt(reader))
        else skipValue(reader, type)
      }
    }
    return texts
  })
}
