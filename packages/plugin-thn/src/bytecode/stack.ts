import {limits, type ByteReader} from '@modwright/source/internal'
import {isItem, restoreList, Value, type ThnTable, type ThnValue} from '../tree.ts'

/** A number or a text is no node yet: it may turn out to be a key, which needs none. */
export type Operand = ThnValue | number | string

export const stackSize = 255

/** Lua's stack, while a scene's instructions are followed. Its slots count from the bottom, and its user keeps its height. */
export class Stack {
  readonly operands = new Array<Operand>(stackSize).fill('')
  /** That of the instruction that filled each slot. */
  readonly offsets = new Int32Array(stackSize)
  /** How deep the table in each slot nests, with `numbered` added if it has numbers as keys. */
  readonly tables = new Int32Array(stackSize)

  nodeIn(slot: number): ThnValue {
    const operand = this.operands[slot] as Operand
    if (typeof operand === 'object') {
      if ((this.tables[slot] as number) >= numbered) restoreList(operand as ThnTable)
      return operand
    }
    const place = -(this.offsets[slot] as number) - 1
    return new Value(typeof operand === 'number' ? 'number' : 'string', operand, undefined, place) as ThnValue
  }

  /**
   * Puts `count` things from above a table into it: items from the index `first` on, or without that, pairs of a key and
   * a value. Gives whether each key is plain data.
   */
  fill(slot: number, count: number, first: number | undefined, reader: ByteReader, at: number): boolean {
    const {operands, tables} = this
    const table = slot < 0 ? undefined : operands[slot]
    if (typeof table !== 'object' || table.type !== 'table') reader.fail(at, 'its code fills a table that is not there')
    const {length} = table.children
    const inOrder = first === length && (length === 0 || table.children.every(isItem))
    const children = new Array<ThnValue>(count)
    let state = tables[slot] as number
    for (let index = 0, above = slot + 1; index < count; index++, above++) {
      let key: Operand | undefined = first === undefined ? operands[above++] : inOrder ? undefined : first + index + 1
      if (typeof key === 'object') {
        if (key.type !== 'number') return false
        key = key.value
      }
      if (typeof key === 'number') state |= numbered
      const depth = (tables[above] as number) % numbered
      if (depth >= state % numbered) state = (state & numbered) + depth + 1
      const child = (children[index] = this.nodeIn(above))
      child.key = key
    }
    if (state % numbered > limits.nesting) reader.fail(at, `its tables nest more than ${limits.nesting} deep`)
    tables[slot] = state
    if (length === 0) table.children = children
    else table.children.push(...children)
    return true
  }
}

const numbered = 0x10000
