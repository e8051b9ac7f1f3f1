import type {Key, Value} from '@modwright/freelancer-model/internal'
import type {IniEntry} from '@modwright/plugin-ini'
import {quote} from '@modwright/source/internal'
import {differingIn, inFile, object} from '../example-files.ts'
import {defineRule, type FileReport} from '../rule.ts'

export const valueCount = defineRule({
  id: 'value-count',
  severity: 'warning',
  summary: 'An entry has as many values as its key takes.',
  effect: 'The game reads a missing value as 0, and skips one too many.',
  examples: differingIn(
    inFile.system,
    object('Li01_buoy', 'archetype = smallstation1', 'pos = …'),
    '11378, 0',
    '11378, 0, -19607',
  ),
})

function rangeOf(specs: Value[]): [least: number, most: number] {
  const firstOptional = specs.findIndex(({optional}) => optional)
  return [firstOptional < 0 ? specs.length : firstOptional, specs.at(-1)?.many ? Infinity : specs.length]
}

/** Whether a key takes this many values, of which the last is not empty. */
export function takesCount(key: Key, specs: Value[], count: number): boolean {
  const [least, most] = rangeOf(specs)
  // With no value, a required key has a message of its own, and a word is simply not set.
  return (count >= least && count <= most) || (count === 0 && (!!key.required || specs[0]?.type === 'word'))
}

export function checkCount(entry: IniEntry, key: Key, specs: Value[], report: FileReport): void {
  let count = entry.values.length
  if (count === specs.length) return
  // A trailing comma adds an empty value, and no harm.
  while (count > 0 && entry.values[count - 1] === '') count--
  if (takesCount(key, specs, count)) return
  const [least, most] = rangeOf(specs)
  const takes = least === most ? `${least}` : count < least ? `at least ${least}` : `at most ${most}`
  report(
    entry,
    `${quote(entry.key)} takes ${takes} value${takes.endsWith(' 1') || takes === '1' ? '' : 's'}, and has ${count}.`,
    {
      effect: count < least ? 'The game reads what is missing as 0.' : 'The game skips the rest.',
      length: entry.key.length,
    },
  )
}
