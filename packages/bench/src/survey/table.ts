import {idOf, rolesFor, type Habits, type Model, type Role} from '@modwright/freelancer-model/internal'
import {remember} from '@modwright/source/internal'
import {habitsFrom, spreadOf} from './propose.ts'
import {allRoles, sampleOf, sceneNumbers} from './sample.ts'

const isEmpty = (value: unknown): boolean =>
  value === '' || (typeof value === 'object' && Object.keys(value ?? {}).length === 0)

/** The habits of each role, by its id. */
export function survey(retail: Model, mod: Model): Record<string, Habits> {
  const table: Record<string, Habits> = {}
  const generals = new Map<Role, Habits>()
  const habitsFor = (role: Role): Habits => {
    const general = rolesFor(role.kind, role.section).at(-1) as Role
    const find = (): Habits =>
      habitsFrom([sampleOf(retail, role), sampleOf(mod, role)], role === general ? undefined : habitsFor(general))
    return remember(generals, role, find)
  }
  for (const role of allRoles()) {
    const found = Object.entries(habitsFor(role)).filter(([, value]) => !isEmpty(value))
    if (found.length > 1) table[idOf(role)] = Object.fromEntries(found) as Habits
  }
  const modNumbers = sceneNumbers(mod)
  for (const [id, byKey] of sceneNumbers(retail)) {
    const spreads = [...byKey].map(
      ([key, numbers]) => [key, [spreadOf(`${id} ${key} 1`, numbers, modNumbers.get(id)?.get(key) ?? [])]] as const,
    )
    const count = Math.max(...[...byKey.values()].map(({length}) => length))
    table[id] = {
      count,
      ranges: Object.fromEntries(spreads.flatMap(([key, [spread]]) => (spread ? [[key, [spread]]] : []))),
    }
  }
  return table
}

function literal(value: unknown): string {
  if (typeof value === 'number') return String(value).replace('Infinity', 'any')
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  return `{${Object.entries(value as object)
    .map(([key, each]) => `${/^[a-z_]\w*$/.test(key) ? key : literal(key)}: ${literal(each)}`)
    .join(', ')}}`
}

/** The source of `habits.ts`. */
export function tableText(table: Record<string, Habits>): string {
  const entries = Object.entries(table).flatMap(([id, habits]) => [
    `  ${literal(id)}: {`,
    ...Object.entries(habits).map(([sort, value]) => `    ${sort}: ${literal(value)},`),
    '  },',
  ])
  return [
    '// `npm run survey -- --write` writes this. To refuse a habit, add a line to packages/bench/src/survey/decisions.ts.',
    "import type {Habits} from './habit.ts'",
    '',
    'const any = Infinity',
    '',
    '// prettier-ignore',
    'export const habits: Record<string, Habits> = {',
    ...entries,
    '}',
    '',
  ].join('\n')
}
