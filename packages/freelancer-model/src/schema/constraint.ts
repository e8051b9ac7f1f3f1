import type {Settings} from '@modwright/core/internal'
import {placeOfValue, type IniEntry, type IniSection} from '@modwright/plugin-ini/internal'
import {
  didYouMean,
  listed,
  nearest,
  quote,
  sameName,
  yamlScalar,
  type Details,
  type Place,
  type Severity,
} from '@modwright/source/internal'
import {
  engineLimits,
  engineWords,
  howToLift,
  limitOf,
  wordsOf,
  type LimitName,
  type WordsName,
} from '../engine/limits.ts'
import {words} from '../engine/words.ts'

/** What the game does when a constraint is broken, and how we know. */
export interface Why {
  severity: Severity
  effect: string
  source: string
}

export const crashes = (source: string): Why => ({severity: 'error', effect: 'The game crashes.', source})
/** For a crash that was seen once, or comes only now and then. */
export const mayCrash = (source: string): Why => ({
  severity: 'warning',
  effect: 'The game is reported to crash.',
  source,
})
export const fails = (effect: string, source: string): Why => ({severity: 'warning', effect, source})

type Complain = (at: {place?: Place}, problem: string, details?: Details) => void

/** A fact about a section or a whole file that its keys' types do not say. */
export interface Constraint<Subject = IniSection> {
  rule: 'needed-part' | 'engine-limit' | 'value-range' | 'fixed-word' | 'wrong-order' | 'unsafe-key' | 'given-twice'
  /** What must hold, as the end of a sentence about its subject. */
  says: string
  why: Why
  /** The keys that tell whether it holds, if not all do. A section that has none of them meets it. */
  keys?: string
  /** The words that a key may have, for an editor to offer. */
  words?: {key: string; set: WordsName}
  check(subject: Subject, complain: Complain, settings: Settings): void
}

const entriesOf = ({children}: IniSection, key: string): IniEntry[] =>
  children.filter((entry) => sameName(entry.key, key))
const valueOf = (section: IniSection, key: string): string | undefined =>
  entriesOf(section, key)[0]?.values[0]?.toLowerCase()
const at = (entry: IniEntry, index: number): {place: Place} => ({place: placeOfValue(entry, index)})

/** A misspelt key counts, as it has a message of its own. */
function mentions({children}: IniSection, key: string, besides: string): boolean {
  if (children.some((entry) => sameName(entry.key, key))) return true
  return (
    nearest(
      key,
      children.map((entry) => entry.key).filter((each) => !sameName(each, besides)),
    ).length > 0
  )
}

export const neededWhen = (key: string, other: string, values: string, why: Why): Constraint => ({
  rule: 'needed-part',
  says: `has \`${key}\` if its \`${other}\` is ${words(values).join(' or ')}`,
  keys: `${key} ${other}`,
  why,
  check(section, complain) {
    const value = valueOf(section, other)
    if (!value || !words(values).includes(value) || mentions(section, key, other)) return
    complain(section, `This [${section.name}] has \`${other} = ${value}\`, and no \`${key}\`.`, {fix: 'Add it.'})
  },
})

export const neededWith = (key: string, other: string, why: Why): Constraint => ({
  rule: 'needed-part',
  says: `has \`${key}\` if it has \`${other}\``,
  keys: `${key} ${other}`,
  why,
  check(section, complain) {
    const [entry] = entriesOf(section, other)
    if (entry && !mentions(section, key, other))
      complain(entry, `This [${section.name}] has \`${other}\`, and no \`${key}\`.`, {fix: 'Add it.'})
  },
})

export const differs = (key: string, other: string, why: Why): Constraint => ({
  rule: 'value-range',
  says: `has different values for \`${key}\` and \`${other}\``,
  keys: `${key} ${other}`,
  why,
  check(section, complain) {
    const [entry] = entriesOf(section, key)
    if (entry && valueOf(section, key) === valueOf(section, other))
      complain(at(entry, 0), `This is also the \`${other}\`.`)
  },
})

export const needsOne = (pattern: RegExp, what: string, fix: string, why: Why): Constraint => ({
  rule: 'needed-part',
  says: `has ${what}`,
  why,
  check(section, complain) {
    if (!section.children.some(({key}) => pattern.test(key)))
      complain(section, `This [${section.name}] lacks ${what}.`, {fix})
  },
})

export const never = (key: string, why: Why): Constraint => ({
  rule: 'unsafe-key',
  says: `has no \`${key}\``,
  keys: key,
  why,
  check(section, complain) {
    for (const entry of entriesOf(section, key))
      complain(entry, `A [${section.name}] cannot have \`${key}\`.`, {fix: 'Write its lines out.'})
  },
})

