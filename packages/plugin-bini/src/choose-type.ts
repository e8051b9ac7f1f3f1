import type {IniEntry} from '@modwright/plugin-ini'
import {valueType} from './layout.ts'

/** How the game reads a value, where that is known. */
export type ReadAs = 'int' | 'float' | 'string'

type Stored = (typeof valueType)['int' | 'float' | 'string']

const whole = /^[-+]?\d+$/
const canonical = /^(0|-?[1-9]\d*)$/
const real = /^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/
const paddedWithZeros = /^[-+]?0\d/

/** The type that the reader's way of writing a number stands for, if the text is written that way. */
export function typeAsRead(text: string): 'int' | 'float' | undefined {
  if (isSmallCount(text)) return 'int'
  if (canonical.test(text)) return Number(text) === (Number(text) | 0) ? 'int' : undefined
  return text === 'nan' || (real.test(text) && /[.e]/.test(text)) ? 'float' : undefined
}

/** A value that was read from BINI keeps its type, and so does one whose type is given. */
export function typeOfValue(
  entry: IniEntry,
  index: number,
  readAs: (entry: IniEntry, index: number) => ReadAs | undefined,
): Stored {
  const text = entry.values[index] as string
  if (entry.verbatim?.[index] || (text.charCodeAt(0) > 0x39 && text !== 'nan')) return valueType.string
  const given = entry.types?.[index]
  if (given === 'float' && real.test(text)) return valueType.float
  const kept = given || (entry.place ?? 0) < 0 ? typeAsRead(text) : undefined
  return kept ? valueType[kept] : chooseType(text, readAs(entry, index))
}

/** Up to nine digits, with no zero in front: most numbers are like this, and every reading takes them for an int. */
function isSmallCount(text: string): boolean {
  const start = text.charCodeAt(0) === 0x2d ? 1 : 0
  const digits = text.length - start
  if (digits === 0 || digits > 9 || (text.length > 1 && text.charCodeAt(start) === 0x30)) return false
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code < 0x30 || code > 0x39) return false
  }
  return true
}

/** Picks the type that leaves unchanged what the game reads. A string always does, because it is read as text is. */
export function chooseType(text: string, readAs: ReadAs | undefined): Stored {
  if (readAs !== 'string' && isSmallCount(text)) return valueType.int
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
