import {limits} from '@modwright/source/internal'
import {listItemsPerFlush, opcode, stackSize} from '../bytecode/layout.ts'
import {constantNames} from '../constants.ts'
import * as kind from './kinds.ts'
import type {Columns, Row} from './tape.ts'

// By slot of Lua's stack: its row, and for a table or a sum its last row, how deep it nests, and its number of items.
const rows = new Int32Array(stackSize)
const lasts = new Int32Array(stackSize)
const depths = new Int32Array(stackSize)
const lengths = new Int32Array(stackSize)
/** In `lengths`, for a table that has texts as keys. */
const keyed = -1

/** Puts `count` items, or pairs of a key and a value, from above a slot into its table. Gives whether it stays a plain list or record. */
function fill(columns: Columns, slot: number, count: number, hasKeys: boolean): boolean {
  const {kinds, values, keys, nexts} = columns
  if (slot < 0 || kinds[rows[slot] as Row] !== kind.table) return false
  let last = lasts[slot] as Row
  let depth = depths[slot] as number
  let length = lengths[slot] as number
  for (let above = slot + 1, left = count; left > 0; left--, above++) {
    const key = hasKeys ? (rows[above++] as Row) : 0
    const row = rows[above] as Row
    if (kinds[key] === kind.string && length <= 0) {
      keys[row] = values[key] as number
      length = keyed
    }
    // A scene dumped from memory keys its lists 1, 2, 3.
    else if (length !== keyed && (!hasKeys || (kinds[key] === kind.integer && values[key] === length + 1))) length++
    else return false
    if (last === 0) values[rows[slot] as Row] = row
    else nexts[last] = row
    last = row
    if ((depths[above] as number) >= depth) depth = (depths[above] as number) + 1
  }
  lasts[slot] = last
  depths[slot] = depth
  lengths[slot] = length
  return depth <= limits.nesting
}

/**
 * Fills the columns from a scene's instructions; they need a row for each byte. Gives the names that are no constants,
 * or nothing if the code is unusual or damaged. `constants` is as `readConstants` leaves it.
 */
export function runCode(
  bytes: Buffer,
  start: number,
  end: number,
  constants: Int32Array,
  columns: Columns,
): Row[] | undefined {
  const {kinds, values, keys, nexts, places} = columns
  const {pushNumber, pushNegative, pushConstant, getGlobal, createTable, setGlobal, setList, setMap} = opcode
  const lastConstant = constantNames.size
  const otherNames: Row[] = []
  let row: Row = kind.rootRow
  let lastGlobal = 0
  let height = 0
  kinds[row] = kind.table
  values[row] = 0
  for (let at = start, next; at < end && height < stackSize - 1; at = next) {
    const code = bytes[at] as number
    const short = bytes[at + 1] as number
    const wide = (short << 8) | (bytes[at + 2] as number)
    let type = kind.absent
    let value = 0
    let place = -at - 1
    next = at + 2
    if (code >= pushNumber && code <= getGlobal + 1) {
      const operand = code & 1 ? short : wide
      const form = code & ~1
      next += 1 - (code & 1)
      if (form === pushNumber || form === pushNegative) {
        type = kind.integer
        value = form === pushNumber ? operand : 0 - operand
      } else {
        if (operand >= constants.length) return undefined
        value = constants[operand] as number
        if (form === pushConstant) type = value < 0 ? kind.decimal : kind.string
        else if (form === getGlobal && value > 0) type = kind.name
        else return undefined
        if (value < 0) value = -value
        else if (type === kind.name && value > lastConstant) otherNames.push(row + 1)
      }
    } else if (code === createTable || code === createTable + 1) {
      type = kind.table
      next += createTable + 1 - code
    } else if (code === setMap) {
      height -= 2 * (short + 1)
      if (!fill(columns, height - 1, short + 1, true)) return undefined
    } else if (code === setList + 1) {
      const count = bytes[next++] as number
      height -= count
      if (height < 1 || lengths[height - 1] !== short * listItemsPerFlush) return undefined
      if (!fill(columns, height - 1, count, false)) return undefined
    } else if (code === opcode.negate && height > 0) {
      const top = rows[height - 1] as Row
      if (kinds[top] === kind.integer) values[top] = 0 - (values[top] as number)
      else if (kinds[top] === kind.decimal) kinds[top] = kind.negatedDecimal
      else return undefined
      next--
    } else if (code === opcode.add && height > 1) {
      const right = rows[--height] as Row
      const left = rows[height - 1] as Row
      if (kinds[left] === kind.table || kinds[right] === kind.table || kinds[right] === kind.sum) return undefined
      nexts[kinds[left] === kind.sum ? (lasts[height - 1] as Row) : left] = right
      if (kinds[left] !== kind.sum) {
        type = kind.sum
        value = left
        place = (places[left] as number) | 0
        height--
      } else lasts[height - 1] = right
      next--
    } else if ((code === setGlobal || code === setGlobal + 1) && height > 0) {
      const operand = code === setGlobal ? wide : short
      const global = rows[--height] as Row
      if (operand >= constants.length || (constants[operand] as number) <= lastConstant) return undefined
      keys[global] = constants[operand] as number
      if (lastGlobal === 0) values[kind.rootRow] = global
      else nexts[lastGlobal] = global
      lastGlobal = global
      next += setGlobal + 1 - code
    } else if (code !== opcode.checkStack && code !== opcode.setLine + 1) {
      if (code !== opcode.setLine) return code === opcode.end && height === 0 ? otherNames : undefined
      next++
    }
    if (type === kind.absent) continue
    kinds[++row] = type
    values[row] = value
    places[row] = place
    keys[row] = nexts[row] = depths[height] = lengths[height] = 0
    lasts[height] = type === kind.sum ? (nexts[value] as Row) : 0
    rows[height++] = row
  }
  return undefined
}
