import {createHash} from 'node:crypto'
import {statSync, type Stats} from 'node:fs'

export function hashOf(value: Uint8Array | string): string {
  return createHash('sha1').update(value).digest('base64url')
}

export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file, {throwIfNoEntry: false})
  } catch {
    return undefined
  }
}

export function stampOf(stats: Stats | undefined): string {
  return stats ? [stats.size, stats.mtimeMs, stats.ctimeMs, stats.ino].join(':') : 'absent'
}

/**
 * A stamp that vouches for content read just now. A file changed within the file system's current clock tick could
 * change again without a new stamp, so it gets one that matches nothing.
 */
export function trustedStamp(stats: Stats): string {
  const tick = stats.mtimeMs % 1000 === 0 ? 2000 : 30
  return Date.now() - Math.max(stats.ctimeMs, Math.min(stats.mtimeMs, Date.now())) < tick ? '' : stampOf(stats)
}
