import {posix} from 'node:path'

/** A path as an INI file has it, as one from the game's folder. */
export function gamePath(from: string, written: string): string {
  const path = `${from}/${written.replaceAll('\\', '/')}`
  return /\/[./]/.test(path) ? posix.normalize(path) : path
}
