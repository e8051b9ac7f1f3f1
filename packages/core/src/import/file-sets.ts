import {chmodSync, constants, copyFileSync, mkdirSync, readdirSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {Message} from '@modwright/source/internal'
import {DiskIndex} from '../disk/disk-index.ts'
import {listFiles, type Listed} from '../disk/list-files.ts'
import {isWithin, realPath, unfitForWindows} from '../disk/paths.ts'
import {statOf} from '../disk/stamp.ts'
import type {Game} from '../game/game.ts'
import type {FileSet, FoundFile, Importer, NewFiles} from '../game/importer.ts'
import {archivedFiles} from '../view/archives.ts'
import {withoutInstalledMod} from '../view/without-mod.ts'
export function fileSetOf(
  folders: string[],
  skipped: Message[],
  list: (folder: string) => Listed[] = listFiles,
): FileSet {
  const files: FileSet = new Map()
  for (const folder of folders) {
    const seen = new Set<string>()
    for (const {path: name, file, isLink} of list(folder)) {
      const key = name.toLowerCase()
      const leadsOut = isLink && !(statOf(file)?.isFile() && isWithin(realPath(folder), realPath(file)))
      const why = leadsOut
        ? 'it is a link that leads elsewhere'
        : seen.has(key)
          ? 'another file differs from it only in letter case'
          : unfitForWindows(name)
      const diagnostic = {rule: 'unusable-file', place: 0, length: 0, text: `This file was left out: ${why}.`}
      if (why) skipped.push(new Message(diagnostic, {file, name}, 'warning'))
      else files.set(key, {path: name, file})
      seen.add(key)
    }
  }
  return files
}

/** An archive made by zipping a mod's folder has all of it one level down. */
export function unwrapped(folder: string, importer: Importer): string {
  const [only, other] = readdirSync(folder, {withFileTypes: true})
  if (!only?.isDirectory() || other) return folder
  const inner = path.join(folder, only.name)
  return importer.isWrapper(
    only.name.toLowerCase(),
    readdirSync(inner).map((name) => name.toLowerCase()),
  )
    ? inner
    : folder
}

/** The game as it was before any mod was installed into it. */
export function baseSetOf(game: Game, base: string[], disk = new DiskIndex()): FileSet {
  const archived = archivedFiles(game, base).map(({path, source}): [string, FoundFile] => [
    path.toLowerCase(),
    {...source, path},
  ])
  return new Map([
    ...archived,
    ...fileSetOf(base, [], (folder) => withoutInstalledMod(folder, listFiles(folder, [], disk))),
  ])
}

export function writeNewFiles(root: string, files: NewFiles): void {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name)
    mkdirSync(path.dirname(file), {recursive: true})
    if (typeof content === 'string' || content instanceof Uint8Array) writeFileSync(file, content, {flag: 'wx'})
    else {
      copyFileSync(content.copyOf, file, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE)
      chmodSync(file, 0o644)
    }
  }
}
