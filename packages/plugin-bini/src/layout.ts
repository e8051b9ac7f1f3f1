export const magic = 'BINI'
export const version = 1
export const headerSize = 12

export const valueType = {bool: 0, int: 1, float: 2, string: 3} as const

/** The game tells BINI from text by the first four bytes, never by the name. */
export function isBini(bytes: Uint8Array | string): boolean {
  return typeof bytes !== 'string' && bytes[0] === 0x42 && String.fromCharCode(...bytes.subarray(0, 4)) === magic
}

/** What its fields can count to. */
export const most = {entries: 0xffff, values: 0xff, nameOffset: 0xffff} as const

/** The engine reads `@include` only in text. */
export const isTextOnly = (key: string): boolean => key.startsWith('@')
