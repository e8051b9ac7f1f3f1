import {FactSheet, type Job} from '@modwright/core/internal'
import {
  dataOf,
  fileConstraints,
  keep,
  keyIn,
  oddityIn,
  routeTablesBeside,
  valuesOf,
  type KeptSection,
  type KindSchema,
  type SectionSchema,
  type ValueHabits,
} from '@modwright/freelancer-model/internal'
import type {IniEntry, IniRoot, IniSection} from '@modwright/plugin-ini'
import {hasTape, type TapeSection} from '@modwright/plugin-ini/internal'
import {sourceOf, type Diagnostic, type Place} from '@modwright/source/internal'
import {reportOddity} from '../rules/roles/unusual-values.ts'
import {reportIn, type FileReport, type FreelancerRule} from '../rules/rule.ts'
import {checkConstraints} from '../rules/schema/constraints.ts'
import {lostHeader, splitAtLostHeaders} from '../rules/schema/lost-header.ts'
import {checkRequiredKeys, missingKey} from '../rules/schema/missing-key.ts'
import {checkHead, orphanSection} from '../rules/schema/orphan-section.ts'
import {repeatedKey, reportRepeatedKey} from '../rules/schema/repeated-key.ts'
import {checkChoices, unknownChoice} from '../rules/schema/unknown-choice.ts'
import {reportUnknownKey, unknownKey} from '../rules/schema/unknown-key.ts'
import {reportUnknownSection, unknownSection} from '../rules/schema/unknown-section.ts'
import {checkCount, valueCount} from '../rules/schema/value-count.ts'
import {checkTypes, valueType} from '../rules/schema/value-type.ts'
import {leadsOn, noteUnchecked} from './base-ini.ts'
import {noteNames} from './entry.ts'
import {idleSections} from './idle-sections.ts'
import {hasAnyKey} from './kept-keys.ts'
import {isOfPatch, OldRows, sectionsCutInto, stretchOf, touchedSections} from './patched.ts'
import {checkRoleOfFile, checkRoles} from './roles.ts'
import {planFor, type Plan} from './section-plan.ts'
import {TapeScreen} from './tape-screen.ts'

/** What a section's name stands for. */
interface Met {
  name: string
  schema: SectionSchema | undefined
  plan: Plan | undefined
}

interface Sink {
  report(diagnostic: Diagnostic): void
}

interface Inspection {
  kind: KindSchema
  job: Job
  /** The sections that the game never gets to. */
  idle: Set<IniSection>
  cutInto: ReadonlyMap<IniSection | undefined, Place>
  /** Where faults and facts go, if not to the job. */
  sink?: Sink
  facts?: FactSheet
  /** False for a file that could not be read whole. */
  isWhole?: boolean
  /** What each section adds to the order. Those of a patch must fit between two of the base's. */
  step?: number
  oldRows?: OldRows
}

/** A patch that adds a line to a section with more leaves the others unchecked. */
const longTable = 8

/** One pass over a file that checks it against the schema and collects its facts. */
class Inspector {
  private order = 0
  private readonly reports = new Map<FreelancerRule, FileReport>()
  private readonly headsSeen = new Set<string>()
  private current: IniSection | undefined
  private firstPatched: {place: Place | undefined} | undefined
  private last: Met | undefined
  /** For a tree with a tape. */
  screen: TapeScreen | undefined

  private readonly kind: KindSchema
  private readonly job: Job
  private readonly idle: Set<IniSection>
  private readonly cutInto: Inspection['cutInto']
  private readonly sink: Sink
  private readonly facts: FactSheet
  private readonly isWhole: boolean
  private readonly step: number
  private readonly oldRows: OldRows | undefined

  constructor({
    kind,
    job,
    idle,
    cutInto,
    sink = job,
    facts = job.facts,
    isWhole = true,
    step = 1,
    oldRows,
  }: Inspection) {
    this.kind = kind
    this.job = job
    this.idle = idle
    this.cutInto = cutInto
    this.sink = sink
    this.facts = facts
    this.isWhole = isWhole
    this.step = step
    this.oldRows = oldRows
  }

