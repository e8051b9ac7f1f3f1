import {lineEnd, lineStart, wordOf, type Word} from './block.ts'

/** The cell of a CSV file that an offset is in, and its column from 0. */
export function cellAt(text: string, offset: number): {word: Word; column: number} {
  const header = /^.*[;\t,].*/m.exec(text)?.[0] ?? ''
  const delimiter = [';', '\t'].find((each) => header.includes(each)) ?? ','
  const end = lineEnd(text, offset)
  let [start, column, isQuoted] = [lineStart(text, offset), 0, false]
  let at = start
  for (; at < end; at++) {
    if (text[at] === '"') isQuoted = !isQuoted
    if (isQuoted || text[at] !== delimiter) continue
    if (at >= offset) break
    ;[start, column] = [at + 1, column + 1]
  }
  const word = wordOf(text.slice(start, at).replaceAll('"', ' '), start)
  return {word: word.text === '' ? {text: '', start: offset, end: offset} : word, column}
}
