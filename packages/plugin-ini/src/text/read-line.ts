/** The name in a header line. A `;` inside the brackets is part of the name, and the `]` may be missing. */
export function readHeader(line: string): string {
  const start = line.indexOf('[') + 1
  const close = line.indexOf(']', start)
  const comment = line.indexOf(';', start + 1)
  return line.slice(start, close >= 0 ? close : comment >= 0 ? comment : undefined).trim()
}

/** Makes one string, where `slice` and `trim` would make two. */
function trimmed(line: string, from: number, to: number): string {
  let start = from
  let end = to
  while (start < end && line.charCodeAt(start) === 0x20) start++
  for (let code; end > start && ((code = line.charCodeAt(end - 1)) === 0x20 || code === 0x0a || code === 0x0d);) end--
  const isPlain = (code: number): boolean => code > 0x20 && code < 0x7f
  const text = line.slice(start, end)
  return isPlain(line.charCodeAt(start)) && isPlain(line.charCodeAt(end - 1)) ? text : text.trim()
}

const recentKeys = new Array<[written: string, key: string] | undefined>(1024)

/** A file has few keys, each many times. As one string, a key takes no room, and a map has to hash it only once. */
function keyBefore(line: string, equals: number): string {
  const slot =
    (equals * 61 +
      line.charCodeAt(0) * 7 +
      line.charCodeAt(equals >> 1) * 29 +
      (line.charCodeAt(equals - 2) || 0) * 131) &
    1023
  const recent = recentKeys[slot]
  if (recent?.[0].length === equals && line.startsWith(recent[0])) return recent[1]
  // A slice would hold on to its whole file.
  const written = line.slice(0, equals).split('').join('')
  return (recentKeys[slot] = [written, written.trim()])[1]
}

/** There is no quoting and no escaping: `;` always starts a comment, and `,` always parts values. */
export function readEntry(line: string): {key: string; values: string[]} {
  const comment = line.indexOf(';')
  const end = comment < 0 ? line.length : comment
  const equals = line.indexOf('=')
  if (equals < 0 || equals > end) return {key: line.slice(0, end).trim(), values: []}
  const key = keyBefore(line, equals)
  let comma = line.indexOf(',', equals)
  if (comma < 0 || comma > end) {
    const only = trimmed(line, equals + 1, end)
    return {key, values: only === '' ? [] : [only]}
  }
  let count = 1
  for (let at = comma; at >= 0 && at < end; at = line.indexOf(',', at + 1)) count++
  // An array that is pushed to takes room for seventeen.
  const values = new Array<string>(count)
  for (let index = 0, start = equals + 1; index < count; index++, start = comma + 1) {
    comma = index === count - 1 ? end : line.indexOf(',', start)
    values[index] = trimmed(line, start, comma)
  }
  return {key, values}
}

/** The comment at the end of a line, with its `;` and the spaces before it. */
export function trailingComment(line: string): string {
  const from = /^\s*\[[^\]]*\]/.exec(line)?.[0].length ?? 0
  const start = line.indexOf(';', from)
  return start < 0 ? '' : line.slice(line.slice(0, start).trimEnd().length).trimEnd()
}
