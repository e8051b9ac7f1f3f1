import {analyse} from './analyse.ts'
import type {CheckOptions} from './options.ts'
import type {Result} from './result.ts'
import type {Session} from './session.ts'

export function checkProject(session: Session, options: CheckOptions): Promise<Result> {
  return session.withConfig(undefined, async (config, messages) => {
    const last = options.unsaved ? undefined : session.lastRun('check', config, options)
    const known = last?.recall()
    if (known) return known.result
    const run = session.newRun(config, messages)
    const {result} = await analyse(run, options)
    if (result.status === 0) last?.save(result, run.caches.worlds.stamps)
    return result
  })
}
