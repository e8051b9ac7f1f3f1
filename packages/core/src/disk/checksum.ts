import {createHash} from 'node:crypto'
import {readSync} from 'node:fs'
import {withOpenFile} from './open-file.ts'

/** Gives a file in pieces of one size, so that a large asset is never in memory. A piece is valid until the next. */
export function eachChunk(file: string, use: (chunk: Buffer) => void): void {
  withOpenFile(file, (descriptor) => {
    for (let filled = buffer.length; filled === buffer.length;) {
      filled = 0
      for (let read = 1; read > 0 && filled < buffer.length; filled += read) {
        read = readSync(descriptor, buffer, filled, buffer.length - filled, null)
      }
      if (filled > 0) use(buffer.subarray(0, filled))
    }
  })
}

const buffer = Buffer.allocUnsafeSlow(2 ** 18)

export function sha256Of(file: string): string {
  const hash = createHash('sha256')
  eachChunk(file, (chunk) => hash.update(chunk))
  return hash.digest('hex')
}
