import {
  query,
  type Amendments,
  type Focus,
  type LinkDiagnostic,
  type Lock,
  type Reporter,
  type Rule,
  type ScannedFile,
  type World,
} from '@modwright/core/internal'
import {modelOf, textMark, type Model, type Report} from '@modwright/freelancer-model/internal'
import {addsNew, diagnosticOf} from '@modwright/source/internal'
import {rules} from '../rules/index.ts'
import type {FreelancerRule} from '../rules/rule.ts'
import {textIds} from '../rules/texts/text-ids.ts'
import {Amender} from './amendments.ts'
import {placeTexts} from './place-texts.ts'

function reportFor(rule: Rule, reporter: Reporter): Report {
  return (at, problem, {blame = [], related, ...details} = {}) => {
    const length = at?.text?.startsWith(textMark) ? undefined : at?.text?.length
    const diagnostic = diagnosticOf(rule, at?.place ?? 0, problem, {length, ...details})
    reporter({
      file: at?.file as ScannedFile | undefined,
      blame: blame.filter((span) => span !== undefined),
      ...diagnostic,
      related,
    })
  }
}

function gathered(rule: Rule, check: (report: Report) => void): LinkDiagnostic[] {
  const diagnostics: LinkDiagnostic[] = []
  check(reportFor(rule, (diagnostic) => diagnostics.push(diagnostic)))
  return diagnostics
}

function diagnosticsOf(model: Model, rule: FreelancerRule, focus: Focus | undefined): LinkDiagnostic[] {
  const {check, each, eachSet, reads} = rule
  if (!(check ?? each ?? eachSet) || (focus ? !focus(rule.id) : reads && !model.changes(...Object.keys(reads))))
    return []
  const run = <Subject extends ScannedFile | string>(
    hook: string,
    subjects: readonly Subject[],
    judge: (subject: Subject, report: Report) => void,
  ): LinkDiagnostic[] =>
    model.world.remembered(`${rule.id} ${hook} ${model.isThorough}`, subjects, (subject) =>
      gathered(rule, (report) => judge(subject, report)),
    )
  if (eachSet) return run('sets', setsWorthChecking(model), (set, report) => eachSet(set, model, report))
  const files = each?.files(model).filter((file) => !focus || each.reportsElsewhere || focus(rule.id, file))
  return [
    ...(check ? run('all', [''], (_, report) => check(model, report)) : []),
    ...(files ? run('files', files, (file, report) => each?.check(file, model, report)) : []),
  ]
}

const setsWorthChecking = query(({world, isThorough}: Model) => {
  const defined = new Set<string>()
  for (const file of world.files.values())
    if ((file.unit.own || isThorough) && !file.format.isLeaf) for (const set of file.sets()) defined.add(set)
  return [...defined]
})

export function link(world: World, lock: Lock, reporter: Reporter, focus?: Focus): Amendments {
  const model = modelOf(world, focus !== undefined)
  const amender = new Amender()
  model.settleTexts(placeTexts(model, lock, amender, reportFor(textIds, reporter)))
  for (const rule of rules) {
    const seen = new Set<string>()
    for (const diagnostic of diagnosticsOf(model, rule, focus)) {
      const {onceFor} = diagnostic
      if (onceFor === undefined || addsNew(seen, onceFor)) reporter(diagnostic)
    }
  }
  return amender.result()
}
