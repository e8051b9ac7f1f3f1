/** A stretch of a document, by offsets in UTF-16 units. Quotes are not part of it. */
export interface Word {
  text: string
  start: number
  end: number
  /** In YAML, without its `!`. */
  tag?: string | undefined
}

export interface Line {
  key: Word
  values: Word[]
}

/** A section with its entries, as INI text or YAML has it. */
export interface Block {
  /**
   * An `item` of a `.ini.yaml` is a section, unless its name turns out to be a `verb` of a patch. A `selector` finds
   * sections, and `steps` are what an edit or a copy does to them.
   */
  role: 'section' | 'item' | 'verb' | 'selector' | 'steps'
  name: Word
  lines: Line[]
  end: number
  /** The file that a selector looks in, if that is another. */
  from?: string | undefined
  /** That of the steps. */
  selector?: Block
}

/** Gives the blocks that lie in a stretch of a text, which may be half typed. It reads little else. */
export type BlockReader = (text: string, from?: number, to?: number) => Block[]

export type Cursor = {word: Word; block: Block} & ({on: 'name' | 'key'} | {on: 'value'; line: Line; index: number})

export const touches = ({start, end}: Word, offset: number): boolean => start <= offset && offset <= end

export function cursorIn(blocks: Block[], offset: number): Cursor | undefined {
  for (const block of blocks) {
    if (block.role !== 'steps' && touches(block.name, offset)) return {on: 'name', word: block.name, block}
    for (const line of block.lines) {
      if (touches(line.key, offset)) return {on: 'key', word: line.key, block}
      const index = line.values.findIndex((value) => touches(value, offset))
      if (index >= 0) return {on: 'value', word: line.values[index] as Word, block, line, index}
    }
  }
  return undefined
}

export function firstValue({lines}: Block, key: string): Word | undefined {
  return lines.find((line) => line.key.text.toLowerCase() === key)?.values[0]
}

export function lineStart(text: string, offset: number): number {
  let start = Math.min(offset, text.length)
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--
  return start
}

export function lineEnd(text: string, offset: number): number {
  let end = offset
  while (end < text.length && text[end] !== '\n' && text[end] !== '\r') end++
  return end
}

/** Widens a stretch both ways to the nearest lines that start with `opener`, which must be sticky. */
export function widened(text: string, from: number, to: number, opener: RegExp): [start: number, end: number] {
  const opensAt = (offset: number): boolean => ((opener.lastIndex = offset), opener.test(text))
  let start = lineStart(text, from)
  while (start > 0 && !opensAt(start)) start = lineStart(text, start - 1)
  let end = lineEnd(text, to) + 1
  while (end < text.length && !opensAt(end)) end = lineEnd(text, end) + 1
  return [start, Math.min(end, text.length)]
}

/** Without the spaces around it. */
export function wordOf(text: string, start: number): Word {
  const trimmed = text.trim()
  const at = start + text.length - text.trimStart().length
  return {text: trimmed, start: at, end: at + trimmed.length}
}
