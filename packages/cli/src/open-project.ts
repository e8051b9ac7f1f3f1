import {existsSync} from 'node:fs'
import path from 'node:path'
import {Fault, type BuildOptions, type CheckOptions, type Progress} from '@modwright/core'
import {Lock, Session, snapshotOfInstall, worldOf, type Game, type Snapshot, type World} from '@modwright/core/internal'
import {games} from './games.ts'
import type {Call, Flags} from './options.ts'
import {tuneEngine} from './tune-engine.ts'

/** The nearest folder with a mod.yaml, so that a command works from anywhere inside a mod. */
export function findRoot(cwd: string): string {
  for (let folder = cwd; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (existsSync(path.join(folder, 'mod.yaml'))) return folder
  }
  return cwd
}

export function baseOf({cwd, options}: Call<Flags>): string[] | undefined {
  const fromEnvironment = process.env.MOD_BASE?.split(path.delimiter).filter(Boolean)
  const folders = options.base ?? (fromEnvironment?.length ? fromEnvironment : undefined)
  // `-C mod --base ../game` is as often typed from where the shell is as from the mod.
  return folders?.map(
    (folder) => [path.resolve(cwd, folder), path.resolve(folder)].find(existsSync) ?? path.resolve(cwd, folder),
  )
}

export function openProject(call: Call<Flags>, onProgress?: (progress: Progress) => void): Session {
  const {jobs, cache, ini, thn, set: vars, lang: language} = call.options
  const root = findRoot(call.cwd)
  const session = new Session({
    root,
    games,
    base: baseOf(call),
    forms: {ini, thn},
    vars,
    language,
    jobs,
    cache,
    onProgress(progress) {
      tune(progress)
      onProgress?.(progress)
    },
  })
  const tune = tuneEngine(session)
  return session
}

export function hasProject({cwd}: Call<unknown>): boolean {
  return existsSync(path.join(findRoot(cwd), 'mod.yaml'))
}

/** The game that is the base, or else this folder. */
export async function installOf(call: Call<Flags>, folders = baseOf(call) ?? [call.cwd]): Promise<Snapshot> {
  const snapshot = await snapshotOfInstall(folders, games)
  if (!snapshot) throw new Fault(`${folders[0]} is neither a mod nor a copy of a game. Name one with -C or --base.`)
  return snapshot
}

/** The world of the project here; or, where there is none, of the game that is the base or this folder. */
export async function lookAt(call: Call<Flags>, install?: string): Promise<{game: Game; world: World; lock: Lock}> {
  if (install === undefined && hasProject(call)) {
    const project = openProject(call)
    return worldOf(project).finally(() => project.close())
  }
  const snapshot = await installOf(call, install === undefined ? undefined : [install])
  return {game: snapshot.game, world: await snapshot.world(), lock: new Lock()}
}

export function checkOptions({updateBaseline, baseline, maxWarnings, frozen}: Flags): CheckOptions {
  return {baseline: updateBaseline ? 'update' : baseline === false ? 'ignore' : 'apply', maxWarnings, frozen}
}

export function buildOptions({cwd, options}: Call<Flags>): BuildOptions {
  return {...checkOptions(options), out: options.out && path.resolve(cwd, options.out), full: options.full}
}
