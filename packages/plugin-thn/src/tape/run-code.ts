import {limits} from '@modwright/source/internal'
import {listItemsPerFlush, opcode, stackSize} from '../bytecode/layout.ts'
import {constantNames} from '../constants.ts'
import * as kind from './kinds.ts'
import type {Columns, Row} from './tape.ts'

/** The rows on Lua's stack. */
const rows = new Int32Array(stackSize)
/** For a slot with a table or a sum: its last row. For a table also how deep it nests, and its number of items. */
const lasts = new Int32Array(stackSize)
const depths = new Int32Array(stackSize)
const lengths = new Int32Array(stackSize)
/** In `lengths`, for a table that has texts as keys. */
const keyed = -1

/** The engine optimises a function that is called often once, and one that stays in a long loop several times. */
const bytesPerCall = 300

/** Follows a scene's instructions. Each step gives false if the code is unusual or damaged. */
class Runner {
  readonly otherNames: Row[] = []
  height = 0
  private row: Row = kind.rootRow
  private lastGlobal: Row = 0

  constructor(
    private readonly bytes: Buffer,
    public at: number,
    private readonly constants: Int32Array,
    private readonly columns: Columns,
  ) {
    columns.kinds[kind.rootRow] = kind.table
    columns.values[kind.rootRow] = 0
  }

  /** Takes the instructions that push a value or fill a table, up to another one or to `end`. */
  takeCommon(end: number): boolean {
    const {bytes, constants} = this
    const {kinds, values, keys, nexts, places} = this.columns
    const {pushNumber, pushNegative, pushConstant, getGlobal, createTable, setList, setMap} = opcode
    const lastConstant = constantNames.size
    let {at, row, height} = this
    while (at < end && height < stackSize) {
      const code = bytes[at] as number
      const short = bytes[at + 1] as number
      const third = bytes[at + 2] as number
      if (code === setMap || code === setList + 1) {
        const count = code === setMap ? short + 1 : third
        height -= code === setMap ? 2 * count : count
        if (!this.fill(height - 1, count, code === setMap ? keyed : short * listItemsPerFlush)) return false
        at += code === setMap ? 2 : 3
        continue
      }
      const isWide = code < createTable ? ~code & 1 : code & 1
      const form = code - 1 + isWide
      let value = (short << (8 * isWide)) | (third * isWide)
      let type = kind.integer
      if (form === pushConstant || form === getGlobal) {
        if (value >= constants.length) return false
        value = constants[value] as number
        type = form === getGlobal ? kind.name : value < 0 ? kind.decimal : kind.string
        if (form === getGlobal && (value < 0 || value > lastConstant)) break
      } else if (form === createTable) {
        type = kind.table
        value = lasts[height] = depths[height] = lengths[height] = 0
      } else if (form === pushNegative) value = 0 - value
      else if (form !== pushNumber) break
      rows[height++] = ++row
      kinds[row] = type
      values[row] = value
      keys[row] = nexts[row] = 0
      places[row] = -at - 1
      at += 2 + isWide
    }
    this.at = at
    this.row = row
    this.height = height
    return height < stackSize
  }

  /** Takes one instruction of those that `takeCommon` stops at. */
  takeRare(): boolean {
    const {bytes, at} = this
    const code = bytes[at] as number
    if (code === opcode.negate || code === opcode.add) {
      this.at++
      return code === opcode.add ? this.add() : this.negate()
    }
    const isWide = code === opcode.getGlobal || code === opcode.setGlobal || code === opcode.setLine
    const operand = isWide ? bytes.readUInt16BE(at + 1) : (bytes[at + 1] as number)
    const form = isWide ? code : code - 1
    this.at += isWide ? 3 : 2
    if (form === opcode.setLine || code === opcode.checkStack) return true
    const id = this.constants[operand] ?? 0
    if (id <= constantNames.size) return false
    if (form === opcode.getGlobal) return this.otherNames.push(this.push(kind.name, id, -at - 1)) > 0
    return form === opcode.setGlobal && this.setGlobal(id)
  }

  /** Puts things from above a slot into its table: items from an index on, or with `keyed`, pairs of a key and a value. */
  private fill(slot: number, count: number, first: number): boolean {
    const {kinds, values, keys, nexts} = this.columns
    if (slot < 0 || kinds[rows[slot] as Row] !== kind.table) return false
    let last = lasts[slot] as Row
    let depth = Math.max(depths[slot] as number, Math.min(count, 1))
    let length = lengths[slot] as number
    if (first !== keyed && first !== length) return false
    for (let above = slot + 1, left = count; left > 0; left--, above++) {
      const key = first === keyed ? (rows[above++] as Row) : 0
      const row = rows[above] as Row
      // A scene dumped from memory keys its lists 1, 2, 3.
      const isNext = (values[key] as number) - length === 1
      if (kinds[key] === kind.string && length <= 0) {
        keys[row] = values[key] as number
        length = keyed
      } else if (key === 0 || (isNext && length !== keyed && kinds[key] === kind.integer)) length++
      else return false
      if (last === 0) values[rows[slot] as Row] = row
      else nexts[last] = row
      last = row
      if (kinds[row] === kind.table) depth = Math.max(depth, (depths[above] as number) + 1)
    }
    lasts[slot] = last
    depths[slot] = depth
    lengths[slot] = length
    return depth <= limits.nesting
  }

  private push(type: number, value: number, place: number): Row {
    const {kinds, values, keys, nexts, places} = this.columns
    const row = (rows[this.height++] = ++this.row)
    kinds[row] = type
    values[row] = value
    keys[row] = nexts[row] = 0
    places[row] = place
    return row
  }

  private negate(): boolean {
    const {kinds, values} = this.columns
    const top = this.height > 0 ? (rows[this.height - 1] as Row) : 0
    if (kinds[top] === kind.integer) values[top] = 0 - (values[top] as number)
    else if (kinds[top] === kind.decimal) kinds[top] = kind.negatedDecimal
    else return false
    return true
  }

  private add(): boolean {
    const {kinds, nexts, places} = this.columns
    if (this.height < 2) return false
    const right = rows[--this.height] as Row
    const slot = this.height - 1
    const left = rows[slot] as Row
    if (kinds[left] === kind.table || kinds[right] === kind.table || kinds[right] === kind.sum) return false
    nexts[kinds[left] === kind.sum ? (lasts[slot] as Row) : left] = right
    lasts[slot] = right
    if (kinds[left] === kind.sum) return true
    this.height--
    return this.push(kind.sum, left, places[left] as number) > 0
  }

  private setGlobal(id: number): boolean {
    const {values, keys, nexts} = this.columns
    if (this.height === 0) return false
    const global = rows[--this.height] as Row
    keys[global] = id
    if (this.lastGlobal === 0) values[kind.rootRow] = global
    else nexts[this.lastGlobal] = global
    this.lastGlobal = global
    return true
  }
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
  const runner = new Runner(bytes, start, constants, columns)
  while (runner.at < end) {
    const pause = Math.min(runner.at + bytesPerCall, end)
    if (!runner.takeCommon(pause)) return undefined
    if (runner.at >= pause) continue
    if (bytes[runner.at] === opcode.end) return runner.height === 0 ? runner.otherNames : undefined
    if (!runner.takeRare()) return undefined
  }
  return undefined
}
