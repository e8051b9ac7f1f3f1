import {chmodSync, constants, copyFileSync, fstatSync, statSync, writeSync} from 'node:fs'
import {readRange, withOpenFile} from './open-file.ts'
import {stampOf, trustedStamp, type Stamp} from './stamp.ts'

/** The system's copy takes twice the calls, which is most of what a small file costs. */
const smallFile = 2 ** 17
const scratch = Buffer.allocUnsafeSlow(smallFile)
const ownerMayWrite = 0o200

/** Gives the stamp of what was written. */
export function writeFile(file: string, bytes: Uint8Array, mode?: number): Stamp {
  const write = (descriptor: number): Stamp | undefined => {
    for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done, bytes.length - done)
    // Windows may set a file's times only as it is closed.
    return process.platform === 'win32' ? undefined : stampOf(fstatSync(descriptor))
  }
  return withOpenFile(file, write, 'w', mode) ?? stampOf(statSync(file))
}

export interface Copied {
  size: number
  source: Stamp
  copy: Stamp
}

/** The copy can be written to: Windows refuses to replace a read-only file, and a game's files often are. */
export function copyFile(from: string, to: string, mostBytes = Infinity): Copied | undefined {
  return withOpenFile(from, (descriptor) => {
    const stats = fstatSync(descriptor)
    const {size} = stats
    if (size > mostBytes) return undefined
    const source = trustedStamp(stats)
    const mode = (stats.mode & 0o777) | ownerMayWrite
    if (size <= smallFile) return {size, source, copy: writeFile(to, readRange(descriptor, 0, size, scratch), mode)}
    copyFileSync(from, to, constants.COPYFILE_FICLONE)
    if ((stats.mode & ownerMayWrite) === 0) chmodSync(to, mode)
    return {size, source, copy: stampOf(statSync(to))}
  })
}
