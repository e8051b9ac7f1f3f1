import path from 'node:path'
import {Fault} from '@modwright/source/internal'
import {unfitForWindows} from './paths.ts'
import {statOf} from './stamp.ts'
import {readVersionedJson} from './versioned-json.ts'

export interface Installed {
  /** The SHA-256 of the file that was there before, which is saved; null if there was none. */
  original: string | null
  /** The SHA-256 of what we put there. While an install is under way, the old and the new. */
  ours: string[]
}

/** What a mod has changed in a game's folder. Paths are spelt as they are there. */
export interface InstallRecord {
  mod: string
  files: Map<string, Installed>
  /** Those that we made. */
  folders: string[]
}

const format = 1

export function storeOf(game: string): string {
  return path.join(game, '.modwright')
}

export function recordFileOf(game: string): string {
  return path.join(storeOf(game), 'install.json')
}

export function originalOf(game: string, name: string): string {
  return path.join(storeOf(game), 'originals', name)
}

function isInside(name: unknown): boolean {
  return typeof name === 'string' && name.split('/').every((part) => part !== '' && !unfitForWindows(part))
}

function isInstalled(entry: Partial<Installed> | null): boolean {
  return Array.isArray(entry?.ours) && (entry.original === null || typeof entry.original === 'string')
}

export function readRecord(game: string): InstallRecord | undefined {
  const file = recordFileOf(game)
  if (!statOf(file)) return undefined
  const stored = readVersionedJson(file, format)
  const {mod, folders} = stored
  const files =
    stored.files instanceof Object ? new Map(Object.entries(stored.files as Record<string, Installed>)) : undefined
  if (typeof mod === 'string' && files && Array.isArray(folders)) {
    if ([...files.keys(), ...folders].every(isInside) && [...files.values()].every(isInstalled))
      return {mod, files, folders}
  }
  throw new Fault(
    `${file} is damaged. The game's own files are in ${originalOf(game, '')}: copy them back, then delete ${storeOf(game)}.`,
  )
}

export function recordText({mod, files, folders}: InstallRecord): string {
  return `${JSON.stringify({format, mod, files: Object.fromEntries(files), folders}, null, 1)}\n`
}
