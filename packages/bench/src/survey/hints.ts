import {query, type ScannedFile} from '@modwright/core/internal'
import {
  allSectionsIn,
  expectedKeys,
  rolesOf,
  schemaFor,
  sets,
  siteOf,
  type KeySchema,
  type Model,
  type SectionRecord,
} from '@modwright/freelancer-model/internal'
import {column, isFreeWord, schemaOf} from './propose.ts'
import {tally, type Things} from './sample.ts'

const share = (count: number, of: number): string => `${count} of ${of}`

/** Values with no type that always name something. */
function untypedNames(retail: Things, key: KeySchema): string[] {
  return key.values.flatMap((spec, index) => {
    const values =
      isFreeWord(spec) || spec.type === 'any'
        ? column(retail, key, index).filter((each) => Number.isNaN(Number(each)))
        : []
    const named = (set: string): number => values.filter((value) => retail.model.world.has(set, value)).length
    const set =
      new Set(values).size > 2 ? Object.keys(sets).find((each) => named(each) >= values.length * 0.95) : undefined
    return set ? `${key.lowerName} ${index + 1} names a ${set}: ${share(named(set), values.length)}` : []
  })
}

const definersByName = query((model: Model, set: string) => {
  const wholes = model.world
    .definers(set)
    .flatMap((file) => allSectionsIn(file).filter(({name}) => sectionsDefining(file.kinds, set).includes(name)))
  return new Map(wholes.map((thing) => [thing.get('nickname')?.key, thing]))
})

const sectionsDefining = (kinds: readonly string[], set: string): string[] =>
  [...schemaFor({}).of(kinds).sections].flatMap(([name, {keys}]) =>
    keys.get('nickname')?.values[0]?.defines?.some((each) => each === set) ? name : [],
  )

/** References that always lead to one role of several, and keys that always agree with those of what they lead to. */
function references(retail: Things, key: KeySchema): string[] {
  const {model, things, role} = retail
  const site = key.values[0]?.site && siteOf(key.values[0].site)
  const set = site && site.to === 'name' ? site.sets[0] : undefined
  const pairs = things.flatMap((thing) => {
    const target = set && definersByName(model, set).get(thing.get(key.lowerName)?.key)
    return target ? [[thing, target] as const] : []
  })
  if (!set || pairs.length < 8) return []
  const roleOf = (target: SectionRecord): string =>
    rolesOf(model, (target.file as ScannedFile).kinds[0] ?? '', target).filter(({namedBy}) => !namedBy)[0]?.name ?? ''
  const [[sort, count] = ['', 0]] = tally(pairs.map(([, target]) => roleOf(target)))
  const isTelling =
    count === pairs.length &&
    !role.leadsTo?.[key.lowerName] &&
    [...definersByName(model, set).values()].some((each) => roleOf(each) !== sort)
  const agreeing = [...(schemaOf(role)?.keys.keys() ?? [])].flatMap((other) => {
    const both = pairs.filter((pair) => pair.every((each) => each.get(other)))
    const same = both.filter(([thing, target]) => thing.get(other)?.key === target.get(other)?.key)
    const varies = new Set(same.map(([thing]) => thing.get(other)?.key)).size > 2
    return varies && same.length >= both.length * 0.97
      ? `${other} agrees with that of its ${key.lowerName}: ${share(same.length, both.length)}`
      : []
  })
  return [...(isTelling ? [`${key.lowerName} leads to a ${sort}: ${share(count, pairs.length)}`] : []), ...agreeing]
}

/** Pairs of figures that share a word of their names, and whose ratio stays within a factor of ten. */
function ratios({things, role}: Things): string[] {
  const keys = [...(schemaOf(role)?.keys.values() ?? [])]
    .filter(({values}) => /^(int|float)$/.test(values[0]?.type ?? '') && !values[0]?.site)
    .map(({lowerName}) => lowerName)
  const stem = (key: string): string =>
    key.replace(/^(min|max|inner|outer|near|far|inside|outside)_|_(min|max|near|far|start|end)$/, '')
  return keys.flatMap((left, index) =>
    keys.slice(index + 1).flatMap((right) => {
      const found =
        stem(left) === stem(right)
          ? things
              .map((thing) => (thing.numbers(left)[0] ?? NaN) / (thing.numbers(right)[0] ?? NaN))
              .filter(Number.isFinite)
          : []
      return found.length >= 8
        ? `${left} / ${right} is from ${Math.min(...found).toFixed(2)} to ${Math.max(...found).toFixed(2)}: ${found.length}`
        : []
    }),
  )
}

/** Keys that most things have, but not all. One that matters belongs in the role's `needs` or `usually`. */
function nearlyAlways({keySets, role}: Things): string[] {
  const needs = expectedKeys(role)
  return tally(keySets.flatMap((keys) => [...keys])).flatMap(([key, count]) =>
    count < keySets.length && count >= keySets.length * 0.95 && !needs.has(key)
      ? `nearly always ${key}: ${share(count, keySets.length)}`
      : [],
  )
}

/** What the table of habits cannot hold, and a reader may make a line of the schema or of a role. */
export function hintsFrom(retail: Things): string[] {
  const keys = [...(schemaOf(retail.role)?.keys.values() ?? [])].filter(({variant}) => !variant)
  return [
    ...nearlyAlways(retail),
    ...ratios(retail),
    ...keys.flatMap((key) => [...untypedNames(retail, key), ...references(retail, key)]),
  ]
}
