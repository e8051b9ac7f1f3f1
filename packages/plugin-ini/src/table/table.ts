import {
  BadExpression,
  CommaCell,
  didYouMean,
  pushTo,
  quote,
  remember,
  report,
  type Diagnostic,
  type Place,
} from '@modwright/source/internal'
import {VFile} from 'vfile'
import {valueKey} from '../patch/selector.ts'
import {decimalMarkOf, plainNumber, type DecimalMark} from './cell-number.ts'
import {mostRowsAbove, type Csv, type CsvCell} from './read-csv.ts'

const columnKey = (name: string): string => name.trim().toLowerCase()

/** In an expression, `Hull damage` is `hull_damage`. */
const asWord = (name: string): string => name.replace(/[^\p{L}\d_]+/gu, '_').replace(/^_|_$/g, '')

/** The rows of a sheet below its header. */
export class Table {
  readonly columns: string[]
  readonly rows: CsvCell[][] = []
  private readonly indexes = new Map<string, number>()
  private readonly mark: DecimalMark
  private readonly hasDecimalCommas: boolean
  private readonly byColumn = new Map<number, Map<string, CsvCell[][]>>()

  /** `wanted` are lower-case words that may name columns. They tell the header from a title above it. */
  constructor(
    readonly name: string,
    csv: Csv,
    wanted: Set<string>,
    private readonly file: VFile,
  ) {
    const known = (row: CsvCell[]): number =>
      row.filter(({text}) => [columnKey(text), asWord(columnKey(text))].some((name) => name && wanted.has(name))).length
    const header = csv.rows
      .slice(0, mostRowsAbove)
      .reduce<CsvCell[]>((best, row) => (known(row) > known(best) ? row : best), csv.rows[0] ?? [])
    this.columns = header.map(({text}) => columnKey(text))
    for (const names of [this.columns.map(asWord), this.columns])
      for (const [index, column] of names.entries()) if (column) this.indexes.set(column, index)
    this.mark = decimalMarkOf(csv)
    this.hasDecimalCommas = this.mark === ',' && csv.delimiter !== ','
    for (const cells of csv.rows.slice(csv.rows.indexOf(header) + 1))
      if (this.isData(cells, csv.delimiter)) this.rows.push(cells)
  }

  cell(row: CsvCell[], column: string): CsvCell | undefined {
    const index = this.indexes.get(column)
    return index === undefined ? undefined : (row[index] ?? {text: '', place: row[0]?.place ?? 0})
  }

  /** A cell's text, with a number in the form that the game reads. */
  plain({text, place}: CsvCell, column: string): string {
    const number = plainNumber(text, this.mark)
    if (number !== undefined) return number
    const [small, large] = [text.replace(',', '.'), text.replace(/[.,]/, '')]
    this.complain(
      place,
      `${quote(text)} in the column ${quote(column)} could be ${small} or ${large}.`,
      `Write ${small}0 or ${large}.`,
    )
    return '0'
  }

  /** The same, unless its commas may be those of a list. */
  value(cell: CsvCell, column: string): string | CommaCell {
    const {text} = cell
    const mayBeList = /^[-+]?\d+(,\d+(\.\d+)?)+$/.test(text) && plainNumber(text, this.mark) !== text
    if (!mayBeList) return this.plain(cell, column)
    return new CommaCell(text, () => this.plain(cell, column), this.hasDecimalCommas && text.split(',').length === 2)
  }

  /** For a card, which may as well show a cell that is no clear number. */
  shown({text}: CsvCell): string {
    return plainNumber(text, this.mark) ?? text
  }

  /** Every name that a column has. */
  get names(): string[] {
    return [...this.indexes.keys()]
  }

  /** The cell of the first row that has the key in the first column, or in the one that is named. */
  lookUp(key: string, column: string, keyColumn: string | undefined): string | CommaCell {
    const [from = 0, to = 0] = [keyColumn, column].map((name) => {
      const index = name === undefined ? 0 : this.indexes.get(columnKey(name))
      if (index !== undefined) return index
      throw new BadExpression(
        `${quote(this.name)} has no column ${quote(name ?? '')}.`,
        `Its header has: ${this.columns.join(', ')}.`,
      )
    })
    const rows = remember(this.byColumn, from, () => {
      const byKey = new Map<string, CsvCell[][]>()
      for (const row of this.rows) pushTo(byKey, valueKey(row[from]?.text ?? ''), row)
      return byKey
    })
    const [row, ...others] = rows.get(valueKey(key)) ?? []
    if (!row) throw new BadExpression(`${quote(this.name)} has no row for ${quote(key)}.`, didYouMean(key, rows.keys()))
    const rival = others.find((other) => other[to]?.text !== row[to]?.text)?.[from]
    if (rival) {
      const text = `A row above is for ${quote(key)} too, and \`lookup\` takes the ${quote(column)} of that one.`
      this.tell({rule: 'unclear-meaning', severity: 'warning', place: rival.place, text, fix: 'Keep one of the two.'})
    }
    return this.value(row[to] ?? {text: '', place: 0}, column)
  }

  private isData(cells: CsvCell[], delimiter: string): boolean {
    if (cells[0]?.text.startsWith('#')) return false
    const extra = cells.slice(this.columns.length).find(({text}) => text !== '')
    const fix = `Put a cell that has a ${quote(delimiter)} in it between quotes.`
    // A sheet's rows are all as long as its longest, so there a stray cell shifts nothing.
    if (extra && delimiter) this.complain(extra.place, 'This row has more cells than the header.', fix)
    return !(extra && delimiter) && !cells.every(({text}, index) => columnKey(text) === this.columns[index])
  }

  private complain(place: Place, text: string, fix: string): void {
    this.tell({rule: 'invalid-source', place, text, fix})
  }

  private tell(diagnostic: Diagnostic): void {
    if (!this.told.has(diagnostic.place)) report(this.file, diagnostic)
    this.told.add(diagnostic.place)
  }

  private readonly told = new Set<Place>()
}
