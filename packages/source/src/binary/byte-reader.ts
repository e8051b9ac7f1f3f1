import {Unreadable} from '../diagnostics/diagnostic.ts'
import {placeOfByte} from '../text/place.ts'

/** Reads a binary file from front to back, and stops with the byte's offset when it runs out. */
export class ByteReader {
  offset = 0
  /** Buffer's own readers check their arguments in JavaScript, which is slow until it has been optimised. */
  private readonly view: DataView

  constructor(
    readonly bytes: Buffer,
    /** The format's name, for messages. */
    private readonly format: string,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  }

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
    return this.view.getUint16(this.skip(2), true)
  }

  u32le(): number {
    return this.view.getUint32(this.skip(4), true)
  }

  u32be(): number {
    return this.view.getUint32(this.skip(4))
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
