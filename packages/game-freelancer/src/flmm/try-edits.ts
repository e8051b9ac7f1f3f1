import {applyEdit, type Instruction} from './apply-edit.ts'
import {findLines, normal, sectionRanges, Unapplied} from './find-lines.ts'

/** An edit as we write them: it applies once, and a `dest` lies within one section. */
export interface ScriptEdit {
  method: 'append' | 'filereplace' | 'sectionreplace'
  section?: string[] | undefined
  dest?: string[] | undefined
  source: string[]
}

function asInstruction({method, section, dest, source}: ScriptEdit): Instruction {
  return {attributes: new Map([['method', method]]), section, pairs: [{dest, source}]}
}

/** The lines that a section must have for an edit to land in it. */
const landmarksOf = ({section, dest}: ScriptEdit): string[] => (section ?? dest ?? []).filter((line) => line.trim())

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

/** A file cut at its headers, so that an edit is tried only on the pieces that have its landmarks. */
class Pieces {
  readonly all: string[][]
  private readonly hashes: Set<number>
  /** For each landmark, the pieces that have it or had it. */
  private readonly holders: Map<string, Set<number>>

  constructor(lines: string[], landmarks: string[]) {
    const ranges = sectionRanges(lines)
    this.all = [lines.slice(0, ranges[0]?.[0]), ...ranges.map((range) => lines.slice(range[0], range[1]))]
    this.hashes = new Set(landmarks.map(roughHash))
    this.holders = new Map(landmarks.map((line) => [normal(line), new Set()]))
    if (landmarks.length > 0) this.all.forEach((piece, index) => this.note(piece, index))
  }

  /** Gives whether it has found its place. */
  apply(edit: ScriptEdit): boolean {
    const [rarest] = landmarksOf(edit)
      .map((line) => this.holders.get(normal(line)) as Set<number>)
      .sort((left, right) => left.size - right.size)
    const candidates = rarest ? [...rarest].sort((left, right) => left - right) : [this.lastBefore(this.all.length)]
    return candidates.some((index) => this.applyTo(index, edit))
  }

  private applyTo(index: number, edit: ScriptEdit): boolean {
    const piece = this.all[index] as string[]
    // Whole lines anywhere in the file go before a part of one.
    if (edit.method === 'filereplace' && findLines(piece, [0, piece.length], edit.dest ?? []).length === 0) return false
    try {
      this.replace(index, applyEdit(piece, asInstruction(edit)))
      return true
    } catch (error) {
      if (error instanceof Unapplied) return false
      throw error
    }
  }

  /** Lines that have come above a piece's header belong to the piece before. */
  private replace(index: number, lines: string[]): void {
    const above = index > 0 ? lines.splice(0, sectionRanges(lines)[0]?.[0] ?? lines.length) : []
    const before = this.lastBefore(index)
    if (above.length > 0) this.all[before] = (this.all[before] as string[]).concat(above)
    this.note(above, before)
    this.note((this.all[index] = lines), index)
  }

  private lastBefore(index: number): number {
    let last = Math.max(0, index - 1)
    while (last > 0 && this.all[last]?.length === 0) last--
    return last
  }

  private note(lines: string[], index: number): void {
    lines.forEach((line) => this.hashes.has(roughHash(line)) && this.holders.get(normal(line))?.add(index))
  }
}

/** The lines that some edits leave, as if each were applied to the whole file. It throws `Unapplied`. */
export function tryEdits(lines: string[], edits: ScriptEdit[]): string[] {
  const pieces = new Pieces(lines, edits.flatMap(landmarksOf))
  const lost = edits.findIndex((edit) => !pieces.apply(edit))
  const result: string[] = []
  pieces.all.forEach((piece) => piece.forEach((line) => result.push(line)))
  return lost < 0 ? result : edits.slice(lost).reduce((text, edit) => applyEdit(text, asInstruction(edit)), result)
}
