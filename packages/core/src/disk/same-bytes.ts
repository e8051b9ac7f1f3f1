import {readSync} from 'node:fs'
import {withOpenFile} from './open-file.ts'
import {statOf} from './stamp.ts'

const chunk = 2 ** 18
const leftChunk = Buffer.allocUnsafeSlow(chunk)
const rightChunk = Buffer.allocUnsafeSlow(chunk)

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
