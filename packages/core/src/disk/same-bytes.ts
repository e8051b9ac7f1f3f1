import {closeSync, openSync, readSync} from 'node:fs'
import {statOf} from './stamp.ts'

const chunk = 2 ** 18
const leftChunk = Buffer.allocUnsafeSlow(chunk)
const rightChunk = Buffer.allocUnsafeSlow(chunk)

export function withOpenFile<Result>(
  file: string,
  use: (descriptor: number) => Result,
  flags = 'r',
  mode?: number,
): Result {
  const descriptor = openSync(file, flags, mode)
  try {
    return use(descriptor)
  } finally {
    closeSync(descriptor)
  }
}

/** Gives less if the file ends first. */
export function readRange(
  descriptor: number,
  offset: number,
  length: number,
  bytes: Buffer = Buffer.allocUnsafe(length),
): Buffer {
  let filled = 0
  for (let count = 1; count > 0 && filled < length; filled += count)
    count = readSync(descriptor, bytes, filled, length - filled, offset + filled)
  return filled === bytes.length ? bytes : bytes.subarray(0, filled)
}

/** Compares in chunks, so that a large asset is never in memory. */
export function haveSameBytes(left: string, right: string): boolean {
  const stats = statOf(right)
  if (!stats?.isFile() || stats.size !== statOf(left)?.size) return false
  return withOpenFile(left, (leftFile) =>
    withOpenFile(right, (rightFile) => {
      for (;;) {
        const read = readSync(leftFile, leftChunk)
        const readRight = readSync(rightFile, rightChunk)
        if (leftChunk.compare(rightChunk, 0, readRight, 0, read) !== 0) return false
        if (read === 0) return true
      }
    }),
  )
}
