/** Writes a text so that it reads back the same anywhere in a YAML file, in a flow list too. */
export function yamlScalar(text: string): string {
  if (/^\w(?:[\w ./\\@-]*[\w.-])?$/.test(text)) return text
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(text).replace(/[\x7f-\xa0\u2028\u2029\ufeff\ufffe\uffff]/g, escape)
}
