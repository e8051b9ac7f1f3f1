import type {IniEntry, IniSection} from '@modwright/plugin-ini'
import {copyOfEntry, Section as SectionNode, sectionSignature} from '@modwright/plugin-ini/internal'
import {byteOf} from '@modwright/source/internal'
import {landmarkIn} from '../model/landmarks.ts'
import {SectionRecord} from '../model/record.ts'
import type {Schema} from '../schema/schema.ts'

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

/** A section as the game will read it, with ids in the place of the mod's texts. */
export class Section {
  /** In lower case. */
  readonly name: string

  constructor(
    readonly record: SectionRecord,
    private readonly context: {resolve(value: string): string; schema: Schema},
  ) {
    this.name = record.name
  }

  get node(): IniSection {
    const {node, file} = this.record
    const unwritten = this.context.schema.unwrittenIn(file.kinds, this.name)
    const isWritten = ({key}: IniEntry): boolean => !unwritten.includes(key.toLowerCase())
    if (!file.unit.own || node.children.every((entry) => !entry.tags && isWritten(entry))) return node
    const resolved = (entry: IniEntry): IniEntry =>
      Object.assign(copyOfEntry(entry, entry.place ?? 0), {
        values: entry.values.map(this.context.resolve),
        tags: undefined,
      })
    return Object.assign(new SectionNode(node.name, node.place ?? 0), {
      children: node.children.filter(isWritten).map(resolved),
    })
  }

  /** Of its file, from the game's folder. */
  get path(): string {
    return this.record.file.unit.path
  }

  /** The values of each entry with this lower-case key. */
  all(key: string): string[][] {
    return this.record.lines(key).map(({values}) => values.map(this.context.resolve))
  }

  values(key: string): string[] | undefined {
    return this.all(key)[0]
  }

  text(key: string): string | undefined {
    return this.context.resolve(this.record.get(key)?.text ?? '') || undefined
  }

  number(key: string): number | undefined {
    return numberOf(this.text(key))
  }

  vector(key: string): Vector {
    return [0, 1, 2].map((axis) => numberOf(this.values(key)?.[axis]) ?? 0) as Vector
  }

  sourceAt(place = this.record.place): SourceLine {
    const {file, node} = this.record
    const offset = byteOf(place)
    return offset === undefined
      ? file.locate(place)
      : {file: file.sourceAt(place).name, offset, ...landmarkIn(node, place)}
  }

  saysTheSameAs(other: Section | undefined): boolean {
    return (
      other !== undefined &&
      (this.record === other.record || sectionSignature(this.node) === sectionSignature(other.node))
    )
  }
}
