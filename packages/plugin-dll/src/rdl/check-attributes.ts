import {quote} from '@modwright/source/internal'
import {readBits, type Attributes} from './apply-style.ts'
import {mostFonts, namedColors, readColor} from './style.ts'

type Check = [isValid: (value: string) => boolean, wanted: string]

const matching = (pattern: RegExp, wanted: string): Check => [(value) => pattern.test(value), wanted]
const onOrOff = matching(/^(true|false|default)$/i, 'true, false or default')
const bits: Check = [(value) => Number.isInteger(readBits(value)), 'a number']

const attributesOf: Record<string, Record<string, Check>> = {
  JUST: {loc: matching(/^(l|c|r|left|center|right)$/i, 'left, center or right')},
  POS: {h: matching(/^-?\d+$/, 'a number'), relH: onOrOff},
  STYLE: {id: matching(/./, 'a style of rich_fonts.ini')},
  TRA: {
    bold: onOrOff,
    italic: onOrOff,
    underline: onOrOff,
    font: [
      (value) => /^default$/i.test(value) || (Number(value) >= 1 && Number(value) <= mostFonts),
      `a number from 1 to ${mostFonts}`,
    ],
    color: [
      (value) => /^default$/i.test(value) || (readColor(value) !== undefined && !/^#...$/.test(value)),
      `# and six digits, or one of ${Object.keys(namedColors).join(', ')}`,
    ],
    data: bits,
    mask: bits,
    def: bits,
  },
}

/** Why the game would not do what an element's attributes ask. */
export function attributeProblems(element: string, attributes: Attributes): string[] {
  const checks = Object.hasOwn(attributesOf, element) ? attributesOf[element] : undefined
  return Object.entries(checks ? attributes : {}).flatMap(([name, value = '']) => {
    const check = checks && Object.hasOwn(checks, name) ? checks[name] : undefined
    if (!check) return `<${element}> has no attribute ${quote(name)}`
    return check[0](value) ? [] : `${quote(`${name}="${value}"`)} must be ${check[1]}`
  })
}
