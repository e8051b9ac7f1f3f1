import {
  keyIn,
  valueAt,
  type KeySchema,
  type SectionSchema,
  type Value,
  type ValueHabits,
} from '@modwright/freelancer-model/internal'
import {remember} from '@modwright/source/internal'
import {takesCount} from '../rules/schema/value-count.ts'
import {planFor} from './section-plan.ts'

/** The tests that a value can be put to. */
export const test = {none: 0, id: 1, flag: 2, number: 4, choice: 8, whole: 16} as const

function testOf(spec: Value | undefined): number {
  if (spec?.choices) return test.choice
  if (!spec || spec.type === 'word' || spec.type === 'any') return test.none
  return spec.site ? test.id : spec.type === 'flag' ? test.flag : spec.type === 'int' ? test.whole : test.number
}

const noTests: number[] = []

/** What is done with an entry of one key and one number of values. */
export class EntryPlan {
  readonly specs: (Value | undefined)[]
  /** For each value; empty if none has a test. */
  readonly tests: number[]
  /** Whether the key takes that many. */
  readonly isCounted: boolean
  /** Whether a value can define a name or name something. */
  readonly hasNames: boolean

  constructor(
    readonly keyPlan: KeyPlan,
    specs: Value[],
    count: number,
  ) {
    this.specs = []
    for (let index = 0; index < count; index++) this.specs.push(valueAt(specs, index))
    this.tests = this.specs.some(testOf) ? this.specs.map(testOf) : noTests
    this.isCounted = count === specs.length || takesCount(keyPlan.key, specs, count)
    this.hasNames = this.specs.some((spec) => spec?.site ?? spec?.defines ?? spec?.reaches)
  }
}

/** What is done with the entries of one key in one section. */
export class KeyPlan {
  /** By the number of values, where that is all that they depend on. */
  readonly byCount: (EntryPlan | undefined)[] = new Array<undefined>(16).fill(undefined)
  readonly isKept: boolean
  /** Whether a constraint or a rule looks at it. */
  readonly isLooked: boolean
  /** Whether one looks at it when it is given twice. */
  readonly isDistinct: boolean
  readonly isRequired: boolean
  readonly mayRepeat: boolean
  /** The number of the last section that had it. */
  lastSeen = 0
  /** Its first line there. */
  lastLine = 0
  readonly habits: ValueHabits | undefined
  private bySpecs: WeakMap<Value[], (EntryPlan | undefined)[]> | undefined = undefined

  constructor(
    readonly section: SectionSchema,
    readonly key: KeySchema,
  ) {
    const {wanted, looked, habits, distinct} = planFor(section)
    this.habits = habits[key.index]
    this.isKept = !!wanted?.[key.index]
    this.isLooked = !!looked?.[key.index]
    this.isDistinct = !!distinct[key.index]
    this.isRequired = !!key.required
    this.mayRepeat = !!key.repeats && !key.leads
  }

  of(values: string[]): EntryPlan {
    const {key} = this
    const specs = key.variant?.(values) ?? key.values
    const plans = key.variant ? remember((this.bySpecs ??= new WeakMap()), specs, () => []) : this.byCount
    return (plans[values.length] ??= new EntryPlan(this, specs, values.length))
  }
}

const plans = new WeakMap<KeySchema, KeyPlan>()

export function keyPlanFor(section: SectionSchema, written: string): KeyPlan | undefined {
  const key = keyIn(section, written)
  let plan = key && plans.get(key)
  if (key && !plan) plans.set(key, (plan = new KeyPlan(section, key)))
  return plan
}
