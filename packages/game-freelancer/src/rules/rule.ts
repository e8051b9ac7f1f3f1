import type {Examples, Rule, ScannedFile} from '@modwright/core/internal'
import type {Model, Report, Scene} from '@modwright/freelancer-model/internal'
import type {IniSection} from '@modwright/plugin-ini'
import {diagnosticOf, type Details, type Diagnostic} from '@modwright/source/internal'

/** Reports within the file that is being scanned. */
export type FileReport = (at: {place?: number}, problem: string, details?: Details) => void

/** A rule with none of the hooks is raised by a parser, or by the walk over the schema. */
export interface FreelancerRule extends Rule {
  /** Absent where only a binary file can break it. */
  examples?: Examples
  /** Looks at some keys of each section of one name, in files of one kind, as they are scanned. */
  section?: {kind: string; name: string; keys: string; check(section: IniSection, report: FileReport): void}
  scene?(scene: Scene, report: FileReport): void
  /** What `check` or `each` needs kept of each file: by kind and section, the keys. All are in lower case.
   * The rule is skipped unless the mod changes a file of one of these kinds, so list each kind that it can blame. */
  reads?: Record<string, Record<string, string>>
  /** Runs again when anything that it has asked of the model changes. */
  check?(model: Model, report: Report): void
  /** The same for a rule that can judge each file by itself, so that an edit has only that file judged again. */
  each?: {
    files(model: Model): readonly ScannedFile[]
    check(file: ScannedFile, model: Model, report: Report): void
    /** Its messages may stand in other files than the one that it judges. */
    reportsElsewhere?: true
  }
  /** The same for each set in which the mod defines names. */
  eachSet?(set: string, model: Model, report: Report): void
}

export function defineRule(rule: FreelancerRule): FreelancerRule {
  return rule
}

export function reportIn(rule: Rule, to: {report(diagnostic: Diagnostic): void}): FileReport {
  return (at, problem, details) => to.report(diagnosticOf(rule, at.place ?? 0, problem, details))
}
