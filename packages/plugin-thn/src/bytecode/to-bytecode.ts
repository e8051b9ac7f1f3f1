import {ByteWriter, encodeCodePage, isAsciiText} from '@modwright/source/internal'
import {numberText} from '../number-text.ts'
import type {ThnRoot, ThnTable, ThnValue} from '../tree.ts'
import {constantTag, listItemsPerFlush, opcode, pairsPerFlush, signature, version} from './layout.ts'

class Assembler {
  readonly code = new ByteWriter()
  readonly constants = new Map<string | number, number>()
  /** The game trusts the stack size in the file, so it is counted exactly. */
  deepest = 0
  private depth = 0

  assign(value: ThnValue): void {
    const name = this.constant(String(value.key))
    this.push(value)
    this.instruction(opcode.setGlobal, name, -1)
  }

  private constant(value: string | number): number {
    let index = this.constants.get(value)
    if (index === undefined) this.constants.set(value, (index = this.constants.size))
    return index
  }

  private grow(by: number): void {
    this.deepest = Math.max(this.deepest, (this.depth += by))
  }

  private instruction(code: number, operand: number, growth: number): void {
    if (operand > 0xffff) this.instruction(opcode.longOperand, operand >>> 16, 0)
    const low = operand & 0xffff
    this.code.u8(low > 0xff ? code : code + 1)
    if (low > 0xff) this.code.u16be(low)
    else this.code.u8(low)
    this.grow(growth)
  }

  private pushLiteral(value: string | number): void {
    if (typeof value === 'string' || !Number.isInteger(value) || Math.abs(value) > 0xffff) {
      this.instruction(opcode.pushConstant, this.constant(value), 1)
    } else {
      this.instruction(value < 0 || Object.is(value, -0) ? opcode.pushNegative : opcode.pushNumber, Math.abs(value), 1)
    }
  }

  private push(node: ThnValue): void {
    if (node.type === 'table') this.pushTable(node)
    else if (node.type === 'name') this.instruction(opcode.getGlobal, this.constant(node.value), 1)
    else if (node.type === 'nil') {
      this.code.u8(opcode.pushNils)
      this.code.u8(0)
      this.grow(1)
    } else if (node.type === 'sum') {
      for (const [index, term] of node.children.entries()) {
        this.push(term)
        if (index === 0) continue
        this.code.u8(opcode.add)
        this.grow(-1)
      }
    } else this.pushLiteral(node.value)
  }

  private pushTable({children}: ThnTable): void {
    this.instruction(opcode.createTable, children.length, 1)
    let count = 0
    const flushList = (): void => {
      const pending = count % listItemsPerFlush || listItemsPerFlush
      this.instruction(opcode.setList, (count - pending) / listItemsPerFlush, -pending)
      this.code.u8(pending)
    }
    for (const child of children) {
      if (child.key !== undefined) continue
      this.push(child)
      if (++count % listItemsPerFlush === 0) flushList()
    }
    if (count % listItemsPerFlush > 0) flushList()

    let pairs = 0
    for (const child of children) {
      if (child.key === undefined) continue
      this.pushLiteral(child.key)
      this.push(child)
      if (++pairs % pairsPerFlush === 0) this.flushPairs(pairsPerFlush)
    }
    if (pairs % pairsPerFlush > 0) this.flushPairs(pairs % pairsPerFlush)
  }

  private flushPairs(count: number): void {
    this.code.u8(opcode.setMap)
    this.code.u8(count - 1)
    this.grow(-2 * count)
  }
}

/** Gives nothing if the scene needs a deeper stack than one byte can state. */
export function toBytecode(root: ThnRoot, codePage: number | undefined): Uint8Array | undefined {
  const assembler = new Assembler()
  for (const global of root.children) assembler.assign(global)
  assembler.code.u8(opcode.end)
  if (assembler.deepest > 0xff) return undefined

  const out = new ByteWriter()
  const writeString = (text: string): void => {
    const bytes = isAsciiText(text) ? text : encodeCodePage(text, codePage).toString('latin1')
    out.u32be(bytes.length + 1)
    out.latin1(bytes)
    out.u8(0)
  }
  const [numbersAsText, firstLine, parameters, locals] = [0, 0, 0, 0]
  out.latin1(signature)
  out.u8(version)
  out.u8(numbersAsText)
  out.u32be(firstLine)
  writeString('')
  out.u32be(assembler.code.length + 2)
  out.u8(assembler.deepest)
  out.u8(parameters)
  out.bytes(assembler.code.result())
  out.u32be(locals)
  out.u32be(assembler.constants.size)
  for (const constant of assembler.constants.keys()) {
    out.u8(typeof constant === 'string' ? constantTag.string : constantTag.number)
    if (typeof constant === 'string') writeString(constant)
    else {
      const text = numberText(constant)
      out.u8(text.length)
      out.latin1(text)
    }
  }
  return out.result()
}
