import {remember} from '@modwright/source/internal'

/** Thrown with the reason why an edit cannot be applied. */
export class Unapplied extends Error {}

/** From a first line up to, and without, a last. */
export type LineRange = [start: number, end: number]

const known = new Map<string, string>()

/** A line without what the game ignores, so that `mass = 100.000000` is found by `Mass=100`. */
export function normal(line: string): string {
  if (known.size > 500_000) known.clear()
  return remember(known, line, () =>
    (line.split(';')[0] ?? '')
      .toLowerCase()
      .split(/([=,])/)
      .map((part) => part.trim())
      .map((part) => (part === '' || Number.isNaN(Number(part)) ? part : String(Math.fround(Number(part)))))
      .join(''),
  )
}

/** Whether the game reads anything of a line. */
export const saysSomething = (line: string): boolean => startsWithLetter(line) || /^\s*[^\s;]/.test(line)
const isHeader = (line: string): boolean => !startsWithLetter(line) && /^\s*\[/.test(line)

function startsWithLetter(line: string): boolean {
  const code = line === '' ? 0 : line.charCodeAt(0) | 0x20
  return code >= 0x61 && code <= 0x7a
}

/** Whether the part of a line that starts somewhere is a word, in any letter case. Blanks in front do not count. */
function startsWithWord(line: string, start: number, word: string): boolean {
  let at = start
  while (at < line.length && (line.charCodeAt(at) <= 0x20 || line.charCodeAt(at) >= 0x7f)) at++
  if (at + word.length > line.length) return false
  for (let index = 0; index < word.length; index++)
    if ((line.charCodeAt(at + index) | 0x20) !== (word.charCodeAt(index) | 0x20)) return false
  return true
}

/** A quick test that passes every line which `isLine` would: it has the wanted line's words in their places. */
function hasWords(line: string, words: string[]): boolean {
  for (let part = 0, at = 0; part < words.length; part++, at++) {
    if (!startsWithWord(line, at, words[part] as string)) return false
    while (at < line.length && line.charCodeAt(at) !== 0x3d && line.charCodeAt(at) !== 0x2c) at++
  }
  return true
}

/** The first parts of a line. One that is no plain word can be written in several ways, and is left empty. */
function wordsOf(line: string): string[] {
  const isWord = (part: string): boolean => /^[\w[\]]+$/.test(part) && Number.isNaN(Number(part)) && part !== 'Infinity'
  return normal(line)
    .split(/[=,]/, 8)
    .map((part) => (isWord(part) ? part : ''))
}

const commentOf = (line: string): string => /;.*/.exec(line)?.[0].replace(/\s+/g, '').toLowerCase() ?? ''

/** A comment counts where the line that is looked for has one. */
export function isLine(line: string, wanted: string): boolean {
  return normal(line) === normal(wanted) && (!wanted.includes(';') || commentOf(line) === commentOf(wanted))
}

/** Where some whole lines stand one after the other. Each match starts in the range, and may end past it. */
export function findLines(lines: string[], [from, to]: LineRange, dest: string[]): LineRange[] {
  const words = wordsOf(dest.find((line) => line.trim()) ?? '')
  const wanted = dest.filter((line) => line.trim())
  const found: LineRange[] = []
  for (let start = from; start < to && wanted.length > 0; start++) {
    if (!hasWords(lines[start] as string, words)) continue
    let [at, matched] = [start, 0]
    for (; at < lines.length && matched < wanted.length; at++) {
      if (isLine(lines[at] as string, wanted[matched] as string)) matched++
      else if (matched === 0 || saysSomething(lines[at] as string)) break
    }
    if (matched < wanted.length) continue
    found.push([start, at])
    start = at - 1
  }
  return found
}

export function sectionRanges(lines: string[]): LineRange[] {
  const headers: number[] = []
  for (let at = 0; at < lines.length; at++) if (lines[at] !== '' && isHeader(lines[at] as string)) headers.push(at)
  return headers.map((start, index): LineRange => [start, headers[index + 1] ?? lines.length])
}

/** The sections that have all of some lines, in any order. */
export function sectionsWith(lines: string[], picks: string[]): LineRange[] {
  let ranges = sectionRanges(lines)
  // The last line is mostly the one that tells a section from the rest.
  for (const pick of picks.filter((line) => line.trim()).reverse()) {
    const words = wordsOf(pick)
    ranges = ranges.filter(([start, end]) => {
      for (let at = start; at < end; at++)
        if (hasWords(lines[at] as string, words) && isLine(lines[at] as string, pick)) return true
      return false
    })
  }
  return ranges
}
