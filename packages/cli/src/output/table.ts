import type {SourceLine} from '@modwright/game-freelancer/atlas'
import type {Rows} from '@modwright/game-freelancer/atlas/internal'
import {locationText} from '@modwright/source/internal'
import type {Colors} from './colors.ts'

/** A value of the atlas as one cell's text. */
function cellOf(value: unknown): string {
  if (typeof value === 'number') return String(Number(value.toFixed(4)))
  if (typeof value !== 'object' || value === null) return String(value ?? '')
  if (Array.isArray(value)) return value.map(cellOf).join(value.some((item) => typeof item === 'object') ? '; ' : ', ')
  if ('file' in value) return locationText(value as SourceLine)
  return Object.values(value).map(cellOf).join(' ')
}

/** Entities become their nicknames. */
function plain(rows: unknown[][]): unknown[][] {
  return JSON.parse(JSON.stringify(rows)) as unknown[][]
}

export function printable(text: string): string {
  return text.replace(/[\0-\x1f\x7f-\x9f]+/g, ' ').trim()
}

export function asTable({fields, rows}: Rows, {bold}: Colors): string {
  const values = plain(rows)
  const lines = [fields, ...values.map((row) => row.map((value) => printable(cellOf(value))))]
  const widths = fields.map((_, column) =>
    Math.min(
      60,
      lines.reduce((most, line) => Math.max(most, line[column]?.length ?? 0), 0),
    ),
  )
  const isNumber = fields.map((_, column) => values.some((row) => typeof row[column] === 'number'))
  const padded = (line: string[]): string =>
    line
      .map((cell, column) => cell[isNumber[column] ? 'padStart' : 'padEnd'](widths[column] ?? 0))
      .join('  ')
      .trimEnd()
  return lines.map((line, index) => `${index === 0 ? bold(padded(line)) : padded(line)}\n`).join('')
}

export function asRecords({fields, rows}: Rows): string {
  const records = plain(rows).map((row) => Object.fromEntries(fields.map((field, column) => [field, row[column]])))
  return `${JSON.stringify({rows: records})}\n`
}

/** A spreadsheet runs a cell that starts like a formula, so such text gets the apostrophe that marks it as text. */
export function asCsv({fields, rows}: Rows): string {
  const field = (value: unknown): string => {
    const text = cellOf(value)
    const safe = typeof value !== 'number' && /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text
    return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe
  }
  return [fields, ...plain(rows)].map((row) => `${row.map(field).join(',')}\r\n`).join('')
}
