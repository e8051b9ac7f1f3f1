import {ByteReader, Unreadable, byteOf, placeOfByte} from '@modwright/source/internal'
import {list, name, record, stringMark, text, u32, type Codec} from './codec.ts'
import {factions, stanceCount} from './factions.ts'
import {missions, script} from './missions.ts'
import {emails, ships, statistics, statisticsSize} from './player.ts'
import {cargoTypes, categories, categoryCount, inventory, subcategories, subcategoryCount, trades} from './trade.ts'

/** A stretch of the file that is understood. */
export interface Part {
  name: string
  codec: Codec<unknown>
  value: unknown
  start: number
  end: number
}

const header = Buffer.from('0756475300000005000000000000000000000000', 'hex')
const mapsMark = 0x11

/** The objectives end where the factions' word does: the guide does not say how many numbers each has. */
function objectivesUpTo(end: number): Codec<unknown> {
  const numbers: Codec<number[]> = {
    ...list(u32),
    read(reader) {
      const words: number[] = []
      while (reader.offset < end && reader.bytes[reader.offset] !== stringMark) words.push(reader.u32be())
      return words
    },
    write: (writer, words) => words.forEach((word) => writer.u32be(word)),
  }
  return list(record({name, numbers}))
}

/** Walks a saved game. Past a part that it cannot read, it finds its place again only where a fixed count vouches for it. */
class Locator {
  readonly parts: Part[] = []
  /** Where the next part starts, unless the place is lost. */
  private at: number | undefined = header.length
  private reached = header.length

  constructor(private readonly bytes: Buffer) {}

  run(): Part[] {
    this.take('title', text, {isVital: true})
    this.take('base', text, {isVital: true})
    this.at = this.reached + 4
    this.take('act', text, {isVital: true})
    this.takeObjectivesAndFactions()
    this.take('inventory', inventory, {count: cargoTypes})
    this.take('subcategories', subcategories, {count: subcategoryCount})
    this.take('categories', categories, {count: categoryCount})
    if (this.parts.length === 3) this.readerAt(0).cutOff(this.bytes.length + cargoTypes * 8)
    this.take('construction_units', u32)
    this.take('trades', trades)
    this.take('ships', ships)
    this.at = this.findEmails()
    this.take('emails', emails)
    this.take('statistics', statistics)
    this.take('missions', missions)
    return this.parts
  }

  private readerAt(offset: number): ByteReader {
    return Object.assign(new ByteReader(this.bytes, 'saved game'), {offset})
  }

  private wordAt(offset: number): number | undefined {
    return offset + 4 <= this.bytes.length ? this.bytes.readUInt32BE(offset) : undefined
  }

  private tryAt<Value>(offset: number, read: (reader: ByteReader) => Value): {value: Value; end: number} | Unreadable {
    const reader = this.readerAt(offset)
    try {
      return {value: read(reader), end: reader.offset}
    } catch (error) {
      if (error instanceof Unreadable) return error
      throw error
    }
  }

  private offsetsWhere(test: (offset: number) => boolean): number[] {
    const offsets: number[] = []
    for (let offset = this.reached; offset + 4 <= this.bytes.length; offset++) if (test(offset)) offsets.push(offset)
    return offsets
  }

  private take<Value>(name: string, codec: Codec<Value>, {isVital = false, count = -1} = {}): void {
    const read = (offset: number): ReturnType<typeof this.tryAt<Value>> =>
      this.tryAt(offset, (reader) => codec.read(reader))
    let start = this.at
    let found = start === undefined ? undefined : read(start)
    if (found instanceof Unreadable && (isVital || byteOf(found.place) === this.bytes.length)) throw found
    if ((!found || found instanceof Unreadable) && count >= 0) {
      const candidates = this.offsetsWhere(
        (offset) => this.wordAt(offset) === count && !(read(offset) instanceof Unreadable),
      )
      start = candidates.length === 1 ? candidates[0] : undefined
      found = start === undefined ? undefined : read(start)
    }
    this.at = undefined
    if (start === undefined || !found || found instanceof Unreadable) return
    this.parts.push({name, codec, start, ...found})
    this.at = this.reached = found.end
  }

  private takeObjectivesAndFactions(): void {
    const [start] = this.offsetsWhere((offset) => {
      const afterName = offset + 4 + ((this.wordAt(offset) ?? 0) & 0xffffff)
      if (this.bytes[offset] !== stringMark || this.wordAt(afterName) !== stanceCount) return false
      const next = afterName + 4 + stanceCount * 4 + 1
      return next + 4 > this.bytes.length || this.bytes[next] === stringMark || this.wordAt(next) === cargoTypes
    })
    if (start !== undefined) {
      const objectives = objectivesUpTo(start - 4)
      const found = this.tryAt(this.reached, (reader) => objectives.read(reader))
      if (!(found instanceof Unreadable) && found.end === start - 4) this.take('objectives', objectives)
    }
    this.at = start
    this.take('factions', factions)
  }

  /** The ship before them is too vague to walk through, so they are known by all that must follow them. */
  private findEmails(): number | undefined {
    const startsList = (offset: number): boolean => {
      const count = this.wordAt(offset) ?? Infinity
      return (
        count === 0 || (count < 2 ** 16 && (this.bytes[offset + 4] === stringMark || this.wordAt(offset + 4) === 0))
      )
    }
    const candidates = this.offsetsWhere(
      (offset) => startsList(offset) && (this.wordAt(offset) !== 0 || startsList(offset + 4)),
    ).flatMap((offset) => {
      const mail = this.tryAt(offset, (reader) => emails.read(reader))
      if (mail instanceof Unreadable) return []
      const {unread, archive} = mail.value
      const count = unread.length + archive.length
      const isSorted = count > 0 && unread.every(({read}) => !read) && archive.every(({read}) => read)
      return {offset, count, isSorted, isFollowed: this.isFollowedByTheRest(mail.end)}
    })
    const followed = candidates.filter(({isFollowed}) => isFollowed)
    const [first, ...rest] = followed.length > 0 ? followed : candidates.filter(({isSorted}) => isSorted)
    // The end of one e-mail can pass for the count of a list that has only the later ones.
    return first && rest.every(({count}) => count < first.count) ? first.offset : undefined
  }

  private isFollowedByTheRest(offset: number): boolean {
    const found = this.tryAt(offset + statisticsSize, (reader) => {
      missions.read(reader)
      list(script).read(reader)
      const tables = list(name).read(reader)
      return tables.every((table) => /^csv:/i.test(table)) && reader.u32be() === mapsMark && reader.u32be() === mapsMark
    })
    return !(found instanceof Unreadable) && found.value
  }
}

/** The parts that are located for certain, in order. Throws `Unreadable` if it is no saved game, or is cut off. */
export function locateParts(bytes: Buffer): Part[] {
  const reader: ByteReader = new ByteReader(bytes, 'saved game')
  const differs = [...header].findIndex((byte, index) => index < bytes.length && bytes[index] !== byte)
  if (differs >= 0)
    throw new Unreadable(placeOfByte(differs), 'This is not a saved game of Independence War 2: its header differs.')
  reader.skip(header.length)
  return new Locator(bytes).run()
}
