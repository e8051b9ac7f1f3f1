import {applyEdit, type Instruction} from './apply-edit.ts'
import {findLines, normal, sectionRanges, Unapplied} from './find-lines.ts'

/** Stands between pieces that are no neighbours: a header that no file has. */
const gap = '[\0]'

/** The lines that must be near the place of an edit. With none, it may land anywhere. */
function landmarksOf({section = [], pairs}: Instruction): string[] {
  // One pair can move the bounds of the sections in which the next is looked for.
  const lines = pairs.length !== 1 ? [] : section.length > 0 ? section : (pairs[0]?.dest ?? [])
  return lines.filter((line) => line.trim())
}

/** How many headers an edit can reach across. */
function reachOf({section = [], pairs}: Instruction): number {
  const crossed = (lines: string[] = []): number => sectionRanges(lines).filter(([start]) => start > 0).length
  return crossed(section) + crossed(pairs[0]?.dest)
}

const appendsToEnd = ({section = [], pairs}: Instruction): boolean =>
  section.length === 0 && pairs.every(({dest}) => !dest?.length)

/** Of a line's words alone. It is the same for lines that `normal` makes the same, and far quicker to work out. */
function roughHash(line: string): number {
  let hash = 0
  let part: 'new' | 'word' | 'other' = 'new'
  for (let at = 0; at < line.length; at++) {
    const code = line.charCodeAt(at)
    if (code === 0x3b) break
    if (code === 0x3d || code === 0x2c) part = 'new'
    else if (code > 0x20 && code < 0x7f) {
      if (part === 'new') part = code > 0x40 ? 'word' : 'other'
      if (part === 'word') hash = (Math.imul(hash, 31) + (code | 0x20)) & 0x3fffffff
    }
  }
  return hash
}

/**
 * A file under the edits of a script, with the same result as `applyEdit` gives. It is cut at its headers, and an edit is
 * applied to the pieces around its landmarks alone, so that thousands of edits do not each go through all of it.
 */
export class EditedText {
  private pieces: string[][] = []
  private readonly hashes: Set<number>
  /** For each landmark, the pieces that have it or had it. */
  private readonly holders: Map<string, Set<number>>

  /** `edits` are all that may be applied. */
  constructor(lines: string[], edits: Instruction[]) {
    const landmarks = edits.flatMap(landmarksOf)
    this.hashes = new Set(landmarks.map(roughHash))
    this.holders = new Map(landmarks.map((line) => [normal(line), new Set()]))
    this.cut(lines)
  }

  get lines(): string[] {
    const lines: string[] = []
    this.pieces.forEach((piece) => piece.forEach((line) => lines.push(line)))
    return lines
  }

  /** It throws `Unapplied`, and then changes nothing. */
  apply(edit: Instruction): void {
    if (appendsToEnd(edit)) return this.cut(applyEdit([], edit))
    if (this.appliesNearby(edit)) return
    const lines = applyEdit(this.lines, edit)
    this.pieces = []
    this.holders.forEach((holders) => holders.clear())
    this.cut(lines)
  }

  private appliesNearby(edit: Instruction): boolean {
    const runs = this.runsFor(edit)
    const near = runs.flatMap((run) => [...run.flatMap((index) => this.pieces[index] as string[]), gap])
    // Without whole lines, any text in the file may match.
    const isAnchored = edit.section?.length || findLines(near, [0, near.length], edit.pairs[0]?.dest ?? []).length > 0
    if (runs.length === 0 || !isAnchored) return false
    try {
      const result = applyEdit(near, edit)
      let start = 0
      for (const run of runs) this.replace(run, result.slice(start, (start = result.indexOf(gap, start) + 1) - 1))
      return true
    } catch (error) {
      // The reason is worded from the whole file.
      if (error instanceof Unapplied) return false
      throw error
    }
  }

  /** The pieces within reach of an edit's rarest landmark, in runs of neighbours. */
  private runsFor(edit: Instruction): number[][] {
    const [rarest = []] = landmarksOf(edit)
      .map((line) => this.holders.get(normal(line)) as Set<number>)
      .sort((left, right) => left.size - right.size)
    const reach = reachOf(edit)
    const near = new Set(rarest)
    for (const index of rarest) {
      for (let step = 0, before = index, after = index; step < reach; step++)
        near.add((before = this.neighbourOf(before, -1))).add((after = this.neighbourOf(after, 1)))
    }
    const runs: number[][] = []
    for (const index of [...near].filter((each) => this.pieces[each]?.length).sort((left, right) => left - right)) {
      if (reach > 0 && runs.at(-1)?.at(-1) === this.neighbourOf(index, -1)) runs.at(-1)?.push(index)
      else runs.push([index])
    }
    return runs
  }

  /** Steps over the pieces that have been emptied, but for the first, which has no header. */
  private neighbourOf(index: number, step: 1 | -1): number {
    let next = index + step
    while (next > 0 && this.pieces[next]?.length === 0) next += step
    return next
  }

  private replace(run: number[], lines: string[]): void {
    const first = run[0] as number
    for (const index of run) this.pieces[index] = []
    // Lines above a piece's header belong to the piece before.
    const above = first > 0 ? lines.splice(0, sectionRanges(lines)[0]?.[0] ?? lines.length) : []
    this.add(above, Math.max(0, this.neighbourOf(first, -1)))
    this.add(lines, first)
  }

  /** Adds lines at the end, with a new piece at each header. */
  private cut(lines: string[]): void {
    const ranges = sectionRanges(lines)
    this.add(lines.slice(0, ranges[0]?.[0]), Math.max(0, this.neighbourOf(this.pieces.length, -1)))
    ranges.forEach((range) => this.add(lines.slice(range[0], range[1]), this.pieces.length))
  }

  private add(lines: string[], index: number): void {
    const piece = this.pieces[index]
    if (piece?.length) lines.forEach((line) => piece.push(line))
    else this.pieces[index] = lines
    if (this.hashes.size > 0)
      lines.forEach((line) => this.hashes.has(roughHash(line)) && this.holders.get(normal(line))?.add(index))
  }
}
