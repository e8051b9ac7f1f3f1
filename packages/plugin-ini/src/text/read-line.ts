/** The name in a header line. A `;` inside the brackets is part of the name, and the `]` may be missing. */
export function readHeader(line: string): string {
  const start = line.indexOf('[') + 1
  const close = line.indexOf(']', start)
  const comment = line.indexOf(';', start + 1)
  return line.slice(start, close >= 0 ? close : comment >= 0 ? comment : undefined).trim()
}

const [space, comma, semicolon, equalsSign] = [0x20, 0x2c, 0x3b, 0x3d]

const isPlain = (code: number): boolean => code > space && code < 0x7f

/** Makes one string, where `slice` and `trim` would make two. */
function trimmed(line: string, from: number, to: number): string {
  let start = from
  let end = to
  while (start < end && line.charCodeAt(start) === space) start++
  for (let code; end > start && ((code = line.charCodeAt(end - 1)) === space || code === 0x0a || code === 0x0d);) end--
  if (start === end) return ''
  const text = line.slice(start, end)
  return isPlain(line.charCodeAt(start)) && isPlain(line.charCodeAt(end - 1)) ? text : text.trim()
}

const recentKeys = Array.from({length: 1024}, () => ({written: new Uint16Array(), key: ''}))

/** A file has few keys, each many times. As one string, a key takes no room, and a map has to hash it only once. */
function keyBefore(line: string, equals: number, hash: number): string {
  const recent = recentKeys[hash & 1023] as (typeof recentKeys)[number]
  let same = recent.written.length === equals ? 0 : -1
  while (same >= 0 && same < equals && recent.written[same] === line.charCodeAt(same)) same++
  if (same === equals) return recent.key
  if (equals > 64) return line.slice(0, equals).trim()
  recent.written = Uint16Array.from({length: equals}, (_, index) => line.charCodeAt(index))
  // A slice would hold on to its whole file.
  return (recent.key = String.fromCharCode(...recent.written).trim())
}

/** There is no quoting and no escaping: `;` always starts a comment, and `,` always parts values. */
export function readEntry(line: string): {key: string; values: string[]} {
  const {length} = line
  let equals = 0
  let hash = 0
  for (let code; equals < length && (code = line.charCodeAt(equals)) !== equalsSign; equals++) {
    if (code === semicolon) return {key: line.slice(0, equals).trim(), values: []}
    hash = (Math.imul(hash, 31) + code) | 0
  }
  if (equals === length) return {key: line.trim(), values: []}
  const key = keyBefore(line, equals, hash)
  let count = 1
  let end = equals + 1
  for (let code; end < length && (code = line.charCodeAt(end)) !== semicolon; end++) if (code === comma) count++
  // An array that is pushed to takes room for seventeen.
  const values = new Array<string>(count)
  for (let index = 0, start = equals + 1; index < count; index++) {
    let stop = index === count - 1 ? end : start
    while (stop < end && line.charCodeAt(stop) !== comma) stop++
    values[index] = trimmed(line, start, stop)
    start = stop + 1
  }
  return {key, values: count === 1 && values[0] === '' ? [] : values}
}

/** The comment at the end of a line, with its `;` and the spaces before it. */
export function trailingComment(line: string): string {
  const from = /^\s*\[[^\]]*\]/.exec(line)?.[0].length ?? 0
  const start = line.indexOf(';', from)
  return start < 0 ? '' : line.slice(line.slice(0, start).trimEnd().length).trimEnd()
}
