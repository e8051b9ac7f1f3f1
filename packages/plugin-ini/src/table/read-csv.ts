import {Unreadable, decodeFile, limits, locator, type Place} from '@modwright/source/internal'
import type {VFile} from 'vfile'

/** The header is looked for in this many rows, as a title may stand above it. */
export const mostRowsAbove = 20

export interface CsvCell {
  text: string
  place: Place
}

export interface Csv {
  delimiter: string
  /** Without the blank ones. */
  rows: CsvCell[][]
}

/** Whichever of them separates the most cells on some early line. Excel can also say, in a first line `sep=;`. */
function delimiterOf(text: string): string {
  const lines = text
    .slice(0, 10_000)
    .replace(/"[^"]*"/g, '')
    .split(/[\r\n]+/)
    .slice(0, 20)
  // Decimal commas make rows, but never the header, so a delimiter must be on every line that has any.
  const separated = lines.filter((line) => /[;\t,]/.test(line))
  const score = (delimiter: string): number => separated.filter((line) => line.includes(delimiter)).length
  return [';', '\t', ','].reduce((best, each) => (score(each) > score(best) ? each : best))
}

/** No CSV library gives the line and column of each cell, and messages need both. */
export function readCsv(file: VFile): Csv {
  const {text} = decodeFile(file)
  const locate = locator(text, file.data.sourceIndex)
  const declared = /^"?sep=([;,\t|])"?\r?\n/i.exec(text)
  const delimiter = declared?.[1] ?? delimiterOf(text)
  const plain = new RegExp(`[^${delimiter}\\r\\n]*`, 'y')
  const rows: CsvCell[][] = []
  let row: CsvCell[] = []
  for (let at = declared?.[0].length ?? 0; at <= text.length; at++) {
    while (text[at] === ' ') at++
    const place = locate(at)
    let quoted = ''
    if (text[at] === '"') {
      let close = text.indexOf('"', at + 1)
      while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2)
      if (close < 0) throw new Unreadable(place, 'This quote is never closed.', 'Write a quote inside a cell as "".')
      quoted = text
        .slice(at + 1, close)
        .replaceAll('""', '"')
        .replace(/\r\n?/g, '\n')
      at = close + 1
    }
    plain.lastIndex = at
    const rest = plain.exec(text)?.[0] ?? ''
    at += rest.length
    row.push({text: (quoted + rest).replace('\x1a', '').trim(), place})
    if (text[at] === delimiter) continue
    if (row.some((cell) => cell.text !== '')) rows.push(row)
    if (rows.length > limits.tableRows + mostRowsAbove)
      throw new Unreadable(place, 'A table may have at most 100,000 rows.', 'Split it.')
    row = []
  }
  return {delimiter, rows}
}
