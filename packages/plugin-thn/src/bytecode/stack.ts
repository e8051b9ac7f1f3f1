import {limits, placeOfByte, type ByteReader} from '@modwright/source/internal'
import {make, restoreList, type ThnTable, type ThnValue} from '../tree.ts'
import {stackSize as size} from './layout.ts'

/** A number or a text is no node yet: it may turn out to be a key, which needs none. */
export type Operand = ThnValue | number | string

/** Lua's stack, while a scene's instructions are followed. Its slots count from the bottom. */
export class Stack {
  height = 0
  /** The offset of the present instruction. */
  at = 0
  private readonly operands = new Array<Operand>(size).fill('')
  private readonly offsets = new Int32Array(size)
  /** How deep the value in each slot nests. */
  private readonly depths = new Uint8Array(size)
  /** Whether the table in each slot has numbers as keys. */
  private readonly numbered = new Uint8Array(size)

  constructor(private readonly reader: ByteReader) {}

  push(operand: Operand): void {
    if (this.height === size) this.reader.fail(this.at, 'its code overflows the stack')
    const slot = this.height++
    this.operands[slot] = operand
    this.offsets[slot] = this.at
    this.depths[slot] = this.numbered[slot] = 0
  }

  pop(): ThnValue {
    if (this.height === 0) this.reader.fail(this.at, 'its code takes a value that is not there')
    return this.nodeIn(--this.height)
  }

  /** Takes the top `count` values off, as items of the table below them. The first has the index `first`. */
  setList(count: number, first: number): void {
    const slot = this.height - count - 1
    const table = this.tableIn(slot)
    const inOrder = first === table.children.length && table.children.every(({key}) => key === undefined)
    const items = new Array<ThnValue>(count)
    for (let index = 0; index < count; index++) {
      const item = (items[index] = this.nodeIn(slot + 1 + index))
      if (!inOrder) item.key = first + index + 1
    }
    if (!inOrder) this.numbered[slot] = 1
    this.fill(table, slot, items)
  }

  /** The same for pairs of a key and a value. Gives whether each key is plain data. */
  setMap(pairs: number): boolean {
    const slot = this.height - 2 * pairs - 1
    const table = this.tableIn(slot)
    const fields = new Array<ThnValue>(pairs)
    for (let index = 0; index < pairs; index++) {
      const operand = this.operands[slot + 1 + 2 * index] as Operand
      const key = typeof operand !== 'object' ? operand : operand.type === 'number' ? operand.value : undefined
      if (key === undefined) return false
      if (typeof key === 'number') this.numbered[slot] = 1
      ;(fields[index] = this.nodeIn(slot + 2 + 2 * index)).key = key
    }
    this.fill(table, slot, fields)
    return true
  }

  private nodeIn(slot: number): ThnValue {
    const operand = this.operands[slot] as Operand
    if (typeof operand === 'object') {
      if (this.numbered[slot] === 1) restoreList(operand as ThnTable)
      return operand
    }
    const place = placeOfByte(this.offsets[slot] as number)
    return typeof operand === 'number' ? make.number(operand, place) : make.string(operand, place)
  }

  private tableIn(slot: number): ThnTable {
    const table = slot < 0 ? undefined : this.operands[slot]
    if (typeof table !== 'object' || table.type !== 'table')
      this.reader.fail(this.at, 'its code fills a table that is not there')
    let depth = this.depths[slot] as number
    for (let above = slot + 1; above < this.height; above++) depth = Math.max(depth, (this.depths[above] as number) + 1)
    if (depth > limits.nesting) this.reader.fail(this.at, `its tables nest more than ${limits.nesting} deep`)
    this.depths[slot] = depth
    return table
  }

  private fill(table: ThnTable, slot: number, children: ThnValue[]): void {
    if (table.children.length === 0) table.children = children
    else table.children.push(...children)
    this.height = slot + 1
  }
}
