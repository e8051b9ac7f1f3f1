import {mkdtempSync, readdirSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {
  baseSetOf,
  fileSetOf,
  findIgnoringCase,
  holdsGame,
  isWithin,
  realPath,
  statOf,
  unpack,
  unwrapped,
  writeNewFiles,
  type Game,
  type Importer,
} from '@modwright/core/internal'
import {Fault, withPathHint, type Message} from '@modwright/source/internal'
import {projectFiles} from './create-project.ts'

export interface ImportOptions {
  source: string
  root: string
  gameName: string
  game: Game
  base: string[]
  keep: boolean
  codePage: number | undefined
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
