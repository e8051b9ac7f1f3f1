import {asBuffer, placeAt, report} from '@modwright/source/internal'
import {VFile} from 'vfile'
import type {Csv} from './read-csv.ts'

export type Workbook = Map<string, Csv>

/** A spreadsheet shows 15 digits, and stores 0.30000000000000004. */
const shown = (number: string): string => String(Number(Number(number).toPrecision(15)))

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString().slice(0, 10)
  return String(value ?? '')
    .replace(/\r\n?/g, '\n')
    .trim()
}

/** The sheets of an `.xlsx` file by name. A cell's place is its row and column, and a formula is its last result. */
export async function readWorkbook(file: VFile): Promise<Workbook | undefined> {
  const [bytes, {sourceIndex}] = [new Uint8Array(asBuffer(file.value)), file.data]
  // Nothing may take its bytes for text.
  file.value = ''
  // Loaded late: few mods have one.
  const {default: readSheets} = await import('read-excel-file/universal')
  try {
    const sheets = await readSheets(bytes.buffer, {parseNumber: shown})
    return new Map(
      sheets.map(({sheet, data}) => {
        const rows = data.map((cells, row) =>
          cells.map((value, column) => ({text: textOf(value), place: placeAt(row + 1, column + 1, sourceIndex)})),
        )
        return [sheet, {delimiter: '', rows: rows.filter((cells) => cells.some(({text}) => text !== ''))}]
      }),
    )
  } catch {
    const fix = 'Save it as an Excel workbook (.xlsx) with no password, or as CSV.'
    return void report(file, {
      rule: 'invalid-source',
      place: placeAt(0, 0, sourceIndex),
      length: 0,
      text: 'This is no workbook that can be read.',
      fix,
    })
  }
}
