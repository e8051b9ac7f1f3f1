import {
  attempt,
  complainTo,
  hasErrors,
  isWorkbook,
  limits,
  quote,
  sameName,
  written,
  type Complain,
  type Place,
  type Placed,
  type Scope,
  type YamlNode,
} from '@modwright/source/internal'
import {VFile} from 'vfile'
import {mostRowsAbove, readCsv, type Csv} from './read-csv.ts'
import {readWorkbook, type Workbook} from './read-workbook.ts'
import {Table} from './table.ts'

/** The tables that one source names, each read once. */
export class Tables {
  private readonly workbooks = new Map<string, Workbook | undefined>()
  private readonly lookedUp = new Map<string, Table | undefined>()
  private readonly complain: Complain

  constructor(private readonly file: VFile) {
    this.complain = complainTo(file, 'invalid-source')
  }

  /** Workbooks must be read before the source is expanded. Gives nothing to wait for if it names none. */
  preload(items: YamlNode[]): Promise<unknown> | undefined {
    const named = items.flatMap((item) => workbooksIn(item))
    return named.length > 0 ? this.readAll(named) : undefined
  }

  open({value: name, place}: Placed<string>, sheet: string | undefined, wanted: Set<string>): Table | undefined {
    const csv = isWorkbook(name) ? this.sheet(name, sheet, place) : this.csv(name, place)
    const surplus = csv?.rows[limits.tableRows + mostRowsAbove]?.[0]
    const table = csv && !surplus ? new Table(name, csv, wanted, this.file) : undefined
    const beyond = surplus ?? table?.rows[limits.tableRows]?.[0]
    return beyond ? this.complain(beyond.place, 'A table may have at most 100,000 rows.', 'Split it.') : table
  }

  /** `book.xlsx#Ammo` names a sheet. */
  lookUpAt(place: Place): NonNullable<Scope['lookUp']> {
    return (name, key, column, keyColumn) => {
      const [value = '', sheet] = name.split(/(?<=\.xls.)#/i)
      const wanted = new Set([column, keyColumn ?? ''].map((each) => each.toLowerCase()))
      if (!this.lookedUp.has(name)) this.lookedUp.set(name, this.open({value, place}, sheet, wanted))
      return this.lookedUp.get(name)?.lookUp(written(key), column, keyColumn) ?? '1'
    }
  }

  private async readAll(named: Placed<string>[]): Promise<void> {
    for (const {value, place} of named) {
      const source = this.workbooks.has(value) ? undefined : this.file.data.openPart?.(value, place)
      if (source?.value.length) this.bySource.set(source, await readWorkbook(source))
      if (!this.workbooks.has(value)) this.workbooks.set(value, source && this.bySource.get(source))
    }
  }

  private readonly bySource = new Map<VFile, Workbook | undefined>()

  private sheet(name: string, sheet: string | undefined, place: Place): Csv | undefined {
    if (!this.workbooks.has(name))
      return this.complain(
        place,
        'A workbook can be read only in a build, and only by its plain name.',
        'Save the sheet as CSV.',
      )
    const sheets = [...(this.workbooks.get(name) ?? [])]
    const found = sheets.find(([title]) => sheet === undefined || sameName(title.trim(), sheet))
    if (found || sheets.length === 0) return found?.[1]
    return this.complain(
      place,
      `${quote(name)} has no sheet ${quote(sheet ?? '')}.`,
      `It has: ${sheets.map(([title]) => title).join(', ')}.`,
    )
  }

  private csv(name: string, place: Place): Csv | undefined {
    const {openPart} = this.file.data
    if (!openPart)
      return this.complain(place, 'A table can be read only as part of a mod.', 'In a program, use `iniTables`.')
    if (/\.(xls|ods|numbers)$/i.test(name))
      return this.complain(place, 'This kind of spreadsheet cannot be read.', 'Save it as .xlsx, or as CSV.')
    const source = openPart(name, place)
    const csv = source && !hasErrors(source) ? attempt(source, 'invalid-source', () => readCsv(source)) : undefined
    return source && hasErrors(source) ? undefined : csv
  }
}

function workbooksIn(node: YamlNode, key?: string): Placed<string>[] {
  if (node.kind === 'list') return node.items.flatMap((item) => workbooksIn(item))
  if (node.kind === 'map') return node.pairs.flatMap((pair) => workbooksIn(pair.value, pair.key.text))
  const inLookUps = node.text.includes('(') ? [...node.text.matchAll(/lookup\s*\(\s*['"]([^'"#]+)/gi)] : []
  const names = key === 'each' ? [node.text] : inLookUps.map(([, name = '']) => name)
  return names.filter(isWorkbook).map((value) => ({value, place: node.place}))
}
