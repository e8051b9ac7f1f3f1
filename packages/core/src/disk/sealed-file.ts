import {readFileSync} from 'node:fs'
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

/** Gives the hash of what it has written. */
export function writeSealed(file: string, key: string, parts: (Buffer | string)[]): string {
  const sealOf = (hash: string): string => `${key} ${hash}\n`
  const room = sealOf(hashOf('')).length
  const content = Buffer.allocUnsafe(parts.reduce((sum, part) => sum + Buffer.byteLength(part), room))
  let at = room
  for (const part of parts) at += typeof part === 'string' ? content.write(part, at) : part.copy(content, at)
  const hash = hashOf(content.subarray(room))
  content.write(sealOf(hash))
  try {
    writeAtomically(file, content)
  } catch {
    // These files only save time, and a build is as good without them.
  }
  return hash
}
