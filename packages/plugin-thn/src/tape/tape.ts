import type {Place} from '@modwright/source/internal'
import {constantNumbered, numberOfConstant, type Family} from '../constants.ts'
import * as kind from './kinds.ts'
import {knownWords} from './words.ts'

/** A value of a scene, by its index in a tape. 0 is one that is not there, and can be asked about like any other. */
export type Row = number

/** The columns of a tape, with room for `size` rows in each. */
export class Columns {
  readonly kinds: Uint8Array
  /** The id of a string or a name, an integer itself, the index of a decimal, or the first row in a table or a sum. */
  readonly values: Int32Array
  readonly keys: Int32Array
  /** The next row in the same table or sum. */
  readonly nexts: Int32Array
  readonly places: Float64Array

  constructor(readonly size: number) {
    const memory = new ArrayBuffer(21 * size)
    this.places = new Float64Array(memory, 0, size)
    this.values = new Int32Array(memory, 8 * size, size)
    this.keys = new Int32Array(memory, 12 * size, size)
    this.nexts = new Int32Array(memory, 16 * size, size)
    this.kinds = new Uint8Array(memory, 20 * size, size)
  }
}

/** A scene as flat lists of numbers, to be read and not changed. A large game's scenes have millions of values. */
export class ThnTape {
  /** The table of the globals. */
  readonly root: Row = kind.rootRow
  readonly kinds: Uint8Array
  readonly keys: Int32Array
  readonly nexts: Int32Array
  private readonly values: Int32Array
  private readonly places: Float64Array
  private readonly words = knownWords()

  constructor(
    columns: Columns,
    /** By id, after the known words. */
    private readonly texts: string[],
    private readonly decimalAt: (index: number) => number,
    /** The names that are no constants. */
    readonly otherNames: Row[],
  ) {
    this.kinds = columns.kinds
    this.keys = columns.keys
    this.nexts = columns.nexts
    this.values = columns.values
    this.places = columns.places
  }

  isTable(row: Row): boolean {
    return this.kinds[row] === kind.table
  }

  isNumber(row: Row): boolean {
    return (this.kinds[row] as number) >= kind.integer
  }

  /** As a report takes it. */
  at(row: Row): {place: Place} {
    return {place: this.placeOf(row)}
  }

  placeOf(row: Row): Place {
    return this.places[row] as Place
  }

  /** The first row in a table. */
  first(table: Row): Row {
    return this.kinds[table] === kind.table ? (this.values[table] as Row) : 0
  }

  /** The value of a key that the engine knows. Of two, the last counts. */
  field(table: Row, key: string): Row {
    const {keys, nexts} = this
    const id = this.words.ids.get(key) as number
    let found = 0
    for (let row = this.first(table); row !== 0; row = nexts[row] as Row) if (keys[row] === id) found = row
    return found
  }

  /** The rows in a table that have no key. */
  items(table: Row): Row[] {
    const {keys, nexts} = this
    const first = this.first(table)
    let count = 0
    for (let row = first; row !== 0; row = nexts[row] as Row) if (keys[row] === kind.noKey) count++
    const items = new Array<Row>(count)
    for (let row = first, index = 0; index < count; row = nexts[row] as Row)
      if (keys[row] === kind.noKey) items[index++] = row
    return items
  }

  /** Nothing for an item, and for a key that is a number. */
  keyOf(row: Row): string | undefined {
    const id = this.keys[row] as number
    return id > 0 ? this.text(id) : undefined
  }

  isItem(row: Row): boolean {
    return this.keys[row] === kind.noKey
  }

  string(row: Row): string | undefined {
    return this.kinds[row] === kind.string ? this.text(this.values[row] as number) : undefined
  }

  name(row: Row): string | undefined {
    return this.kinds[row] === kind.name ? this.text(this.values[row] as number) : undefined
  }

  number(row: Row): number | undefined {
    const [type, value] = [this.kinds[row] as number, this.values[row] as number]
    if (type === kind.integer) return value
    return type === kind.decimal ? this.decimalAt(value) : type > kind.decimal ? -this.decimalAt(value) : undefined
  }

  /** The constant that a value is, whether the scene has it as a name or as a number. */
  constant(row: Row, family: Family): string | undefined {
    return this.isNumber(row) ? constantNumbered(this.number(row) as number, family) : this.name(row)
  }

  /** What the engine makes of a number, a constant, or a sum of them, if that is known. */
  total(row: Row): number | undefined {
    if (this.kinds[row] !== kind.sum) return this.number(row) ?? numberOfConstant(this.name(row) ?? '')
    let total = 0
    for (let term = this.values[row] as Row; term !== 0; term = this.nexts[term] as Row)
      total += this.total(term) ?? NaN
    return Number.isNaN(total) ? undefined : total
  }

  private text(id: number): string {
    const {list} = this.words
    return (id < list.length ? list[id] : this.texts[id - list.length]) as string
  }
}