  inspect(section: IniSection): void {
    // `[;Name]` is how a section is switched off.
    if (section.name.startsWith(';')) return
    this.current = section
    this.firstPatched = undefined
    // Sections mostly come in runs of one name.
    const {schema, plan} = this.last?.name === section.name ? this.last : this.meet(section)
    if (!schema || !plan) return
    if (this.screen && this.letThrough(this.screen, section as TapeSection, schema, plan)) return
    for (const [part, partSchema] of splitAtLostHeaders(section, schema, this.kind, this.reportFor(lostHeader)))
      this.inspectAs(part, partSchema)
  }

  /** For a section that is left unchecked. Its place is its order, so those after it count on from there. */
  pass({name, place = 0}: IniSection): void {
    this.headsSeen.add(this.kind.sections.get(name.toLowerCase())?.name ?? '')
    this.order = Math.abs(place)
  }

  private meet(section: IniSection): Met {
    const known = this.kind.sections.get(section.name.toLowerCase())
    const schema = known ?? reportUnknownSection(section, this.kind, this.reportFor(unknownSection))
    if (schema) checkHead(section, schema, this.headsSeen, this.reportFor(orphanSection))
    const met = {name: section.name, schema, plan: schema && planFor(schema)}
    if (known) this.last = met
    return met
  }

  private reportFor(rule: FreelancerRule): FileReport {
    let reportFor = this.reports.get(rule)
    if (!reportFor) this.reports.set(rule, (reportFor = reportIn(rule, this)))
    return reportFor
  }

  /** What a patch sets can make a line of the base wrong, as a zone's `shape` does its `size`. */
  report(diagnostic: Diagnostic): void {
    const section = this.current as IniSection
    this.firstPatched ??= {place: [...section.children, section].find(isOfPatch)?.place ?? this.cutInto.get(section)}
    const cause = sourceOf(diagnostic.place) === 0 ? this.firstPatched.place : undefined
    this.sink.report(cause === undefined ? diagnostic : {...diagnostic, cause})
  }

  private letThrough(screen: TapeScreen, section: TapeSection, schema: SectionSchema, plan: Plan): boolean {
    if (!screen.passes(section, schema, plan)) return false
    const kept: KeptSection = [(this.order += this.step), section.place]
    screen.note(section, kept, this.idle.size > 0 && this.idle.has(section))
    this.keepSection(plan, kept)
    return true
  }

  private keepSection({unwritten, wanted, slice}: Plan, kept: KeptSection): void {
    if (!wanted) return
    const data = dataOf(this.facts)
    ;(data[slice] ??= []).push(kept)
    if (unwritten.length > 0 && hasAnyKey(kept, unwritten)) data.unwritten = true
  }

