import type {FactSheet, Job, Uses} from '@modwright/core/internal'
import {Section, type Tape, type TapeSection} from '@modwright/plugin-ini/internal'
import type {KeptSection} from '../link/file-data.ts'
import {isAmong} from '../rules/schema/unknown-choice.ts'
import {fitsType} from '../rules/schema/value-type.ts'
import type {SectionSchema} from '../schema/schema.ts'
import {siteOf} from '../schema/site.ts'
import type {Value} from '../schema/values.ts'
import {noteName} from './entry.ts'
import {keyPlanFor, test, type EntryPlan, type KeyPlan} from './key-plan.ts'
import type {Plan} from './section-plan.ts'

/** Counts through all files, as the plans of keys are shared. */
let sectionNumber = 0

/**
 * Lets through, with no nodes made, the sections that plainly have nothing to report, and notes their facts. It
 * reports nothing itself: a section that it has any doubt about is inspected as a tree.
 */
export class TapeScreen {
  /** By id: the tests that it has passed. */
  private readonly passed: Uint8Array
  /** By the id of a key: its plan in the last section that had it. */
  private readonly keyPlans: (KeyPlan | undefined)[]
  /** For each entry of the section at hand. */
  private readonly entryPlans: (EntryPlan | undefined)[] = [undefined]
  private readonly usesBySite = new Map<string, Uses>()
  /** By id: the list that it was last put in, and its index among the names of that. */
  private readonly lastUses: (Uses | undefined)[]
  private readonly nameIndexes: Int32Array
  private hasComplaint = false
  readonly report = (): void => void (this.hasComplaint = true)

  constructor(
    private readonly tape: Tape,
    private readonly job: Job,
    private readonly facts: FactSheet,
  ) {
    const ids = tape.strings.length
    this.nameIndexes = new Int32Array(new ArrayBuffer(5 * ids), 0, ids)
    this.passed = new Uint8Array(this.nameIndexes.buffer, 4 * ids)
    this.keyPlans = new Array<undefined>(ids).fill(undefined)
    this.lastUses = new Array<undefined>(ids).fill(undefined)
  }

  passes(section: TapeSection, schema: SectionSchema, plan: Plan): boolean {
    const {tape, keyPlans, entryPlans, passed} = this
    const {strings, keys, firsts, values} = tape
    const {start, end} = section
    const number = ++sectionNumber
    let required = 0
    let isLooked = plan.looksAtAll
    for (let entry = start; entry < end; entry++) {
      const keyId = keys[entry] as number
      let key = keyPlans[keyId]
      if (key?.section !== schema) key = keyPlans[keyId] = keyPlanFor(schema, strings[keyId] as string)
      if (!key) {
        if (!schema.open || plan.looked) return false
        entryPlans[entry - start] = undefined
        continue
      }
      const first = firsts[entry] as number
      const count = (firsts[entry + 1] as number) - first
      if (key.lastSeen !== number) {
        key.lastSeen = number
        if (key.isRequired && count > 0 && strings[values[first] as number] !== '') required++
      } else if (!key.mayRepeat) return false
      isLooked ||= key.isLooked

      const entryPlan = (entryPlans[entry - start] =
        (count < key.byCount.length && key.byCount[count]) || key.of(tape.valuesOf(entry)))
      const endsInComma = count > 0 && (strings[values[first + count - 1] as number] as string).length === 0
      if (endsInComma ? !this.isCountedWithoutBlanks(key, entry) : !entryPlan.isCounted) return false
      const {tests} = entryPlan
      for (let index = 0; index < tests.length; index++) {
        const id = values[first + index] as number
        const needed = tests[index] as number
        if (((passed[id] as number) & needed) !== needed && !this.fits(id, entryPlan.specs[index] as Value, needed))
          return false
      }
    }
    return required === schema.required.length && (!isLooked || this.meetsRules(section, plan))
  }

  /** For the section that has just passed. */
  note({start, end}: TapeSection, kept: KeptSection, isIdle: boolean): void {
    const {keyPlans, entryPlans} = this
    const {strings, keys, places, firsts, values, distances} = this.tape
    for (let entry = start; entry < end; entry++) {
      const plan = entryPlans[entry - start]
      if (!plan) continue
      const {isKept, key} = keyPlans[keys[entry] as number] as KeyPlan
      if (!isKept && !plan.hasNames) continue
      const {specs, hasNames} = plan
      const place = places[entry] as number
      if (isKept) kept.push(key.lowerName, place, specs.length)
      for (let index = 0, value = firsts[entry] as number; index < specs.length; index++, value++) {
        const id = values[value] as number
        const text = strings[id] as string
        const distance = distances[value] as number
        if (isKept) kept.push(text, distance)
        const spec = hasNames && text.length > 0 ? specs[index] : undefined
        if (!spec) continue
        if (spec.defines || spec.reaches || spec.unless || isIdle)
          noteName(text, place + distance, spec, this.job.path, this.facts, false, isIdle)
        else if (spec.site) this.refer(spec.site, id, text, place + distance)
      }
    }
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

  private isCountedWithoutBlanks(key: KeyPlan, entry: number): boolean {
    const values = this.tape.valuesOf(entry)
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
    const {tape, keyPlans} = this
    const part = new Section(name, place)
    for (let entry = start; entry < end; entry++)
      if ((keyPlans[tape.keys[entry] as number] as KeyPlan).isLooked) part.children.push(tape.node(entry))
    this.hasComplaint = false
    for (let index = 0; index < constraints.length; index++)
      constraints[index]?.check(part, this.report, this.job.settings)
    for (let index = 0; index < rules.length; index++) rules[index]?.section?.check(part, this.report)
    return !this.hasComplaint
  }
}
