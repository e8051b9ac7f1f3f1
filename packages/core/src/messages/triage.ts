import path from 'node:path'
import {compareText} from '../collections.ts'
import type {Config} from '../config/load-config.ts'
import type {ScannedFile} from '../link/scanned-file.ts'
import type {LinkFinding} from '../link/world.ts'
import {lineOf, sourceOf, type Place} from '../text/place.ts'
import {Baseline, writeBaseline, type Fingerprint} from './baseline.ts'
import type {Severity} from './finding.ts'
import {Message} from './message.ts'

export type BaselineUse = 'apply' | 'ignore' | 'update'

function isSilenced({file, place, rule}: LinkFinding): boolean {
  return !!file?.facts.silenced.some(
    ({source, line, rules}) => source === sourceOf(place) && line === lineOf(place) && rules.includes(rule),
  )
}

function nameAbove(file: ScannedFile, place: Place): string {
  let best = {name: '', place: -Infinity}
  // Places in a binary file count downwards.
  const wanted = Math.abs(place)
  for (const {names, places} of Object.values(file.facts.defines)) {
    for (let index = 0; index < places.length; index++) {
      const at = Math.abs(places[index] as Place)
      if (at <= wanted && at > best.place) best = {name: names[index] as string, place: at}
    }
  }
  return best.name.toLowerCase()
}

function fingerprintOf({file, rule, subject, text, place}: LinkFinding): Fingerprint {
  const near = file ? nameAbove(file, place) : ''
  return {file: file?.unit.key ?? 'mod.yaml', rule, subject: (subject || text).toLowerCase(), near}
}

export function sortMessages(messages: Message[]): Message[] {
  const position = (message: Message): number => message.offset ?? (message.line ?? 0) * 2 ** 12 + (message.column ?? 0)
  return messages.sort(
    (left, right) =>
      compareText(left.file, right.file) ||
      position(left) - position(right) ||
      compareText(left.ruleId + left.reason, right.ruleId + right.reason),
  )
}

/** Applies the author's say: levels from `mod.yaml`, silencing comments, and the baseline. */
export function triage(
  config: Config,
  findings: LinkFinding[],
  use: BaselineUse,
): {messages: Message[]; excused: number} {
  const kept: {finding: LinkFinding; severity: Severity; fingerprint?: Fingerprint}[] = []
  // One line of a table's template is many sections, and one mistake in it is still one.
  const distinct = new Map(
    findings.map((each) => [`${each.file?.unit.key}|${each.place}|${each.rule}|${each.text}`, each]),
  )
  for (const finding of distinct.values()) {
    const rule = config.rules.get(finding.rule)
    const severity = config.levels[finding.rule] ?? finding.severity ?? rule?.severity ?? 'warning'
    if (rule?.fatal) kept.push({finding, severity: 'error'})
    else if (severity === 'off' || isSilenced(finding)) continue
    else kept.push({finding, severity, fingerprint: finding.file && fingerprintOf(finding)})
  }
  const fingerprints = kept.flatMap(({fingerprint}) => fingerprint ?? [])
  // A file that cannot be read hides its findings, and a baseline written now would forget them.
  const updating =
    use === 'update' &&
    config.base.state !== 'missing' &&
    kept.every(({finding}) => !config.rules.get(finding.rule)?.fatal)
  if (updating) writeBaseline(path.join(config.root, 'mod.baseline'), fingerprints)
  const baseline = use === 'ignore' ? undefined : new Baseline(config.root)
  const excused = baseline?.excused(fingerprints) ?? new Set()
  const messages = kept
    .filter(({fingerprint}) => !fingerprint || !excused.has(fingerprint))
    .map(({finding, severity}) =>
      finding.file
        ? new Message(
            {...finding, fix: finding.suggest?.() ?? finding.fix},
            finding.file.sourceAt(finding.place),
            severity,
          )
        : config.file.message({...finding, severity, length: 0}),
    )
  return {messages: [...(baseline?.messages ?? []), ...messages], excused: excused.size}
}
