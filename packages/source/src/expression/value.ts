import {quote} from '../diagnostics/diagnostic.ts'
import {sameName} from '../text/same-name.ts'

/** A value keeps its written form until it is calculated with, so that `007` stays as it is. */
export type Value = string | number | boolean

/** Thrown while an expression is worked out. Its caller knows the place. */
export class BadExpression extends Error {
  constructor(
    text: string,
    readonly fix?: string,
  ) {
    super(text)
  }
}

const decimal = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i

export const isNumeric = (value: Value): boolean => typeof value === 'number' || decimal.test(String(value))

export function asNumber(value: Value): number {
  if (isNumeric(value)) return Number(value)
  throw new BadExpression(value === '' ? 'A blank is no number.' : `${quote(String(value))} is no number.`)
}

/** Spreadsheets and INI files have several ways to say no. */
export function isTrue(value: Value): boolean {
  return isNumeric(value) ? Number(value) !== 0 : !/^(false|no|off|)$/i.test(String(value))
}

export function areEqual(left: Value, right: Value): boolean {
  if (typeof left === 'boolean' || typeof right === 'boolean') return isTrue(left) === isTrue(right)
  return isNumeric(left) && isNumeric(right) ? Number(left) === Number(right) : sameName(String(left), String(right))
}

/** A half goes away from zero, as in a spreadsheet. The 15 digits drop what binary fractions add, as to 1.005. */
export function rounded(number: number, decimals = 0): number {
  const scale = 10 ** decimals
  return (Math.sign(number) * Math.round(Number((Math.abs(number) * scale).toPrecision(15)))) / scale
}

/** A fraction has the fewest digits that give the same 32-bit float, which is all that a game keeps. */
export function written(value: Value): string {
  if (typeof value !== 'number' || Number.isInteger(value)) return String(value)
  let digits = 1
  while (digits < 17 && Math.fround(Number(value.toPrecision(digits))) !== Math.fround(value)) digits++
  return String(Number(value.toPrecision(digits)))
}
