import {quote} from '@modwright/source/internal'
import type {Edit} from './script.ts'

/** Thrown with the reason why an edit cannot be applied. */
export class Unapplied extends Error {}

type Span = [start: number, end: number]

/** A line without what the game ignores, so that `mass = 100.000000` is found by `Mass=100`. */
function normal(line: string): string {
  const parts = (line.split(';')[0] ?? '')
    .toLowerCase()
    .split(/([=,])/)
    .map((part) => part.trim())
  return parts
    .map((part) => (part === '' || Number.isNaN(Number(part)) ? part : String(Math.fround(Number(part)))))
    .join('')
}

function matchesOf(lines: string[], [from, to]: Span, dest: string[]): Span[] {
  const wanted = dest.map(normal).filter(Boolean)
  if (wanted.length === 0) throw new Unapplied('its <dest> has no line to find')
  const present = lines
    .slice(from, to)
    .flatMap((line, index) => (normal(line) ? {text: normal(line), at: from + index} : []))
  const spans: Span[] = []
  let longest = 0
  for (let start = 0; start < present.length; start++) {
    let length = 0
    while (length < wanted.length && present[start + length]?.text === wanted[length]) length++
    longest = Math.max(longest, length)
    if (length < wanted.length) continue
    spans.push([present[start]?.at ?? 0, (present[(start += length - 1)]?.at ?? 0) + 1])
  }
  const missed = dest.filter(normal)[longest]?.trim() ?? ''
  if (spans.length === 0)
    throw new Unapplied(`the file does not have the lines of its <dest>, which first differ at ${quote(missed)}`)
  return spans
}

function sectionsWith(lines: string[], picks: string[] | undefined): Span[] {
  const wanted = picks?.map(normal).filter(Boolean) ?? []
  if (wanted.length === 0) throw new Unapplied('it has no <section>')
  const headers = lines.flatMap((line, index) => (line.trimStart().startsWith('[') ? index : []))
  const spans = headers
    .map((start, index): Span => [start, headers[index + 1] ?? lines.length])
    .filter((span) => {
      const present = new Set(lines.slice(...span).map(normal))
      return wanted.every((line) => present.has(line))
    })
  if (spans.length === 0) throw new Unapplied('no section has the lines of its <section>')
  return spans
}

/** The manager's default for several matches is not documented, so an edit that needs one is left to the author. */
function chosen(spans: Span[], {attributes}: Edit): Span[] {
  const times = Number(attributes.get('numtimes'))
  if (Number.isNaN(times) && spans.length > 1)
    throw new Unapplied(`it fits ${spans.length} places, and has no numTimes`)
  return times > 0 ? spans.slice(0, times) : spans
}

function endOfContent(lines: string[], [start, end]: Span): number {
  return start + lines.slice(start, end).findLastIndex(normal) + 1
}

/** With no <dest>, each line of the source takes the place of the line with its key. */
function setKeys(lines: string[], source: string[]): string[] {
  const keyOf = (line: string): string | undefined => normal(line).split('=')[0]
  const result = [...lines]
  const taken = new Set<number>()
  for (const line of source.filter(normal)) {
    let at = result.findIndex((each, index) => !taken.has(index) && keyOf(each) === keyOf(line))
    if (at < 0) result.splice((at = endOfContent(result, [0, result.length])), 0, line)
    result[at] = line
    taken.add(at)
  }
  return result
}

/** Gives the lines of a file after an edit of a script. */
export function applyEdit(lines: string[], edit: Edit): string[] {
  const method = edit.attributes.get('method')?.toLowerCase() ?? ''
  const {dest, source} = edit
  const inSection = /^section(append|replace|modify)$/.test(method)
  if (!inSection && !['append', 'fileappend', 'filereplace'].includes(method))
    throw new Unapplied(`the method ${quote(method)} is not known`)
  if (!source) throw new Unapplied('it has no <source>')
  const appends = method.endsWith('append')
  const scopes: Span[] = inSection ? chosen(sectionsWith(lines, edit.section), edit) : [[0, lines.length]]
  const changes = scopes.flatMap((scope): [Span, string[]][] => {
    if (dest?.length && method !== 'append')
      return chosen(matchesOf(lines, scope, dest), edit).map(([start, end]) => [[appends ? end : start, end], source])
    const end = inSection ? endOfContent(lines, scope) : lines.length
    if (appends) return [[[end, end], inSection ? source : ['', ...source]]]
    if (method !== 'sectionmodify') throw new Unapplied('it has no <dest>')
    return [[scope, setKeys(lines.slice(...scope), source)]]
  })
  return changes.reduceRight(
    (result, [[start, end], put]) => result.slice(0, start).concat(put, result.slice(end)),
    lines,
  )
}
