export const signature = '\x1bLua'
export const version = 0x32

/** Where an opcode has two forms, this is the one with a u16 operand; the next number takes a u8. */
export const opcode = {
  end: 0,
  pushNils: 4,
  pushNumber: 6,
  pushNegative: 8,
  pushConstant: 10,
  getGlobal: 14,
  createTable: 21,
  setGlobal: 24,
  setList: 28,
  setMap: 30,
  add: 37,
  negate: 43,
  setLine: 59,
  longOperand: 61,
  checkStack: 63,
} as const

export const constantTag = {number: 1, string: 2, function: 4, nil: 6} as const

export const stackSize = 255
export const listItemsPerFlush = 64
export const pairsPerFlush = 32

export function isBytecode(bytes: Uint8Array | string): boolean {
  return typeof bytes !== 'string' && bytes[0] === signature.charCodeAt(0)
}
