import {ByteReader, ByteWriter, asBuffer, attempt, decodeCodePage, encodeCodePage} from '@modwright/source/internal'
import type {VFile} from 'vfile'

export const chemicalCount = 256
export const themePlaces = 4
/** A length of FF says that the real one follows. */
export const longLength = 0xff

/** In the order in which they are believed. */
export const nameFiles = ['allchemicals.str', 'chemicals.str', 'Chemicals.txt'] as const
export const gameFiles = [...nameFiles, 'themes.str'] as const
export type GameFile = (typeof gameFiles)[number]

export function gameFileNamed(path: string): GameFile | undefined {
  return gameFiles.find((each) => each.toLowerCase() === path.toLowerCase())
}

export interface Theme {
  name: string
  /** Always four; 0 is an empty place. */
  chemicals: number[]
}

/** What one of the game's files holds. */
export interface Table {
  names?: string[]
  /** The byte at which each name starts. */
  offsets?: number[]
  /** A `chemicals.str` that the Science Kit wrote has only the chemicals that it offers, so a place in it is no number. */
  isFiltered?: boolean
  descriptions?: string[]
  /** A `Chemicals.txt` with two more zero bytes before its descriptions. */
  hasWideGap?: boolean
  themes?: Theme[]
  /** Bytes after all that is understood. */
  rest?: number[]
}

class TableReader extends ByteReader {
  readonly offsets: number[] = []

  constructor(
    bytes: Buffer,
    name: string,
    private readonly codePage: number | undefined,
  ) {
    super(bytes, name)
  }

  get isAtEnd(): boolean {
    return this.offset === this.bytes.length
  }

  cString(): string {
    this.offsets.push(this.offset)
    const length = this.u8()
    return this.text(length === longLength ? this.u16le() : length)
  }

  wideString(): string {
    this.offsets.push(this.offset)
    return this.text(this.u16le())
  }

  times<Item>(count: number, read: () => Item): Item[] {
    return Array.from({length: count}, read)
  }

  rest(): number[] {
    return [...this.bytes.subarray(this.offset)]
  }

  private text(length: number): string {
    return decodeCodePage(this.bytes.subarray(this.skip(length), this.offset), this.codePage)
  }
}

const readers: Record<GameFile, (reader: TableReader) => Table> = {
  'allchemicals.str'(reader) {
    const count = reader.u16le()
    if (count !== chemicalCount) reader.fail(0, `it has ${count} chemicals, not ${chemicalCount}`)
    return {names: reader.times(count, () => reader.cString()), offsets: reader.offsets, rest: reader.rest()}
  },

  'chemicals.str'(reader) {
    const names: string[] = []
    while (!reader.isAtEnd && names.length < chemicalCount) names.push(reader.cString())
    const isFiltered = names.length < chemicalCount
    if (isFiltered && (names[0] ?? '<NONE>') === '<NONE>') reader.cutOff(reader.offset + chemicalCount - names.length)
    return {names, offsets: reader.offsets, isFiltered, rest: reader.rest()}
  },

  'Chemicals.txt'(reader) {
    const strings = (): string[] => reader.times(chemicalCount, () => reader.wideString())
    const names = strings()
    const offsets = [...reader.offsets]
    if (reader.u16le() !== 0) reader.fail(reader.offset - 2, 'two zero bytes should follow the names')
    const descriptions = strings()
    if (reader.isAtEnd) return {names, offsets, descriptions}
    // With two more zero bytes, those were read as the first description, and one is left.
    const hasWideGap = descriptions[0] === ''
    const all = hasWideGap ? [...descriptions.slice(1), reader.wideString()] : descriptions
    if (!reader.isAtEnd) reader.fail(reader.offset, 'it goes on after the last description')
    return {names, offsets, descriptions: all, hasWideGap}
  },

  'themes.str'(reader) {
    const themes = reader.times(reader.u16le(), () => ({
      name: reader.cString(),
      chemicals: reader.times(themePlaces, () => reader.u8()),
    }))
    return {themes, rest: reader.rest()}
  },
}

/** Nothing, with a message on the file, if it is damaged. */
export function readTable(kind: GameFile, file: VFile): Table | undefined {
  return attempt(file, 'damaged-file', () =>
    readers[kind](new TableReader(asBuffer(file.value), kind, file.data.codePage)),
  )
}

export function writeTable(
  kind: GameFile,
  {names = [], descriptions = [], themes = [], hasWideGap, rest = []}: Table,
  codePage?: number,
): Buffer {
  const writer = new ByteWriter()
  function string(text: string): void {
    const bytes = encodeCodePage(text, codePage)
    const isCString = kind !== 'Chemicals.txt'
    if (isCString) writer.u8(Math.min(bytes.length, longLength))
    if (!isCString || bytes.length >= longLength) writer.u16le(bytes.length)
    writer.bytes(bytes)
  }

  if (kind === 'themes.str') {
    writer.u16le(themes.length)
    for (const {name, chemicals} of themes) {
      string(name)
      writer.bytes(Uint8Array.from(chemicals))
    }
  } else {
    if (kind === 'allchemicals.str') writer.u16le(names.length)
    names.forEach(string)
  }
  if (kind === 'Chemicals.txt') {
    writer.bytes(new Uint8Array(hasWideGap ? 4 : 2))
    descriptions.forEach(string)
  }
  writer.bytes(Uint8Array.from(rest))
  return writer.result()
}
