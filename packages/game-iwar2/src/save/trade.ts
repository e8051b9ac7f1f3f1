import {quote, shape} from '@modwright/source/internal'
import {flag, list, name, record, text, u32, unsigned, type Codec} from './codec.ts'

export const cargoTypes = 611
export const subcategoryCount = 61
export const categoryCount = 9

interface Stock {
  type: number
  plus: boolean
  count: number
}

const stocks = list(record<Stock>({type: u32, plus: flag(0x80), count: unsigned(3)}), cargoTypes)
const amount = record<Omit<Stock, 'type'>>({count: unsigned(3), plus: flag()})

/** By cargo type; those of which there is none are not shown. A number alone changes the count. */
export const inventory: Codec<Stock[]> = {
  ...stocks,
  show: (all) =>
    Object.fromEntries(
      all.flatMap(({type, count, plus}) => (count > 0 || plus ? [[type, plus ? {count, plus} : count]] : [])),
    ),
  merge(old = [], node, complain) {
    const all = structuredClone(old)
    for (const {key, value} of shape.pairs(node, complain) ?? []) {
      const [stock, rival] = all.filter(({type}) => String(type) === key.text)
      if (!stock || rival)
        complain(key.place, `The inventory has ${stock ? 'more than one' : 'no'} cargo type ${quote(key.text)}.`)
      else
        Object.assign(
          stock,
          value.kind === 'scalar'
            ? {count: unsigned(3).merge(0, value, complain)}
            : amount.merge(stock, value, complain),
        )
    }
    return all
  },
}

const group = record({name, html: text, first: u32, last: u32})
export const subcategories = list(group, subcategoryCount)
export const categories = list(group, categoryCount)

const unlimited = 0xffffffff
const times: Codec<number> = {
  ...u32,
  show: (value) => (value === unlimited ? 'unlimited' : value),
  merge: (old, node, complain) =>
    node.kind === 'scalar' && /^unlimited$/i.test(node.text) ? unlimited : u32.merge(old, node, complain),
}

const wideFlag: Codec<boolean> = {
  ...flag(),
  read: (reader) =>
    unsigned(3).read(reader) === 0 ? flag().read(reader) : reader.fail(reader.offset - 3, 'a flag is neither 0 nor 1'),
  write: (writer, value) => writer.u32be(Number(value)),
}

/** A flag, and then the mission's name or four zero bytes. */
const mission: Codec<string | null> = {
  merge: (_, node, complain) => text.merge(null, node, complain),
  read(reader) {
    const [isSet, value] = [flag().read(reader), text.read(reader)]
    return isSet === (value !== null)
      ? value
      : reader.fail(reader.offset, "a trade's mission does not go with its flag")
  },
  write(writer, value) {
    writer.u8(Number(value !== null))
    text.write(writer, value)
  },
}

export const trades = list(
  record(
    {
      faction: u32,
      offered_count: u32,
      offered: u32,
      asks_subcategory: wideFlag,
      asked_count: u32,
      asked: u32,
      times,
      mission,
    },
    {asks_subcategory: false, times: unlimited, mission: null},
  ),
)
