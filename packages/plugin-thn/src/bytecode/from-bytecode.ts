import {ByteReader, asBuffer, attempt, placeOfByte, type Place} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {add, keyed, make, type ThnRoot, type ThnValue, Value} from '../tree.ts'
import {listItemsPerFlush, opcode} from './layout.ts'
import {readChunk, type Chunk, numberAt} from './read-chunk.ts'
import {mostSkippedSlots, skipNumbers} from './skip-numbers.ts'
import {Stack, stackSize, type Operand} from './stack.ts'

const withOperand = new Set<number>([
  opcode.pushNumber,
  opcode.pushNegative,
  opcode.pushConstant,
  opcode.getGlobal,
  opcode.createTable,
  opcode.setGlobal,
  opcode.setList,
  opcode.setLine,
  opcode.longOperand,
])
const operandBytes = Uint8Array.from({length: 256}, (_, code) =>
  withOperand.has(code) ? 2 : withOperand.has(code - 1) ? 1 : 0,
)

const stack = new Stack()

/** Follows the instructions that build data, until one does anything else. */
class Evaluator {
  readonly globals: ThnValue[] = []
  readonly names = new Set<string>()
  private readonly assigned = new Set<string>()
  /** By a small index of a constant: whether it is among the names, and no global has been set since. */
  private readonly isKnownName = new Uint8Array(256)
  /** What a long operand has added to the next. */
  private high = 0
  private next: number
  private height = 0

  constructor(
    private readonly reader: ByteReader,
    private readonly chunk: Chunk,
    private readonly skipsGeometry: boolean,
  ) {
    this.next = chunk.codeStart + 2
  }

  /** Gives the place of that instruction, if there is one. */
  run(): Place | undefined {
    const {reader, chunk} = this
    // Two counts of four bytes follow the code, so no operand lies past the end of the file.
    for (this.runCommon(); this.next < chunk.codeEnd; this.runCommon()) {
      const at = this.next++
      const byte = reader.bytes[at] as number
      const size = operandBytes[byte] as number
      let operand = size === 0 ? 0 : (reader.bytes[this.next++] as number)
      if (size === 2) operand = operand * 0x100 + (reader.bytes[this.next++] as number)
      operand += this.high
      this.high = 0
      if (byte === opcode.end) return this.height > 0 ? placeOfByte(at) : undefined
      if (!this.step(size === 1 ? byte - 1 : byte, operand, at)) return placeOfByte(at)
    }
    return reader.fail(chunk.codeEnd, 'its code has no end')
  }

  /** Most instructions push a constant or a table, or fill one. It stops before any other, and any fault. */
  private runCommon(): void {
    const {reader, skipsGeometry} = this
    const {bytes} = reader
    const {codeEnd, constants, isGeometry} = this.chunk
    const {operands, offsets, tables} = stack
    const {pushConstant, pushNumber, getGlobal, createTable, setMap, setList} = opcode
    let {next, height} = this
    for (let pushed = -1; this.high === 0 && next < codeEnd && height < stackSize - mostSkippedSlots - 1;) {
      const at = next
      const byte = bytes[at] as number
      const operand = bytes[at + 1] as number
      if (byte === pushConstant + 1 || byte === pushConstant) {
        pushed = byte === pushConstant ? operand * 0x100 + (bytes[at + 2] as number) : operand
        const value = pushed < constants.length ? constants[pushed] : undefined
        if (typeof value !== 'string' && (typeof value !== 'number' || value !== value)) break
        operands[height] = value
        next += byte === pushConstant ? 3 : 2
      } else if (byte === createTable + 1) {
        operands[height] = new Value('table', undefined, [], -at - 1) as ThnValue
        next += 2
        if (skipsGeometry && pushed >= 0 && isGeometry[pushed]) next = skipNumbers(bytes, next, codeEnd, constants)
        pushed = -1
      } else if (byte === pushNumber + 1) {
        operands[height] = operand
        next += 2
        pushed = -1
      } else if (byte === getGlobal + 1 && this.isKnownName[operand] === 1) {
        operands[height] = new Value('name', constants[operand] as string, undefined, -at - 1) as ThnValue
        next += 2
        pushed = -1
      } else if (byte === setMap || byte === setList + 1) {
        const count = byte === setMap ? operand + 1 : (bytes[at + 2] as number)
        const slot = height - 1 - (byte === setMap ? 2 * count : count)
        if (!stack.fill(slot, count, byte === setMap ? undefined : operand * listItemsPerFlush, reader, at)) break
        height = slot + 1
        next += byte === setMap ? 2 : 3
        pushed = -1
        continue
      } else break
      offsets[height] = at
      tables[height++] = 0
    }
    this.next = next
    this.height = height
  }

