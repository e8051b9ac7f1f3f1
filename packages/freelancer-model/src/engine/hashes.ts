import {encodeCodePage, isAsciiText} from '@modwright/source/internal'

function tableOf(step: (value: number) => number): Int32Array {
  return Int32Array.from({length: 256}, (_, byte) => {
    let value = byte
    for (let bit = 0; bit < 8; bit++) value = step(value)
    return value
  })
}

const nicknameTable = tableOf((value) => (value >>> 1) ^ (value & 1 ? 0xa001 << 14 : 0))

// The game's CRC differs from the usual one only in that this shift keeps the sign.
const effectTable = tableOf((value) => (value >> 1) ^ (value & 1 ? 0xedb88320 : 0))

function run(table: Int32Array, start: number, bytes: string): number {
  let hash = start
  for (let index = 0; index < bytes.length; index++)
    hash = (hash >>> 8) ^ (table[(hash ^ bytes.charCodeAt(index)) & 0xff] as number)
  return hash
}

/** The number by which the game, saved games and servers know a nickname. */
export function nicknameHash(nickname: string, codePage?: number): number {
  const bytes = isAsciiText(nickname)
    ? nickname.toLowerCase()
    : encodeCodePage(nickname, codePage)
        .toString('latin1')
        .replace(/[A-Z]/g, (letter) => letter.toLowerCase())
  const hash = run(nicknameTable, 0, bytes)
  const reversed = (hash << 24) | ((hash & 0xff00) << 8) | ((hash >>> 8) & 0xff00) | (hash >>> 24)
  return ((reversed >>> 2) | 0x80000000) >>> 0
}

/** `effect_crc`, from an effect's name in its `.ale` file, case kept. */
export function effectCrc(name: string): number {
  return ~run(effectTable, -1, name) >>> 0
}

/** That of a material, a mesh or a part. */
export function nameCrc(name: string): number {
  return effectCrc(name.toLowerCase())
}

/** What a line is called in its voice's bank. */
export function bankLeafName(msg: string, codePage?: number): string {
  return `0x${nicknameHash(msg, codePage).toString(16).toUpperCase()}`
}
