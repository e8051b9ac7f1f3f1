import {
  query,
  type Amendments,
  type LinkDiagnostic,
  type Lock,
  type Reporter,
  type Rule,
  type ScannedFile,
  type World,
} from '@modwright/core/internal'
import {diagnosticOf} from '@modwright/source/internal'
import {rules} from '../rules/index.ts'
import type {FreelancerRule} from '../rules/rule.ts'
import {cannotDerive} from '../rules/sources/cannot-derive.ts'
import {textIds} from '../rules/texts/text-ids.ts'
import {Amender} from './amendments.ts'
import {derive} from './derive.ts'
import {textMark} from './file-data.ts'
import {modelOf, type Model} from './model.ts'
import {placeTexts} from './place-texts.ts'
import type {Report} from './report.ts'

function reportFor(rule: Rule, reporter: Reporter): Report {
  return (at, problem, {blame = [], ...details} = {}) => {
    const length = at?.text?.startsWith(textMark) ? undefined : at?.text?.length
    const diagnostic = diagnosticOf(rule, at?.place ?? 0, problem, {length, ...details})
    reporter({...diagnostic, file: at?.file, blame: blame.filter((span) => span !== undefined)})
  }
}

const diagnosticsIn = query((model: Model, rule: FreelancerRule, file: ScannedFile) => {
  const diagnostics: LinkDiagnostic[] = []
  rule.each?.check(
    file,
    model,
    reportFor(rule, (diagnostic) => diagnostics.push(diagnostic)),
  )
  return diagnostics
})

const diagnosticsOf = query((model: Model, rule: FreelancerRule) => {
  const diagnostics = (rule.each?.files(model) ?? []).flatMap((file) => diagnosticsIn(model, rule, file))
  rule.check?.(
    model,
    reportFor(rule, (diagnostic) => diagnostics.push(diagnostic)),
  )
  return diagnostics
})

export function link(world: World, lock: Lock, reporter: Reporter): Amendments {
  const model = modelOf(world)
  const amender = new Amender()
  model.settleTexts(placeTexts(model, lock, amender, reportFor(textIds, reporter)))
  model.settleDerived(derive(model, amender, reportFor(cannotDerive, reporter)))
  for (const rule of rules) for (const diagnostic of diagnosticsOf(model, rule)) reporter(diagnostic)
  return amender.result()
}
