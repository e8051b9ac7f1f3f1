import {Fault, Project, type BuildOptions, type CheckOptions, type Progress} from '@modwright/core'
import {Lock, scanInstall, worldOf, type World} from '@modwright/core/internal'
import {existsSync} from 'node:fs'
import path from 'node:path'
import {games} from './games.ts'
import type {Call, Flags} from './options.ts'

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

export function openProject(call: Call<Flags>, onProgress?: (progress: Progress) => void): Project {
  const {jobs, cache, ini, thn} = call.options
  return new Project({root: findRoot(call.cwd), games, base: baseOf(call), forms: {ini, thn}, jobs, cache, onProgress})
}

/** The world of the project here; or, where there is none, of the game that is the base or this folder. */
export async function lookAt(call: Call<Flags>, install?: string): Promise<{world: World; lock: Lock}> {
  if (install === undefined && existsSync(path.join(findRoot(call.cwd), 'mod.yaml'))) {
    const project = openProject(call)
    return project[worldOf]().finally(() => project.close())
  }
  const folders = install === undefined ? (baseOf(call) ?? [call.cwd]) : [install]
  const world = await scanInstall(folders, games)
  if (!world) throw new Fault(`${folders[0]} is neither a mod nor a copy of a game. Name one with -C or --base.`)
  return {world, lock: new Lock()}
}

export function checkOptions({updateBaseline, baseline, maxWarnings, frozen}: Flags): CheckOptions {
  return {baseline: updateBaseline ? 'update' : baseline === false ? 'ignore' : 'apply', maxWarnings, frozen}
}

export function buildOptions({cwd, options}: Call<Flags>): BuildOptions {
  return {...checkOptions(options), out: options.out && path.resolve(cwd, options.out), full: options.full}
}
