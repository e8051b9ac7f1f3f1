import {Fault} from '@modwright/core'
import {anyItem, Entity, EntitySet, fieldsOf, matches, type Atlas} from '@modwright/freelancer-model/internal'
import {didYouMean, quote, sameName} from '@modwright/source/internal'

const ofObjects = 'nickname name type system sector'

/** What `mod query` can list, with the fields that it shows unless told others. */
const tables: Record<string, [set: (atlas: Atlas) => EntitySet<Entity>, fields: string]> = {
  systems: [({systems}) => systems, 'nickname name connections'],
  bases: [({bases}) => bases, 'nickname name system sector owner'],
  factions: [({factions}) => factions, 'nickname name shortName'],
  commodities: [({commodities}) => commodities, 'nickname name price volume'],
  equipment: [({equipment}) => equipment, 'nickname name type price'],
  goods: [({goods}) => goods, 'nickname name type price'],
  ships: [({ships}) => ships, 'nickname name type price hold speed'],
  npcs: [({npcs}) => npcs, 'nickname name base faction'],
  zones: [({zones}) => zones, `${ofObjects} shape`],
  objects: [({objects}) => objects, ofObjects],
  planets: [({objects}) => objects.ofType('planet'), ofObjects],
  stars: [({objects}) => objects.ofType('star'), ofObjects],
  stations: [({objects}) => objects.ofType('station'), ofObjects],
  jumps: [({objects}) => objects.ofType('gate', 'hole'), `${ofObjects} destination locked`],
  rings: [({objects}) => objects.ofType('ring'), ofObjects],
  wrecks: [({objects}) => objects.ofType('wreck'), ofObjects],
}

function textsOf(item: unknown): string[] {
  return (item instanceof Entity ? [item.nickname, item.name] : [item]).map((each) => String(each ?? '').toLowerCase())
}

const numeric =
  (test: (item: number, wanted: number) => boolean) =>
  (value: unknown, wanted: string): boolean =>
    anyItem(value, (item) => typeof item === 'number' && test(item, Number(wanted)))

const operators: Record<string, (value: unknown, wanted: string) => boolean> = {
  '=': matches,
  '!=': (value, wanted) => !matches(value, wanted),
  '~': (value, wanted) => anyItem(value, (item) => textsOf(item).some((text) => text.includes(wanted.toLowerCase()))),
  '<': numeric((item, wanted) => item < wanted),
  '<=': numeric((item, wanted) => item <= wanted),
  '>': numeric((item, wanted) => item > wanted),
  '>=': numeric((item, wanted) => item >= wanted),
}

/** A field that nothing has is a slip of the hand, and must not pass as an empty answer. */
function assertField(entities: Entity[], path: string): void {
  const [name = '', ...rest] = path.toLowerCase().split('.')
  const [first] = entities
  if (!first || path.toLowerCase() === 'infocard') return
  if (fieldsOf(first).has(name)) {
    return rest.length > 0
      ? assertBelow(
          entities.map((entity) => entity.field(name)),
          name,
          rest,
        )
      : undefined
  }
  if (entities.some((entity) => entity.field(name) !== undefined))
    return rest.length > 0 ? assertBelow([0], name, rest) : undefined
  const properties = [...fieldsOf(first).values(), 'infocard', 'referrers']
  const keys = new Set(entities.flatMap(({entries}) => entries.map(({key}) => key)))
  const hint =
    didYouMean(name, [...properties, ...keys]) ?? `There are ${properties.join(', ')}, and the keys of its section.`
  throw new Fault(`No ${first.kind} has the field ${quote(name)}. ${hint}`)
}

function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) || value instanceof EntitySet
    ? [...value].flatMap(itemsOf)
    : value === undefined
      ? []
      : [value]
}

function assertBelow(values: unknown[], parent: string, [name = '', ...rest]: string[]): void {
  const items = values.flatMap(itemsOf)
  const entities = items.filter((item) => item instanceof Entity)
  if (entities.length > 0 || items.length === 0) return assertField(entities, [name, ...rest].join('.'))
  const fields = items.flatMap((item) => (typeof item === 'object' && item ? Object.entries(item) : []))
  const found = fields.filter(([key]) => sameName(key, name)).map(([, value]): unknown => value)
  if (found.length > 0) return rest.length > 0 ? assertBelow(found, name, rest) : undefined
  const names = [...new Set(fields.map(([key]) => key))]
  throw new Fault(
    `${quote(parent)} has no field ${quote(name)}.${names.length > 0 ? ` There are ${names.join(', ')}.` : ''}`,
  )
}

export interface Rows {
  fields: string[]
  rows: unknown[][]
}

export async function tabulate(
  atlas: Atlas,
  table: string,
  filters: string[],
  asked: string[] | undefined,
): Promise<Rows> {
  const known = Object.hasOwn(tables, table.toLowerCase()) ? tables[table.toLowerCase()] : undefined
  if (!known) {
    const names = Object.keys(tables)
    throw new Fault(
      `There are no ${quote(table)} to list. ${didYouMean(table, names) ?? `There are ${names.join(', ')}.`}`,
    )
  }
  const all = [...known[0](atlas)]
  const fields = asked ?? known[1].split(' ')
  const isReferrers = (field: string): boolean => /^referrers$/i.test(field)
  for (const field of fields) if (!isReferrers(field)) assertField(all, field)
  const tests = filters.map((filter) => {
    const [, field = '', sign = '', wanted = ''] = /^\s*([\w.]+)\s*(!=|<=|>=|[=~<>])\s*(.*?)\s*$/s.exec(filter) ?? []
    const operator = operators[sign]
    if (!operator)
      throw new Fault(`${quote(filter)} is not a filter. Write one as system=br01, name~planet or "price>500".`)
    if (/[<>]/.test(sign) && Number.isNaN(Number(wanted || NaN)))
      throw new Fault(`${quote(filter)} must end in a number.`)
    assertField(all, field)
    return (entity: Entity): boolean => operator(entity.field(field), wanted)
  })
  const chosen = all.filter((entity) => tests.every((test) => test(entity)))
  const rowOf = (entity: Entity): Promise<unknown[]> =>
    Promise.all(fields.map((field) => (isReferrers(field) ? entity.referrers() : entity.field(field))))
  return {fields, rows: await Promise.all(chosen.map(rowOf))}
}
