import type {YAMLException} from 'js-yaml'
import {Unreadable} from '../diagnostics/diagnostic.ts'
import {splitLines} from '../text/locator.ts'
import {placeAt} from '../text/place.ts'

/** Where a bracket or quote opens that its line does not close. */
function unclosedAt(line: string): number | undefined {
  const open: number[] = []
  for (const {0: token, index} of line.matchAll(/(?<=^|[\s[{,])("(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|["']|#.*)|[[\]{}]/g)) {
    if (token === '"' || token === "'") return index
    if (token === '[' || token === '{') open.push(index)
    if (token === ']' || token === '}') open.pop()
  }
  return open[0]
}

function fixFor(reason: string, line: string, column: number): string {
  if (/escape|hexadecimal/.test(reason)) return 'Between double quotes a backslash is special. Use single quotes.'
  if (/found ','/.test(reason)) return "Write an empty value as ''."
  if (line[column] === ':' && line.indexOf(': ') < column) return 'Put a text that has `: ` in it between quotes.'
  if (/[%@`]/.test(line[column] ?? '')) return `Put a text that starts with ${line[column]} between quotes.`
  return 'Keys of one block must be indented alike, and each needs a space after its colon.'
}

/** The parser stops where it notices; the author needs the line to change. */
export function explainSyntaxError(error: YAMLException, text: string, source: number): Unreadable {
  const lines = splitLines(text)
  const {line = 0, column = 0} = error.mark ?? {}
  if (/tab char/.test(error.reason) || /^ *\t/.test(lines[line] ?? '')) {
    return new Unreadable(
      placeAt(line + 1, 1, source),
      'This line is indented with a tab.',
      'YAML is indented with spaces.',
    )
  }
  if (/deficient|unexpected end|missed comma/.test(error.reason)) {
    for (let above = Math.min(line, lines.length - 1); above >= Math.max(0, line - 20); above--) {
      const at = unclosedAt(lines[above] ?? '')
      if (at === undefined) continue
      const place = placeAt(above + 1, at + 1, source)
      return new Unreadable(place, `This ${lines[above]?.[at]} is never closed.`, 'Close it where the value ends.')
    }
  }
  const place = placeAt(line + 1, column + 1, source)
  return new Unreadable(
    place,
    `This is not valid YAML: ${error.reason}.`,
    fixFor(error.reason, lines[line] ?? '', column),
  )
}
