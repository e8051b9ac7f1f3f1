import {opcode} from './layout.ts'
import type {Constant} from './read-chunk.ts'

/** How much of the stack is used by what is skipped, at most. */
export const mostSkippedSlots = 30

/**
 * Steps over the instructions that fill a table that has just been made with numbers and lists of them. Gives the offset
 * after the last whole batch of items, which is `start` if there is none.
 */
export function skipNumbers(bytes: Buffer, start: number, end: number, constants: Constant[]): number {
  const {pushConstant, pushNumber, pushNegative, negate, createTable, setList, setMap} = opcode
  let after = start
  /** A bit for each slot above the table, set where it has a list. */
  let lists = 0
  for (let at = start, height = 0; at < end && height < mostSkippedSlots;) {
    const code = bytes[at] as number
    const operand = bytes[at + 1] as number
    if (code === pushConstant + 1 || code === pushConstant) {
      const isWide = code === pushConstant
      const index = isWide ? operand * 0x100 + (bytes[at + 2] as number) : operand
      if (index >= constants.length || typeof constants[index] !== 'number') break
      at += isWide ? 3 : 2
      height++
    } else if (code >= pushNumber && code <= pushNegative + 1) {
      at += code % 2 === 0 ? 3 : 2
      height++
    } else if (code === createTable + 1) {
      lists |= 1 << height++
      at += 2
    } else if (code === negate && height > 0 && lists >> (height - 1) === 0) at++
    else if (code === setList + 1 || code === setMap) {
      height -= code === setMap ? 2 * (operand + 1) : (bytes[at + 2] as number)
      at += code === setMap ? 2 : 3
      if (height < 0 || (height > 0 && (lists & (1 << (height - 1))) === 0)) break
      // A scene dumped from memory keys its lists, and no key may be a list itself.
      if (code === setMap && ((lists >> height) & 0x15555555) !== 0) break
      lists &= (1 << height) - 1
      if (height === 0) after = at
    } else break
  }
  return after
}
