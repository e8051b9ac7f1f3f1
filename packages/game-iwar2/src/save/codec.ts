import {
  decodeCodePage,
  didYouMean,
  encodeCodePage,
  isBlank,
  lackingCharacter,
  quote,
  shape,
  type ByteReader,
  type ByteWriter,
  type Complain,
  type Shape,
  type YamlNode,
} from '@modwright/source/internal'

/** A value as YAML has it. */
export type Plain = string | number | bigint | boolean | null | Plain[] | {[key: string]: Plain}

/** One kind of value in a saved game. */
export interface Codec<Value> {
  read(reader: ByteReader): Value
  write(writer: ByteWriter, value: Value): void
  /** By default a value is shown as it is. */
  show?(value: Value): Plain
  /** The value after a change. After a complaint it counts for nothing. */
  merge(old: Value | undefined, node: YamlNode, complain: Complain): Value | undefined
}

export const shown = <Value>(codec: Codec<Value>, value: Value): Plain =>
  codec.show ? codec.show(value) : (value as Plain)

export function unsigned(bytes: 1 | 3 | 4): Codec<number> {
  return {
    read: (reader) => reader.bytes.readUIntBE(reader.skip(bytes), bytes),
    write(writer, value) {
      for (let byte = bytes - 1; byte >= 0; byte--) writer.u8(value >>> (byte * 8))
    },
    merge: (_, node, complain) => shape.integer(0, 256 ** bytes - 1)(node, complain),
  }
}

export const u32 = unsigned(4)

export const u64: Codec<bigint> = {
  read: (reader) => reader.bytes.readBigUInt64BE(reader.skip(8)),
  write: (writer, value) => [value >> 32n, value].forEach((half) => writer.u32be(Number(BigInt.asUintN(32, half)))),
  merge(_, node, complain) {
    const text = shape.matching(/^\d+$/, 'a whole number')(node, complain)
    return text === undefined
      ? undefined
      : BigInt(text) < 2n ** 64n
        ? BigInt(text)
        : complain(node.place, 'This number is too large.')
  },
}

/** Kept as its bits, so that no pattern changes on the way through. */
export function float(most: number): Codec<number> {
  const scratch = Buffer.alloc(4)
  const show = (bits: number): Plain => {
    scratch.writeUInt32BE(bits)
    const value = scratch.readFloatBE()
    if (!Number.isFinite(value) || Object.is(value, -0)) return `0x${bits.toString(16)}`
    return (
      [6, 7, 8, 9].map((digits) => Number(value.toPrecision(digits))).find((near) => Math.fround(near) === value) ??
      value
    )
  }
  return {
    ...u32,
    show,
    merge(old, node, complain) {
      const text = shape.text(node, complain)
      if (text === undefined || (old !== undefined && text === String(show(old)))) return old
      if (/^0x[\da-f]{8}$/i.test(text)) return Number(text)
      if (!(Math.abs(Number(text)) <= most))
        return complain(node.place, `${quote(text)} is not a number from -${most} to ${most}.`)
      scratch.writeFloatBE(Number(text))
      return scratch.readUInt32BE()
    },
  }
}

/** A byte that is 0, or else `set`. */
export function flag(set = 1): Codec<boolean> {
  return {
    read(reader) {
      const byte = reader.u8()
      return byte === 0 || byte === set ? byte === set : reader.fail(reader.offset - 1, `a flag is ${byte}`)
    },
    write: (writer, value) => writer.u8(value ? set : 0),
    merge: (_, node, complain) => shape.oneOf(['true', 'false'])(node, complain) === 'true',
  }
}

export const stringMark = 0x80

