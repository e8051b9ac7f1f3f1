import {ByteReader, asBuffer, attempt, limits, placeOfByte, type Place} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {add, keyed, make, restoreList, type ThnRoot, type ThnTable, type ThnValue} from '../tree.ts'
import {listItemsPerFlush, opcode} from './layout.ts'
import {readChunk, type Chunk} from './read-chunk.ts'

const highestOpcode = opcode.checkStack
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
const operandBytes = Array.from({length: 256}, (_, code) =>
  withOperand.has(code) ? 2 : withOperand.has(code - 1) ? 1 : 0,
)

/** Follows the instructions that build data. It gives the place of the first that does anything else. */
function evaluate(reader: ByteReader, {codeStart, codeEnd, constants}: Chunk, globals: ThnValue[]): Place | undefined {
  const stack: ThnValue[] = []
  const assigned = new Set<string>()
  const numbered = new Set<ThnTable>()
  // How deep the value at each height of the stack nests.
  const depths: number[] = []
  let at = codeStart
  let high = 0
  const push = (value: ThnValue): void => {
    if (stack.push(value) > 255) reader.fail(at, 'its code overflows the stack')
    depths[stack.length - 1] = 0
  }
  const pop = (): ThnValue => stack.pop() ?? reader.fail(at, 'its code takes a value that is not there')
  const nameAt = (index: number): string => {
    const name = constants[index]
    return typeof name === 'string' ? name : reader.fail(at, 'its code uses a name that is not there')
  }
  const tableBelow = (count: number): ThnTable => {
    const height = stack.length - count - 1
    const table = stack[height]
    if (table?.type !== 'table') reader.fail(at, 'its code fills a table that is not there')
    for (let index = height + 1; index < stack.length; index++)
      depths[height] = Math.max(depths[height] ?? 0, (depths[index] ?? 0) + 1)
    if ((depths[height] ?? 0) > limits.nesting) reader.fail(at, `its tables nest more than ${limits.nesting} deep`)
    return table
  }

  for (reader.offset = codeStart + 2; (at = reader.offset) < codeEnd;) {
    const place = placeOfByte(at)
    const byte = reader.u8()
    const size = operandBytes[byte]
    const operand = high + (size === 2 ? reader.u16be() : size === 1 ? reader.u8() : 0)
    high = 0
    switch (size === 1 ? byte - 1 : byte) {
      case opcode.end:
        numbered.forEach(restoreList)
        return stack.length > 0 ? place : undefined
      case opcode.pushNumber:
        push(make.number(operand, place))
        break
      case opcode.pushNegative:
        push(make.number(-operand, place))
        break
      case opcode.pushConstant: {
        const value = constants[operand]
        if (operand >= constants.length) reader.fail(at, 'its code uses a constant that is not there')
        if (typeof value === 'object') return place
        push(
          typeof value === 'number'
            ? make.number(value, place)
            : value === undefined
              ? make.nil(place)
              : make.string(value, place),
        )
        break
      }
      case opcode.pushNils:
        for (let count = reader.u8(); count >= 0; count--) push(make.nil(place))
        break
      case opcode.getGlobal:
        if (assigned.has(nameAt(operand))) return place
        push(make.name(nameAt(operand), place))
        break
      case opcode.setGlobal:
        assigned.add(nameAt(operand))
        globals.push(keyed(nameAt(operand), pop()))
        break
      case opcode.createTable:
        push(make.table([], place))
        break
      case opcode.setList: {
        const count = reader.u8()
        const table = tableBelow(count)
        const first = operand * listItemsPerFlush
        const inOrder =
          first === table.children.length && (first === 0 || table.children.every(({key}) => key === undefined))
        // Most tables are filled at once, and a slice takes no spare room.
        const isWhole = inOrder && first === 0
        if (isWhole) table.children = stack.slice(stack.length - count)
        for (let index = isWhole ? count : 0; index < count; index++) {
          const item = stack[stack.length - count + index] as ThnValue
          table.children.push(inOrder ? item : keyed(first + index + 1, item))
        }
        if (!inOrder) numbered.add(table)
        for (let left = count; left > 0; left--) stack.pop()
        break
      }
      case opcode.setMap: {
        const count = 2 * (reader.u8() + 1)
        const table = tableBelow(count)
        for (let index = stack.length - count; index < stack.length; index += 2) {
          const key = stack[index] as ThnValue
          if (key.type !== 'string' && key.type !== 'number') return place
          if (key.type === 'number') numbered.add(table)
          table.children.push(keyed(key.value, stack[index + 1] as ThnValue))
        }
        for (let left = count; left > 0; left--) stack.pop()
        break
      }
      case opcode.add: {
        const right = pop()
        const left = pop()
        if (left.type === 'table' || right.type === 'table') return place
        push(add(left, right))
        break
      }
      case opcode.negate: {
        const value = pop()
        if (value.type !== 'number') return place
        push(make.number(-value.value, value.place ?? place))
        break
      }
      case opcode.longOperand:
        high = operand * 0x10000
        break
      case opcode.checkStack:
        reader.u8()
        break
      case opcode.setLine:
        break
      default:
        return byte > highestOpcode ? reader.fail(at, `${byte} is no instruction`) : place
    }
  }
  return reader.fail(codeEnd, 'its code has no end')
}

export function fromBytecode(file: VFile): ThnRoot {
  const bytes = asBuffer(file.value ?? '')
  const root = attempt(file, 'damaged-file', (): ThnRoot => {
    const reader = new ByteReader(bytes, 'THN')
    const children: ThnValue[] = []
    const place = evaluate(reader, readChunk(reader, file.data.codePage), children)
    return place === undefined
      ? {type: 'root', children}
      : {type: 'root', children: [], program: {place, source: bytes}}
  })
  return root ?? {type: 'root', children: []}
}
