import {placeAt, type Place} from './place.ts'

/** Longer than a string can be. `Infinity` would turn every place into a float. */
const pastAnyEnd = 0x3fffffff

/** Turns offsets in a text into places. Fastest when the offsets mostly ascend. */
export function locator(text: string, source = 0): (offset: number) => Place {
  const starts = [0]
  const lineEnd = /\r\n?|\n/g
  let line = 0
  return (offset) => {
    while ((starts[starts.length - 1] as number) <= offset)
      starts.push(lineEnd.test(text) ? lineEnd.lastIndex : pastAnyEnd)
    while ((starts[line] as number) > offset && line > 0) line--
    while ((starts[line + 1] as number) <= offset) line++
    return placeAt(line + 1, offset - (starts[line] as number) + 1, source)
  }
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/)
}
