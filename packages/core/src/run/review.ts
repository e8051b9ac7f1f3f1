import {pushTo, type Message, type Severity} from '@modwright/source/internal'
import type {LinkDiagnostic} from '../game/scanned-file.ts'
import {proposedSettings} from '../messages/allowances.ts'
import {messageOf} from '../messages/triage.ts'
import {analyse} from './analyse.ts'
import type {Session} from './session.ts'

/** What an old mod's findings come to. */
export interface Review {
  /** Lines for `mod.yaml`. */
  settings: string[]
  /** Those that most deserve a look, the gravest first. */
  findings: Message[]
}

/** A crash comes first, and then what is rare: a mod that is played can bear what it has a hundred times. */
function mostTelling(all: {diagnostic: LinkDiagnostic; severity: Severity}[], count: number): typeof all {
  const byRule = new Map<string, typeof all>()
  for (const each of all) pushTo(byRule, `${each.severity} ${each.diagnostic.rule}`, each)
  const ranked = [...byRule.values()].flatMap((alike) => {
    const distinct = [...new Map(alike.map((each) => [each.diagnostic.text, each])).values()]
    const crashFirst = distinct.sort(
      (left, right) => Number(crashes(right.diagnostic)) - Number(crashes(left.diagnostic)),
    )
    return crashFirst.map((each, turn) => {
      const gravity = (each.severity === 'error' ? 0 : 2) + (crashes(each.diagnostic) ? 0 : 1)
      // A rule gets its second turn when the rules that are a step less grave have had their first.
      return {each, rank: gravity + turn + alike.length / (all.length + 1)}
    })
  })
  return ranked
    .sort((left, right) => left.rank - right.rank)
    .slice(0, count)
    .map(({each}) => each)
}

const crashes = ({text}: LinkDiagnostic): boolean => /\bcrash/.test(text)

export function reviewOf(session: Session, count: number): Promise<Review> {
  return session.withSoundConfig(undefined, async (config) => {
    const {diagnostics} = await analyse(session.newRun(config, []), {})
    const {lines, covered} = proposedSettings(diagnostics)
    const grave = diagnostics.flatMap((diagnostic) => {
      const severity = diagnostic.severity ?? config.rules.get(diagnostic.rule)?.severity ?? 'warning'
      return severity === 'note' || covered.has(diagnostic) ? [] : {diagnostic, severity}
    })
    return {settings: lines, findings: mostTelling(grave, count).map((each) => messageOf(config, each))}
  })
}
