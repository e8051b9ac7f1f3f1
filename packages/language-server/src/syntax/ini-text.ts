import {widened, wordOf, type Block, type BlockReader, type Line} from './block.ts'

function readLine(content: string, start: number): Line {
  const equals = content.indexOf('=')
  if (equals < 0) return {key: wordOf(content, start), values: []}
  let at = start + equals + 1
  const values = content
    .slice(equals + 1)
    .split(',')
    .map((value) => wordOf(value, (at += value.length + 1) - value.length - 1))
  return {key: wordOf(content.slice(0, equals), start), values}
}

export const iniBlocks: BlockReader = (text, from = 0, to = text.length) => {
  const [start, end] = widened(text, from, to, /[ \t]*\[/y)
  const blocks: Block[] = []
  for (const {0: line, index} of text.slice(start, end).matchAll(/[^\r\n]+/g)) {
    const [at, content = ''] = [start + index, line.split(';', 1)[0]]
    const header = /^(\s*\[)([^\]]*)/.exec(line)
    const block = blocks.at(-1)
    if (header) {
      const name = wordOf(header[2] ?? '', at + (header[1]?.length ?? 0))
      blocks.push({role: 'section', name, lines: [], end: at + line.length})
    } else if (block && content.trim() !== '') {
      block.lines.push(readLine(content, at))
      block.end = at + line.length
    }
  }
  return blocks
}
