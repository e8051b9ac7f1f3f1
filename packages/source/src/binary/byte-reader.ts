import {Unreadable} from '../diagnostics/diagnostic.ts'
import {placeOfByte} from '../text/place.ts'

/** Reads a binary file from front to back, and stops with the byte's offset when it runs out. */
export class ByteReader {
  offset = 0

  constructor(
    readonly bytes: Buffer,
    /** The format's name, for messages. */
    private readonly format: string,
  ) {}

  /** Moves past `length` bytes, and gives their offset. */
  skip(length: number): number {
    const start = this.offset
    if (start + length > this.bytes.length) this.cutOff(start + length)
    this.offset += length
    return start
  }

  u8(): number {
    return this.bytes[this.skip(1)] as number
  }

  u16le(): number {
    return this.bytes.readUInt16LE(this.skip(2))
  }

  u32le(): number {
    return this.bytes.readUInt32LE(this.skip(4))
  }

  u16be(): number {
    return this.bytes.readUInt16BE(this.skip(2))
  }

  u32be(): number {
    return this.bytes.readUInt32BE(this.skip(4))
  }

  cutOff(needed: number): never {
    const {length} = this.bytes
    this.fail(length, `it is cut off at byte ${length}, and should go on to at least byte ${needed}`)
  }

  fail(offset: number, why: string): never {
    throw new Unreadable(
      placeOfByte(offset),
      `This ${this.format} file is damaged: ${why}.`,
      'Restore it from a good copy.',
    )
  }
}
