import {limits, type Message} from '@modwright/source/internal'
import {messageOf, sortMessages} from '../messages/triage.ts'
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
    if (result.status === 0) last?.save(result, run.caches.stamps)
    return result
  })
}

/** All that some rules find, also what a comment, the baseline or `mod.yaml` keeps from being shown. */
export function findingsOf(session: Session, rules: string[]): Promise<{shown: Message[]; hidden: Message[]}> {
  return session.withSoundConfig(undefined, async (config) => {
    const {result, diagnostics} = await analyse(session.newRun(config, []), {})
    const shown = result.messages.filter(({ruleId}) => rules.includes(ruleId))
    const keyOf = ({file, line, column, offset, reason}: Message): string =>
      `${file} ${line} ${column} ${offset} ${reason}`
    const all = diagnostics
      .filter(({rule}) => rules.includes(rule))
      .map((diagnostic, index) => {
        const severity = diagnostic.severity ?? config.rules.get(diagnostic.rule)?.severity ?? 'warning'
        return messageOf(config, {diagnostic, severity}, index < limits.suggestions)
      })
    const hidden = new Map(all.map((message) => [keyOf(message), message]))
    for (const message of shown) hidden.delete(keyOf(message))
    return {shown, hidden: sortMessages([...hidden.values()])}
  })
}
