import {isNumeric, type Scope} from '@modwright/source/internal'
import type {CsvCell} from './read-csv.ts'
import {Table} from './table.ts'

/** One row of a table, within the rows of the tables around it. */
export class Row implements Scope {
  constructor(
    readonly table: Table,
    /** `guns.name` is the column `name` of the table with this label, where an inner table has one too. */
    private readonly label: string,
    private readonly cells: CsvCell[],
    private readonly outer: Row | undefined,
  ) {}

  find(name: string): {cell: CsvCell; table: Table} | undefined {
    const {table, label, cells} = this
    const cell =
      table.cell(cells, name) ??
      (name.startsWith(`${label}.`) ? table.cell(cells, name.slice(label.length + 1)) : undefined)
    return cell ? {cell, table} : this.outer?.find(name)
  }

  get(name: string): string[] | undefined {
    const found = this.find(name)
    if (!found) return undefined
    const text = found.table.plain(found.cell, name)
    const items = text.split(',').map((item) => item.trim())
    return items.every(isNumeric) ? items : [text]
  }

  names(): string[] {
    return [...this.table.columns, ...(this.outer?.names() ?? [])]
  }
}
