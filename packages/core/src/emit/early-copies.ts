import {chmod, constants, copyFile} from 'node:fs'
import type {DiskIndex} from '../disk/disk-index.ts'
import type {Staging} from '../disk/staging.ts'
import type {Stamp} from '../disk/stamp.ts'
import type {Output} from './plan.ts'

export type EarlyCopies = Map<string, {staged: string; recipe: Stamp}>

/** A build that fails has copied this much in vain, at most. */
const mostBytes = 2 ** 28

/** For a first build: has the system's threads copy the mod's assets while link runs. What fails here is left to emit. */
export async function copyEarly(outputs: Output[], staging: Staging, disk: DiskIndex): Promise<EarlyCopies> {
  const copies: EarlyCopies = new Map()
  const running: Promise<void>[] = []
  let bytes = 0
  for (const output of outputs) {
    if (output.how !== 'copy') continue
    const {trustedStamp: recipe, size = Infinity, isReadOnly} = disk.stat(output.from)
    if (bytes + size > mostBytes) continue
    bytes += size
    const staged = staging.reserveFor(output.path)
    running.push(
      new Promise((resolve) =>
        copyFile(output.from, staged, constants.COPYFILE_FICLONE, (error) => {
          const finish = (failure: unknown): void =>
            resolve(void (failure || copies.set(output.path, {staged, recipe})))
          if (error || !isReadOnly) finish(error)
          else chmod(staged, 0o644, finish)
        }),
      ),
    )
  }
  await Promise.all(running)
  return copies
}