  private inspectAs(section: IniSection, schema: SectionSchema): void {
    const plan = planFor(schema)
    const {wanted, constraints, rules, roles, habits} = plan
    const kept: KeptSection = [(this.order += this.step), section.place ?? 0]
    const seen = new Array<IniEntry | undefined>(schema.keys.size)
    const isIdle = this.idle.has(this.current as IniSection)
    const [count, types, choices] = [
      this.reportFor(valueCount),
      this.reportFor(valueType),
      this.reportFor(unknownChoice),
    ]
    const oldRows = !isIdle && section.children.length > longTable ? this.oldRows : undefined
    for (let index = 0; index < section.children.length; index++) {
      const written = section.children[index] as IniEntry
      const known = keyIn(schema, written.key)
      if (oldRows && known?.repeats && !leadsOn(known) && oldRows.takes(written, section.children[index - 1])) {
        seen[known.index] ??= written
        if (wanted?.[known.index]) keep(kept, written, known.lowerName)
        continue
      }
      // A misspelt key is read as what was meant, so that it is the only thing reported.
      const meant =
        known || schema.open
          ? undefined
          : reportUnknownKey(written, section, schema, this.kind, this.reportFor(unknownKey))
      const key = known ?? meant?.key
      const entry = meant?.entry ?? written
      if (!key) continue
      const earlier = seen[key.index]
      if (!earlier) seen[key.index] = entry
      else if (!key.repeats && known) reportRepeatedKey(entry, earlier, this.reportFor(repeatedKey))
      const specs = valuesOf(key, entry.values)
      if (known && checkTypes(entry, specs, types)) {
        checkCount(entry, key, specs, count)
        checkChoices(entry, specs, choices)
        const odd = habits[key.index] && oddityIn(key, entry.values, habits[key.index] as ValueHabits)
        if (odd) reportOddity(entry, odd, (rule) => this.reportFor(rule))
      }
      noteNames(entry, specs, this.job.path, this.facts, !known || !this.isWhole, isIdle)
      if (wanted?.[key.index]) keep(kept, entry, key.lowerName)
    }
    checkConstraints(constraints, section, this.job, this)
    checkRequiredKeys(section, schema, seen, this.reportFor(missingKey))
    if (!isIdle) checkRoles(section, schema, roles, seen, (rule) => this.reportFor(rule))
    this.keepSection(plan, kept)
    for (const rule of rules) rule.section?.check(section, this.reportFor(rule))
  }
}

const unheard = {report: (): void => undefined}

/** Checks the sections that a patch has touched. The others matter only to tell which of those faults are old. */
function inspectPatched(sections: IniSection[], kind: KindSchema, job: Job): void {
  let hasFaults = false
  const idle = idleSections(sections, job.kinds)
  const [{untouched}, {cuts}] = [job.facts, dataOf(job.facts)]
  const sink = {report: (): boolean => (hasFaults = true)}
  const cutInto = sectionsCutInto(sections, cuts)
  const inspector = new Inspector({
    kind,
    job,
    idle,
    cutInto,
    sink,
    step: 2 ** -18,
    oldRows: new OldRows(untouched, cuts),
  })
  const touched = touchedSections(sections, kind, cutInto)
  const passed = new Set<string>()
  for (const section of sections) {
    if (touched.has(section)) inspector.inspect(section)
    else {
      inspector.pass(section)
      passed.add(section.name)
      noteUnchecked([section], kind, job, {references: false, sections: false})
      untouched.push(...stretchOf(section))
    }
  }
  dataOf(job.facts).passed = [...passed].map((name) => name.toLowerCase())
  if (!hasFaults) return
  const whole = new Inspector({kind, job, idle, cutInto, facts: new FactSheet()})
  for (const section of sections) whole.inspect(section)
}

/** Of a file that could not be read whole, only the definitions are taken: anything else could be a false echo. */
export function inspectIni(root: IniRoot, kind: KindSchema, job: Job, isWhole: boolean): void {
  const [sections, {facts}] = [root.children, job]
  if (!job.isChecked) noteUnchecked(sections, kind, job, {references: isWhole, sections: true})
  else if (job.isPatched && isWhole && !job.plugins.hasRewritten && !job.takesLongWay)
    inspectPatched(sections, kind, job)
  else {
    const inspector = new Inspector({
      kind,
      job,
      idle: idleSections(sections, job.kinds),
      cutInto: sectionsCutInto(sections, dataOf(facts).cuts),
      sink: isWhole ? job : unheard,
      isWhole,
    })
    if (hasTape(root) && isWhole) inspector.screen = new TapeScreen(root.tape, job, facts)
    sections.forEach((section) => inspector.inspect(section))
  }
  for (const name of job.isChecked && isWhole ? job.kinds : []) {
    checkConstraints(fileConstraints[name], sections, job, job)
    checkRoleOfFile(sections, name, job)
  }
  if (job.kinds.includes('universe')) facts.reaches.push(...routeTablesBeside(job.path))
}
