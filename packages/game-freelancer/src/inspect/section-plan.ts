import {
  distinctRows,
  habitsOf,
  rolesFor,
  sectionConstraints,
  valueHabitsOf,
  words,
  type Constraint,
  type Role,
  type SectionSchema,
  type ValueHabits,
} from '@modwright/freelancer-model/internal'
import {rules} from '../rules/index.ts'
import type {FreelancerRule} from '../rules/rule.ts'
import {keptKeys} from './kept-keys.ts'
import {scannedRoles} from './roles.ts'

/** What is done with each section of one schema. */
export interface Plan {
  /** The keys that are only for generators, in lower case. */
  unwritten: string[]
  /** Whether link wants a key, by the key's index; nothing if it does not want the section. */
  wanted: boolean[] | undefined
  slice: `[${string}]`
  constraints: Constraint[]
  /** Those that ask for keys, or bar some. */
  roles: Role[]
  /** By the index of a key. */
  habits: (ValueHabits | undefined)[]
  rules: FreelancerRule[]
  /** Whether one of those looks at a key, by the key's index; nothing if there are none. */
  looked: boolean[] | undefined
  /** Whether two lines of a key must differ, by the key's index. */
  distinct: boolean[]
  /** Whether one of them can fail a section that has none of those keys. */
  looksAtAll: boolean
}

const plans = new WeakMap<SectionSchema, Plan>()

function makePlan(schema: SectionSchema): Plan {
  const [name, kept, keys] = [schema.name.toLowerCase(), keptKeys(schema), [...schema.keys.keys()]]
  const habits = habitsOf(rolesFor(schema.kind, name).at(-1) as Role)
  const constraints = [
    ...(sectionConstraints[schema.kind]?.[name] ?? []),
    ...(habits?.distinct ? [distinctRows(habits.distinct)] : []),
  ]
  const own = rules.filter(({section}) => section?.kind === schema.kind && section.name === name)
  const lists = [...constraints.filter(({rule}) => rule !== 'given-twice'), ...own.map(({section}) => section)].map(
    (each) => each?.keys?.toLowerCase(),
  )
  const isLooked = (key: string): boolean => lists.some((list) => list === undefined || words(list).includes(key))
  return {
    unwritten: keys.filter((key) => schema.keys.get(key)?.unwritten),
    wanted: kept && keys.map((key) => kept.has(key)),
    slice: `[${name}]`,
    constraints,
    roles: scannedRoles(schema.kind, name),
    habits: keys.map((key) => valueHabitsOf(habits, key)),
    rules: own,
    looked: lists.length > 0 ? keys.map(isLooked) : undefined,
    distinct: keys.map((key) => habits?.distinct?.[key] !== undefined),
    looksAtAll: lists.includes(undefined),
  }
}

export function planFor(schema: SectionSchema): Plan {
  let plan = plans.get(schema)
  if (!plan) plans.set(schema, (plan = makePlan(schema)))
  return plan
}