  /** Gives whether it only builds data. */
  private step(code: number, operand: number, at: number): boolean {
    const {reader} = this
    const place = placeOfByte(at)
    switch (code) {
      case opcode.getGlobal: {
        const name = this.nameAt(operand, at)
        if (this.assigned.has(name)) return false
        this.names.add(name)
        if (operand < this.isKnownName.length) this.isKnownName[operand] = 1
        return this.push(make.name(name, place), at)
      }
      case opcode.pushConstant: {
        const {characters, constants, offsets} = this.chunk
        if (operand >= constants.length) reader.fail(at, 'its code uses a constant that is not there')
        if (Number.isNaN(constants[operand]) && offsets[operand] !== 0)
          constants[operand] = numberAt(characters, offsets[operand] as number)
        const value = constants[operand]
        return typeof value !== 'object' && this.push(value ?? make.nil(place), at)
      }
      case opcode.pushNumber:
        return this.push(operand, at)
      case opcode.pushNegative:
        return this.push(-operand, at)
      case opcode.createTable:
        return this.push(make.table([], place), at)
      case opcode.setList: {
        const count = reader.bytes[this.next++] as number
        return stack.fill((this.height -= count) - 1, count, operand * listItemsPerFlush, reader, at)
      }
      case opcode.setMap: {
        const pairs = (reader.bytes[this.next++] as number) + 1
        return stack.fill((this.height -= 2 * pairs) - 1, pairs, undefined, reader, at)
      }
      case opcode.pushNils:
        for (let count = reader.bytes[this.next++] as number; count >= 0; count--) this.push(make.nil(place), at)
        return true
      case opcode.setGlobal:
        this.isKnownName.fill(0)
        this.assigned.add(this.nameAt(operand, at))
        this.globals.push(keyed(this.nameAt(operand, at), this.pop(at)))
        return true
      case opcode.add: {
        const right = this.pop(at)
        const left = this.pop(at)
        return left.type !== 'table' && right.type !== 'table' && this.push(add(left, right), at)
      }
      case opcode.negate: {
        const value = this.pop(at)
        return value.type === 'number' && this.push(make.number(-value.value, value.place ?? place), at)
      }
      case opcode.longOperand:
        this.high = operand * 0x10000
        return true
      case opcode.checkStack:
        this.next++
        return true
      default:
        return code > opcode.checkStack ? reader.fail(at, `${code} is no instruction`) : code === opcode.setLine
    }
  }

  private nameAt(index: number, at: number): string {
    const name = this.chunk.constants[index]
    return typeof name === 'string' ? name : this.reader.fail(at, 'its code uses a name that is not there')
  }

  private push(operand: Operand, at: number): true {
    if (this.height === stackSize) this.reader.fail(at, 'its code overflows the stack')
    const slot = this.height++
    stack.operands[slot] = operand
    stack.offsets[slot] = at
    stack.tables[slot] = 0
    return true
  }

  private pop(at: number): ThnValue {
    if (this.height === 0) this.reader.fail(at, 'its code takes a value that is not there')
    return stack.nodeIn(--this.height)
  }
}

/** With `skipsGeometry`, vectors and their like are left empty. The scene can then only be checked. */
export function fromBytecode(file: VFile, skipsGeometry = false): ThnRoot {
  const bytes = asBuffer(file.value ?? '')
  const root = attempt(file, 'damaged-file', (): ThnRoot => {
    const reader = new ByteReader(bytes, 'THN')
    const evaluator = new Evaluator(reader, readChunk(reader, file.data.codePage), skipsGeometry)
    const place = evaluator.run()
    if (place !== undefined) return {type: 'root', children: [], program: {place, source: bytes}}
    const children = evaluator.globals
    return skipsGeometry ? {type: 'root', children, names: [...evaluator.names]} : {type: 'root', children}
  })
  return root ?? {type: 'root', children: []}
}
