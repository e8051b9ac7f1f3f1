import {listed, remember} from '@modwright/source/internal'
import type {NewLine} from '../model/additions.ts'
import {schemaFor} from '../schema/schema.ts'
import {howCommon} from './habit.ts'
import {byKey, expectedKeys, type Readable, type Role} from './role.ts'
import {habitsOf, rolesFor} from './roles.ts'

/** A key that a thing must have or always has, or one that it cannot have. */
interface Expected {
  key: string
  role: Role
  /** With none, it is only a habit. */
  effect: string | undefined
}

/** What a role asks of the keys of its sections. */
export interface KeyDemands {
  needed: Expected[]
  barred: Expected[]
}

const demands = new WeakMap<Role, KeyDemands>()

export function demandsOf(role: Role): KeyDemands {
  return remember(demands, role, () => {
    const effects = expectedKeys(role)
    const keys = new Set([...effects.keys(), ...Object.keys(habitsOf(role)?.has ?? {})])
    return {
      needed: [...keys].map((key) => ({key, role, effect: effects.get(key)})),
      barred: [...byKey(role.cannotHave)].map(([key, effect]) => ({key, role, effect})),
    }
  })
}

/** As the game's files spell it. */
function spelt({kind, section}: Role, key: string): string {
  const {sections} = schemaFor({}).of([kind])
  if (section === undefined) return `[${sections.get(key.slice(1, -1))?.name}]`
  return sections.get(section)?.keys.get(key)?.name ?? key
}

/** The lines that nearly every section of a name has. */
export function usualLines(kind: string, section: string): NewLine[] {
  const role = rolesFor(kind, section).at(-1) as Role
  return Object.entries(habitsOf(role)?.has ?? {}).map(([key, [, usual]]) => [spelt(role, key), usual])
}

export interface Lack {
  problem: string
  effect: string
  lines: NewLine[]
}

/** What a thing lacks, in words: either the keys that it needs, or those that are only usual. */
export function lackOf(roles: readonly Role[], thing: Readable, isNeeded: boolean): Lack | undefined {
  if (roles.every((role) => demandsOf(role).needed.every(({key}) => thing.has(key)))) return undefined
  const lacking = new Map<string, Expected>()
  for (const role of roles)
    for (const each of demandsOf(role).needed)
      if (!thing.has(each.key) && !lacking.get(each.key)?.effect && (each.effect || !lacking.has(each.key)))
        lacking.set(each.key, each)
  const told = [...lacking.values()].filter(({effect}) => !!effect === isNeeded)
  const [first] = told
  if (!first) return undefined
  const {role} = first
  const {count = 0, has} = habitsOf(role) ?? {}
  const names = told.map((each) =>
    role.section === undefined ? spelt(role, each.key) : `\`${spelt(role, each.key)}\``,
  )
  const common = howCommon(has?.[first.key]?.[0] ?? 0, count, count, role.plural, told.length > 1 ? names[0] : 'one')
  return {
    problem: `This ${role.name} has no ${listed(names, 'or')}.`,
    effect: [...new Set(told.map(({effect}) => effect)), common].filter(Boolean).join(' '),
    lines: told.map((each) => [spelt(role, each.key), habitsOf(each.role)?.has?.[each.key]?.[1] ?? '…']),
  }
}

/** Whether a thing has all that its roles ask, and nothing that they bar. One that inherits may have any key from elsewhere. */
export function meetsDemands(roles: readonly Role[], thing: Readable): boolean {
  for (const role of roles) {
    if (role.is && !role.is(thing)) continue
    const {needed, barred} = demands.get(role) ?? demandsOf(role)
    for (const {key} of needed) if (!thing.has(key)) return thing.has('inherit')
    for (const {key} of barred) if (thing.has(key)) return false
  }
  return true
}
