import {ByteReader} from '@modwright/source/internal'

/** The retail game has 17 files with no version: a box, a name of some length, and then a section. */
function hasOldLayout(bytes: Buffer): boolean {
  const tagAt = bytes.length >= 28 ? 28 + bytes.readUInt32LE(24) : Infinity
  return tagAt < bytes.length && /^(surf|ledg)$/.test(bytes.toString('latin1', tagAt, tagAt + 4))
}

/** Walks the parts of a `.sur` file, and throws where they do not fit it. */
export function checkSurface(bytes: Buffer): void {
  const reader: ByteReader = new ByteReader(bytes, 'SUR')
  const tag = (): string => bytes.toString('latin1', reader.skip(4), reader.offset)
  if (hasOldLayout(bytes)) return
  if (tag() !== 'vers') reader.fail(0, 'it does not start with "vers"')
  reader.skip(4)
  while (reader.offset < bytes.length) {
    reader.skip(4)
    for (let count = reader.u32le(); count > 0; count--) {
      const name = tag()
      if (name === 'exts') reader.skip(24)
      else if (name === 'surf') reader.skip(reader.u32le())
      else if (name === 'hpid') reader.skip(reader.u32le() * 4)
      else if (name !== '!fxd') reader.fail(reader.offset - 4, 'a part has a section of an unknown kind')
    }
  }
}
