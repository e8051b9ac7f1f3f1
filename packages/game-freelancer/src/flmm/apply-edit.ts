import {quote} from '@modwright/source/internal'
import {findLines, isLine, normal, sectionsWith, Unapplied, type LineRange} from './find-lines.ts'
import type {Edit} from './script.ts'

export type Instruction = Pick<Edit, 'attributes' | 'section' | 'pairs'>

type Splice = [LineRange, string[]]

const spliced = (lines: string[], splices: Splice[]): string[] =>
  splices.reduceRight((result, [[start, end], put]) => result.slice(0, start).concat(put, result.slice(end)), lines)

/** With no numTimes it is the first match, and with 0 or less, all. */
function timesOf({attributes}: Instruction, byDefault = 1): number {
  const times = parseInt(attributes.get('numtimes') ?? '')
  return Number.isNaN(times) ? byDefault : times > 0 ? times : Infinity
}

/** Whole lines if there are such, however their numbers are written; or else any text. Nothing, if neither is there. */
function replace(
  lines: string[],
  range: LineRange,
  dest: string[],
  source: string[],
  times: number,
  keeps: boolean,
): Splice[] | undefined {
  const whole = findLines(lines, range, dest).slice(0, times)
  if (whole.length > 0) return whole.map(([start, end]) => [[keeps ? end : start, end], source])
  const wanted = new RegExp(
    dest.map((line) => line.trim().replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('[ \\t]*\\n[ \\t]*'),
    'gi',
  )
  let count = 0
  const text = lines
    .slice(...range)
    .join('\n')
    .replace(wanted, (match) => (count++ < times ? [...(keeps ? [match] : []), ...source].join('\n') : match))
  return count > 0 ? [[range, text.split('\n')]] : undefined
}

function whyNotFound(lines: string[], wanted: string[], tag: string): Unapplied {
  const absent = wanted.find((line) => line.trim() && !lines.some((each) => isLine(each, line)))
  return new Unapplied(
    absent
      ? `the file has no line ${quote(absent.trim())}`
      : `the lines of its <${tag}> do not stand together where it looks`,
  )
}

/** Each line of the source takes the place of the line with its key. */
function setKeys(lines: string[], source: string[]): string[] {
  const keyOf = (line: string): string | undefined => normal(line).split('=')[0]
  const result = [...lines]
  const taken = new Set<number>()
  for (const line of source.filter(normal)) {
    let at = result.findIndex((each, index) => !taken.has(index) && keyOf(each) === keyOf(line))
    if (at < 0) result.splice((at = result.findLastIndex(normal) + 1), 0, line)
    result[at] = line
    taken.add(at)
  }
  return result
}

/** Directly after the lines of the <section>; if they stand apart, after the last of them. */
function appendAfter(lines: string[], section: string[], source: string[], times: number): Splice[] {
  const together = findLines(lines, [0, lines.length], section).map(([, end]) => end)
  const lastIn = (range: LineRange): number =>
    Math.max(...section.map((pick) => findLines(lines, range, [pick])[0]?.[1] ?? 0))
  const ends = together.length > 0 ? together : sectionsWith(lines, section).map(lastIn)
  if (ends.length === 0) throw whyNotFound(lines, section, 'section')
  return ends.slice(0, times).map((end) => [[end, end], source])
}

function applyPair(
  lines: string[],
  edit: Instruction,
  method: string,
  {dest, source}: Edit['pairs'][number],
): Splice[] {
  const {section = []} = edit
  const appends = method.endsWith('append')
  if (!source) throw new Unapplied('it has no <source>')
  if (method.startsWith('section') && section.length === 0) throw new Unapplied('it has no <section>')
  const times = timesOf(edit, method === 'sectionmodify' ? Infinity : 1)
  if (appends && !dest?.length)
    return section.length > 0
      ? appendAfter(lines, section, source, times)
      : [
          [
            [lines.length, lines.length],
            ['', ...source],
          ],
        ]
  const scopes: LineRange[] = section.length > 0 ? sectionsWith(lines, section) : [[0, lines.length]]
  if (scopes.length === 0) throw whyNotFound(lines, section, 'section')
  if (!dest?.length && method !== 'sectionmodify') throw new Unapplied('it has no <dest>')
  if (!dest?.length) return scopes.slice(0, times).map((scope) => [scope, setKeys(lines.slice(...scope), source)])
  const splices = scopes
    .flatMap((scope) => [replace(lines, scope, dest, source, times, appends) ?? []])
    .filter(({length}) => length > 0)
  if (splices.length === 0) throw whyNotFound(lines, dest, 'dest')
  return splices.slice(0, times).flat()
}

/** Gives the lines of a file after an edit of a script: all of its pairs, or none. */
export function applyEdit(lines: string[], edit: Instruction): string[] {
  const method = edit.attributes.get('method')?.toLowerCase() ?? ''
  if (!/^((file|section)?(append|replace)|sectionmodify)$/.test(method))
    throw new Unapplied(`the method ${quote(method)} is not known`)
  if (edit.pairs.length === 0) throw new Unapplied('it has no <source>')
  return edit.pairs.reduce((text, pair) => spliced(text, applyPair(text, edit, method, pair)), lines)
}
