import {assertProject, watchProject} from '@modwright/core/internal'
import {buildOptions, openProject} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'
import {printFault} from '../output/fault.ts'
import {printMessages} from '../output/print-result.ts'
import {progressLine} from '../output/progress.ts'
import {summaryOf} from '../output/summary.ts'

export async function watch(call: Call<Flags>): Promise<number> {
  const progress = progressLine()
  const project = openProject(call, progress.show)
  const stop = new AbortController()
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort())
  const out = call.options.out ?? 'dist'
  try {
    // With no project here, there is nothing to wait for.
    assertProject(project.root)
    process.stderr.write(`Watching ${project.root}. Ctrl-C stops.\n`)
    await watchProject(project, {
      ...buildOptions(call),
      signal: stop.signal,
      onIdle: progress.clear,
      async onResult(result, milliseconds) {
        const time = new Date().toTimeString().slice(0, 8)
        await printMessages(
          result,
          call,
          (colors) => `${colors.dim(time)} ${summaryOf(result, call.options, {out, milliseconds}, colors)}`,
        )
      },
      onFault: (error) => printFault(error, call.options.format === 'json'),
    })
    return 0
  } finally {
    await project.close()
  }
}
