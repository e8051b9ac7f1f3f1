import type {Job} from '@modwright/core/internal'
import type {IniEntry, IniSection} from '@modwright/plugin-ini'
import {sectionSignature} from '@modwright/plugin-ini/internal'
import {byteOf, lineOf} from '@modwright/source/internal'
import {landmarkIn} from '../formats/landmarks.ts'

/** Where something is written. A binary file has no lines, so there it is a byte's `offset`. */
export interface SourceLine {
  /** From the project's folder or, for a file of the base, from the game's. */
  file: string
  line?: number
  offset?: number
  /** In BINI: the section that has that byte, its nickname, and the key. */
  section?: string
  nickname?: string
  key?: string
}

export type Vector = [x: number, y: number, z: number]

export function numberOf(text: string | undefined): number | undefined {
  const value = parseFloat(text ?? '')
  return Number.isFinite(value) ? value : undefined
}

/** A section as the game will read it, with the files that its lines are written in. */
export class Section {
  /** In lower case. */
  readonly name: string

  constructor(
    readonly node: IniSection,
    private readonly job: Job,
    /** Before link changed it: its entries, and the card files that they name, in lower case. */
    readonly asWritten: {entries: IniEntry[]; cards: string[]},
  ) {
    this.name = node.name.toLowerCase()
  }

  /** Of its file, from the game's folder. */
  get path(): string {
    return this.job.path
  }

  /** The values of each entry with this lower-case key. */
  all(key: string): string[][] {
    return this.node.children.filter((entry) => hasKey(entry, key)).map(({values}) => values)
  }

  values(key: string): string[] | undefined {
    return this.node.children.find((entry) => hasKey(entry, key))?.values
  }

  text(key: string): string | undefined {
    return this.values(key)?.[0] || undefined
  }

  number(key: string): number | undefined {
    return numberOf(this.text(key))
  }

  vector(key: string): Vector {
    return [0, 1, 2].map((axis) => numberOf(this.values(key)?.[axis]) ?? 0) as Vector
  }

  sourceAt(place = this.node.place ?? 0): SourceLine {
    const found = this.job.resolve(place) ?? this.job.resolve(this.job.top)
    const [file, offset] = [found?.source.name ?? this.job.path, byteOf(place)]
    return offset === undefined
      ? {file, line: lineOf(found?.place ?? 0)}
      : {file, offset, ...landmarkIn(this.node, place)}
  }

  saysTheSameAs(other: Section | undefined): boolean {
    return this === other || (other !== undefined && sectionSignature(this.node) === sectionSignature(other.node))
  }
}

function hasKey(entry: IniEntry, key: string): boolean {
  return entry.key.length === key.length && entry.key.toLowerCase() === key
}
