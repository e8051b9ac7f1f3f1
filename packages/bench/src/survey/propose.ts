import {
  allKinds,
  expectedKeys,
  idOf,
  schemaFor,
  siteOf,
  words,
  type Habits,
  type KeySchema,
  type Role,
  type SectionSchema,
  type Spread,
  type Value,
} from '@modwright/freelancer-model/internal'
import {isRefused, isRefusedAt, scaleOf} from './decisions.ts'
import {rowsOf, tally, type Things} from './sample.ts'

/** Fewer than this many show no habit. */
const enough = 8
const fewestNumbers = 3

/** The retail game sets the habit, and a mod that people play must bear it out. */
export type Compared = [retail: Things, mod: Things]

export const schemaOf = ({kind, section = ''}: Role): SectionSchema | undefined =>
  schemaFor({}).of([kind]).sections.get(section)

const countWith = ({keySets}: Things, key: string): number => keySets.filter((keys) => keys.has(key)).length

const short = (value: string): string =>
  /^-?\d*\.\d+(e.*)?$/.test(value) ? String(Number(Number(value).toPrecision(5))) : value

const identities = words(
  'base faction system object zone ship equipment good loadout room npc npcShip missionNpc missionShip encounter',
)

/** What an author would most likely write, or `…` if each thing has its own. */
function usualValue(retail: Things, key: string): string {
  const spec = schemaOf(retail.role)?.keys.get(key)
  const lines = rowsOf(retail, key).flatMap((rows) => rows.slice(0, 1).map((values) => values.map(short).join(', ')))
  const [[value, count] = ['…', 0]] = tally(lines)
  const saysWhich = ({site, defines}: Value): boolean => {
    const named = site && siteOf(site)
    return (
      !!defines ||
      (!!named && (named.to === 'text' || (named.to === 'name' && named.sets.some((set) => identities.includes(set)))))
    )
  }
  return (/^pos/.test(key) || spec?.values.some(saysWhich)) && count < lines.length * 0.6 ? '…' : value
}

function keysOf([retail, mod]: Compared, general: Habits | undefined): Habits['has'] {
  const {role} = retail
  const schema = schemaOf(role)
  const known = schema
    ? [...schema.keys].flatMap(([key, {required}]) => (required ? [] : key))
    : Object.keys(allKinds[role.kind] ?? {}).map((name) => `[${name.toLowerCase()}]`)
  const needs = expectedKeys(role)
  const isAlways = (key: string): boolean =>
    retail.keySets.length >= enough &&
    countWith(retail, key) === retail.keySets.length &&
    countWith(mod, key) >= mod.keySets.length * 0.97 &&
    !general?.has?.[key] &&
    !isRefused('has', role, key)
  const keys = known.filter((key) => needs.has(key) || isAlways(key))
  return Object.fromEntries(keys.map((key) => [key, [countWith(retail, key), usualValue(retail, key)]]))
}

function partsOf({role, model, things}: Things): Habits['parts'] {
  const counted = (verdicts: (boolean | undefined)[]): [number, number] => [
    verdicts.filter(Boolean).length,
    verdicts.filter((each) => each !== undefined).length,
  ]
  const parts = Object.entries(role.parts ?? {}).map(([id, part]) => [
    id,
    counted(things.map((thing) => part.isThere(thing, model))),
  ])
  const agreements = Object.entries(role.agrees ?? {}).map(([key, {other}]) => [
    key,
    counted(
      things.map((thing) => thing.get(key) && other(thing, model) && thing.get(key)?.key === other(thing, model)?.key),
    ),
  ])
  return Object.fromEntries([...parts, ...agreements]) as Habits['parts']
}

const extremes = (numbers: number[]): [number, number] =>
  numbers.reduce<[number, number]>(
    ([least, most], each) => [Math.min(least, each), Math.max(most, each)],
    [Infinity, -Infinity],
  )

/** `subject` is as in `equipment gun hit_pts`, with the number of the value after it. */
export function spreadOf(subject: string, retail: number[], mod: number[]): Spread | 0 {
  const scale = scaleOf(subject)
  // The game has a few slips of its own.
  const sound = (numbers: number[]): number[] =>
    numbers.filter((each) => !scale || (each >= scale[0] && each <= scale[1]))
  const [[least, most], [low, high]] = [extremes(sound(retail)), extremes(sound([...retail, ...mod]))]
  if (
    (retail.length < fewestNumbers && !scale) ||
    least > most ||
    (least === 0 && most === 0 && !scale) ||
    isRefusedAt('ranges', subject)
  )
    return 0
  const hasSign = !isRefusedAt('signs', subject)
  const floor = scale?.[0] ?? (hasSign && low >= 0 ? 0 : -Infinity)
  const ceiling = scale?.[1] ?? (hasSign && high <= 0 ? 0 : Infinity)
  // Where the game has next to no variety, it says little of what is large.
  const far = (new Set(retail).size > 3 ? 20 : 100) * Math.max(-low, high, 1)
  const rounded = (value: number): number =>
    Number.isInteger(value) && Math.abs(value) < 1e9 ? value : Number(value.toPrecision(4))
  return [rounded(least), rounded(most), floor, ceiling, rounded(far)]
}

