import {pushTo, sameName} from '@modwright/source/internal'
import type {IniEntry} from '../tree.ts'
import type {Insertion} from './lines.ts'
import {meaningOfLine, type MergeOptions} from './options.ts'

/** The lines of a section, while one author's changes are made in what others have left of it. */
export class Lines {
  /** A line is found by what it says, as another author may have written it anew. */
  private readonly indexes = new Map<string, number[]>()
  private readonly lines: (IniEntry | undefined)[]
  /** By the index of the line that they follow. */
  private readonly inserted = new Map<number, IniEntry[]>()

  /** How often the author found each line. */
  private readonly found = new Map<string, number>()

  constructor(
    lines: IniEntry[],
    found: IniEntry[],
    private readonly options: MergeOptions,
  ) {
    for (const meaning of found.map((line) => meaningOfLine(line, options)))
      this.found.set(meaning, (this.found.get(meaning) ?? 0) + 1)
    this.lines = [...lines]
    for (const [index, line] of lines.entries()) pushTo(this.indexes, meaningOfLine(line, options), index)
  }

  /** With no old line, the new one goes last. */
  replace(old: IniEntry | undefined, now: IniEntry | undefined): void {
    const candidates = this.indexesOf(old)
    const index = candidates.find((each) => this.lines[each] === old) ?? candidates.find((each) => this.lines[each])
    this.lines[index ?? this.lines.length] = now
  }

  /** Leaves out what another has added too. Lines of several keys may belong together, so those count only as a whole. */
  insert({lines, below}: Insertion): void {
    const isRepeat = (line: IniEntry): boolean =>
      this.indexesOf(line).length > (this.found.get(meaningOfLine(line, this.options)) ?? 0)
    const isOneKey = lines.every(({key}) => sameName(key, lines[0]?.key ?? ''))
    const fresh = isOneKey || lines.every(isRepeat) ? lines.filter((line) => !isRepeat(line)) : lines
    const candidates = this.indexesOf(below)
    const index = below
      ? (candidates.find((each) => this.lines[each] === below) ?? candidates.at(-1) ?? this.lines.length - 1)
      : -1
    for (const line of fresh) pushTo(this.inserted, index, line)
  }

  toArray(): IniEntry[] {
    return [
      ...(this.inserted.get(-1) ?? []),
      ...this.lines.flatMap((line, index) => [line ?? [], this.inserted.get(index) ?? []].flat()),
    ]
  }

  private indexesOf(line: IniEntry | undefined): number[] {
    return (line && this.indexes.get(meaningOfLine(line, this.options))) ?? []
  }
}
