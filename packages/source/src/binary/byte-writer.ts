/** A buffer that grows as it is written. */
export class ByteWriter {
  length = 0
  private buffer = Buffer.allocUnsafe(4096)

  u8(value: number): void {
    const offset = this.claim(1)
    this.buffer[offset] = value
  }

  u16le(value: number): void {
    const offset = this.claim(2)
    this.buffer[offset] = value
    this.buffer[offset + 1] = value >>> 8
  }

  u32le(value: number): void {
    this.u16le(value)
    this.u16le(value >>> 16)
  }

  u16be(value: number): void {
    this.u8(value >>> 8)
    this.u8(value)
  }

  u32be(value: number): void {
    this.u16be(value >>> 16)
    this.u16be(value)
  }

  f32le(value: number): void {
    const offset = this.claim(4)
    this.buffer.writeFloatLE(value, offset)
  }

  bytes(bytes: Uint8Array): void {
    const offset = this.claim(bytes.length)
    this.buffer.set(bytes, offset)
  }

  /** Writes a string whose characters are bytes. */
  latin1(text: string): void {
    const offset = this.claim(text.length)
    for (let index = 0; index < text.length; index++) this.buffer[offset + index] = text.charCodeAt(index)
  }

  result(): Buffer {
    return this.buffer.subarray(0, this.length)
  }

  private claim(length: number): number {
    const start = this.length
    this.length += length
    if (this.length > this.buffer.length) {
      const larger = Buffer.allocUnsafe(this.length * 2)
      this.buffer.copy(larger, 0, 0, start)
      this.buffer = larger
    }
    return start
  }
}
