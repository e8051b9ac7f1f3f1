import crypto from 'node:crypto'
import {statSync, type Stats} from 'node:fs'
import type {FileStats} from './stats-ahead.ts'

export function hashOf(value: Uint8Array | string): string {
  // The call that needs no object came with Node 20.12.
  return crypto.hash?.('sha1', value, 'base64url') ?? crypto.createHash('sha1').update(value).digest('base64url')
}

export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file, {throwIfNoEntry: false})
  } catch {
    return undefined
  }
}

/** Stands for a file's size, times and inode. It is a number, because a run makes and compares tens of thousands. */
export type Stamp = number

/** Matches no file. */
export const noStamp: Stamp = 0

const parts = new Float64Array(4)
const words = new Int32Array(parts.buffer)

export function stampOf(stats: FileStats | undefined): Stamp {
  if (!stats) return -1
  parts[0] = stats.size
  parts[1] = stats.mtimeMs
  parts[2] = stats.ctimeMs
  parts[3] = stats.ino
  let high = 1
  let low = 1
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as number
    high = Math.imul(high ^ word, 0x85ebca6b)
    high ^= high >>> 13
    low = Math.imul(low + word, 0xc2b2ae35)
    low ^= low >>> 16
  }
  return (high >>> 0) * 2 ** 20 + (low >>> 12) + 1
}

/**
 * A stamp that vouches for content read just now. A file changed within the file system's current clock tick could
 * change again without a new stamp, so it gets one that matches nothing.
 */
export function trustedStamp(stats: FileStats, now = Date.now()): Stamp {
  const tick = stats.mtimeMs % 1000 === 0 ? 2000 : 30
  return now - Math.max(stats.ctimeMs, Math.min(stats.mtimeMs, now)) < tick ? noStamp : stampOf(stats)
}
