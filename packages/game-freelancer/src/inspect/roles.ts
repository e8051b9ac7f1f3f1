import type {Job} from '@modwright/core/internal'
import {
  addLines,
  addSections,
  demandsOf,
  isLinked,
  lackOf,
  meetsDemands,
  rolesFor,
  schemaFor,
  usualLines,
  type NewSection,
  type Readable,
  type Role,
  type SectionSchema,
} from '@modwright/freelancer-model/internal'
import {isBini} from '@modwright/plugin-bini'
import type {IniEntry, IniSection} from '@modwright/plugin-ini/internal'
import {nearest, quote} from '@modwright/source/internal'
import {incompleteThing, usualPartMissing} from '../rules/roles/incomplete-thing.ts'
import {strayKey} from '../rules/roles/stray-key.ts'
import {reportIn, type FileReport, type FreelancerRule} from '../rules/rule.ts'

type ReportFor = (rule: FreelancerRule) => FileReport

const lackRules = [
  [incompleteThing, true],
  [usualPartMissing, false],
] as const

/** The roles that a section's own keys can fall short of. */
export function scannedRoles(kind: string, section?: string): Role[] {
  return rolesFor(kind, section).filter(
    (role) => !isLinked(role) && demandsOf(role).needed.length + demandsOf(role).barred.length > 0,
  )
}

/** `seen` has the first entry of each key, by the key's index. */
export function checkRoles(
  section: IniSection,
  {keys}: SectionSchema,
  roles: Role[],
  seen: (IniEntry | undefined)[],
  reportFor: ReportFor,
): void {
  const entryOf = (key: string): IniEntry | undefined => seen[keys.get(key)?.index ?? -1]
  const thing: Readable = {has: (key) => !!entryOf(key), word: (key) => entryOf(key)?.values[0]?.toLowerCase()}
  if (section.children.length === 0 || meetsDemands(roles, thing)) return
  const its = roles.filter(({is}) => !is || is(thing))
  for (const [rule, isNeeded] of lackRules) {
    const lack = lackOf(its, thing, isNeeded)
    if (lack) reportFor(rule)(section, lack.problem, {effect: lack.effect, fix: addLines(lack.lines)})
  }
  for (const {key, role, effect} of its.flatMap((each) => demandsOf(each).barred)) {
    const entry = entryOf(key)
    if (entry) reportFor(strayKey)(entry, `This ${role.name} cannot have ${quote(entry.key)}.`, {effect})
  }
}

/** The same for the sections of a whole file. */
export function checkRoleOfFile(sections: IniSection[], kind: string, job: Job): void {
  const roles = scannedRoles(kind)
  if (roles.length === 0 || sections.length === 0) return
  const names = new Set(sections.map(({name}) => name.toLowerCase()))
  const known = schemaFor(job.settings.options).of([kind]).sections
  // A misspelt header counts, as it has a message of its own.
  const misspelt = [...names].filter((name) => !known.has(name))
  const has = (key: string): boolean => names.has(key.slice(1, -1)) || nearest(key.slice(1, -1), misspelt).length > 0
  for (const [rule, isNeeded] of lackRules) {
    const lack = lackOf(roles, {has, word: () => undefined}, isNeeded)
    if (!lack) continue
    const added = lack.lines.map(([name]): NewSection => [
      name.slice(1, -1),
      usualLines(kind, name.slice(1, -1).toLowerCase()),
    ])
    const fix = addSections(job.path, formToAddIn(job), added)
    reportIn(rule, job)({place: job.top}, lack.problem, {effect: lack.effect, fix, length: 0})
  }
}

function formToAddIn(job: Job): 'yaml' | 'text' | 'patch' {
  const source = job.source()
  if (!source || job.isPatched || isBini(source.value)) return 'patch'
  return /\.ini\.ya?ml$/i.test(source.path) ? 'yaml' : /\.ini$/i.test(source.path) ? 'text' : 'patch'
}
