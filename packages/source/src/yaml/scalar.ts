const plain = /^(?:[\w/\\.+]|-[\d.])(?:[\w ./\\@+|%()=^*-]*[\w./\\@+%)-])?$/
const unprintable = /[\0-\x1f\x7f-\xa0\u2028\u2029\ufeff\ufffe\uffff]|\p{Cs}/u

export function quotedYaml(text: string): string {
  if (!unprintable.test(text)) return `'${text.replaceAll("'", "''")}'`
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(text).replace(new RegExp(unprintable, 'gu'), escape)
}

/** Writes a text so that it reads back the same anywhere in a YAML file, in a flow list too. */
export function yamlScalar(text: string): string {
  return plain.test(text) && !text.startsWith('...') ? text : quotedYaml(text)
}

export function yamlComment(text: string): string {
  return `#${text
    .replace(/[\xa0\t]/g, ' ')
    .replace(new RegExp(unprintable, 'gu'), '?')
    .trimEnd()}`
}
