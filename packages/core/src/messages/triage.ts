import path from 'node:path'
import {
  compareText,
  haveSameItems,
  limits,
  lineOf,
  Message,
  placeAt,
  pointOf,
  pushTo,
  type RelatedPlace,
  type Severity,
} from '@modwright/source/internal'
import type {Config} from '../config/load-config.ts'
import {attributionOf} from '../game/origin.ts'
import type {LinkDiagnostic, ScannedFile, Span} from '../game/scanned-file.ts'
import {fingerprintOf, type Fingerprint} from '../link/fingerprint.ts'
import type {ScanCache} from '../scan/cache.ts'
import {saidOnce} from './allowances.ts'
import {writeBaseline} from './baseline-file.ts'
import {Baseline} from './baseline.ts'

/** `import` updates it too, but leaves out what keeps the game from starting. */
export type BaselineUse = 'apply' | 'ignore' | 'update' | 'import'

interface Kept {
  diagnostic: LinkDiagnostic
  severity: Severity
  /** Absent if the baseline cannot excuse it. */
  fingerprint?: Fingerprint
}

/** What became of one file's diagnostics. */
interface Verdict {
  diagnostics: LinkDiagnostic[]
  version: object | undefined
  levels: string
  baseline: Baseline | undefined
  kept: Kept[]
  shown: Kept[]
}

function isSilenced({file, place, rule}: LinkDiagnostic): boolean {
  const written = file?.originAt(place)?.place ?? place
  const name = file?.sourceAt(place).name
  return !!file?.facts.silenced.some(
    ({source, line, rules}) =>
      line === lineOf(written) && rules.includes(rule) && file.sourceAt(placeAt(1, 1, source)).name === name,
  )
}

function keep(config: Config, diagnostics: LinkDiagnostic[]): Kept[] {
  // One line of a table's template is many sections, and one mistake in it is still one.
  const distinct = new Map(diagnostics.map((each) => [`${each.place}|${each.rule}|${each.text}`, each]))
  return [...distinct.values()].flatMap((diagnostic): Kept | [] => {
    const rule = config.rules.get(diagnostic.rule)
    const severity = config.levels[diagnostic.rule] ?? diagnostic.severity ?? rule?.severity ?? 'warning'
    if (rule?.fatal) return {diagnostic, severity: 'error'}
    return severity === 'off' || isSilenced(diagnostic)
      ? []
      : {diagnostic, severity, fingerprint: fingerprintOf(diagnostic)}
  })
}

function fingerprintsOf(kept: Kept[]): Fingerprint[] {
  return kept.flatMap(({fingerprint}) => fingerprint ?? [])
}

function relatedPlaceOf({file, place, text}: Span & {text: string}): RelatedPlace {
  const column = place < 0 ? undefined : pointOf(file.originAt(place)?.place ?? place).column
  return {...file.locate(place), column, absolutePath: file.sourceAt(place).file, text}
}

export function messageOf(config: Config, {diagnostic, severity}: Kept, suggests = true): Message {
  const fix = (suggests ? diagnostic.suggest?.() : undefined) ?? diagnostic.fix
  const {file, related, ...plain} = diagnostic
  const {place, text} = plain
  if (!file) return config.file.message({...plain, severity, length: place === 0 ? 0 : undefined})
  const origin = file.originAt(place)
  const shown = origin && {
    place: origin.place,
    text: `${text} ${attributionOf(origin, file.unit.path)}`,
    length: undefined,
  }
  return new Message(
    {...plain, fix, ...shown},
    file.sourceAt(place),
    severity,
    file.landmarkAt(place),
    related?.map(relatedPlaceOf),
  )
}

/** Errors first, and then as they will be listed. */
function byUrgency(left: Kept, right: Kept): number {
  return (
    Number(right.severity === 'error') - Number(left.severity === 'error') ||
    compareText(left.diagnostic.file?.unit.key ?? '', right.diagnostic.file?.unit.key ?? '') ||
    Math.abs(left.diagnostic.place) - Math.abs(right.diagnostic.place)
  )
}

/** What one line of `mod.yaml` would do away with is said once. */
function counted(all: Kept[]): Kept[] {
  const allowed = all.filter(({diagnostic}) => diagnostic.allowance).sort(byUrgency)
  const said = saidOnce(allowed.map(({diagnostic}) => diagnostic))
  return all.flatMap((kept) => {
    const diagnostic = said.has(kept.diagnostic) ? said.get(kept.diagnostic) : kept.diagnostic
    return diagnostic === kept.diagnostic ? kept : diagnostic ? {...kept, diagnostic} : []
  })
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

  constructor(private readonly cache: ScanCache) {}

  sort(config: Config, diagnostics: LinkDiagnostic[], use: BaselineUse): {messages: Message[]; excused: number} {
    if (use === 'update') this.updateBaseline(config, diagnostics)
    if (use === 'import')
      this.updateBaseline(
        config,
        diagnostics.filter((each) => !config.game.stopsGame?.(each)),
      )
    const baseline =
      use === 'ignore' ? undefined : (this.baseline = Baseline.read(config.root, this.baseline, this.cache))
    const verdicts = this.judge(config, diagnostics, baseline)
    const shown = counted(verdicts.flatMap((verdict) => verdict.shown))
    const suggesting = new Set(
      shown
        .filter(({diagnostic}) => diagnostic.suggest)
        .sort(byUrgency)
        .slice(0, limits.suggestions),
    )
    const messages = shown.map((each) => messageOf(config, each, suggesting.has(each)))
    const excused = verdicts.reduce((sum, {kept, shown}) => sum + kept.length - shown.length, 0)
    return {messages: [...(baseline?.messages ?? []), ...messages], excused}
  }

  private updateBaseline(config: Config, diagnostics: LinkDiagnostic[]): void {
    const kept = this.judge(config, diagnostics, undefined).flatMap((verdict) => verdict.kept)
    // A file that cannot be read hides its diagnostics, and a baseline written now would forget them.
    if (config.base.state === 'missing' || kept.some(({diagnostic}) => config.rules.get(diagnostic.rule)?.fatal)) return
    writeBaseline(path.join(config.root, 'mod.baseline'), fingerprintsOf(kept))
  }

  private judge(config: Config, all: LinkDiagnostic[], baseline: Baseline | undefined): Verdict[] {
    const levels = JSON.stringify(config.levels)
    const byFile = new Map<ScannedFile | undefined, LinkDiagnostic[]>()
    for (const diagnostic of all) pushTo(byFile, diagnostic.file, diagnostic)
    const verdictOn = (file: ScannedFile | undefined, diagnostics: LinkDiagnostic[]): Verdict => {
      const last = this.verdicts.get(file)
      const version = file?.version
      if (
        last?.levels === levels &&
        last.version === version &&
        last.baseline === baseline &&
        haveSameItems(last.diagnostics, diagnostics)
      )
        return last
      const kept = keep(config, diagnostics)
      const excused = file && baseline?.excused(file.unit.key, fingerprintsOf(kept))
      const shown = kept.filter(({fingerprint}) => !fingerprint || !excused?.has(fingerprint))
      return {diagnostics, version, levels, baseline, kept, shown}
    }
    this.verdicts = new Map([...byFile].map(([file, diagnostics]) => [file, verdictOn(file, diagnostics)]))
    return [...this.verdicts.values()]
  }
}
