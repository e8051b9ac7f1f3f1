import Fraction from 'fraction.js'
import {quote} from '../diagnostics/diagnostic.ts'
import {sameName} from '../text/same-name.ts'

/** A cell that only its key can tell the meaning of: `100,200,300` is a position, or a hundred million. */
export class CommaCell {
  constructor(
    readonly text: string,
    /** Its text as one number. It reports by itself if that is unclear. */
    readonly asOne: () => string,
    /** Whether its table is known to have decimal commas, and this looks like one. */
    readonly isDecimal: boolean,
  ) {}

  get items(): string[] {
    return this.text.split(',')
  }

  toString(): string {
    return this.asOne()
  }
}

/**
 * A value keeps its written form until it is calculated with, so that `007` stays as it is. A result is a fraction, so
 * that 100 * 1.1 is 110 and no more.
 */
export type Value = string | boolean | Fraction | CommaCell

/** Thrown while an expression is worked out. Its caller knows the place. */
export class BadExpression extends Error {
  constructor(
    text: string,
    readonly fix?: string,
  ) {
    super(text)
  }
}

export const tooLarge = (): BadExpression => new BadExpression('The result is no number that a game can hold.')

const decimal = /^([-+]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([-+]?\d+))?$/i
/** Far beyond what a game can hold, and still quick to calculate with. */
const mostDigits = 400

export const isNumeric = (value: Value): boolean => value instanceof Fraction || decimal.test(String(value))

export function asNumber(value: Value): Fraction {
  if (value instanceof Fraction) return value
  const text = String(value)
  const [found, sign, whole = '', decimals = '', exponent = 0] = decimal.exec(text) ?? []
  if (!found) throw new BadExpression(text === '' ? 'A blank is no number.' : `${quote(text)} is no number.`)
  const shift = Number(exponent) - decimals.length
  if (Math.abs(shift) > mostDigits || whole.length > mostDigits) throw tooLarge()
  const digits = BigInt(`${sign}${whole}${decimals}`)
  const scale = 10n ** BigInt(Math.abs(shift))
  return shift < 0 ? new Fraction(digits, scale) : new Fraction(digits * scale, 1n)
}

/** For what has no exact result, as a root. The 15 digits drop what binary fractions add. */
export function fromFloat(number: number): Fraction {
  if (!Number.isFinite(number)) throw tooLarge()
  return asNumber(number.toPrecision(15))
}

export function toFloat({s: sign, n: numerator, d: denominator}: Fraction): number {
  // Either part alone can be more than a float holds.
  const excess = BigInt(Math.max(0, Math.max(numerator.toString(2).length, denominator.toString(2).length) - 1000))
  return (Number(sign) * Number(numerator >> excess)) / Number(denominator >> excess)
}

/** Spreadsheets and INI files have several ways to say yes and no. Nothing, for any other word. */
export function truthOf(value: Value): boolean | undefined {
  if (isNumeric(value)) return !asNumber(value).equals(0)
  const word = String(value)
  return /^(false|no|off|)$/i.test(word) ? false : /^(true|yes|on|x|y)$/i.test(word) || undefined
}

export function areEqual(left: Value, right: Value): boolean {
  if (typeof left === 'boolean' || typeof right === 'boolean')
    return (truthOf(left) ?? true) === (truthOf(right) ?? true)
  if (isNumeric(left) && isNumeric(right)) return asNumber(left).equals(asNumber(right))
  return sameName(written(left), written(right))
}

/** A half goes away from zero, as in a spreadsheet. */
export function roundedExactly(number: Fraction, decimals = 0): Fraction {
  const scale = asNumber(`1e${decimals}`)
  return number.abs().mul(scale).round().div(scale).mul(number.s)
}

export function rounded(number: number, decimals = 0): number {
  return toFloat(roundedExactly(fromFloat(number), decimals))
}

/** A fraction has the fewest digits that give the same 32-bit float, which is all that a game keeps. */
export function written(value: Value | number): string {
  if (value instanceof Fraction) return value.d === 1n ? String(value.s * value.n) : written(toFloat(value))
  if (typeof value !== 'number' || Number.isInteger(value)) return String(value)
  let digits = 1
  while (digits < 17 && Math.fround(Number(value.toPrecision(digits))) !== Math.fround(value)) digits++
  return String(Number(value.toPrecision(digits)))
}

/** As `written`, for where the game reads a whole number. One that is whole already keeps its form. */
export function writtenWhole(value: Value): string {
  const text = written(value)
  const isWhole = !(value instanceof Fraction) && /^[-+]?\d+$/.test(text)
  return isWhole || !isNumeric(value) ? text : written(roundedExactly(asNumber(value)))
}
