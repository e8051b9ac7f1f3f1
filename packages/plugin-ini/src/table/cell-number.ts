import type {Csv} from './read-csv.ts'

export type DecimalMark = ',' | '.' | undefined

const groupedOrDecimal = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/

/** The decimal mark that a table uses, going by the cells that leave no doubt, or else by its delimiter. */
export function decimalMarkOf({rows, delimiter}: Csv): DecimalMark {
  // A workbook has no delimiter, and stores its numbers with a point.
  if (delimiter === '') return '.'
  const marks = new Set<string | undefined>()
  for (const row of rows) {
    for (const {text} of row)
      if (!groupedOrDecimal.test(text))
        marks.add(/^[-+]?[\d., ]*?\d([.,])(\d{1,2}|\d{4,})$/.exec(text)?.[1] ?? /^[-+]?0([.,])\d+$/.exec(text)?.[1])
  }
  marks.delete(undefined)
  if (marks.size > 0) return marks.size === 1 ? ([...marks][0] as DecimalMark) : undefined
  return delimiter === ',' ? '.' : undefined
}

/** A number as a spreadsheet shows it, in the form that the game reads. Nothing, if it could be two different numbers. */
export function plainNumber(cell: string, mark: DecimalMark): string | undefined {
  const text = /^\u2212[\d.,]+$/.test(cell) ? `-${cell.slice(1)}` : cell
  if (groupedOrDecimal.test(text)) {
    // 1,234 is a little over one, or a little over a thousand.
    return mark !== undefined && text.includes(mark) ? text.replace(',', '.') : undefined
  }
  if (/^[-+]?\d*,\d+([eE][-+]?\d+)?$/.test(text)) return text.replace(',', '.')
  const [, whole, , decimals] =
    /^([-+]?[1-9]\d{0,2}([.,'\u2019 \xa0\u202f])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(text) ?? []
  return whole === undefined ? text : whole.replace(/[^-+\d]/g, '') + (decimals === undefined ? '' : `.${decimals}`)
}
