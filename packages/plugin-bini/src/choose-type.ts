import {valueType} from './layout.ts'

/** How the game reads a value, where that is known. */
export type ReadAs = 'int' | 'float' | 'string'

type Stored = (typeof valueType)['int' | 'float' | 'string']

const whole = /^[-+]?\d+$/
const canonical = /^(0|-?[1-9]\d*)$/
const real = /^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/
const paddedWithZeros = /^[-+]?0\d/

/** Picks the type that leaves unchanged what the game reads. A string always does, because it is read as text is. */
export function chooseType(text: string, readAs: ReadAs | undefined): Stored {
  if (readAs === 'string' || text.charCodeAt(0) > 0x39 || !real.test(text)) return valueType.string
  if (readAs === undefined && paddedWithZeros.test(text)) return valueType.string
  const number = Number(text)
  const asFloat = Number.isFinite(Math.fround(number)) ? valueType.float : valueType.string
  if (!whole.test(text)) {
    // Read as a whole number, the text `1e3` is 1 and the float is 1000.
    const differs = readAs === 'int' && parseInt(text) !== Math.trunc(Math.fround(number))
    return differs ? valueType.string : asFloat
  }
  if (Object.is(number, -0)) return valueType.float
  if (readAs === 'float') return Math.abs(number) < 1e9 ? valueType.int : asFloat
  // From 2³¹ up it is a hash, which keeps all of its 32 bits in a signed integer.
  const fits = number >= -(2 ** 31) && number < 2 ** 32
  if (readAs === 'int') return fits ? valueType.int : valueType.string
  return !canonical.test(text) ? valueType.string : fits ? valueType.int : asFloat
}
