import {createHash} from 'node:crypto'
import {readFileSync, writeFileSync, writeSync} from 'node:fs'
import {asBuffer} from '@modwright/source/internal'
import {withOpenFile} from './open-file.ts'
import {hashOf, statOf} from './stamp.ts'
import {writeAtomically} from './write-atomically.ts'

/** What was written under this key, unless it has been damaged since. `soundHash` is one that need not be worked out again. */
export function readSealed(file: string, key: string, soundHash?: string): {body: Buffer; hash: string} | undefined {
  if (!statOf(file)?.isFile()) return undefined
  const content = readFileSync(file)
  const body = content.subarray(content.indexOf('\n') + 1)
  const seal = content.toString('latin1', 0, content.length - body.length)
  const hash = seal === `${key} ${soundHash}\n` ? soundHash : seal.startsWith(key) && hashOf(body)
  return hash && seal === `${key} ${hash}\n` ? {body, hash} : undefined
}

/** Gives how many bytes the part has. */
export type WritePart = (part: Buffer | string) => number

const chunkSize = 2 ** 18

function writeParts(descriptor: number, key: string, writeAll: (write: WritePart) => void): string {
  const sealOf = (hash: string): string => `${key} ${hash}\n`
  const hash = createHash('sha1')
  const chunk = Buffer.allocUnsafe(chunkSize)
  let used = 0
  const put = (bytes: Buffer): number => {
    hash.update(bytes)
    writeFileSync(descriptor, bytes)
    return bytes.length
  }
  writeFileSync(descriptor, sealOf(hashOf('')))
  writeAll((part) => {
    // No character takes more than three bytes.
    const most = typeof part === 'string' ? 3 * part.length : part.length
    if (used + most > chunkSize) used -= put(chunk.subarray(0, used))
    if (most > chunkSize) return put(asBuffer(part))
    const length = typeof part === 'string' ? chunk.write(part, used) : part.copy(chunk, used)
    used += length
    return length
  })
  put(chunk.subarray(0, used))
  const digest = hash.digest('base64url')
  writeSync(descriptor, sealOf(digest), 0)
  return digest
}

/** Gives the hash of what it has written. The parts are never all in memory. */
export function writeSealed(file: string, key: string, writeAll: (write: WritePart) => void): string | undefined {
  let hash: string | undefined
  try {
    writeAtomically(file, (temporary) => {
      hash = withOpenFile(temporary, (descriptor) => writeParts(descriptor, key, writeAll), 'w')
    })
    return hash
  } catch {
    // These files only save time, and a build is as good without them.
    return undefined
  }
}
