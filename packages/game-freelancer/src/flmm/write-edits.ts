import {lastAtMost, quote, remember} from '@modwright/source/internal'
import {diffArrays} from 'diff'
import type {Instruction} from './apply-edit.ts'
import {EditedText} from './edited-text.ts'
import {saysSomething, normal, sectionRanges, Unapplied} from './find-lines.ts'
import {TextIndex} from './text-index.ts'

/**
 * The manager turns BINI into text, and nobody knows how it writes a float. In the lines here, this mark stands
 * before each such value, and nothing from there on is ever looked for.
 */
export const unsure = '\u0002'

export interface ScriptEdit {
  method: 'append' | 'filereplace' | 'sectionreplace'
  section?: string[] | undefined
  dest?: string[] | undefined
  source: string[]
}

/** Thrown with the reason why a file must go whole. */
export class NoSurePlace extends Error {}

interface Block {
  header: number
  /** The indexes of the lines that the game reads. */
  entries: number[]
}

const plain = (line: string): string => line.replaceAll(unsure, '')
const meaning = (line: string): string => normal(plain(line)) + (/;GENERATE.*/.exec(line)?.[0] ?? '')
const isSameLine = (left: string, right: string): boolean => left === right || meaning(left) === meaning(right)
const surePart = (line: string): string => (line.split(/[\u0002;]/)[0] ?? '').trim()

const isSure = (line: string): boolean => surePart(line) === line.trim()

function blocksOf(lines: string[]): Block[] {
  return sectionRanges(lines).map(([header, end]) => {
    const entries: number[] = []
    for (let at = header + 1; at < end; at++) if (saysSomething(lines[at] as string)) entries.push(at)
    return {header, entries}
  })
}

export function meanTheSame(left: string[], right: string[]): boolean {
  for (let first = 0, second = 0; ; first++, second++) {
    while (first < left.length && !saysSomething(left[first] as string)) first++
    while (second < right.length && !saysSomething(right[second] as string)) second++
    if (first === left.length || second === right.length) return first === left.length && second === right.length
    if (!isSameLine(left[first] as string, right[second] as string)) return false
  }
}

function asInstruction({method, section, dest, source}: ScriptEdit): Instruction {
  return {attributes: new Map([['method', method]]), section, pairs: [{dest, source}]}
}

/** The lines that some edits leave. It throws `Unapplied`. */
export function tryEdits(lines: string[], edits: ScriptEdit[]): string[] {
  const instructions = edits.map(asInstruction)
  const text = new EditedText(lines, instructions)
  for (const each of instructions) text.apply(each)
  return text.lines
}

const namingLine = (block: string[]): string => block.find((line) => /^\s*nickname\b/i.test(line)) ?? block[1] ?? ''

function identityOf(block: string[]): string {
  const name = meaning(namingLine(block)).replace(/^(?!nickname|base|group|affiliation|path)(.*?)=.*/, '$1')
  return meaning(block[0] ?? '') + name
}

function isSameSection(left: string[], right: string[]): boolean {
  return (left[0] === right[0] && namingLine(left) === namingLine(right)) || identityOf(left) === identityOf(right)
}

/** Works from the end of a file to its start, so that what stands before a place is still as the manager finds it. */
class EditWriter {
  readonly edits: ScriptEdit[] = []
  private readonly blocks: Block[]
  private readonly headers: number[]
  private readonly index: TextIndex
  /** The blocks in which the text of a header stands. */
  private readonly byHeader = new Map<string, number[]>()

  constructor(private readonly lines: string[]) {
    this.blocks = blocksOf(lines)
    this.headers = this.blocks.map(({header}) => header)
    this.index = new TextIndex(lines)
  }

  write(target: string[]): void {
    const textOf = (lines: string[]) => (block: Block) =>
      [block.header].concat(block.entries).map((at) => lines[at] as string)
    const wanted = blocksOf(target).map(textOf(target))
    // An edit cannot take a section away, so each must come again, in its order. Those between them are new.
    let next = 0
    const places = this.blocks.map(textOf(this.lines)).map((present) => {
      while (next < wanted.length && !isSameSection(present, wanted[next] as string[])) next++
      if (next === wanted.length) throw new NoSurePlace('it removes or renames a section')
      return next++
    })
    for (let index = places.length; index >= 0; index--) {
      const place = places[index] ?? wanted.length
      if (index < places.length) this.change(index, (wanted[place] as string[]).slice(1))
      const added = wanted.slice(index > 0 ? (places[index - 1] as number) + 1 : 0, place)
      if (added.length > 0)
        this.insert(
          added.flatMap((block) => [...block, '']),
          index,
        )
    }
  }

  /** Whether no text before a line could be taken for it. */
  private isFirst(texts: string[], at: number, from = 0): boolean {
    const found = texts.map((text) => this.index.linesWith(text))
    const rarest = found.reduce((fewest, each) => (each.length < fewest.length ? each : fewest))
    const offset = found.indexOf(rarest)
    for (let hit = lastAtMost(rarest, from + offset - 1) + 1; (rarest[hit] ?? Infinity) < at + offset; hit++)
      if (texts.every((text, index) => this.index.has((rarest[hit] as number) - offset + index, text))) return false
    return true
  }

  private insert(source: string[], before: number): void {
    const block = this.blocks[before]
    if (!block) return void this.edits.push({method: 'append', source})
    const dest: string[] = []
    for (let at = block.header; at <= (block.entries.at(-1) ?? block.header); at++) {
      const line = this.lines[at] as string
      if (!normal(line) || !isSure(line) || this.touched.has(at)) break
      dest.push(line.trim())
      if (this.isFirst(dest, block.header))
        return void this.edits.push({method: 'filereplace', dest, source: [...source, ...dest]})
    }
    this.afterLast(before - 1, ['', ...source])
  }

