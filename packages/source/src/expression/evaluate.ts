import jsep from 'jsep'
import {once} from '../collections.ts'
import {quote} from '../diagnostics/diagnostic.ts'
import {didYouMean} from '../text/nearest.ts'
import type {Scope} from './scope.ts'
import {areEqual, asNumber, BadExpression, isTrue, rounded, type Value} from './value.ts'

type Expression = jsep.Expression

function divisor(value: Value): number {
  if (asNumber(value) === 0) throw new BadExpression('This divides by zero.')
  return Number(value)
}

const operators: Record<string, (left: Value, right: Value) => Value> = {
  '+': (left, right) => asNumber(left) + asNumber(right),
  '-': (left, right) => asNumber(left) - asNumber(right),
  '*': (left, right) => asNumber(left) * asNumber(right),
  '**': (left, right) => asNumber(left) ** asNumber(right),
  '/': (left, right) => asNumber(left) / divisor(right),
  '%': (left, right) => asNumber(left) % divisor(right),
  '<': (left, right) => asNumber(left) < asNumber(right),
  '<=': (left, right) => asNumber(left) <= asNumber(right),
  '>': (left, right) => asNumber(left) > asNumber(right),
  '>=': (left, right) => asNumber(left) >= asNumber(right),
  '==': areEqual,
  '!=': (left, right) => !areEqual(left, right),
}

interface Callable {
  takes: [least: number, most: number]
  /** An argument is worked out only if it is asked for. */
  call(argument: (index: number) => Value, nodes: Expression[], scope: Scope): Value
}

const numeric = (least: number, most: number, work: (...numbers: number[]) => number): Callable => ({
  takes: [least, most],
  call: (argument, nodes) => work(...nodes.map((_, index) => asNumber(argument(index)))),
})

const functions: Record<string, Callable> = {
  round: numeric(1, 2, rounded),
  floor: numeric(1, 1, Math.floor),
  ceil: numeric(1, 1, Math.ceil),
  abs: numeric(1, 1, Math.abs),
  sqrt: numeric(1, 1, Math.sqrt),
  min: numeric(1, 100, Math.min),
  max: numeric(1, 100, Math.max),
  clamp: numeric(3, 3, (value, least, most) => Math.min(Math.max(value, least), most)),
  if: {takes: [3, 3], call: (argument) => argument(isTrue(argument(0)) ? 1 : 2)},
  has: {
    takes: [1, 1],
    call: (_, [name], scope) => !!scope.get(nameOf(name as Expression))?.some((each) => each !== ''),
  },
  lookup: {
    takes: [3, 4],
    call(argument, {length}, scope) {
      if (!scope.lookUp) throw new BadExpression('No table can be read here.')
      return scope.lookUp(
        String(argument(0)),
        argument(1),
        String(argument(2)),
        length > 3 ? String(argument(3)) : undefined,
      )
    },
  },
}

const notAnExpression = (): BadExpression =>
  new BadExpression('This is no expression.', 'It may have numbers, names, texts in quotes, + - * / and comparisons.')

/** `guns.damage` is one name. */
function nameOf(node: Expression): string {
  const {type, name, computed, object, property} = node as jsep.MemberExpression | {[key: string]: undefined}
  if (node.type === 'Identifier') return String(name).toLowerCase()
  if (type !== 'MemberExpression' || computed || !object || !property) throw notAnExpression()
  return `${nameOf(object)}.${nameOf(property)}`
}

function valuesOf(name: string, scope: Scope): readonly Value[] {
  const values = scope.get(name)
  if (values) return values
  const fix =
    didYouMean(name, new Set(scope.names())) ?? `If only some sections have it, add \`when: $(has(${name}))\`.`
  throw new BadExpression(`No column, key or var is named ${quote(name)}.`, fix)
}

function onlyValue(name: string, scope: Scope): Value {
  const [first = '', second] = valuesOf(name, scope)
  if (second === undefined) return first
  throw new BadExpression(`${quote(name)} has several values.`, `Pick one, as in \`${name}[0]\`.`)
}

