import {defaultCodePage, quote, type Diagnostic, type Place} from '@modwright/source/internal'
import type {Dialect} from '../text/dialect.ts'
import {stillSays, toText} from '../text/to-text.ts'
import {codePageProblem, unresolvedTags} from '../text/unwritable.ts'
import {placeOfValue, type IniRoot} from '../tree.ts'

// The dialect of the Flux engine, which Independence War 2 runs on.

const number = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i

const isNumber = (text: string): boolean => number.test(text)
export const isVector = (values: string[]): boolean => values.length === 3 && values.every(isNumber)
const isBracketed = (text: string): boolean => /^\([^()";]*\)$/.test(text)

/** A `;` between quotes is text. */
export function withoutComment(line: string): string {
  let isQuoted = false
  for (let at = 0; at < line.length; at++) {
    if (line[at] === '"') isQuoted = !isQuoted
    else if (line[at] === ';' && !isQuoted) return line.slice(0, at)
  }
  return line
}

export function needsQuotes(value: string): boolean {
  return value === '' || (/[\s;]/.test(value) && !isBracketed(value))
}

/** A key keeps its `[0]`. A vector is three values, and any other value is one, `verbatim` if it is quoted. */
export const fluxDialect: Dialect = {
  readEntry(line) {
    const content = withoutComment(line)
    const equals = content.includes('=') ? content.indexOf('=') : content.length
    const [key, value] = [content.slice(0, equals).trim(), content.slice(equals + 1).trim()]
    if (/^"[^"]*"$/.test(value)) return {key, values: [value.slice(1, -1)], verbatim: [true]}
    const parts = isBracketed(value)
      ? value
          .slice(1, -1)
          .split(',')
          .map((part) => part.trim())
      : []
    return {key, values: isVector(parts) ? parts : value === '' ? [] : [value]}
  },

  writeEntry({key, values, verbatim}) {
    const [value] = values
    if (value === undefined) return `${key} =`
    if (values.length > 1) return `${key} = (${values.join(', ')})`
    return verbatim?.[0] || needsQuotes(value) ? `${key} = "${value}"` : `${key} = ${value}`
  },

  trailingComment: (line) => line.slice(withoutComment(line).trimEnd().length).trimEnd(),
}

/** What Flux text cannot hold. A line that is as it was read is not judged again. */
export function unwritableInFlux(root: IniRoot, codePage = defaultCodePage): Diagnostic[] {
  const diagnostics: Diagnostic[] = []
  const check = (text: string, place: Place = 0, forbidden?: RegExp): void => {
    const character = forbidden?.exec(text)?.[0]
    const what = character?.trim() ? quote(character) : 'a line break, or a space at its end'
    const problem =
      character === undefined
        ? codePageProblem(text, place, codePage)
        : {rule: 'unwritable-value', place, text: `A Flux INI file cannot hold ${what} here.`}
    if (problem) diagnostics.push(problem)
  }
  for (const section of root.children) {
    check(section.name, section.place, /[\]\0\r\n]|^\s|\s$/)
    for (const entry of section.children) {
      const isNew = entry.raw === undefined || !stillSays(entry, entry.raw, fluxDialect)
      check(entry.key, entry.place, isNew ? /[=;"\0\r\n]|^[\s[]|\s$/ : undefined)
      for (const [index, value] of entry.values.entries())
        check(value, placeOfValue(entry, index), isNew ? /["\0\r\n]/ : undefined)
      if (entry.values.length > 1 && !isVector(entry.values)) {
        diagnostics.push({rule: 'unwritable-value', place: entry.place ?? 0, text: 'A vector is three numbers.'})
      }
    }
  }
  return [
    ...diagnostics,
    ...unresolvedTags(root).map((diagnostic) => ({...diagnostic, fix: 'Flux files have no tags.'})),
  ]
}

/** With the game's own line ends, and with plain spaces for the no-break ones that come with a line from a web page. */
export function toFlux(root: IniRoot): string {
  return toText(root, fluxDialect)
    .replace(/\r*\n|\r/g, '\r\n')
    .replace(/^[^";\r\n]*\xa0/gm, (start) => start.replaceAll('\xa0', ' '))
}
