// Plain numbers in a file that imports nothing, so that the bundler writes them into the loop that reads a file.
export const blank = 1
export const comma = 2
export const equalsSign = 4
export const semicolon = 8
export const lineFeed = 16
export const closingBracket = 32
export const unusual = 64

/** The classes that end each kind of word. */
export const endsName = closingBracket | lineFeed | unusual
export const endsKey = equalsSign | semicolon | lineFeed | unusual
export const endsValue = comma | semicolon | lineFeed | unusual

/** The role of a line, or why it has none. */
export const emptyLine = 0
export const entryLine = 1
export const headerLine = 2
export const unusualLine = -1
export const noRoom = -2

const marks: Record<string, number> = {
  ' ': blank,
  '\t': blank,
  '\r': blank,
  ',': comma,
  '=': equalsSign,
  ';': semicolon,
  '\n': lineFeed,
  ']': closingBracket,
}

export const byteClasses = Uint8Array.from(
  {length: 256},
  (_, code) => marks[String.fromCharCode(code)] ?? (code < 0x20 || code > 0x7e ? unusual : 0),
)
