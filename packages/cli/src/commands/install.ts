import path from 'node:path'
import {buildProject, loadGame, type Session, type Built} from '@modwright/core/internal'
import {assertGame, install, uninstall, type Step} from '@modwright/deploy/internal'
import {games} from '../games.ts'
import {buildOptions, openProject} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'
import {printMessages} from '../output/print-result.ts'
import {progressLine} from '../output/progress.ts'
import {changesOf, stepsSummary} from '../output/steps.ts'
import {summaryOf} from '../output/summary.ts'

export async function gameFolder(cwd: string, named: string): Promise<string> {
  const known = await Promise.all(Object.values(games).map((url) => loadGame(String(url))))
  const folder = path.resolve(cwd, named)
  assertGame(folder, known)
  return folder
}

/** Prints the messages, and gives the exit status. `onBuilt` is called before anything is printed. */
export async function buildAndInstall(
  call: Call<Flags>,
  project: Session,
  named: string,
  onBuilt: () => void,
): Promise<number> {
  const {cwd, options} = call
  const game = await gameFolder(cwd, named)
  let steps: Step[] = []
  const use = async (built: Built): Promise<void> => {
    steps = await install(built, game, options)
  }
  const result = await buildProject(project, buildOptions(call), {use, temporary: options.dryRun}).finally(onBuilt)
  await printMessages({...result, ...changesOf(steps)}, call, (colors) =>
    result.status === 0
      ? stepsSummary('Installed in', named, steps, options.dryRun, colors)
      : summaryOf(result, options, {out: named, milliseconds: performance.now()}, colors),
  )
  return result.status
}

export function installMod(call: Call<Flags>): Promise<number> {
  const progress = progressLine()
  const project = openProject(call, progress.show)
  return buildAndInstall(call, project, call.args[0] ?? '', progress.clear).finally(() => project.close())
}

export async function uninstallMod(call: Call<Flags>): Promise<number> {
  const {
    cwd,
    args: [named = ''],
    options,
  } = call
  const steps = await uninstall(await gameFolder(cwd, named), options)
  await printMessages({messages: [], ...changesOf(steps)}, call, (colors) =>
    stepsSummary('Uninstalled from', named, steps, options.dryRun, colors),
  )
  return 0
}