/** The values at one position of a key. The last of a key that takes any number stands for the rest. */
export function column(sample: Things, {lowerName, values: specs}: KeySchema, index: number): string[] {
  const isRest = index === specs.length - 1 && specs[index]?.many
  return rowsOf(sample, lowerName)
    .flat()
    .flatMap((values) => values.slice(index, isRest ? undefined : index + 1))
    .filter(Boolean)
}

const numbersIn = (values: string[]): number[] => values.map(Number).filter(Number.isFinite)

const isNumber = ({type, site, defines}: Value): boolean => (type === 'int' || type === 'float') && !site && !defines
export const isFreeWord = ({type, site, choices, reaches, defines}: Value): boolean =>
  type === 'word' &&
  !site &&
  !choices &&
  !reaches &&
  !defines?.some((set) => !/Class$/.test(set) || set === 'shipClass')

function wordsAt(samples: Compared, key: KeySchema, index: number): string {
  const [retail = [], mod = []] = samples.map((sample) =>
    column(sample, key, index).map((value) => value.toLowerCase()),
  )
  const known = new Set(retail)
  if (
    retail.length < enough ||
    known.size > 60 ||
    retail.length < known.size * 3 ||
    isRefused('words', samples[0].role, key.lowerName)
  )
    return ''
  const isOpen = mod.some((word) => !known.has(word)) || isRefused('closed', samples[0].role, key.lowerName)
  return [...(isOpen ? ['+'] : []), ...tally(retail).map(([word]) => word)].filter((word) => !/\s/.test(word)).join(' ')
}

function isRising(samples: Compared, {lowerName, values: specs}: KeySchema): boolean {
  const [retail = [], mod = []] = samples.map((sample) =>
    rowsOf(sample, lowerName)
      .flat()
      .map(numbersIn)
      .filter(({length}) => length > 1),
  )
  const falls = (row: number[]): boolean => row.some((value, index) => value < (row[index - 1] ?? -Infinity))
  const isPairOrList = specs.every(isNumber) && (specs.length === 2 || (specs.length === 1 && !!specs[0]?.many))
  return (
    isPairOrList &&
    retail.length >= enough &&
    ![...retail, ...mod].some(falls) &&
    !isRefused('rising', samples[0].role, lowerName)
  )
}

/** The value that tells the lines of a key apart, counted from 1, or 0 for the whole line. */
function distinctBy(samples: Compared, {lowerName, values: specs, repeats}: KeySchema): number | undefined {
  const [retail = [], mod = []] = samples.map((sample) => rowsOf(sample, lowerName).filter(({length}) => length > 1))
  if (!repeats || countWith(samples[0], lowerName) < enough || isRefused('distinct', samples[0].role, lowerName))
    return undefined
  const holds = (position: number): boolean => {
    const hasTwins = (rows: string[][]): boolean =>
      new Set(rows.map((values) => (position > 0 ? values[position - 1] : values.join())?.toLowerCase())).size <
      rows.length
    return retail.filter(hasTwins).length <= retail.length * 0.02 && mod.filter(hasTwins).length <= mod.length * 0.05
  }
  const name = retail.length < enough / 2 ? 0 : specs.findIndex(({type}) => type === 'word') + 1
  return [...(name > 0 && !isRefused('subject', samples[0].role, lowerName) ? [name] : []), 0].find(holds)
}

function valuesOfSection(samples: Compared): Omit<Habits, 'count'> {
  const {role} = samples[0]
  const keys = [...(schemaOf(role)?.keys.values() ?? [])].filter(({variant}) => !variant)
  const byKeyOf = <Found>(find: (key: KeySchema) => Found | undefined): Record<string, Found> =>
    Object.fromEntries(
      keys.flatMap((key) => [[key.lowerName, find(key)] as const].filter(([, found]) => found !== undefined)),
    ) as Record<string, Found>
  const ifAny = <Item>(items: Item[]): Item[] | undefined => (items.some(Boolean) ? items : undefined)
  const spreadAt = (key: KeySchema, index: number): Spread | 0 =>
    spreadOf(
      `${idOf(role)} ${key.lowerName} ${index + 1}`,
      ...(samples.map((sample) => numbersIn(column(sample, key, index))) as [number[], number[]]),
    )
  return {
    ranges: byKeyOf((key) => ifAny(key.values.map((spec, index) => (isNumber(spec) ? spreadAt(key, index) : 0)))),
    rising: keys
      .filter((key) => isRising(samples, key))
      .map(({lowerName}) => lowerName)
      .join(' '),
    words: byKeyOf((key) =>
      ifAny(key.values.map((spec, index) => (isFreeWord(spec) ? wordsAt(samples, key, index) : ''))),
    ),
    distinct: byKeyOf((key) => distinctBy(samples, key)),
  }
}

/** `general` is what all sections of its name have, and is absent when the role is just that. */
export function habitsFrom(samples: Compared, general: Habits | undefined): Habits {
  const [retail] = samples
  const count = retail.keySets.length
  return {count, has: keysOf(samples, general), parts: partsOf(retail), ...(general ? {} : valuesOfSection(samples))}
}
