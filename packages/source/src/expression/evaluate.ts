import Fraction from 'fraction.js'
import type jsep from 'jsep'
import {once} from '../collections.ts'
import {quote} from '../diagnostics/diagnostic.ts'
import {didYouMean} from '../text/nearest.ts'
import {numericFunctions, operators} from './arithmetic.ts'
import {nameOf, notAnExpression, parseExpression, termsOf, textOf, type Expression} from './parse.ts'
import type {Scope} from './scope.ts'
import {noTerms, type Terms} from './terms.ts'
import {asNumber, BadExpression, CommaCell, toFloat, tooLarge, truthOf, written, type Value} from './value.ts'

/** Thrown by a scope for a name that it has, and cannot give one meaning to. */
export class UnclearName extends BadExpression {}

/** Any word but the usual ones counts as true, so `n` or `FALSCH` would do the opposite of what it says. */
export function isTrue(value: Value, scope: Scope): boolean {
  const truth = truthOf(value)
  if (truth === undefined)
    scope.doubt?.(`${quote(written(value))} counts as true.`, 'Compare it with `==`, or write `yes` or `no`.')
  return truth ?? true
}

interface Callable {
  takes: [least: number, most: number]
  /** An argument is worked out only if it is asked for. */
  call(argument: (index: number) => Value, nodes: Expression[], scope: Scope): Value
}

function has(name: string, scope: Scope): boolean {
  try {
    return !!scope.get(name)?.some((each) => each !== '')
  } catch (error) {
    if (error instanceof UnclearName) return true
    throw error
  }
}

function elsewhere(nodes: Expression[], scope: Scope): readonly Value[] {
  if (!scope.elsewhere) throw new BadExpression('No section can be read here.')
  const [section = '', nickname = '', key = '', file] = nodes.map((node) => written(evaluate(node, scope)))
  return scope.elsewhere(section, nickname, key, file)
}

const functions: Record<string, Callable> = {
  ...Object.fromEntries(
    Object.entries(numericFunctions).map(([name, [least, most, work]]): [string, Callable] => [
      name,
      {takes: [least, most], call: (argument, nodes) => work(...nodes.map((_, index) => asNumber(argument(index))))},
    ]),
  ),
  if: {takes: [3, 3], call: (argument, _, scope) => argument(isTrue(argument(0), scope) ? 1 : 2)},
  has: {takes: [1, 1], call: (_, [name], scope) => has(nameOf(name as Expression), scope)},
  value: {
    takes: [3, 4],
    call(_, nodes, scope) {
      const values = elsewhere(nodes, scope)
      return values.length === 1 ? (values[0] as Value) : values.join(', ')
    },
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

const holds = (node: Expression, scope: Scope): boolean => isTrue(evaluate(node, scope), scope)

function binary({operator, left, right}: jsep.BinaryExpression, scope: Scope): Value {
  if (operator === '&&') return holds(left, scope) && holds(right, scope)
  if (operator === '||') return holds(left, scope) || holds(right, scope)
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
  const {callee, arguments: nodes} = node.object as Partial<jsep.CallExpression>
  const isElsewhere = callee && nodes && nameOf(callee) === 'value'
  const [name, index] = [isElsewhere ? 'value' : nameOf(node.object), toFloat(asNumber(evaluate(node.property, scope)))]
  const values = (isElsewhere ? elsewhere(nodes, scope) : valuesOf(name, scope)).flatMap((each) =>
    each instanceof CommaCell ? each.items : each,
  )
  const value = values[index]
  if (value !== undefined) return value
  throw new BadExpression(`${quote(name)} has no value ${index}: they count from 0 to ${values.length - 1}.`)
}

function evaluate(expression: Expression, scope: Scope): Value {
  const node = expression as jsep.CoreExpression
  if (node.type === 'Literal' && node.value !== null)
    return typeof node.value === 'boolean'
      ? node.value
      : typeof node.value === 'string'
        ? textOf(node)
        : asNumber(node.raw)
  if (node.type === 'Identifier') return onlyValue(nameOf(node), scope)
  if (node.type === 'MemberExpression') return member(node, scope)
  if (node.type === 'CallExpression') return call(node, scope)
  if (node.type === 'BinaryExpression') return binary(node, scope)
  if (node.type === 'ConditionalExpression')
    return evaluate(holds(node.test, scope) ? node.consequent : node.alternate, scope)
  if (node.type !== 'UnaryExpression' || node.operator === '~') throw notAnExpression()
  if (node.operator === '!') return !holds(node.argument, scope)
  return asNumber(evaluate(node.argument, scope)).mul(node.operator === '-' ? -1 : 1)
}

export interface CompiledExpression {
  /** It throws what is wrong with the text, too. */
  evaluate(scope: Scope): Value
  /** None, if the text cannot be read. */
  terms(): Terms
}

const largest = 10n ** 21n

/** Parses once, when it is first needed. */
export function compileExpression(text: string): CompiledExpression {
  const parse = once(() => parseExpression(text))
  const name = text.trim().toLowerCase()
  return {
    evaluate(scope) {
      // A column's name need not be a word.
      const values = scope.get(name)
      if (values) return values.length === 1 ? (values[0] as Value) : values.join(', ')
      if (parse().type === 'Compound' && /^[\p{L}\d_ ]+$/u.test(name)) valuesOf(name, scope)
      const value = evaluate(parse(), scope)
      if (value instanceof Fraction && value.n >= value.d * largest) throw tooLarge()
      return value
    },
    terms: once(() => {
      try {
        return termsOf(parse())
      } catch (error) {
        if (error instanceof BadExpression) return noTerms
        throw error
      }
    }),
  }
}
