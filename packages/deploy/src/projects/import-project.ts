import {mkdtempSync, readdirSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {
  archivedFiles,
  findIgnoringCase,
  holdsGame,
  isWithin,
  listFiles,
  realPath,
  statOf,
  unfitForWindows,
  type FileSet,
  type FoundFile,
  type Game,
  type Importer,
} from '@modwright/core/internal'
import {withPathHint, Fault, Message} from '@modwright/source/internal'
import {unpack} from '../archive/unpack.ts'
import {projectFiles, writeNewFiles} from './create-project.ts'

export interface ImportOptions {
  source: string
  root: string
  gameName: string
  game: Game
  base: string[]
  keep: boolean
  codePage: number | undefined
}

function fileSetOf(folders: string[], skipped: Message[]): FileSet {
  const files: FileSet = new Map()
  for (const folder of folders) {
    const seen = new Set<string>()
    for (const {path: name, file, isLink} of listFiles(folder)) {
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
function unwrapped(folder: string, importer: Importer): string {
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

function baseSetOf(game: Game, base: string[]): FileSet {
  const archived = archivedFiles(game, base).map(({path, source}): [string, FoundFile] => [
    path.toLowerCase(),
    {...source, path},
  ])
  return new Map([...archived, ...fileSetOf(base, [])])
}

function refuseBadFolders({source, root, base, game}: ImportOptions): void {
  if (!statOf(source)) throw new Fault(withPathHint(`${source} does not exist.`, source))
  for (const [layer, folder] of base.entries()) {
    if (layer === 0 ? !holdsGame(folder, game) : !findIgnoringCase(folder))
      throw new Fault(withPathHint(`The base ${folder} is not a copy of the game.`, folder))
  }
  const around = [source, ...base].find((folder) => isWithin(realPath(folder), realPath(root)))
  if (around !== undefined)
    throw new Fault(`${root} lies inside ${around}, which is only to be read. Choose another folder.`)
  const stats = statOf(root)
  if (stats && (!stats.isDirectory() || readdirSync(root).some((name) => name !== '.git'))) {
    throw new Fault(`${root} already has files in it. Choose an empty or a new folder.`)
  }
}

/** Makes a project from a folder or an archive. Gives what could not be carried over. */
export async function importProject(
  options: ImportOptions,
  importer: Importer,
): Promise<{messages: Message[]; files: number; appliedEdits: number; isDamaged: boolean}> {
  const {source, root, gameName, game, base, codePage} = options
  refuseBadFolders(options)
  const temporary = statOf(source)?.isFile() ? mkdtempSync(path.join(tmpdir(), 'modwright-')) : undefined
  try {
    if (temporary) await unpack(source, temporary)
    const skipped: Message[] = []
    const mod = fileSetOf([temporary ? unwrapped(temporary, importer) : source], skipped)
    if (mod.size === 0) throw new Fault(`${source} has no files to import.`)
    const {
      files,
      header,
      messages,
      appliedEdits = 0,
      isDamaged = false,
    } = importer.run(mod, base.length > 0 ? baseSetOf(game, base) : undefined, options)
    const project = projectFiles(root, gameName, base, {...header, codepage: codePage?.toString()})
    writeNewFiles(root, {...project, ...game.editorFiles?.({}), 'src/.gitkeep': '', ...files})
    return {messages: [...skipped, ...messages], files: Object.keys(files).length, appliedEdits, isDamaged}
  } finally {
    if (temporary) rmSync(temporary, {recursive: true, force: true})
  }
}
