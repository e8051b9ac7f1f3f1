import {quote, type Diagnostic} from '../diagnostics/diagnostic.ts'
import {quotedYaml} from './scalar.ts'
import type {YamlNode, YamlScalar} from './tree.ts'

const isProse = ({tag}: YamlScalar, isAllText: boolean): boolean => isAllText || /^(name|card|rdl)$/.test(tag ?? '')

const inQuotes = (text: string): string => `Put it between quotes: ${quotedYaml(text)}.`

/** `rest` is what follows a plain scalar on its line. YAML takes ` #4` for a comment. */
export function cutAtHash(node: YamlScalar, rest: string, isAllText: boolean): Diagnostic | undefined {
  if (!/^ #\d/.test(rest) || !isProse(node, isAllText)) return undefined
  const text = `A \`#\` starts a comment, so this text is only ${quote(node.text)}.`
  return {
    rule: 'unclear-meaning',
    severity: 'warning',
    place: node.place,
    text,
    fix: inQuotes(node.text + rest.trimEnd()),
  }
}

/** Inside {…} or […] a comma ends a value. `next` follows that comma, and is a key with no colon, or an item. */
export function cutAtComma(
  value: YamlNode,
  next: YamlNode,
  isKey: boolean,
  isAllText: boolean,
): Diagnostic | undefined {
  if (value.kind !== 'scalar' || next.kind !== 'scalar' || value.quoted || next.quoted) return undefined
  // An expression that is cut so has a message of its own.
  if (next.tag !== undefined || value.text === '' || /\$\([^)]*$/.test(value.text)) return undefined
  const isText = isProse(value, isAllText && isKey)
  const mayBeMeant = isText ? /^([a-z_]\w*|[-+.\d$].*)$/.test(next.text) : /^[a-z_]\w*$/i.test(next.text)
  if (isKey ? mayBeMeant && !isText : !isText || /^[-+.\d$]/.test(next.text)) return undefined
  const whole = `${value.text}, ${next.text}`
  return {
    ...(mayBeMeant && !/^\d/.test(next.text)
      ? {rule: 'unclear-meaning', severity: 'warning'}
      : {rule: 'yaml-syntax', severity: 'error'}),
    place: value.place,
    text: `Inside brackets a comma ends a value, so ${quote(whole)} is read as two things.`,
    fix: isText ? inQuotes(whole) : `For several values, write a list: [${whole}]. Put a text between quotes.`,
  }
}
