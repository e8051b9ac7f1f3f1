import {placeAt, type Place} from './place.ts'

/** Turns offsets in a text into places. Fastest when the offsets mostly ascend. */
export function locator(text: string, source = 0): (offset: number) => Place {
  const starts = [0]
  for (const end of text.matchAll(/\r\n?|\n/g)) starts.push(end.index + end[0].length)
  let line = 0
  return (offset) => {
    while ((starts[line] ?? 0) > offset && line > 0) line--
    while ((starts[line + 1] ?? Infinity) <= offset) line++
    return placeAt(line + 1, offset - (starts[line] ?? 0) + 1, source)
  }
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/)
}