function call({callee, arguments: nodes}: jsep.CallExpression, scope: Scope): Value {
  const name = nameOf(callee)
  const known = Object.hasOwn(functions, name) ? functions[name] : undefined
  const names = Object.keys(functions)
  if (!known)
    throw new BadExpression(
      `There is no function ${quote(name)}.`,
      didYouMean(name, names) ?? `There are ${names.join(', ')}.`,
    )
  const [least, most] = known.takes
  if (nodes.length < least || nodes.length > most)
    throw new BadExpression(
      `${quote(name)} takes ${least === most ? least : `${least} to ${most}`} values, not ${nodes.length}.`,
    )
  return known.call((index) => evaluate(nodes[index] as Expression, scope), nodes, scope)
}

function binary({operator, left, right}: jsep.BinaryExpression, scope: Scope): Value {
  if (operator === '&&') return isTrue(evaluate(left, scope)) && isTrue(evaluate(right, scope))
  if (operator === '||') return isTrue(evaluate(left, scope)) || isTrue(evaluate(right, scope))
  const operate = operators[operator]
  if (!operate)
    throw new BadExpression(
      `There is no operator ${quote(operator)}.`,
      `There are ${Object.keys(operators).join(' ')} && ||.`,
    )
  return operate(evaluate(left, scope), evaluate(right, scope))
}

function member(node: jsep.MemberExpression, scope: Scope): Value {
  if (!node.computed) return onlyValue(nameOf(node), scope)
  const [name, index] = [nameOf(node.object), asNumber(evaluate(node.property, scope))]
  const values = valuesOf(name, scope)
  const value = values[index]
  if (value !== undefined) return value
  throw new BadExpression(`${quote(name)} has no value ${index}: they count from 0 to ${values.length - 1}.`)
}

function evaluate(expression: Expression, scope: Scope): Value {
  const node = expression as jsep.CoreExpression
  if (node.type === 'Literal' && node.value !== null) return node.value as Value
  if (node.type === 'Identifier') return onlyValue(nameOf(node), scope)
  if (node.type === 'MemberExpression') return member(node, scope)
  if (node.type === 'CallExpression') return call(node, scope)
  if (node.type === 'BinaryExpression') return binary(node, scope)
  if (node.type === 'ConditionalExpression')
    return evaluate(isTrue(evaluate(node.test, scope)) ? node.consequent : node.alternate, scope)
  if (node.type !== 'UnaryExpression' || node.operator === '~') throw notAnExpression()
  const value = evaluate(node.argument, scope)
  return node.operator === '!' ? !isTrue(value) : asNumber(value) * (node.operator === '-' ? -1 : 1)
}

/** It also keeps the parser's recursion well within the stack. */
const longest = 2000

/** Parses once, and gives a function that works it out. That one throws what is wrong with the text, too. */
export function compileExpression(text: string): (scope: Scope) => Value {
  const parse = once((): Expression => {
    if (text.length > longest) throw new BadExpression('An expression may have at most 2,000 characters.')
    try {
      return jsep(text)
    } catch (error) {
      const fix = /[^=!<>]=[^=]/.test(text) ? 'To compare, write `==`.' : undefined
      throw new BadExpression(`This expression cannot be read: ${(error as {description?: string}).description}.`, fix)
    }
  })
  const name = text.trim().toLowerCase()
  return (scope) => {
    // A column's name need not be a word.
    const values = scope.get(name)
    if (values) return values.length === 1 ? (values[0] as Value) : values.join(', ')
    if (parse().type === 'Compound' && /^[\p{L}\d_ ]+$/u.test(name)) valuesOf(name, scope)
    const value = evaluate(parse(), scope)
    if (typeof value === 'number' && !(Math.abs(value) < 1e21))
      throw new BadExpression('The result is no number that a game can hold.')
    return value
  }
}
