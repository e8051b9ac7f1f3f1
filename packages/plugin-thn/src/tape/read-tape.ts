import {signature, version} from '../bytecode/layout.ts'
import {rootRow} from './kinds.ts'
import {decimalOf, readConstants} from './read-constants.ts'
import {runCode} from './run-code.ts'
import {Columns, ThnTape} from './tape.ts'

/** With numbers written as text, as in nearly all of the game's scenes. */
const header = `${signature}${String.fromCharCode(version, 0)}`
const mostCodeBytes = 2 ** 22
const mostConstants = 2 ** 16

let columns = new Columns(0)
const allConstants = new Int32Array(mostConstants)

/**
 * Reads ordinary bytecode to the same effect as `fromBytecode` and `treeToTape`, with no node made. It gives nothing for
 * a file that is huge, damaged, a program, or in any way unusual. The tape holds only until the next is read.
 */
export function readTape(bytes: Buffer): ThnTape | undefined {
  if (bytes.length > 2 * mostCodeBytes) return undefined
  const characters = bytes.toString('latin1')
  const countAt = (offset: number): number => (offset + 4 <= bytes.length ? bytes.readUInt32BE(offset) : Infinity)
  // A line number, the name of the source, the code, the locals and the constants follow, each list after its count.
  const nameAt = header.length + 4
  const codeStart = nameAt + 4 + countAt(nameAt) + 4
  const codeBytes = countAt(codeStart - 4)
  const codeEnd = codeStart + codeBytes
  const count = countAt(codeEnd + 4)
  if (!characters.startsWith(header) || codeBytes > mostCodeBytes || countAt(codeEnd) !== 0 || count > mostConstants)
    return undefined

  const constants = allConstants.subarray(0, count)
  const texts = readConstants(bytes, characters, codeEnd + 8, constants)
  if (columns.size <= rootRow + codeBytes) columns = new Columns(2 ** Math.ceil(Math.log2(2 + rootRow + codeBytes)))
  const otherNames = texts && runCode(bytes, codeStart + 2, codeEnd, constants, columns)
  if (!otherNames) return undefined
  const tape = new ThnTape(columns, texts, (constant) => decimalOf(characters, constant), otherNames)
  return otherNames.length > 0 && readsAGlobal(tape) ? undefined : tape
}

/** A scene that reads back what it has set is a program. */
function readsAGlobal(tape: ThnTape): boolean {
  const globals = new Set<string | undefined>()
  for (let row = tape.first(tape.root); row !== 0; row = tape.nexts[row] as number) globals.add(tape.keyOf(row))
  return tape.otherNames.some((row) => globals.has(tape.name(row)))
}
