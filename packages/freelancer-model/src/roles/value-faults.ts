import type {IniEntry} from '@modwright/plugin-ini'
import {nearest, quote, sameName, slipsBetween, sourceOf, type Details} from '@modwright/source/internal'
import {words} from '../engine/words.ts'
import {textMark} from '../model/file-data.ts'
import {fails, type Constraint} from '../schema/constraint.ts'
import type {KeySchema} from '../schema/schema.ts'
import type {Habits, Spread} from './habit.ts'

/** What is usual for the values of one key. */
export interface ValueHabits {
  ranges: (Spread | 0)[] | undefined
  words: string[][] | undefined
  isRising: boolean
}

export function valueHabitsOf(habits: Habits | undefined, key: string): ValueHabits | undefined {
  const [ranges, lists] = [habits?.ranges?.[key], habits?.words?.[key]]
  const isRising = words(habits?.rising ?? '').includes(key)
  return ranges || lists || isRising ? {ranges, words: lists?.map(words), isRising} : undefined
}

export interface Oddity {
  rule: 'unusual-number' | 'unusual-word'
  index: number
  problem: string
  details: Details
}

export function oddNumber(key: string, value: number, spread: Spread): Omit<Oddity, 'index'> | undefined {
  const isOutside = value < spread[2] || value > spread[3]
  if (!isOutside && !(Math.abs(value) > spread[4])) return undefined
  const [least, most, floor, ceiling] = spread

  const how = value < floor ? `below ${floor}` : value > ceiling ? `above ${ceiling}` : 'far beyond any in the game'
  return {
    rule: 'unusual-number',
    problem: `This value of ${quote(key)} is ${how}.`,
    details: {
      severity: isOutside ? 'warning' : 'note',
      effect: least === most ? `The game always has ${least} here.` : `The game has from ${least} to ${most} here.`,
    },
  }
}

const withoutDigits = (word: string): string => word.replace(/\d+/g, '')

function oddWord(key: string, value: string, known: string[]): Omit<Oddity, 'index'> | undefined {
  const word = value.toLowerCase()
  if (known.includes(word)) return undefined
  const isOpen = known[0] === '+'
  const list = isOpen ? known.slice(1) : known
  // One that differs in a number is a sibling.
  const isSibling = list.some((each) => withoutDigits(each) === withoutDigits(word))
  const [meant] = isSibling ? [] : nearest(word, list).filter((each) => !isOpen || slipsBetween(word, each) === 1)
  if (!meant && (isOpen || isSibling)) return undefined
  return {
    rule: 'unusual-word',
    problem: `The game never has ${quote(value)} in ${quote(key)}.`,
    details: meant
      ? {severity: 'warning', fix: `Did you mean ${quote(meant)}?`}
      : {severity: 'note', fix: `It has ${list.slice(0, 12).join(', ')}${list.length > 12 ? ' and more' : ''}.`},
  }
}

/** The first value of a line that is not as the game's are. */
export function oddityIn(
  {name: key, values: specs}: KeySchema,
  values: string[],
  habits: ValueHabits,
): Oddity | undefined {
  const takesMore = specs[specs.length - 1]?.many
  const {ranges, words: lists, isRising} = habits
  for (let index = 0; index < values.length; index++) {
    const value = values[index] as string
    if (value === '') continue
    const range = ranges?.[takesMore ? Math.min(index, ranges.length - 1) : index]
    const known = lists?.[takesMore ? Math.min(index, lists.length - 1) : index]
    const odd = range ? oddNumber(key, Number(value), range) : known?.length ? oddWord(key, value, known) : undefined
    if (odd) return {index, ...odd}
    if (isRising && index > 0 && Number(value) < Number(values[index - 1] || NaN))
      return {
        rule: 'unusual-number',
        index,
        problem: `This value of ${quote(key)} is less than the one before it.`,
        details: {effect: 'In the game they always rise.'},
      }
  }
  return undefined
}

/** The lines of some keys that say again what an earlier one has said. */
export const distinctRows = (distinct: Record<string, number>): Constraint => ({
  rule: 'given-twice',
  says: 'has no row twice',
  why: fails('They differ, and only one can count.', 'a survey of the retail game'),
  keys: Object.keys(distinct).join(' '),
  check({children}, complain) {
    const seen = new Map<string, IniEntry>()
    for (const entry of children.length > 1 ? children : []) {
      const key = entry.key.toLowerCase()
      const position = Object.hasOwn(distinct, key) ? distinct[key] : undefined
      const subject =
        position === undefined ? '' : position === 0 ? entry.values.join(', ') : entry.values[position - 1]
      if (!subject) continue
      const row = `${key} ${subject.toLowerCase()}`
      if (!seen.has(row)) seen.set(row, entry)
      else {
        // A patch may have put its line above the base's.
        const pair = [entry, seen.get(row) as IniEntry]
        const own = pair.find(({place = 0}) => sourceOf(place) > 0) ?? entry
        const isSame = sameName(entry.values.join(), pair[1]?.values.join() ?? '')
        complain(
          own,
          `This section has two lines ${quote(entry.key)} for ${quote(subject.replaceAll(textMark, ''))}.`,
          {
            severity: isSame ? 'note' : 'warning',
            effect: isSame ? 'They are the same.' : undefined,
            fix: 'Remove one.',
          },
        )
      }
    }
  },
})