  private readonly touched = new Set<number>()
  /** What is to go below a section's last line, once the section's own changes are known. */
  private readonly below = new Map<number, string[]>()

  private afterLast(index: number, lines: string[]): void {
    if (index < 0) throw new NoSurePlace('it adds a section above all others')
    this.below.set(index, lines)
  }

  /** The indexes of the blocks above a line that have a text, in their header or in an entry. */
  private blocksWith(text: string, above: number): number[] {
    const lines = this.index.linesWith(text)
    const read = lines
      .slice(0, lastAtMost(lines, above - 1) + 1)
      .filter((at) => saysSomething(this.lines[at] as string))
    return [...new Set(read.map((at) => lastAtMost(this.headers, at)))].filter((block) => block >= 0)
  }

  /** A header, and as few of the lines that stay as tell the section from all before it. */
  private selectorOf(index: number, changed: Set<number>): string[] {
    const {header, entries} = this.blocks[index] as Block
    const selector = [surePart(this.lines[header] as string)]
    const alike = remember(this.byHeader, selector[0] as string, () => this.blocksWith(selector[0] as string, Infinity))
    let [rivals, count] = [alike, lastAtMost(alike, index - 1) + 1]
    const lines = entries
      .filter((at) => !changed.has(at))
      .map((at) => this.lines[at] as string)
      .filter(isSure)
    for (const line of [...lines.filter((each) => /^\s*nickname\b/i.test(each)), ...lines]) {
      if (count === 0 && !/^\s*nickname\b/i.test(line)) break
      const fewer = this.blocksWith(line.trim(), header).filter((block) => rivals[lastAtMost(rivals, block)] === block)
      // Another mod may put a section before this one, so a nickname is given even where it is not needed.
      if (fewer.length < count || (selector.length === 1 && /^\s*nickname\b/i.test(line))) selector.push(line.trim())
      ;[rivals, count] = [fewer, fewer.length]
    }
    if (count > 0) throw new NoSurePlace(`nothing tells a ${selector[0]} from the ones above it`)
    return selector
  }

  private change(index: number, wanted: string[]): void {
    const {header, entries} = this.blocks[index] as Block
    const isUnchanged = entries.length === wanted.length && entries.every((at, line) => this.lines[at] === wanted[line])
    if (isUnchanged && !this.below.has(index)) return
    const steps = new Map<number, {before: string[]; goes: boolean}>()
    const stepAt = (at: number): {before: string[]; goes: boolean} =>
      remember(steps, at, () => ({before: [], goes: false}))
    let [old, now] = [0, 0]
    let pending: string[] = []
    let lastGone: number | undefined
    const present = entries.map((at) => this.lines[at] as string)
    for (const {added, removed, count} of diffArrays(present, wanted, {comparator: isSameLine})) {
      if (removed) for (const at of entries.slice(old, old + count)) stepAt((lastGone = at)).goes = true
      else if (added && lastGone !== undefined) stepAt(lastGone).before.push(...wanted.slice(now, now + count))
      else if (added) pending = wanted.slice(now, now + count)
      else if (pending.length > 0) stepAt(entries[old] as number).before.push(...pending.splice(0))
      if (!removed) [now, lastGone] = [now + count, undefined]
      if (!added) old += count
    }
    const atEnd = [...pending, ...(this.below.get(index) ?? [])]
    const last = entries.at(-1) ?? header
    const isFound = (at: number): boolean => this.isFirst([surePart(this.lines[at] as string)], at, header)
    if (atEnd.length > 0 && !isFound(last) && !this.below.has(index)) this.insert(atEnd.splice(0), index + 1)
    if (atEnd.length === 0 && pending.length > 0 && this.below.has(index))
      throw new NoSurePlace('the end of a section cannot be found')
    if (steps.size === 0 && atEnd.length === 0) return
    const section = this.selectorOf(index, new Set([...steps].flatMap(([at, {goes}]) => (goes ? at : []))))
    if (atEnd.length > 0) stepAt(last)
    for (const [at, {before, goes}] of [...steps].sort(([left], [right]) => right - left)) {
      const [line, dest] = [this.lines[at] as string, surePart(this.lines[at] as string)]
      if (!isFound(at)) throw new NoSurePlace(`the line ${quote(plain(line).trim())} cannot be told from one above it`)
      const after = at === last ? atEnd : []
      // What is left of a line that was only partly looked for becomes a comment.
      const rest = isSure(line) ? [] : [`;${dest}`]
      const stays = goes ? [] : after.length > 0 ? [line.replace(/;(?!GENERATE).*/, '').trim()] : undefined
      const source = stays ? [...before, ...stays, ...after, ...rest] : [...before, dest]
      this.edits.push({method: 'sectionreplace', section, dest: [dest], source})
      this.touched.add(at)
    }
  }
}

/** Edits that turn the lines of a file into others, and the lines that they leave. Each set is tried before it is given. */
export function writeEdits(lines: string[], target: string[]): {edits: ScriptEdit[]; result: string[]} {
  const writer = new EditWriter(lines)
  writer.write(target)
  const edits = writer.edits.map((edit) => ({...edit, source: edit.source.map(plain)}))
  try {
    const result = tryEdits(lines, edits)
    if (meanTheSame(result, target)) return {edits, result}
  } catch (error) {
    if (!(error instanceof Unapplied)) throw error
  }
  throw new NoSurePlace('its edits would not surely land in their places')
}
