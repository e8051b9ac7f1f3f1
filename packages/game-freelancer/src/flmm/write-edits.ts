import {quote, remember} from '@modwright/source/internal'
import {diffArrays} from 'diff'
import {applyEdit, type Instruction} from './apply-edit.ts'
import {saysSomething, normal, sectionRanges, Unapplied} from './find-lines.ts'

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
  const [first, second] = [left.filter(saysSomething), right.filter(saysSomething)]
  return first.length === second.length && first.every((line, index) => isSameLine(line, second[index] as string))
}

export function asInstruction({method, section, dest, source}: ScriptEdit): Instruction {
  return {attributes: new Map([['method', method]]), section, pairs: [{dest, source}]}
}

/** Works from the end of a file to its start, so that what stands before a place is still as the manager finds it. */
class EditWriter {
  readonly edits: ScriptEdit[] = []
  private readonly blocks: Block[]
  /** The blocks in which the text of a header stands. */
  private readonly byHeader = new Map<string, Block[]>()

  /** A block's lines as one text, in lower case. */
  private readonly texts = new Map<Block, string>()

  constructor(private readonly lines: string[]) {
    this.blocks = blocksOf(lines)
  }

  write(target: string[]): void {
    const wanted = blocksOf(target).map(({header, entries}) => [header, ...entries].map((at) => target[at] as string))
    const present = this.blocks.map(({header, entries}) => [header, ...entries].map((at) => this.lines[at] as string))
    const namingLine = (block: string[]): string => block.find((line) => /^\s*nickname\b/i.test(line)) ?? block[1] ?? ''
    const identity = (block: string[]): string =>
      meaning(block[0] ?? '') +
      meaning(namingLine(block)).replace(/^(?!nickname|base|group|affiliation|path)(.*?)=.*/, '$1')
    const identities = new Map<string[], string>()
    const known = (block: string[]): string => remember(identities, block, () => identity(block))
    const comparator = (left: string[], right: string[]): boolean =>
      (left[0] === right[0] && namingLine(left) === namingLine(right)) || known(left) === known(right)
    const parts = diffArrays(present, wanted, {comparator, maxEditLength: 5000})
    if (!parts || parts.some(({removed}) => removed)) throw new NoSurePlace('it removes or renames a section')
    let [old, now] = [present.length, wanted.length]
    for (const {added, count} of parts.toReversed()) {
      if (added)
        this.insert(
          wanted.slice((now -= count), now + count).flatMap((block) => [...block, '']),
          old,
        )
      else for (let left = count; left > 0; left--) this.change(--old, (wanted[--now] ?? []).slice(1))
    }
  }

  /** Whether no text before a line could be taken for it. */
  private isFirst(texts: string[], at: number, from = 0): boolean {
    const wanted = texts.map((text) => text.toLowerCase())
    const has = (line = '', text = ''): boolean => line.length >= text.length && line.toLowerCase().includes(text)
    for (let start = from; start < at; start++) {
      if (!has(this.lines[start], wanted[0])) continue
      if (wanted.every((text, index) => has(this.lines[start + index], text))) return false
    }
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

  private textOf(block: Block): string {
    const lines = (): string[] => [block.header, ...block.entries].map((at) => this.lines[at] as string)
    return this.texts.get(block) ?? remember(this.texts, block, () => lines().join('\n').toLowerCase())
  }

  /** A header, and as few of the lines that stay as tell the section from all before it. */
  private selectorOf(index: number, changed: Set<number>): string[] {
    const {header, entries} = this.blocks[index] as Block
    const having = (blocks: Block[], text: string): Block[] => {
      const wanted = text.toLowerCase()
      return blocks.filter((block) => this.textOf(block).includes(wanted))
    }
    const selector = [surePart(this.lines[header] as string)]
    const alike = remember(this.byHeader, selector[0] as string, () => having(this.blocks, selector[0] as string))
    let rivals = alike.filter((block) => block.header < header)
    const lines = entries
      .filter((at) => !changed.has(at))
      .map((at) => this.lines[at] as string)
      .filter(isSure)
    for (const line of [...lines.filter((each) => /^\s*nickname\b/i.test(each)), ...lines]) {
      if (rivals.length === 0 && !/^\s*nickname\b/i.test(line)) break
      const fewer = having(rivals, line.trim())
      // Another mod may put a section before this one, so a nickname is given even where it is not needed.
      if (fewer.length < rivals.length || (selector.length === 1 && /^\s*nickname\b/i.test(line)))
        selector.push(line.trim())
      rivals = fewer
    }
    if (rivals.length > 0) throw new NoSurePlace(`nothing tells a ${selector[0]} from the ones above it`)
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
    const result = edits.reduce((text, edit) => applyEdit(text, asInstruction(edit)), lines)
    if (meanTheSame(result, target)) return {edits, result}
  } catch (error) {
    if (!(error instanceof Unapplied)) throw error
  }
  throw new NoSurePlace('its edits would not surely land in their places')
}
