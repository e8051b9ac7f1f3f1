import type {CheckOptions, Project, Result} from '@modwright/core'
import path from 'node:path'
import {openProject} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'
import {printMessages} from '../output/print-result.ts'
import {progressLine} from '../output/progress.ts'
import {summaryOf} from '../output/summary.ts'

function checkOptions({updateBaseline, baseline, maxWarnings, frozen}: Flags): CheckOptions {
  return {baseline: updateBaseline ? 'update' : baseline === false ? 'ignore' : 'apply', maxWarnings, frozen}
}

async function runOnce(
  call: Call<Flags>,
  out: string | undefined,
  run: (project: Project) => Promise<Result>,
): Promise<number> {
  const progress = progressLine()
  const project = openProject(call, progress.show)
  try {
    const result = await run(project).finally(progress.clear)
    await printMessages(result, call, (colors) =>
      summaryOf(result, call.options, {out, milliseconds: performance.now()}, colors),
    )
    return result.status
  } finally {
    await project.close()
  }
}

export function build(call: Call<Flags>): Promise<number> {
  const {out, full} = call.options
  const options = {...checkOptions(call.options), out: out && path.resolve(call.cwd, out), full}
  return runOnce(call, out ?? 'dist', (project) => project.build(options))
}

export function check(call: Call<Flags>): Promise<number> {
  return runOnce(call, undefined, (project) => project.check(checkOptions(call.options)))
}
