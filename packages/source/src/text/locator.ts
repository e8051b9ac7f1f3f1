import {placeAt, type Place} from './place.ts'

/** Turns offsets in a text into places. Fastest when the offsets mostly ascend. */
export function locator(text: string, source = 0): (offset: number) => Place {
  const starts = [0]
  const lineEnd = /\r\n?|\n/g
  let line = 0
  return (offset) => {
    while ((starts.at(-1) as number) <= offset) starts.push(lineEnd.test(text) ? lineEnd.lastIndex : Infinity)
    while ((starts[line] ?? 0) > offset && line > 0) line--
    while ((starts[line + 1] ?? Infinity) <= offset) line++
    return placeAt(line + 1, offset - (starts[line] ?? 0) + 1, source)
  }
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/)
}
