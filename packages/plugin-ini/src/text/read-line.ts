/** The name in a header line. A `;` inside the brackets is part of the name, and the `]` may be missing. */
export function readHeader(line: string): string {
  const start = line.indexOf('[') + 1
  const close = line.indexOf(']', start)
  const comment = line.indexOf(';', start + 1)
  return line.slice(start, close >= 0 ? close : comment >= 0 ? comment : undefined).trim()
}

/** There is no quoting and no escaping: `;` always starts a comment, and `,` always parts values. */
export function readEntry(line: string): {key: string; values: string[]} {
  const comment = line.indexOf(';')
  const end = comment < 0 ? line.length : comment
  const equals = line.indexOf('=')
  if (equals < 0 || equals > end) return {key: line.slice(0, end).trim(), values: []}
  const key = line.slice(0, equals).trim()
  let comma = line.indexOf(',', equals)
  if (comma < 0 || comma > end) {
    const only = line.slice(equals + 1, end).trim()
    return {key, values: only === '' ? [] : [only]}
  }
  const values: string[] = []
  let start = equals + 1
  for (; comma >= 0 && comma < end; comma = line.indexOf(',', start)) {
    values.push(line.slice(start, comma).trim())
    start = comma + 1
  }
  values.push(line.slice(start, end).trim())
  // The copy has no spare room, which is most of an array that was pushed to.
  return {key, values: values.slice()}
}

/** The comment at the end of a line, with its `;` and the spaces before it. */
export function trailingComment(line: string): string {
  const from = /^\s*\[[^\]]*\]/.exec(line)?.[0].length ?? 0
  const start = line.indexOf(';', from)
  return start < 0 ? '' : line.slice(line.slice(0, start).trimEnd().length).trimEnd()
}
