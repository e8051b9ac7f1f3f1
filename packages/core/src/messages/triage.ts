import path from 'node:path'
import {Message, compareText, haveSameItems, lineOf, pushTo, sourceOf, type Severity} from '@modwright/source/internal'
import type {Config} from '../config/load-config.ts'
import type {LinkFinding, ScannedFile} from '../game/scanned-file.ts'
import {fingerprintOf, type Fingerprint} from '../link/fingerprint.ts'
import {Baseline, writeBaseline} from './baseline.ts'

export type BaselineUse = 'apply' | 'ignore' | 'update'

interface Kept {
  finding: LinkFinding
  severity: Severity
  /** Absent if the baseline cannot excuse it. */
  fingerprint?: Fingerprint
}

/** What became of one file's findings. */
interface Verdict {
  findings: LinkFinding[]
  levels: string
  baseline: Baseline | undefined
  kept: Kept[]
  shown: Kept[]
}

function isSilenced({file, place, rule}: LinkFinding): boolean {
  return !!file?.facts.silenced.some(
    ({source, line, rules}) => source === sourceOf(place) && line === lineOf(place) && rules.includes(rule),
  )
}

function keep(config: Config, findings: LinkFinding[]): Kept[] {
  // One line of a table's template is many sections, and one mistake in it is still one.
  const distinct = new Map(findings.map((each) => [`${each.place}|${each.rule}|${each.text}`, each]))
  return [...distinct.values()].flatMap((finding): Kept | [] => {
    const rule = config.rules.get(finding.rule)
    const severity = config.levels[finding.rule] ?? finding.severity ?? rule?.severity ?? 'warning'
    if (rule?.fatal) return {finding, severity: 'error'}
    return severity === 'off' || isSilenced(finding) ? [] : {finding, severity, fingerprint: fingerprintOf(finding)}
  })
}

function fingerprintsOf(kept: Kept[]): Fingerprint[] {
  return kept.flatMap(({fingerprint}) => fingerprint ?? [])
}

export function messageOf(config: Config, {finding, severity}: Kept): Message {
  const fix = finding.suggest?.() ?? finding.fix
  return finding.file
    ? new Message(
        {...finding, fix},
        finding.file.sourceAt(finding.place),
        severity,
        finding.file.landmarkAt(finding.place),
      )
    : config.file.message({...finding, severity, length: 0})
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
export class Triage {
  private baseline: Baseline | undefined
  private verdicts = new Map<ScannedFile | undefined, Verdict>()

  sort(config: Config, findings: LinkFinding[], use: BaselineUse): {messages: Message[]; excused: number} {
    if (use === 'update') this.updateBaseline(config, findings)
    const baseline = use === 'ignore' ? undefined : (this.baseline = Baseline.read(config.root, this.baseline))
    const verdicts = this.judge(config, findings, baseline)
    const messages = verdicts.flatMap(({shown}) => shown.map((each) => messageOf(config, each)))
    const excused = verdicts.reduce((sum, {kept, shown}) => sum + kept.length - shown.length, 0)
    return {messages: [...(baseline?.messages ?? []), ...messages], excused}
  }

  private updateBaseline(config: Config, findings: LinkFinding[]): void {
    const kept = this.judge(config, findings, undefined).flatMap((verdict) => verdict.kept)
    // A file that cannot be read hides its findings, and a baseline written now would forget them.
    if (config.base.state === 'missing' || kept.some(({finding}) => config.rules.get(finding.rule)?.fatal)) return
    writeBaseline(path.join(config.root, 'mod.baseline'), fingerprintsOf(kept))
  }

  private judge(config: Config, all: LinkFinding[], baseline: Baseline | undefined): Verdict[] {
    const levels = JSON.stringify(config.levels)
    const byFile = new Map<ScannedFile | undefined, LinkFinding[]>()
    for (const finding of all) pushTo(byFile, finding.file, finding)
    const verdictOn = (file: ScannedFile | undefined, findings: LinkFinding[]): Verdict => {
      const last = this.verdicts.get(file)
      if (last?.levels === levels && last.baseline === baseline && haveSameItems(last.findings, findings)) return last
      const kept = keep(config, findings)
      const excused = file && baseline?.excused(file.unit.key, fingerprintsOf(kept))
      const shown = kept.filter(({fingerprint}) => !fingerprint || !excused?.has(fingerprint))
      return {findings, levels, baseline, kept, shown}
    }
    this.verdicts = new Map([...byFile].map(([file, findings]) => [file, verdictOn(file, findings)]))
    return [...this.verdicts.values()]
  }
}
