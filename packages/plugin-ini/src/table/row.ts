import {isNumeric, type Place, type Scope, type Value} from '@modwright/source/internal'
import type {CsvCell} from './read-csv.ts'
import type {Table} from './table.ts'

/** One row of a table, within the rows of the tables around it. */
export class Row implements Scope {
  private byName: Record<string, string[]> | undefined

  constructor(
    readonly table: Table,
    /** `guns.name` is the column `name` of the table with this label, where an inner table has one too. */
    private readonly label: string,
    private readonly cells: CsvCell[],
    private readonly outer: Row | undefined,
  ) {}

  get place(): Place | undefined {
    return this.cells.find(({text}) => text !== '')?.place
  }

  find(name: string): {cell: CsvCell; table: Table} | undefined {
    const {table, label, cells} = this
    const cell =
      table.cell(cells, name) ??
      (name.startsWith(`${label}.`) ? table.cell(cells, name.slice(label.length + 1)) : undefined)
    return cell ? {cell, table} : this.outer?.find(name)
  }

  get(name: string): Value[] | undefined {
    const found = this.find(name)
    if (!found) return undefined
    const value = found.table.value(found.cell, name)
    return typeof value === 'string' ? itemsOf(value) : [value]
  }

  names(): string[] {
    const {names} = this.table
    return [...names, ...names.map((name) => `${this.label}.${name}`), ...(this.outer?.names() ?? [])]
  }

  /** As plain data, which a copy or a plugin can carry along. */
  cellsByName(): Record<string, string[]> {
    return (this.byName ??= Object.fromEntries(
      this.names().flatMap((name) => {
        const found = this.find(name)
        return found ? [[name, itemsOf(found.table.shown(found.cell))]] : []
      }),
    ))
  }
}

function itemsOf(text: string): string[] {
  const items = text.split(',').map((item) => item.trim())
  return items.every(isNumeric) && !/^[-+]?\d{1,3},\d{3}$/.test(text) ? items : [text]
}
