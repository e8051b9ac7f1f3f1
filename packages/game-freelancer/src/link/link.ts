import {
  query,
  type Amendments,
  type LinkFinding,
  type Lock,
  type Reporter,
  type Rule,
  type ScannedFile,
  type World,
} from '@modwright/core/internal'
import {findingOf} from '@modwright/source/internal'
import {rules} from '../rules/index.ts'
import type {FreelancerRule, Report} from '../rules/rule.ts'
import {cannotDerive} from '../rules/sources/cannot-derive.ts'
import {textIds} from '../rules/texts/text-ids.ts'
import {Amender} from './amendments.ts'
import {derive} from './derive.ts'
import {textMark} from './file-data.ts'
import {modelOf, type Model} from './model.ts'
import {placeTexts} from './place-texts.ts'

function reportFor(rule: Rule, reporter: Reporter): Report {
  return (at, problem, {blame = [], ...details} = {}) => {
    const length = at?.text?.startsWith(textMark) ? undefined : at?.text?.length
    const finding = findingOf(rule, at?.place ?? 0, problem, {length, ...details})
    reporter({...finding, file: at?.file, blame: blame.filter((spot) => spot !== undefined)})
  }
}

const findingsIn = query((model: Model, rule: FreelancerRule, file: ScannedFile) => {
  const findings: LinkFinding[] = []
  rule.each?.check(
    file,
    model,
    reportFor(rule, (finding) => findings.push(finding)),
  )
  return findings
})

const findingsOf = query((model: Model, rule: FreelancerRule) => {
  const findings = (rule.each?.files(model) ?? []).flatMap((file) => findingsIn(model, rule, file))
  rule.check?.(
    model,
    reportFor(rule, (finding) => findings.push(finding)),
  )
  return findings
})

export function link(world: World, lock: Lock, reporter: Reporter): Amendments {
  const model = modelOf(world)
  const amender = new Amender()
  model.settleTexts(placeTexts(model, lock, amender, reportFor(textIds, reporter)))
  model.settleDerived(derive(model, amender, reportFor(cannotDerive, reporter)))
  for (const rule of rules) for (const finding of findingsOf(model, rule)) reporter(finding)
  return amender.result()
}
