import Fraction from 'fraction.js'
import {areEqual, asNumber, BadExpression, fromFloat, roundedExactly, toFloat, type Value} from './value.ts'

function divisor(value: Value): Fraction {
  const number = asNumber(value)
  if (number.equals(0)) throw new BadExpression('This divides by zero.')
  return number
}

/** A power with more bits than this is not worked out exactly. */
const mostBits = 4096

function power(base: Fraction, exponent: Fraction): Fraction {
  if (exponent.lt(0)) divisor(base)
  const bits = (base.n * base.d).toString(2).length * Number(exponent.n)
  return exponent.d === 1n && bits <= mostBits ? base.pow(exponent) : fromFloat(toFloat(base) ** toFloat(exponent))
}

export const operators: Record<string, (left: Value, right: Value) => Value> = {
  '+': (left, right) => asNumber(left).add(asNumber(right)),
  '-': (left, right) => asNumber(left).sub(asNumber(right)),
  '*': (left, right) => asNumber(left).mul(asNumber(right)),
  '**': (left, right) => power(asNumber(left), asNumber(right)),
  '/': (left, right) => asNumber(left).div(divisor(right)),
  '%': (left, right) => asNumber(left).mod(divisor(right)),
  '<': (left, right) => asNumber(left).lt(asNumber(right)),
  '<=': (left, right) => asNumber(left).lte(asNumber(right)),
  '>': (left, right) => asNumber(left).gt(asNumber(right)),
  '>=': (left, right) => asNumber(left).gte(asNumber(right)),
  '==': areEqual,
  '!=': (left, right) => !areEqual(left, right),
}

const least = (...numbers: Fraction[]): Fraction => numbers.reduce((best, each) => (each.lt(best) ? each : best))
const most = (...numbers: Fraction[]): Fraction => numbers.reduce((best, each) => (each.gt(best) ? each : best))

function round(number: Fraction, decimals = new Fraction(0)): Fraction {
  if (decimals.d !== 1n || decimals.n > 20n)
    throw new BadExpression('`round` takes a whole number of decimals, from -20 to 20.')
  return roundedExactly(number, toFloat(decimals))
}

function clamp(number: Fraction, low: Fraction, high: Fraction): Fraction {
  if (low.gt(high)) throw new BadExpression('The bounds of this `clamp` cross.', 'Write clamp(x, least, most).')
  return least(most(number, low), high)
}

/** Each with the least and the most numbers that it takes. */
export const numericFunctions: Record<string, [number, number, (...numbers: Fraction[]) => Fraction]> = {
  round: [1, 2, round],
  floor: [1, 1, (number) => number.floor()],
  ceil: [1, 1, (number) => number.ceil()],
  abs: [1, 1, (number) => number.abs()],
  sqrt: [1, 1, (number) => fromFloat(Math.sqrt(toFloat(number)))],
  min: [1, 100, least],
  max: [1, 100, most],
  clamp: [3, 3, clamp],
}
