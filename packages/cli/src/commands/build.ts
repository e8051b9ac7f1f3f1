import type {Result} from '@modwright/core'
import {buildProject, checkProject, type Session} from '@modwright/core/internal'
import {buildOptions, checkOptions, openProject} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'
import {printMessages} from '../output/print-result.ts'
import {progressLine} from '../output/progress.ts'
import {summaryOf} from '../output/summary.ts'
import {stopwatch} from '../output/timings.ts'

async function runOnce(
  call: Call<Flags>,
  out: string | undefined,
  run: (project: Session) => Promise<Result>,
): Promise<number> {
  const progress = progressLine()
  const watch = stopwatch()
  const project = openProject(call, (step) => {
    watch.note(step)
    progress.show(step)
  })
  try {
    const result = await run(project).finally(progress.clear)
    await printMessages(result, call, (colors) =>
      summaryOf(result, call.options, {out, milliseconds: performance.now()}, colors),
    )
    if (call.options.timings) process.stderr.write(watch.table())
    return result.status
  } finally {
    await project.close()
  }
}

export function build(call: Call<Flags>): Promise<number> {
  return runOnce(call, call.options.out ?? 'dist', (project) => buildProject(project, buildOptions(call)))
}

export function check(call: Call<Flags>): Promise<number> {
  return runOnce(call, undefined, (project) => checkProject(project, checkOptions(call.options)))
}
