import {remember} from '@modwright/source/internal'
import type {Model} from '../model/model.ts'
import {mentionOf, readsOf} from '../model/naming.ts'
import type {Reads} from '../model/places.ts'
import type {SectionRecord} from '../model/record.ts'
import {allKinds} from '../schema/all-kinds.ts'
import {bases} from './bases.ts'
import {equipment} from './equipment.ts'
import {factions} from './factions.ts'
import type {Habits} from './habit.ts'
import {habits} from './habits.ts'
import {objects} from './objects.ts'
import {expectedKeys, isLinked, type Readable, type Role} from './role.ts'
import {ships} from './ships.ts'
import {systems} from './systems.ts'
import {trade} from './trade.ts'

const described: Role[] = [...objects, ...systems, ...bases, ...equipment, ...ships, ...trade, ...factions]

const isGeneral = (role: Role): boolean => !role.is && !isLinked(role)

const bySection = new Map<string, Role[]>()

/** The roles that a section may have, the most telling first. The last is that of all its name. With no section, a file's. */
export function rolesFor(kind: string, section?: string): Role[] {
  return remember(bySection, `${kind} ${section}`, () => {
    const own = described.filter((role) => role.kind === kind && role.section === section)
    const written = Object.keys(allKinds[kind] ?? {}).find((name) => name.toLowerCase() === section)
    const name = section === undefined ? `${kind} file` : `[${written}]`
    return own.some(isGeneral) ? own : [...own, {name, plural: `${name}s`, kind, section}]
  })
}

export const describedRoles = (): readonly Role[] => described

export function roleNamed(name: string): Role {
  const role = described.find((each) => each.name === name)
  if (!role) throw new Error(`No role is named ${name}.`)
  return role
}

/** Its key in the table of habits. */
export const idOf = (role: Role): string =>
  `${role.kind} ${role.section ?? 'file'}${isGeneral(role) ? '' : `: ${role.name}`}`

export const habitsOf = (role: Role): Habits | undefined => habits[idOf(role)]

export const readable = (thing: SectionRecord): Readable => ({
  has: (key) => thing.has(key),
  word: (key) => thing.get(key)?.key,
})

export function hasRole(model: Model, thing: SectionRecord, {is, among, namedBy}: Role): boolean {
  if (is) return is(readable(thing))
  return among ? among(thing, model) : !namedBy || !!mentionOf(model, namedBy, thing.get('nickname'))
}

export const rolesOf = (model: Model, kind: string, thing: SectionRecord): Role[] =>
  rolesFor(kind, thing.name).filter((role) => hasRole(model, thing, role))

/** All that link asks of the sections that have roles, and of those that their parts lie in. */
export function readsOfRoles(): Reads[] {
  const targets = new Set(
    described.flatMap(({leadsTo = {}}) =>
      Object.values(leadsTo).flatMap((names) => names.replace(/^not /, '').split(', ')),
    ),
  )
  const all = described.flatMap((role) => {
    const {kind, section, namedBy, cannotHave, ownKeys = '', leadsTo, parts, agrees} = role
    if (section === undefined || !(isLinked(role) || (leadsTo ?? parts ?? agrees) || targets.has(role.name))) return []
    const checked = isLinked(role)
      ? [...expectedKeys(role).keys(), ...Object.keys({...cannotHave, ...habitsOf(role)?.has}), ownKeys]
      : []
    const keys = [...checked, ...Object.keys({...leadsTo, ...agrees}).map((key) => key.replace(/ \d$/, ''))]
    const others = Object.values({...parts, ...agrees}).map(({reads}) => reads)
    return [
      {[kind]: {[section]: `nickname ${keys.join(' ')}`}},
      role.reads ?? {},
      namedBy ? readsOf(namedBy) : {},
      ...others,
    ]
  })
  return [...new Set(all)]
}
