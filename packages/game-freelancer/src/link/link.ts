import type {Amendments, Lock, Reporter, Rule, World} from '@modwright/core/internal'
import {textMark} from '../file-data.ts'
import {findingOf, type Report} from '../rule.ts'
import {rules} from '../rules/index.ts'
import {cannotDerive} from '../rules/sources/cannot-derive.ts'
import {textIds} from '../rules/texts/text-ids.ts'
import {Amender} from './amendments.ts'
import {Derived} from './derive.ts'
import {Model} from './model.ts'
import {placeTexts} from './place-texts.ts'

function reportFor(rule: Rule, reporter: Reporter): Report {
  return (at, problem, {blame = [], ...details} = {}) => {
    const length = at?.text?.startsWith(textMark) ? undefined : at?.text?.length
    const finding = findingOf(rule, at?.place ?? 0, problem, {length, ...details})
    reporter({...finding, file: at?.file, blame: blame.filter((spot) => spot !== undefined)})
  }
}

export function link(world: World, lock: Lock, reporter: Reporter): Amendments {
  const model = new Model(world)
  const amender = new Amender()
  model.texts = placeTexts(model, lock, amender, reportFor(textIds, reporter))
  model.derived = new Derived(model, amender, reportFor(cannotDerive, reporter))
  for (const rule of rules) rule.check?.(model, reportFor(rule, reporter))
  return amender.result()
}
