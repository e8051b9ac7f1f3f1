import type {GameFile, Span} from '@modwright/core/internal'
import {Section, type IniSection} from '@modwright/plugin-ini/internal'
import {remember, type Place} from '@modwright/source/internal'
import {firstKeptEntry, keep, nextKeptEntry, type KeptSection} from './file-data.ts'

/** One value of an entry. */
export interface Token extends Span {
  /** As written. */
  text: string
  /** In lower case. */
  key: string
}

/** A rule may ask for one key at each line of a section, so a long one gets an index. */
const longSection = 1000
const firstEntries = new WeakMap<KeptSection, Map<string, number>>()

function firstOfEachKey(kept: KeptSection): Map<string, number> {
  const first = new Map<string, number>()
  for (let at = firstKeptEntry; at < kept.length; at = nextKeptEntry(kept, at))
    if (!first.has(kept[at] as string)) first.set(kept[at] as string, at)
  return first
}

/** Many tokens are numbers, and `toLowerCase` is slow to find that out. */
function lowerCase(text: string): string {
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) > 0x40) return text.toLowerCase()
  return text
}

function tokenAt(file: GameFile, kept: KeptSection, at: number, index: number): Token {
  const text = kept[at + 3 + 2 * index] as string
  const place = (kept[at + 1] as Place) + (kept[at + 4 + 2 * index] as number)
  return {file, place, text, key: lowerCase(text)}
}

/** An entry. Its tokens are made each time that they are asked for. */
export class Line implements Span {
  readonly key: string
  readonly place: Place

  constructor(
    readonly file: GameFile,
    private readonly kept: KeptSection,
    private readonly at: number,
  ) {
    this.key = kept[at] as string
    this.place = kept[at + 1] as Place
  }

  get tokens(): Token[] {
    const {file, kept, at} = this
    const tokens = new Array<Token>(kept[at + 2] as number)
    for (let index = 0; index < tokens.length; index++) tokens[index] = tokenAt(file, kept, at, index)
    return tokens
  }

  get values(): string[] {
    return Array.from({length: this.kept[this.at + 2] as number}, (_, index) => this.value(index))
  }

  token(index: number): Token | undefined {
    return index < (this.kept[this.at + 2] as number) ? tokenAt(this.file, this.kept, this.at, index) : undefined
  }

  /** Empty if it has no such value. */
  value(index: number): string {
    return index < (this.kept[this.at + 2] as number) ? (this.kept[this.at + 3 + 2 * index] as string) : ''
  }
}

/** What the records of one name in one file share. */
export interface Shelf {
  /** The keys that they hold. */
  keys: ReadonlySet<string>
  /** The same section from the file's tree. */
  wholeOf(record: SectionRecord): SectionRecord | undefined
}

/**
 * A section. One from the facts holds the keys that some rule `reads`, and opens its file's tree when it is asked for
 * another. Keys are in lower case.
 */
export class SectionRecord implements Span {
  readonly order: number
  readonly place: Place

  constructor(
    readonly file: GameFile,
    readonly name: string,
    private readonly kept: KeptSection,
    private readonly shelf: Shelf | undefined,
    private readonly tree: IniSection | undefined,
  ) {
    this.order = kept[0]
    this.place = kept[1]
  }

  /** Nobody may change it. */
  get node(): IniSection {
    return this.tree ?? this.shelf?.wholeOf(this)?.tree ?? new Section(this.name, this.place)
  }

  has(key: string): boolean {
    return firstEntry(this.holding(key), key) > 0
  }

  /** The first value of a key, unless it is empty. */
  get(key: string): Token | undefined {
    const kept = this.holding(key)
    const at = firstEntry(kept, key)
    return at > 0 && kept[at + 2] !== 0 && kept[at + 3] !== '' ? tokenAt(this.file, kept, at, 0) : undefined
  }

  /** The values of a key, as the game reads numbers. */
  numbers(key: string): number[] {
    const kept = this.holding(key)
    const at = firstEntry(kept, key)
    const numbers: number[] = []
    for (let index = 0; at > 0 && index < (kept[at + 2] as number); index++)
      numbers.push(parseFloat(kept[at + 3 + 2 * index] as string) || 0)
    return numbers
  }

  /** The entries with any of these keys, in order. */
  lines(...keys: string[]): Line[] {
    const kept = this.holding((keys.length > 1 && keys.find((key) => !this.shelf?.keys.has(key))) || (keys[0] ?? ''))
    const lines: Line[] = []
    for (let at = firstKeptEntry; at < kept.length; at = nextKeptEntry(kept, at))
      if (keys.includes(kept[at] as string)) lines.push(new Line(this.file, kept, at))
    return lines
  }

  /** One value of each entry with this key, where it is not empty. */
  all(key: string, index = 0): Token[] {
    const kept = this.holding(key)
    const tokens: Token[] = []
    for (let at = firstKeptEntry; at < kept.length; at = nextKeptEntry(kept, at))
      if (kept[at] === key && index < (kept[at + 2] as number) && kept[at + 3 + 2 * index] !== '')
        tokens.push(tokenAt(this.file, kept, at, index))
    return tokens
  }

  /** Entries among which are all of a key's. */
  private holding(key: string): KeptSection {
    const {kept, shelf, tree} = this
    if (shelf) return shelf.keys.has(key) ? kept : (shelf.wholeOf(this)?.holding(key) ?? kept)
    if (kept.length === firstKeptEntry)
      for (const entry of tree?.children ?? []) keep(kept, entry, entry.key.toLowerCase())
    return kept
  }
}

/** The index of a key's first entry, or 0. */
function firstEntry(kept: KeptSection, key: string): number {
  if (kept.length > longSection) return remember(firstEntries, kept, () => firstOfEachKey(kept)).get(key) ?? 0
  // As `nextKeptEntry`, which would be most of link's calls.
  for (let at = firstKeptEntry; at < kept.length; at += 3 + 2 * (kept[at + 2] as number))
    if (kept[at] === key) return at
  return 0
}
