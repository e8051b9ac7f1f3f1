import type {FactSheet, Job, Uses} from '@modwright/core/internal'
import {
  meetsDemands,
  oddityIn,
  siteOf,
  type KeptSection,
  type Readable,
  type SectionSchema,
  type Value,
} from '@modwright/freelancer-model/internal'
import {Section, type Tape, type TapeSection} from '@modwright/plugin-ini/internal'
import {isAmong} from '../rules/schema/unknown-choice.ts'
import {fitsType} from '../rules/schema/value-type.ts'
import {noteName} from './entry.ts'
import {keyPlanFor, test, type EntryPlan, type KeyPlan} from './key-plan.ts'
import type {Plan} from './section-plan.ts'

/** Counts through all files, as the plans of keys are shared. */
let sectionNumber = 0

/**
 * Lets through, with no nodes made, the sections that plainly have nothing to report, and notes their facts. It
 * reports nothing itself: a section that it has any doubt about is inspected as a tree.
 */
export class TapeScreen implements Readable {
  /** By id: the tests that it has passed. */
  private readonly passed: Uint8Array
  /** By the id of a key: its plan in the last section that had it. */
  private readonly keyPlans: (KeyPlan | undefined)[]
  /** By line: the id of the name of the last section in which it has passed, and 1. */
  private readonly passedIn: Int32Array
  /** By line: its plan there. It has none if the section is open to any key. */
  private readonly linePlans: (EntryPlan | undefined)[]
  private readonly usesBySite = new Map<string, Uses>()
  /** By id: the list that it was last put in, and its index among the names of that. */
  private readonly lastUses: (Uses | undefined)[]
  private readonly nameIndexes: Int32Array
  private hasComplaint = false
  /** That of the section in hand. */
  private schema: SectionSchema | undefined = undefined
  readonly report = (): void => void (this.hasComplaint = true)

  constructor(
    private readonly tape: Tape,
    private readonly job: Job,
    private readonly facts: FactSheet,
  ) {
    const [ids, lines] = [tape.strings.length, tape.keys.length]
    const memory = new ArrayBuffer(5 * ids + 4 * lines)
    this.nameIndexes = new Int32Array(memory, 0, ids)
    this.passedIn = new Int32Array(memory, 4 * ids, lines)
    this.passed = new Uint8Array(memory, 4 * ids + 4 * lines)
    this.keyPlans = new Array<undefined>(ids).fill(undefined)
    this.lastUses = new Array<undefined>(ids).fill(undefined)
    this.linePlans = new Array<undefined>(lines).fill(undefined)
  }

  passes(section: TapeSection, schema: SectionSchema, plan: Plan): boolean {
    const {passedIn, linePlans} = this
    const {lines} = this.tape
    const {nameId, start, end} = section
    const number = ++sectionNumber
    let required = 0
    let isLooked = plan.looksAtAll
    for (let entry = start; entry < end; entry++) {
      const line = lines[entry] as number
      if (passedIn[line] !== nameId + 1) {
        if (!this.linePasses(line, schema, plan)) return false
        passedIn[line] = nameId + 1
      }
      const key = linePlans[line]?.keyPlan
      if (!key) continue
      if (key.lastSeen !== number) {
        key.lastSeen = number
        key.lastLine = line
        if (key.isRequired) required++
      } else if (key.mayRepeat) isLooked ||= key.isDistinct
      else return false
      isLooked ||= key.isLooked
    }
    this.schema = schema
    return (
      required === schema.required.length &&
      meetsDemands(plan.roles, this) &&
      (!isLooked || this.meetsRules(section, plan))
    )
  }

  has(key: string): boolean {
    return keyPlanFor(this.schema as SectionSchema, key)?.lastSeen === sectionNumber
  }

  word(key: string): string | undefined {
    const plan = keyPlanFor(this.schema as SectionSchema, key)
    return plan?.lastSeen === sectionNumber ? this.tape.valuesOf(plan.lastLine)[0]?.toLowerCase() : undefined
  }

