import {constantTag} from '../bytecode/layout.ts'
import {knownWords} from './words.ts'

const longestWord = 24

/** Digits, with at most a minus in front and one point after the first. */
function isDecimal(bytes: Buffer, start: number, end: number): boolean {
  const first = bytes[start] === 0x2d ? start + 1 : start
  let hasPoint = false
  for (let at = first; at < end; at++) {
    const code = bytes[at] as number
    if (code >= 0x30 && code <= 0x39) continue
    if (code !== 0x2e || hasPoint || at === first) return false
    hasPoint = true
  }
  return first < end
}

/** A number is written as text, after its length. Most are coordinates that no check looks at, so it is parsed on demand. */
export function decimalOf(characters: string, constant: number): number {
  return Number(characters.slice(1 - constant, 1 - constant + characters.charCodeAt(-constant)))
}

/**
 * Fills `constants` from an offset on: a string with its id, and a number with minus its offset. Gives the strings that
 * are no known words, or nothing if a constant is anything but ASCII text or a number.
 */
export function readConstants(
  bytes: Buffer,
  characters: string,
  offset: number,
  constants: Int32Array,
): string[] | undefined {
  const {list, ids} = knownWords()
  const texts: string[] = []
  const [numberTag, stringTag] = [constantTag.number, constantTag.string]
  for (let index = 0, at = offset; index < constants.length; index++) {
    const isNumber = bytes[at] === numberTag
    const start = at + (isNumber ? 2 : 5)
    if (start > bytes.length) return undefined
    let end = start + (bytes[start - 1] as number)
    if (isNumber) {
      if (end > bytes.length) return undefined
      if (!isDecimal(bytes, start, end) && Number.isNaN(decimalOf(characters, -at - 1))) return undefined
      constants[index] = -at - 1
    } else {
      end += (bytes[at + 3] as number) << 8
      if (bytes[at] !== stringTag || bytes[at + 1] !== 0 || bytes[at + 2] !== 0 || end > bytes.length) return undefined
      let bits = end === start ? 0x80 : 0
      for (let each = start; each < end; each++) bits |= bytes[each] as number
      if (bits >= 0x80) return undefined
      const text = characters.slice(start, end - 1)
      constants[index] = (text.length <= longestWord && ids.get(text)) || list.length + texts.push(text) - 1
    }
    at = end
  }
  return texts
}
