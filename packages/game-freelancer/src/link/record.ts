import {query, type ScannedFile, type Span} from '@modwright/core/internal'
import {remember, type Place} from '@modwright/source/internal'
import {allKinds} from '../schema/all-kinds.ts'
import {dataIn, type KeptEntry, type KeptSection} from './file-data.ts'

/** One value of an entry. */
export interface Token extends Span {
  /** As written. */
  text: string
  /** In lower case. */
  key: string
}

export interface Line extends Span {
  key: string
  tokens: Token[]
}

/** A rule may ask for one key at each line of a section, so a long one gets an index. */
const longSection = 200
const firstEntries = new WeakMap<KeptSection, Map<string, KeptEntry>>()

function firstOfEachKey(kept: KeptSection): Map<string, KeptEntry> {
  return new Map((kept.slice(2) as KeptEntry[]).reverse().map((entry) => [entry[0], entry]))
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
    return this.first(key) !== undefined
  }

  /** The first value of a key, unless it is empty. */
  get(key: string): Token | undefined {
    const entry = this.first(key)
    return entry?.[2] ? this.token(entry, 2) : undefined
  }

  /** The entries with any of these keys, in order. */
  lines(...keys: string[]): Line[] {
    const lines: Line[] = []
    for (let index = 2; index < this.kept.length; index++) {
      const entry = this.kept[index] as KeptEntry
      if (keys.includes(entry[0])) lines.push(this.line(entry))
    }
    return lines
  }

  /** The entries of a key that have a number above 0 at each of some indexes. The others' tokens are never made. */
  linesWithPositive(key: string, indexes: number[]): Line[] {
    const lines: Line[] = []
    for (let index = 2; index < this.kept.length; index++) {
      const entry = this.kept[index] as KeptEntry
      if (entry[0] === key && indexes.every((at) => Number(entry[2 + 2 * at]) > 0)) lines.push(this.line(entry))
    }
    return lines
  }

  /** The first value of each entry with this key. */
  all(key: string): Token[] {
    const tokens: Token[] = []
    for (let index = 2; index < this.kept.length; index++) {
      const entry = this.kept[index] as KeptEntry
      if (entry[0] === key && entry[2]) tokens.push(this.token(entry, 2))
    }
    return tokens
  }

  private first(key: string): KeptEntry | undefined {
    const {kept} = this
    if (kept.length > longSection) return remember(firstEntries, kept, () => firstOfEachKey(kept)).get(key)
    for (let index = 2; index < kept.length; index++) {
      const entry = kept[index] as KeptEntry
      if (entry[0] === key) return entry
    }
    return undefined
  }

  private line(entry: KeptEntry): Line {
    const tokens = new Array<Token>(entry.length / 2 - 1)
    for (let index = 0; index < tokens.length; index++) tokens[index] = this.token(entry, 2 + 2 * index)
    return {file: this.file, key: entry[0], place: entry[1], tokens}
  }

  private token(entry: KeptEntry, at: number): Token {
    const text = entry[at] as string
    return {file: this.file, place: entry[1] + (entry[at + 1] as number), text, key: text.toLowerCase()}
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
