import {readFileSync} from 'node:fs'
import {hashOf, statOf} from './stamp.ts'
import {writeAtomically} from './write-atomically.ts'

function sealOf(key: string, body: Buffer): string {
  return `${key} ${hashOf(body)}\n`
}

/** What was written under this key, unless it has been damaged since. */
export function readSealed(file: string, key: string): Buffer | undefined {
  if (!statOf(file)?.isFile()) return undefined
  const content = readFileSync(file)
  const body = content.subarray(content.indexOf('\n') + 1)
  const seal = content.toString('latin1', 0, content.length - body.length)
  return seal.startsWith(key) && seal === sealOf(key, body) ? body : undefined
}

export function writeSealed(file: string, key: string, body: Buffer): void {
  try {
    writeAtomically(file, Buffer.concat([Buffer.from(sealOf(key, body)), body]))
  } catch {
    // These files only save time, and a build is as good without them.
  }
}
