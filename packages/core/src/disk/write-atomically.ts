import {mkdirSync, renameSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {errorCode} from '@modwright/source/internal'

const pauses = [10, 40, 150, 400]

/** On Windows a virus scanner or an indexer holds a new file for a moment, so a refusal is tried again. */
export function renamePatiently(from: string, to: string): void {
  for (const pause of pauses) {
    try {
      return renameSync(from, to)
    } catch (error) {
      if (!['EBUSY', 'EPERM', 'EACCES'].includes(errorCode(error) ?? '')) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    }
  }
  renameSync(from, to)
}

/** The file has either its old content or all of the new, whenever the process dies. */
export function writeAtomically(file: string, content: Uint8Array | string | ((temporary: string) => void)): void {
  const temporary = path.join(path.dirname(file), `.${path.basename(file)}.tmp`)
  mkdirSync(path.dirname(file), {recursive: true})
  try {
    if (typeof content === 'function') content(temporary)
    else writeFileSync(temporary, content)
    renamePatiently(temporary, file)
  } catch (error) {
    rmSync(temporary, {force: true})
    throw error
  }
}