/** Four zero bytes in its place are `null`. */
export const text: Codec<string | null> = {
  read(reader) {
    const start = reader.offset
    const head = reader.u32be()
    if (head === 0) return null
    const length = head & 0xffffff
    if (head >>> 24 !== stringMark || length === 0) reader.fail(start, 'a string should start here')
    const bytes = reader.bytes.subarray(reader.skip(length), reader.offset)
    if (bytes.indexOf(0) !== length - 1) reader.fail(start, 'a string does not end where its length says')
    return decodeCodePage(bytes.subarray(0, -1))
  },
  write(writer, value) {
    if (value === null) return writer.u32be(0)
    const bytes = encodeCodePage(`${value}\0`)
    writer.u32be((stringMark << 24) | bytes.length)
    writer.bytes(bytes)
  },
  merge(old, node, complain) {
    if (node.kind !== 'scalar') return complain(node.place, 'One value is needed here.')
    const lacking = node.text.includes('\0') ? '\0' : lackingCharacter(node.text)
    return lacking === undefined
      ? isBlank(node) && typeof old !== 'string'
        ? null
        : node.text
      : complain(node.place, `The game has no character ${quote(lacking)}.`)
  },
}

/** A string that must be there, which makes it a sure sign of where a part starts. */
export const name: Codec<string> = {
  read: (reader) => text.read(reader) ?? reader.fail(reader.offset - 4, 'a string should start here'),
  write: text.write,
  merge: (old, node, complain) => text.merge(old, node, complain) ?? '',
}

type Fields<Value> = {[Key in keyof Value]: Codec<Value[Key]>}

/** Fields in the order of the file. A change names those that it changes; a new record needs all that have no default. */
export function record<Value extends object>(fields: Fields<Value>, defaults: Partial<Value> = {}): Codec<Value> {
  const entries = Object.entries(fields) as [keyof Value & string, Codec<unknown>][]
  return {
    read: (reader) => Object.fromEntries(entries.map(([key, codec]) => [key, codec.read(reader)])) as Value,
    write: (writer, value) => entries.forEach(([key, codec]) => codec.write(writer, value[key])),
    show: (value) => Object.fromEntries(entries.map(([key, codec]) => [key, shown(codec, value[key])])),
    merge(old, node, complain) {
      const shapes = entries.map(([key, codec]): [string, Shape<unknown>] => [
        key,
        (each) => codec.merge(old?.[key], each, complain),
      ])
      const required = old ? [] : entries.map(([key]) => key).filter((key) => !(key in defaults))
      return {...defaults, ...old, ...shape.fields(Object.fromEntries(shapes), required)(node, complain)} as Value
    },
  }
}

/** A count, and that many items. A list takes the place of all; a map changes items by their index or their name. */
export function list<Item>(item: Codec<Item>, fixedCount?: number): Codec<Item[]> {
  return {
    read(reader) {
      const count = reader.u32be()
      if (count !== (fixedCount ?? count)) reader.fail(reader.offset - 4, `a count is ${count}, not ${fixedCount}`)
      const items: Item[] = []
      while (items.length < count) items.push(item.read(reader))
      return items
    },
    write(writer, items) {
      writer.u32be(items.length)
      for (const each of items) item.write(writer, each)
    },
    show: (items) => items.map((each) => shown(item, each)),
    merge(old = [], node, complain) {
      const items = node.kind === 'list' ? node.items.map((each) => item.merge(undefined, each, complain)) : [...old]
      const names = old.map((each) => String((each as {name?: string}).name ?? ''))
      for (const {key, value} of node.kind === 'list' ? [] : (shape.pairs(node, complain) ?? [])) {
        const index = /^\d+$/.test(key.text) ? Number(key.text) : names.indexOf(key.text)
        if (index >= 0 && index <= items.length) items[index] = item.merge(items[index], value, complain)
        else
          complain(
            key.place,
            `There is no item ${quote(key.text)}.`,
            didYouMean(key.text, names) ?? `The next new one is ${items.length}.`,
          )
      }
      if (items.length !== (fixedCount ?? items.length))
        complain(node.place, `The game needs exactly ${fixedCount} of these.`)
      return items as Item[]
    },
  }
}
