import {
  closeSync,
  constants,
  copyFileSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  rmSync,
  rmdirSync,
  statSync,
  utimesSync,
} from 'node:fs'
import path from 'node:path'
import {
  findIgnoringCase,
  haveSameBytes,
  listFiles,
  originalOf,
  readRecord,
  renamePatiently,
  statOf,
  storeOf,
  type Staging,
} from '@modwright/core/internal'
import {Fault} from '@modwright/source/internal'

/** Copies a file into staging, with its time. */
export function stageCopy(from: string, staging: Staging): string {
  const copy = staging.reserve()
  const {atime, mtime} = statSync(from)
  copyFileSync(from, copy, constants.COPYFILE_FICLONE)
  utimesSync(copy, atime, mtime)
  return copy
}

export function saveOriginal(game: string, name: string, staging: Staging): void {
  const [file, saved] = [path.join(game, name), originalOf(game, name)]
  if (statOf(saved) && !haveSameBytes(file, saved)) {
    throw new Fault(`${saved} was saved by an install whose record is gone. Copy it back into the game, or delete it.`)
  }
  const copy = stageCopy(file, staging)
  // It is about to be the only copy, so it must outlast a power cut.
  const descriptor = openSync(copy, 'r+')
  try {
    fsyncSync(descriptor)
  } finally {
    closeSync(descriptor)
  }
  mkdirSync(path.dirname(saved), {recursive: true})
  renamePatiently(copy, saved)
}

export function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder)
  } catch {
    // It has files, or is gone already.
  }
}

function removeEmptyFolders(folder: string): void {
  if (!statOf(folder)) return
  for (const entry of readdirSync(folder, {withFileTypes: true})) {
    if (entry.isDirectory()) removeEmptyFolders(path.join(folder, entry.name))
  }
  removeIfEmpty(folder)
}

/** Deletes each saved original that the record no longer needs and the game has again. */
export function dropSpareOriginals(game: string): void {
  const needed = readRecord(game)?.files
  for (const {path: name, file} of listFiles(originalOf(game, ''))) {
    const inGame = findIgnoringCase(path.join(game, name))
    if (!needed?.has(name) && inGame && haveSameBytes(file, inGame)) rmSync(file, {force: true})
  }
  removeEmptyFolders(originalOf(game, ''))
}

export function removeStoreIfEmpty(game: string): void {
  removeIfEmpty(path.join(storeOf(game), 'running'))
  removeIfEmpty(storeOf(game))
}
