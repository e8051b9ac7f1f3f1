import {query, type ScannedFile, type Span} from '@modwright/core/internal'
import {remember, type Place} from '@modwright/source/internal'
import {allKinds} from '../schema/all-kinds.ts'
import {dataIn, firstKeptEntry, nextKeptEntry, type KeptSection} from './file-data.ts'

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

function tokenAt(file: ScannedFile, kept: KeptSection, at: number, index: number): Token {
  const text = kept[at + 3 + 2 * index] as string
  const place = (kept[at + 1] as Place) + (kept[at + 4 + 2 * index] as number)
  return {file, place, text, key: lowerCase(text)}
}

/** An entry. Its tokens are made each time that they are asked for. */
class Line implements Span {
  readonly key: string
  readonly place: Place

  constructor(
    readonly file: ScannedFile,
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

  token(index: number): Token | undefined {
    return index < (this.kept[this.at + 2] as number) ? tokenAt(this.file, this.kept, this.at, index) : undefined
  }

  /** Empty if it has no such value. */
  value(index: number): string {
    return index < (this.kept[this.at + 2] as number) ? (this.kept[this.at + 3 + 2 * index] as string) : ''
  }
}

/** A section as link sees it: only the keys that some rule `reads`. */
export class SectionRecord implements Span {
  readonly order: number
  readonly place: Place

  constructor(
    readonly file: ScannedFile,
    readonly name: string,
    private readonly kept: KeptSection,
  ) {
    this.order = kept[0]
    this.place = kept[1]
  }

  has(key: string): boolean {
    return this.first(key) > 0
  }

  /** The first value of a key, unless it is empty. */
  get(key: string): Token | undefined {
    const at = this.first(key)
    const {kept} = this
    return at > 0 && kept[at + 2] !== 0 && kept[at + 3] !== '' ? tokenAt(this.file, kept, at, 0) : undefined
  }

  /** The values of a key, as the game reads numbers. */
  numbers(key: string): number[] {
    const at = this.first(key)
    const numbers: number[] = []
    for (let index = 0; at > 0 && index < (this.kept[at + 2] as number); index++)
      numbers.push(parseFloat(this.kept[at + 3 + 2 * index] as string) || 0)
    return numbers
  }

  /** The entries with any of these keys, in order. */
  lines(...keys: string[]): Line[] {
    const {kept} = this
    const lines: Line[] = []
    for (let at = firstKeptEntry; at < kept.length; at = nextKeptEntry(kept, at))
      if (keys.includes(kept[at] as string)) lines.push(new Line(this.file, kept, at))
    return lines
  }

  /** One value of each entry with this key, where it is not empty. */
  all(key: string, index = 0): Token[] {
    const {kept} = this
    const tokens: Token[] = []
    for (let at = firstKeptEntry; at < kept.length; at = nextKeptEntry(kept, at))
      if (kept[at] === key && index < (kept[at + 2] as number) && kept[at + 3 + 2 * index] !== '')
        tokens.push(tokenAt(this.file, kept, at, index))
    return tokens
  }

  /** The index of a key's first entry, or 0. */
  private first(key: string): number {
    const {kept} = this
    if (kept.length > longSection) return this.index().get(key) ?? 0
    // As `nextKeptEntry`, which would be most of link's calls.
    for (let at = firstKeptEntry; at < kept.length; at += 3 + 2 * (kept[at + 2] as number))
      if (kept[at] === key) return at
    return 0
  }

  private index(): Map<string, number> {
    return remember(firstEntries, this.kept, () => firstOfEachKey(this.kept))
  }
}

/** A head, such as an [MBase], and the sections below it. */
export interface Group {
  head: SectionRecord
  members: SectionRecord[]
}

export function groupsOf(records: readonly SectionRecord[], head: string): Group[] {
  const groups: Group[] = []
  for (const record of records) {
    if (record.name === head) groups.push({head: record, members: []})
    else groups.at(-1)?.members.push(record)
  }
  return groups
}

const byOrder = (left: SectionRecord, right: SectionRecord): number => left.order - right.order

function namesIn({kinds}: ScannedFile): string[] {
  return [...new Set(kinds.flatMap((kind) => Object.keys(allKinds[kind] ?? {}).map((each) => each.toLowerCase())))]
}

/** The sections of a name, or all, without those that a patch has left alone. */
export const touchedIn = query((file: ScannedFile, name: string | undefined): SectionRecord[] => {
  if (file.facts.unreadable) return []
  if (name === undefined)
    return namesIn(file)
      .flatMap((each) => touchedIn(file, each))
      .sort(byOrder)
  return (dataIn(file, `[${name}]`) ?? []).map((kept) => new SectionRecord(file, name, kept))
})

const recordsIn = query((file: ScannedFile, name?: string, key?: string): SectionRecord[] => {
  if (key !== undefined) return recordsIn(file, name).filter((record) => record.has(key))
  if (file.facts.untouched.length === 0) return touchedIn(file, name)
  if (name === undefined)
    return namesIn(file)
      .flatMap((each) => recordsIn(file, each))
      .sort(byOrder)
  const untouched = ((file.originalData(`[${name}]`) ?? []) as KeptSection[]).filter((kept) =>
    file.isUntouched(kept[1]),
  )
  return [...untouched.map((kept) => new SectionRecord(file, name, kept)), ...touchedIn(file, name)].sort(byOrder)
})

/** As `sectionsIn`, for several names. */
export function sectionsNamed(
  file: ScannedFile,
  names: string[],
  among: typeof touchedIn = recordsIn,
): SectionRecord[] {
  return names.flatMap((name) => among(file, name)).sort(byOrder)
}

/** The sections of a file that was read whole: all, those of a name, or those of them that have a key. */
export function sectionsIn(file: ScannedFile | undefined, name?: string, key?: string): readonly SectionRecord[] {
  if (!file) return []
  return key !== undefined ? recordsIn(file, name, key) : name !== undefined ? recordsIn(file, name) : recordsIn(file)
}
