import {shape} from '@modwright/source/internal'
import {flag, list, name, record, text, u32, u64, type Codec} from './codec.ts'

const shipTypes = ['comsec', 'tug', 'patcom', 'corvette', 'storm_petrel']
/** The guide's code for the Storm Petrel is the sum of the other four, so its real bit is not known. */
const withKnownBit = shipTypes.slice(0, 4)
const knownBits = 0xf

const available: Codec<number> = {
  ...u32,
  show: (bits) => withKnownBit.filter((_, bit) => bits & (1 << bit)),
  merge(old = 0, node, complain) {
    const names = shape.listOf(shape.oneOf(shipTypes))(node, complain) ?? []
    if (names.includes('storm_petrel'))
      complain(node.place, 'Which bit makes the Storm Petrel available is not known for certain.')
    return names.reduce((bits, each) => bits | (1 << shipTypes.indexOf(each)), old & ~knownBits)
  },
}

const selected: Codec<number> = {
  ...u32,
  read(reader) {
    const index = reader.u32be()
    return index < shipTypes.length ? index : reader.fail(reader.offset - 4, `there is no ship type ${index}`)
  },
  show: (index) => shipTypes[index] ?? null,
  merge: (_, node, complain) => shipTypes.indexOf(shape.oneOf(shipTypes)(node, complain) ?? ''),
}

export const ships = record({available, selected})

/** Two bytes, each the opposite of the other. */
const isRead: Codec<boolean> = {
  ...flag(),
  read(reader) {
    const [read, unread] = [flag().read(reader), flag().read(reader)]
    return read !== unread ? read : reader.fail(reader.offset - 2, 'an e-mail is both read and unread, or neither')
  },
  write: (writer, read) => writer.u16be(read ? 0x100 : 1),
}

const mailbox = list(record({subject: text, sender: text, html: name, number: u32, read: isRead}))
export const emails = record({unread: mailbox, archive: mailbox})

const each = <Value>(codec: Codec<Value>, keys: string): Record<string, Codec<Value>> =>
  Object.fromEntries(
    keys
      .trim()
      .split(/\s+/)
      .map((key) => [key, codec]),
  )

const kills = `containers gunstars stations biobombers drones waldos cmd_sections utilities fighters tugs patcoms
  interceptors corvettes transports destroyers cruisers carriers aliens`

export const statisticsSize = 120

export const statistics = record<Record<string, unknown>>({
  kills: record(each(u32, kills)),
  ...each(u32, 'victories score'),
  ...each(u64, 'shots_fired shots_hit missiles_fired missiles_hit'),
  ...each(u32, 'containers_stolen stolen_value_in_thousands'),
})
