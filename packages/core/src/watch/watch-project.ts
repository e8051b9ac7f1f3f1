import path from 'node:path'
import {isWithin} from '../disk/paths.ts'
import {buildProject, type BuildHooks} from '../run/build.ts'
import type {BuildOptions} from '../run/options.ts'
import type {Result} from '../run/result.ts'
import type {Session} from '../run/session.ts'
import {follow} from './follow.ts'

export interface WatchOptions extends BuildOptions {
  signal: AbortSignal
  use?: BuildHooks['use']
  /** Called for the first build, and for each later one that changes the output or the messages. */
  onResult: (result: Result, milliseconds: number) => void | Promise<void>
  onFault: (error: unknown) => void | Promise<void>
  /** Called as each build ends, before anything is told of it. */
  onIdle: () => void
}

/** Builds, and builds again at each change, until the signal is aborted. */
export async function watchProject(
  session: Session,
  {signal, onResult, onFault, onIdle, use, ...options}: WatchOptions,
): Promise<void> {
  const out = path.resolve(session.root, options.out ?? 'dist')
  let told: string | undefined

  async function build(changed: string[] | undefined): Promise<boolean> {
    const start = performance.now()
    // With a list, however empty, the first build runs whole and leaves all in memory for the next.
    if (told === undefined) changed = []
    try {
      const result = await buildProject(session, options, {changed, use}).finally(onIdle)
      const news = JSON.stringify(result.messages.map((each) => [each.file, each.line, each.reason, each.severity]))
      if (news !== told || result.written.length + result.removed.length > 0) {
        await onResult(result, performance.now() - start)
      }
      told = news
      return !result.messages.some(({ruleId}) => ruleId === 'missing-base')
    } catch (error) {
      if (told !== String(error)) await onFault(error)
      told = String(error)
      return false
    }
  }

  await follow(session, {signal, ignores: (file) => isWithin(out, file), run: build})
}
