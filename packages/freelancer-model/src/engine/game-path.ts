import {posix} from 'node:path'

/** A path as an INI file has it, as one from the game's folder. */
export function gamePath(from: string, written: string): string {
  const path = `${from}/${written}`.replace(/\\/g, '/')
  return /\/[./]/.test(path) ? posix.normalize(path) : path
}

export function folderOf(path: string): string {
  return posix.dirname(path)
}

/** As a `from`: the folder of the file that the path stands in. */
export const ownFolder = '.'

/** The folder that a path counts from, in the file at `path`. */
export function startOf(from: string, path: string): string {
  return from === ownFolder ? folderOf(path) : from
}
