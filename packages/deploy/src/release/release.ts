import {languageVar} from '@modwright/core/internal'
import {sha256Of} from '@modwright/core/internal'
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {
  haveSameBytes,
  Moves,
  realPath,
  refuseOverlap,
  statOf,
  type Built,
  type ManagerArchive,
} from '@modwright/core/internal'
import {Fault, remember} from '@modwright/source/internal'
import type {Entries} from '../archive/write-zip.ts'
import {ZipThread} from '../archive/zip-aside.ts'
import {inOrder, manifestOf, sumsOf, baseFiles} from './manifest.ts'

function staged({staging}: Built, content: string | Uint8Array): string {
  const file = staging.reserve()
  writeFileSync(file, content)
  return file
}

function isIn(folder: string | undefined, name: string): boolean {
  return folder === undefined || name.toLowerCase().startsWith(`${folder}/`)
}

const packs = new WeakMap<Built, Promise<ManagerArchive> | undefined>()

function packOf(built: Built): Promise<ManagerArchive> | undefined {
  const {config, rebuild} = built
  return remember(packs, built, () => config.game.modManager?.pack?.(built, rebuild))
}

/** What the author should know of the archive for the mod manager. */
export async function releaseNotes(built: Built): Promise<string[]> {
  return (await packOf(built))?.notes ?? []
}

/** What goes into each archive, by its ending. */
export async function archivesOf(built: Built): Promise<Map<string, Entries>> {
  const {game} = built.config
  const pack = await packOf(built)
  const without = new Set(pack?.without)
  const archives = new Map([['zip', inOrder(built.files)]])
  if (game.modManager) {
    const {folder} = game.modManager
    const files = built.files.flatMap(([name, file]): Entries =>
      isIn(folder, name) && !without.has(name) ? [[name.slice(folder ? folder.length + 1 : 0), file]] : [],
    )
    const extra: Entries = Object.entries(pack?.files ?? {})
      .filter(([name]) => !built.files.some(([own]) => own.toLowerCase() === name.toLowerCase()))
      .map(([name, content]) => [name, staged(built, content)])
    if (files.length + extra.length > 0)
      archives.set(pack?.extension ?? game.modManager.extension, inOrder([...files, ...extra]))
  }
  return archives
}

/** The first language has none in its name. */
function stemOf({about: {name, version, language: first}, language}: Built['config']): string {
  return [name, version, language === first ? undefined : language].filter((part) => part !== undefined).join('-')
}

/** Gives what `use` makes of the same mod in another language. */
export async function inLanguage<Made>(
  built: Built,
  language: string,
  use: (other: Built) => Promise<Made>,
): Promise<Made> {
  const made = await built.rebuild({[languageVar]: language}, use)
  if (made === undefined)
    throw new Fault(`The mod has errors in ${language}. \`mod check --lang ${language}\` shows them.`)
  return made
}

/** Makes the archives and the manifest of one language, in the staging folder of `home`. */
async function stageLanguage(
  built: Built,
  home: Built,
  tool: string,
  thread: ZipThread,
): Promise<{made: Entries; sums: Map<string, string>}> {
  const stem = stemOf(built.config)
  const zip = home.staging.reserve()
  const summed = [...built.files, ...baseFiles(built)].map(([, file]) => file)
  const work = [thread.write(zip, inOrder(built.files), summed), archivesOf(built)] as const
  // Both end before a failure is passed on, so that none writes into a folder that is being cleared.
  await Promise.allSettled(work)
  const [sums, archives] = await Promise.all(work)
  const made: Entries = [
    [`${stem}.manifest.json`, staged(home, `${JSON.stringify(manifestOf(built, tool, sums), null, 2)}\n`)],
    [`${stem}.zip`, zip],
  ]
  for (const [extension, entries] of archives) {
    if (extension === 'zip') continue
    const file = home.staging.reserve()
    for (const [each, sum] of await thread.write(file, entries)) sums.set(each, sum)
    made.push([`${stem}.${extension}`, file])
  }
  return {made, sums}
}

/** Makes the files of a release in the staging folder. */
export async function stageRelease(built: Built, tool: string, thread = new ZipThread()): Promise<Entries> {
  const {made, sums} = await stageLanguage(built, built, tool, thread)
  for (const language of built.languages)
    made.push(...(await inLanguage(built, language, (other) => stageLanguage(other, built, tool, thread))).made)
  const lines = Object.entries(sumsOf(made, sums)).map(([file, sum]) => `${sum}  ${file}\n`)
  return inOrder([...made, ['SHA256SUMS', staged(built, lines.join(''))]])
}

/**
 * Outside `release/`, a file is ours to replace only if the sums of an earlier release of this mod vouch for it.
 * This reads them more strictly than verifying does: one line that we did not write makes the file someone else's.
 */
function refuseForeignFiles(made: Entries, folder: string, mod: string): void {
  const sumsFile = path.join(folder, 'SHA256SUMS')
  const sums = statOf(sumsFile)?.isFile() ? readFileSync(sumsFile, 'utf8') : ''
  const areOurs =
    sums.includes('.manifest.json') &&
    sums
      .trim()
      .split('\n')
      .every((line) => line.slice(66).startsWith(mod))
  for (const [name, fresh] of made) {
    const file = path.join(folder, name)
    if (
      !statOf(file) ||
      haveSameBytes(fresh, file) ||
      (areOurs && (file === sumsFile || sums.includes(sha256Of(file))))
    )
      continue
    throw new Fault(`${file} is not from the last release of this mod. Move it, or choose another --out.`)
  }
}

/** Gives the names of the files that it wrote. */
export async function writeRelease(built: Built, tool: string, folder: string, thread?: ZipThread): Promise<string[]> {
  refuseOverlap(built.config, folder)
  const made = await stageRelease(built, tool, thread)
  const {root, about} = built.config
  if (realPath(folder) !== path.join(realPath(root), 'release')) refuseForeignFiles(made, folder, about.name)
  mkdirSync(folder, {recursive: true})
  Moves.together(folder, built.staging, (moves) => {
    for (const [name, file] of made) moves.put(file, path.join(folder, name), !!statOf(path.join(folder, name)))
  })
  return made.map(([name]) => name)
}
