import {quote} from '@modwright/source/internal'
import {escapeXml, mostFonts, namedColors, styleTags} from '../rdl/style.ts'

const digits = '⁰₁₂₃⁴⁵⁶⁷⁸⁹'
const switches: Record<string, string> = {b: 'bold', i: 'italic', u: 'underline'}
const order = ['bold', 'italic', 'underline', 'font', 'color']
const channels: Record<string, number[]> = {
  z: [0, 0, 0],
  r: [1, 0, 0],
  g: [0, 1, 0],
  b: [0, 0, 1],
  c: [0, 1, 1],
  m: [1, 0, 1],
  y: [1, 1, 0],
  w: [1, 1, 1],
}
const levels: Record<string, string> = {d: '40', h: '80', l: 'C0', '': 'FF'}
const colorNames = Object.keys(namedColors).map((name) => name.charAt(0).toUpperCase() + name.slice(1))

const plainEscape = /\\(x[\dA-Fa-f]{4}|[^])|[^\\]+/g
const styledEscape = new RegExp(
  String.raw`\\(x[\dA-Fa-f]{4}|<[^>]*>|h\d{1,3}|(?:[biu]|f\d\d?|c(?:[\dA-F]{6}|${colorNames.join('|')}|[dhl]?[zrgbcmyw]))\{?|[^])|\}|[^\\}]+`,
  'g',
)

/** Told of an escape that would lose text, as it was typed. */
export type Refuse = (typed: string, text: string, fix: string) => void

/** The letters that are nothing by themselves, with what must follow each. */
const needs: Record<string, [what: string, fix: string]> = {
  x: ['character', 'Write \\x and four hexadecimal digits.'],
  c: [
    'colour',
    `Write \\c and six hexadecimal digits in capitals, one of ${colorNames.join(', ')}, or a letter such as r.`,
  ],
  f: ['font', `Write \\f and a number from 1 to ${mostFonts}.`],
  h: ['offset', 'Write \\h and a number.'],
  '<': ['whole tag', 'End it with >.'],
}

function refuseAt(source: string, index: number, refuse: Refuse): void {
  const [what, fix = ''] = needs[source.charAt(index + 1)] ?? []
  const typed = /^..\w{0,8}/.exec(source.slice(index, index + 10))?.[0] ?? ''
  refuse(typed, `${quote(typed)} is no ${what}.`, fix)
}

function characterOf(escape: string): string {
  if (escape.length === 5) return String.fromCharCode(parseInt(escape.slice(1), 16))
  return escape === 'n' ? '\n' : /\d/.test(escape) ? digits.charAt(Number(escape)) : escape
}

function colorOf(written: string): string {
  if (colorNames.includes(written)) return written.toLowerCase()
  if (written.length === 6) return `#${written}`
  return `#${channels[written.slice(-1)]?.map((on) => (on ? levels[written.slice(0, -1)] : '00')).join('')}`
}

/** The attribute of TRA that an escape sets, and its value. */
function attributeOf(escape: string): [name: string, value: string] | undefined {
  const [letter = '', rest] = [escape[0], escape.slice(1)]
  const name = switches[letter.toLowerCase()]
  if (name) return [name, String(letter === letter.toLowerCase())]
  if (letter === 'F' || letter === 'C') return [letter === 'F' ? 'font' : 'color', 'default']
  if (rest === '') return undefined
  return letter === 'f' ? ['font', String(Number(rest))] : letter === 'c' ? ['color', colorOf(rest)] : undefined
}

export function plainText(source: string, refuse: Refuse): string {
  let text = ''
  for (const {0: whole, 1: escape, index} of source.matchAll(plainEscape)) {
    if (escape === 'x') refuseAt(source, index, refuse)
    if (escape === '.') break
    text += escape === undefined ? whole : characterOf(escape)
  }
  return text
}

export function styledText(source: string, refuse: Refuse): string {
  let rdl = ''
  let run = ''
  let ending = '<PARA/>'
  const pending = new Map<string, string>()
  const braces: string[] = []
  const flushRun = (): void => {
    if (run !== '') rdl += `<TEXT>${escapeXml(run)}</TEXT>`
    run = ''
  }
  const flushStyle = (): void => {
    rdl += styleTags([...pending].sort(([left], [right]) => order.indexOf(left) - order.indexOf(right)))
    pending.clear()
  }
  const addTag = (tag: string): void => {
    flushRun()
    flushStyle()
    rdl += tag
  }
  const addText = (text: string): void => {
    for (const [index, line] of text.split('\n').entries()) {
      if (index > 0) addTag('<PARA/>')
      if (line !== '') flushStyle()
      run += line
    }
  }
  for (const {0: whole, 1: written, index} of source.matchAll(styledEscape)) {
    const font = Number(/^f(\d+)/.exec(written ?? '')?.[1] ?? 1)
    // In `\cc0ffee{…}` the colour would be cyan, and the rest text.
    const isCutShort =
      /^c[dhl]?[a-z]$/.test(written ?? '') && /^\\c(\w+\{|[\da-f]{6})/i.test(source.slice(index, index + 16))
    if (Object.hasOwn(needs, written ?? '') || font < 1 || font > mostFonts || isCutShort)
      refuseAt(source, index, refuse)
    const opens = written !== undefined && written.length > 1 && written.endsWith('{')
    const escape = opens ? written.slice(0, -1) : whole === '}' ? braces.pop() : written
    const attribute = escape === undefined ? undefined : attributeOf(escape)
    if (opens) braces.push(written.charAt(0).toUpperCase())
    if (escape === undefined) addText(whole)
    else if (escape === '.') {
      ending = ''
      break
    } else if (attribute) {
      flushRun()
      pending.set(...attribute)
    } else if (/^[lmr]$/.test(escape)) addTag(`<JUST loc="${escape === 'm' ? 'c' : escape}"/>`)
    else if (/^h\d/.test(escape)) addTag(`<POS h="${escape.slice(1)}" relH="true"/>`)
    else if (escape.length > 1 && escape.startsWith('<')) addTag(escape)
    else addText(characterOf(escape))
  }
  addTag(ending)
  return `<RDL><PUSH/>${rdl}<POP/></RDL>`
}
