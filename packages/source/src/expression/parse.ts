import jsep from 'jsep'
import type {Terms} from './terms.ts'
import {BadExpression} from './value.ts'

/** Not the parser's own type, whose declarations do not compile in a plugin that is an ES module. */
export interface Expression {
  type: string
  [part: string]: unknown
}

/** It also keeps the parser's recursion well within the stack. */
const longest = 2000

export const notAnExpression = (): BadExpression =>
  new BadExpression('This is no expression.', 'It may have numbers, names, texts in quotes, + - * / and comparisons.')

export function parseExpression(text: string): Expression {
  if (text.length > longest) throw new BadExpression('An expression may have at most 2,000 characters.')
  try {
    return jsep(text)
  } catch (error) {
    const fix = /[^=!<>]=[^=]/.test(text) ? 'To compare, write `==`.' : undefined
    throw new BadExpression(`This expression cannot be read: ${(error as {description?: string}).description}.`, fix)
  }
}

/** `guns.damage` is one name. */
export function nameOf(node: Expression): string {
  const {type, name, computed, object, property} = node as jsep.MemberExpression | {[key: string]: undefined}
  if (node.type === 'Identifier') return String(name).toLowerCase()
  if (type !== 'MemberExpression' || computed || !object || !property) throw notAnExpression()
  return `${nameOf(object)}.${nameOf(property)}`
}

/** The games' paths are full of backslashes, so one is special only before a quote or another. */
export function textOf({raw}: {raw: string}): string {
  return raw.slice(1, -1).replace(/\\(['"\\])/g, '$1')
}

const isName = ({type, computed}: Expression): boolean =>
  type === 'Identifier' || (type === 'MemberExpression' && !computed)

export function termsOf(root: Expression): Terms {
  const terms: Terms = {names: [], comparisons: [], files: []}
  function compare(name: Expression, other: Expression): void {
    if (!isName(name) || other.type !== 'Literal' || typeof other.value === 'boolean') return
    const literal = other as jsep.Literal
    terms.comparisons.push([nameOf(name), typeof literal.value === 'string' ? textOf(literal) : literal.raw])
  }
  function visit(expression: Expression): void {
    const node = expression as jsep.CoreExpression
    if (isName(node)) terms.names.push(nameOf(node))
    else if (node.type === 'MemberExpression') [node.object, node.property].forEach(visit)
    else if (node.type === 'CallExpression') {
      node.arguments.forEach(visit)
      const file = node.arguments[3] as jsep.Literal | undefined
      if (typeof file?.value === 'string' && nameOf(node.callee) === 'value') terms.files.push(textOf(file))
    } else if (node.type === 'ConditionalExpression') [node.test, node.consequent, node.alternate].forEach(visit)
    else if (node.type === 'UnaryExpression') visit(node.argument)
    else if (node.type === 'BinaryExpression') {
      ;[node.left, node.right].forEach(visit)
      if (node.operator !== '==' && node.operator !== '!=') return
      compare(node.left, node.right)
      compare(node.right, node.left)
    }
  }
  visit(root)
  return terms
}
