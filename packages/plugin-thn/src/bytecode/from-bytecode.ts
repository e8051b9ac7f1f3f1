import {ByteReader, asBuffer, attempt, placeOfByte, type Place} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {add, keyed, make, type ThnRoot, type ThnValue} from '../tree.ts'
import {listItemsPerFlush, opcode} from './layout.ts'
import {readChunk, type Chunk} from './read-chunk.ts'
import {Stack} from './stack.ts'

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
  const {bytes} = reader
  const stack = new Stack(reader)
  const assigned = new Set<string>()
  const nameAt = (index: number): string => {
    const name = constants[index]
    return typeof name === 'string' ? name : reader.fail(stack.at, 'its code uses a name that is not there')
  }

  // Two counts of four bytes follow the code, so no operand lies past the end of the file.
  for (let next = codeStart + 2, high = 0; next < codeEnd;) {
    const place = placeOfByte((stack.at = next))
    const byte = bytes[next++] as number
    const size = operandBytes[byte] as number
    let operand = size === 0 ? 0 : (bytes[next++] as number)
    if (size === 2) operand = operand * 0x100 + (bytes[next++] as number)
    operand += high
    high = 0
    switch (size === 1 ? byte - 1 : byte) {
      case opcode.pushConstant: {
        if (operand >= constants.length) reader.fail(stack.at, 'its code uses a constant that is not there')
        const value = constants[operand]
        if (typeof value === 'object') return place
        stack.push(value ?? make.nil(place))
        break
      }
      case opcode.pushNumber:
        stack.push(operand)
        break
      case opcode.createTable:
        stack.push(make.table([], place))
        break
      case opcode.setList:
        stack.setList(bytes[next++] as number, operand * listItemsPerFlush)
        break
      case opcode.setMap:
        if (!stack.setMap((bytes[next++] as number) + 1)) return place
        break
      case opcode.getGlobal:
        if (assigned.has(nameAt(operand))) return place
        stack.push(make.name(nameAt(operand), place))
        break
      case opcode.pushNegative:
        stack.push(-operand)
        break
      case opcode.pushNils:
        for (let count = bytes[next++] as number; count >= 0; count--) stack.push(make.nil(place))
        break
      case opcode.setGlobal:
        assigned.add(nameAt(operand))
        globals.push(keyed(nameAt(operand), stack.pop()))
        break
      case opcode.add: {
        const right = stack.pop()
        const left = stack.pop()
        if (left.type === 'table' || right.type === 'table') return place
        stack.push(add(left, right))
        break
      }
      case opcode.negate: {
        const value = stack.pop()
        if (value.type !== 'number') return place
        stack.push(make.number(-value.value, value.place ?? place))
        break
      }
      case opcode.end:
        return stack.height > 0 ? place : undefined
      case opcode.longOperand:
        high = operand * 0x10000
        break
      case opcode.checkStack:
        next++
        break
      case opcode.setLine:
        break
      default:
        return byte > highestOpcode ? reader.fail(stack.at, `${byte} is no instruction`) : place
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