  /** For the section that has just passed. */
  note({start, end}: TapeSection, kept: KeptSection, isIdle: boolean): void {
    const {linePlans} = this
    const {strings, lines, places, firsts, values, distances} = this.tape
    for (let entry = start; entry < end; entry++) {
      const line = lines[entry] as number
      const plan = linePlans[line]
      if (!plan) continue
      const {specs, keyPlan} = plan
      const place = places[entry] as number
      const first = firsts[line] as number
      if (keyPlan.isKept) {
        kept.push(keyPlan.key.lowerName, place, specs.length)
        for (let value = first; value < first + specs.length; value++)
          kept.push(strings[values[value] as number] as string, distances[value] as number)
      }
      for (let index = 0; plan.hasNames && index < specs.length; index++) {
        const id = values[first + index] as number
        const text = strings[id] as string
        const spec = specs[index]
        if (!spec || text.length === 0) continue
        const at = place + (distances[first + index] as number)
        if (spec.defines || spec.reaches || isIdle) noteName(text, at, spec, this.job.path, this.facts, !isIdle, isIdle)
        if (spec.site && !isIdle && !spec.unless?.includes(text.toLowerCase())) this.refer(spec.site, id, text, at)
      }
    }
  }

  private linePasses(line: number, schema: SectionSchema, {looked}: Plan): boolean {
    const {tape, keyPlans, passed} = this
    const {strings, firsts, values} = tape
    const keyId = tape.keys[line] as number
    let key = keyPlans[keyId]
    if (key?.section !== schema) key = keyPlans[keyId] = keyPlanFor(schema, strings[keyId] as string)
    const first = firsts[line] as number
    const count = (firsts[line + 1] as number) - first
    this.passedIn[line] = 0
    const plan = key && ((count < key.byCount.length && key.byCount[count]) || key.of(tape.valuesOf(line)))
    this.linePlans[line] = plan
    if (!key || !plan) return schema.open && !looked

    if (key.isRequired && (count === 0 || (strings[values[first] as number] as string).length === 0)) return false
    const endsInComma = count > 0 && (strings[values[first + count - 1] as number] as string).length === 0
    if (endsInComma ? !this.isCountedWithoutBlanks(key, line) : !plan.isCounted) return false
    const {tests} = plan
    for (let index = 0; index < tests.length; index++) {
      const id = values[first + index] as number
      const needed = tests[index] as number
      if (((passed[id] as number) & needed) !== needed && !this.fits(id, plan.specs[index] as Value, needed))
        return false
    }
    return !key.habits || !oddityIn(key.key, tape.valuesOf(line), key.habits)
  }

  private refer(site: string, id: number, name: string, place: number): void {
    let list = this.usesBySite.get(site)
    if (!list) this.usesBySite.set(site, (list = this.facts.usesAt(siteOf(site).to, site)))
    if (this.lastUses[id] !== list) {
      this.lastUses[id] = list
      this.nameIndexes[id] = list.names.push(name) - 1
    }
    list.uses.push(this.nameIndexes[id] as number, place)
  }

  private isCountedWithoutBlanks(key: KeyPlan, line: number): boolean {
    const values = this.tape.valuesOf(line)
    while (values.at(-1) === '') values.pop()
    return !key.key.variant && key.of(values).isCounted
  }

  private fits(id: number, spec: Value, needed: number): boolean {
    const value = this.tape.strings[id] as string
    if (needed === test.choice) return value === '' || isAmong(spec.choices as string[], value)
    if (value !== '' && !fitsType(spec, value)) return false
    this.passed[id] = (this.passed[id] as number) | needed
    return true
  }

  /** Constraints and rules get a section of only the entries that they look at. */
  private meetsRules({name, place, start, end}: TapeSection, {constraints, rules}: Plan): boolean {
    const {tape, linePlans} = this
    const part = new Section(name, place)
    for (let entry = start; entry < end; entry++) {
      const line = tape.lines[entry] as number
      const key = linePlans[line]?.keyPlan
      if (key?.isLooked || key?.isDistinct) part.children.push(tape.sample(line))
    }
    this.hasComplaint = false
    for (let index = 0; index < constraints.length; index++)
      constraints[index]?.check(part, this.report, this.job.settings)
    for (let index = 0; index < rules.length; index++) rules[index]?.section?.check(part, this.report)
    return !this.hasComplaint
  }
}
