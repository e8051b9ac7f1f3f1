import {valueAt, type Value} from '@modwright/freelancer-model/internal'
import type {IniEntry} from '@modwright/plugin-ini'
import {placeOfValue} from '@modwright/plugin-ini/internal'
import {didYouMean, quote} from '@modwright/source/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule, type FileReport} from '../rule.ts'

export const valueType = defineRule({
  id: 'value-type',
  severity: 'warning',
  summary:
    'A number is all digits, and a flag is `true` or `false`. It is an error where a number does not even start as one, or a whole number is too large.',
  effect: 'The game takes the number that the value starts with, or 0, and drops the rest without a word.',
  examples: differingIn(
    inFile.goods,
    lines('[Good]', 'nickname = commodity_spice', 'equipment = commodity_gold', 'category = commodity', 'price = …'),
    '1O0',
    '100',
  ),
})

const number = /^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?f?$/
const leadingNumber = /^[-+]?(\d+(\.\d*)?|\.\d+)/

function fixFor(value: string): string | undefined {
  if (value.includes('=')) return 'A line break may be lost here.'
  const parts = value.split(/\s+/)
  if (parts.length > 1 && parts.every((part) => number.test(part)))
    return `Is a comma lost? Write \`${parts.join(', ')}\`.`
  const asDigits = value.replace(/o/gi, '0').replace(/[lI]/g, '1')
  return number.test(asDigits) ? `Did you mean \`${asDigits}\`?` : undefined
}

/** From 2³¹ up a whole number is a hash, which keeps its bits. */
const overflows = (value: string): boolean =>
  value.length > 3 && (Number(value) >= 2 ** 32 || Number(value) < -(2 ** 31))

/** For a value that must be a number, an id or a flag. */
export function fitsType({type, site}: Value, value: string): boolean {
  if (type === 'int' && overflows(value)) return false
  return (site ? /^[-+]?\d+$/ : number).test(value) || (type === 'flag' && /^(true|false)$/i.test(value))
}

/** Says whether all values are of their types. If not, counting them would only report the same slip again. */
export function checkTypes(entry: IniEntry, specs: Value[], report: FileReport): boolean {
  let areRight = true
  for (let index = 0; index < entry.values.length; index++) {
    const spec = valueAt(specs, index)
    const value = entry.values[index]
    if (!value || !spec || spec.type === 'any') continue
    const isText = !!entry.tags?.[index]
    if (isText ? spec.type === 'int' : spec.type === 'word') continue
    if (!isText && fitsType(spec, value)) continue
    // One slip is one message, but a lesser one must not hide a value that is lost whole.
    if (!areRight && (isText || spec.type === 'flag' || leadingNumber.test(value))) continue
    const at = {place: placeOfValue(entry, index)}
    if (isText) report(at, `${quote(entry.key)} does not take a text here.`, {effect: 'The game would read its id.'})
    else if (spec.type === 'int' && overflows(value)) {
      report(at, `${quote(value)} does not fit in the 32 bits of a whole number.`, {
        effect: 'The game reads another number.',
        severity: 'error',
        fix: 'Keep it below 2,147,483,648.',
      })
    } else if (spec.type === 'flag') {
      report(at, `${quote(value)} is not a flag.`, {
        effect: '',
        fix: didYouMean(value, ['true', 'false']) ?? 'Write `true` or `false`.',
        length: value.length,
      })
    } else {
      const read = leadingNumber.exec(value)?.[0]
      const asText =
        spec.site && /[a-z]{2}/i.test(value) ? 'In a YAML source, put `!name` or `!card` before a text.' : undefined
      report(at, `${quote(value)} is not ${spec.site ? 'an id' : 'a number'}.`, {
        effect: `The game reads ${read ?? 0}.`,
        severity: read === undefined ? 'error' : undefined,
        fix: fixFor(value) ?? asText,
        length: value.length,
      })
      if (read === undefined) return false
    }
    areRight = false
  }
  return areRight
}
