import {assertProject, watchProject} from '@modwright/core/internal'
import {install, type Step} from '@modwright/deploy/internal'
import {buildOptions, openProject} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'
import {printFault} from '../output/fault.ts'
import {printMessages} from '../output/print-result.ts'
import {progressLine} from '../output/progress.ts'
import {stepsSummary} from '../output/steps.ts'
import {summaryOf} from '../output/summary.ts'
import {onStop} from '../stop.ts'
import {gameFolder} from './install.ts'

export async function watch(call: Call<Flags>): Promise<number> {
  const {install: named, force} = call.options
  const game = named === undefined ? undefined : await gameFolder(call.cwd, named)
  let steps: Step[] = []
  const progress = progressLine()
  const project = openProject(call, progress.show)
  const stop = new AbortController()
  onStop(() => stop.abort())
  const out = call.options.out ?? 'dist'
  try {
    // With no project here, there is nothing to wait for.
    assertProject(project.root)
    process.stderr.write(`Watching ${project.root}. Ctrl-C stops.\n`)
    await watchProject(project, {
      ...buildOptions(call),
      signal: stop.signal,
      onIdle: progress.clear,
      use: game === undefined ? undefined : async (built) => void (steps = await install(built, game, {force})),
      async onResult(result, milliseconds) {
        const time = new Date().toTimeString().slice(0, 8)
        await printMessages(result, call, (colors) => {
          const installed =
            named && result.status === 0 ? `\n${stepsSummary('Installed in', named, steps, false, colors)}` : ''
          return `${colors.dim(time)} ${summaryOf(result, call.options, {out, milliseconds}, colors)}${installed}`
        })
      },
      onFault: (error) => printFault(error, call.options.format === 'json'),
    })
    return 0
  } finally {
    await project.close()
  }
}