/** `least` and `most` are numbers, or the key of the same section that gives one. */
export const within = (key: string, index: number, least: number, most: number | string, why: Why): Constraint => ({
  rule: 'value-range',
  says: `has ${index > 0 ? `value ${index + 1} of ` : ''}\`${key}\` ${least === -Infinity ? 'up' : `from ${least}`} ${most === Infinity ? 'up' : `to ${typeof most === 'string' ? `its \`${most}\`` : most}`}`,
  keys: typeof most === 'string' ? `${key} ${most}` : key,
  why,
  check(section, complain) {
    const top = typeof most === 'string' ? Number(valueOf(section, most)) : most
    for (const entry of entriesOf(section, key)) {
      const value = Number(entry.values[index] || NaN)
      const bound =
        value < least
          ? `at least ${least}`
          : value > top
            ? `at most ${top}${top === most ? '' : `, the \`${most}\``}`
            : undefined
      if (bound) complain(at(entry, index), `This value of ${quote(entry.key)} must be ${bound}, and is ${value}.`)
    }
  },
})

/** `measure` gives how many of the things a section asks for, and the line that says so. */
export const atMost = (
  limit: LimitName,
  things: string,
  why: Why,
  measure: (section: IniSection) => [IniEntry | undefined, number][],
): Constraint => ({
  rule: 'engine-limit',
  says: `has at most ${engineLimits[limit]} ${things}`,
  why,
  check(section, complain, settings) {
    const most = limitOf(settings, limit)
    for (const [entry, count] of measure(section))
      if (entry && count > most)
        complain(entry, `These are ${count} ${things}, and the engine takes ${most}.`, howToLift(limit, count))
  },
})

export const notAllZero = (keys: string, index: number, things: string, why: Why): Constraint => ({
  rule: 'value-range',
  says: `asks for some ${things}`,
  why,
  check(section, complain) {
    for (const [entry, count] of sumOf(keys, index)(section))
      if (entry && count === 0 && Number(entry.values[index] || NaN) === 0)
        complain(at(entry, index), `This [${section.name}] has no ${things} at all.`)
  },
})

const isZero = (value: string): boolean => value !== '' && Number(value) === 0

export const aboveZero = (keys: string, why: Why, count = Infinity): Constraint => ({
  rule: 'value-range',
  says: `has ${listed(words(keys).map((key) => `\`${key}\``))} above 0`,
  keys,
  why,
  check({children}, complain) {
    for (const entry of children) {
      const index = entry.values.findIndex(isZero)
      if (index >= 0 && index < count && words(keys).includes(entry.key.toLowerCase()))
        complain(at(entry, index), `This value of ${quote(entry.key)} is 0.`)
    }
  },
})

/** Holds only for the sections that have a key with one of some values. */
export const where = (key: string, values: string, constraint: Constraint): Constraint => ({
  ...constraint,
  says: `${constraint.says} if its \`${key}\` is ${words(values).join(' or ')}`,
  keys: constraint.keys && `${constraint.keys} ${key}`,
  check(section, complain, settings) {
    if (words(values).includes(valueOf(section, key) ?? '')) constraint.check(section, complain, settings)
  },
})

/** Shares are rounded, so a little more passes. */
export const sharesOfOne = (key: string, index: number, why: Why): Constraint => ({
  rule: 'value-range',
  says: `has \`${key}\` lines whose shares add up to 1 at most`,
  keys: key,
  why,
  check(section, complain) {
    const entries = entriesOf(section, key)
    const [last, sum] = [entries.at(-1), entries.reduce((total, {values}) => total + (Number(values[index]) || 0), 0)]
    // One share that is too large has a message of its own.
    if (last && sum > 1.05 && entries.every(({values}) => !(Number(values[index]) > 1)))
      complain(at(last, index), `The shares of the ${quote(key)} lines add up to ${Number(sum.toFixed(2))}.`, {
        fix: 'Keep them to 1 in all.',
      })
  },
})

export const followedBy = (key: string, next: string, why: Why): Constraint => ({
  rule: 'needed-part',
  says: `has a \`${next}\` below each \`${key}\``,
  keys: `${key} ${next}`,
  why,
  check({children}, complain) {
    const lines = children.filter((entry) => sameName(entry.key, key) || sameName(entry.key, next))
    // With none at all, or one too early, another message tells of it.
    if (!sameName(lines[0]?.key ?? '', key) || !lines.some((entry) => sameName(entry.key, next))) return
    lines.forEach((entry, index) => {
      if (sameName(entry.key, key) && !sameName(lines[index + 1]?.key ?? '', next))
        complain(entry, `No \`${next}\` follows this \`${key}\`.`, {
          fix: 'Add one right below it. In YAML, write the section as a list of keys.',
        })
    })
  },
})

export const valuesIn =
  (key: string, skipped = 0) =>
  (section: IniSection): [IniEntry, number][] =>
    entriesOf(section, key).map((entry) => [entry, entry.values.filter(Boolean).length - skipped])

export const sumOf =
  (keys: string, index: number) =>
  (section: IniSection): [IniEntry | undefined, number][] => {
    const entries = words(keys).flatMap((key) => entriesOf(section, key))
    return [[entries.at(-1), entries.reduce((sum, {values}) => sum + (Number(values[index]) || 0), 0)]]
  }

export const fixedWord = (key: string, set: WordsName, why: Why): Constraint => ({
  rule: 'fixed-word',
  says: `has a \`${key}\` that the engine knows`,
  why,
  keys: key,
  words: {key, set},
  check(section, complain, settings) {
    for (const entry of entriesOf(section, key)) {
      const value = entry.values[0] ?? ''
      if (value === '' || engineWords[set].includes(value.toLowerCase())) continue
      const known = wordsOf(settings, set)
      if (known.includes(value.toLowerCase())) continue
      const lift = `If an engine plugin adds it, put \`words: {${set}: [${yamlScalar(value)}]}\` in mod.yaml.`
      const hint = /\s/.test(value) ? 'Is a comma lost?' : `${didYouMean(value, known) ?? ''} ${lift}`.trim()
      complain(at(entry, 0), `The engine has no ${set.replace('_', ' ')} ${quote(value)}.`, {
        fix: hint,
        allowance: {
          path: ['words', set],
          value: [value],
          isDoubtful: /\s/.test(value) || nearest(value, known).length > 0,
        },
      })
    }
  },
})

export const keyBefore = (first: string, second: string, why: Why): Constraint => ({
  rule: 'wrong-order',
  says: `has \`${first}\` before \`${second}\``,
  why,
  check(section, complain) {
    const [early, late] = [first, second].map((key) =>
      section.children.findIndex((entry) => sameName(entry.key, key)),
    ) as [number, number]
    if (late >= 0 && early > late)
      complain(section.children[early] as IniEntry, `No \`${first}\` stands above \`${second}\`.`, {
        fix: 'Move this line up.',
      })
  },
})

export type FileConstraint = Constraint<IniSection[]> & {order?: [first: string, second: string]}

const named = (sections: IniSection[], name: string): IniSection[] =>
  sections.filter((section) => sameName(section.name, name))

export const needsSection = (name: string, why: Why): FileConstraint => ({
  rule: 'needed-part',
  says: `has a [${name}]`,
  why,
  check(sections, complain) {
    if (
      nearest(
        name,
        sections.map((section) => section.name),
      ).length === 0
    )
      complain({}, `This file has no [${name}].`, {fix: 'Add one.'})
  },
})

export const sectionsBefore = (first: string, second: string, why: Why): FileConstraint => ({
  rule: 'wrong-order',
  says: `has each [${first}] before the first [${second}]`,
  order: [first, second],
  why,
  check(sections, complain) {
    const start = sections.findIndex(({name}) => sameName(name, second))
    for (const late of start < 0 ? [] : named(sections.slice(start), first))
      complain(late, `This [${first}] stands below a [${second}], as none does in the retail game.`, {
        fix: `Move it up. A patch's \`add\` with no \`before\` or \`after\` puts it right.`,
      })
  },
})

export const firstSection = (name: string, why: Why): FileConstraint => ({
  rule: 'wrong-order',
  says: `starts with [${name}]`,
  why,
  check(sections, complain) {
    const [first] = sections
    if (first && !sameName(first.name, name) && named(sections, name).length > 0)
      complain(first, `This [${first.name}] stands above [${name}], which must be first.`, {fix: 'Move it down.'})
  },
})

/** A key whose first value counts the sections of a name, from 0. */
export const countsSections = (section: string, key: string, counted: string, why: Why): FileConstraint => ({
  rule: 'value-range',
  says: `has a [${counted}] for each \`${key}\``,
  why,
  check(sections, complain) {
    const {length} = named(sections, counted)
    for (const entry of length > 0 ? named(sections, section).flatMap((each) => entriesOf(each, key)) : [])
      if (Number(entry.values[0]) >= length || Number(entry.values[0]) < 0)
        complain(
          at(entry, 0),
          `There is no [${counted}] number ${entry.values[0]}: they count from 0 to ${length - 1}.`,
        )
  },
})
