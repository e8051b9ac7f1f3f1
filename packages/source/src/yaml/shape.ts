import {quote} from '../diagnostics/diagnostic.ts'
import {didYouMean} from '../text/nearest.ts'
import type {Place} from '../text/place.ts'
import {isBlank, type YamlNode, type YamlPair} from './tree.ts'

export type Complain = (place: Place, text: string, fix?: string) => undefined

/** Reads a value out of a YAML node, or complains at the place that is wrong and gives nothing. */
export type Shape<Value> = (node: YamlNode, complain: Complain) => Value | undefined

type ValuesOf<Shapes> = {[Key in keyof Shapes]?: Shapes[Key] extends Shape<infer Value> ? Value : never}

export interface Placed<Value> {
  value: Value
  place: Place
}

const text: Shape<string> = (node, complain) =>
  node.kind === 'scalar' && node.text !== '' ? node.text : complain(node.place, 'One value is needed here.')

function matching(pattern: RegExp, wanted: string): Shape<string> {
  return (node, complain) => {
    const value = text(node, complain)
    return value === undefined || pattern.test(value)
      ? value
      : complain(node.place, `${quote(value)} is not ${wanted}.`)
  }
}

function integer(min: number, max: number): Shape<number> {
  return (node, complain) => {
    const value = text(node, complain)
    if (value === undefined) return undefined
    if (/^\d+$/.test(value) && Number(value) >= min && Number(value) <= max) return Number(value)
    return complain(node.place, `${quote(value)} is not a whole number from ${min} to ${max}.`)
  }
}

function choose<Choice extends string>(
  typed: string,
  choices: readonly Choice[],
  place: Place,
  complain: Complain,
): Choice | undefined {
  const listed = choices.length > 20 ? undefined : `Use one of: ${choices.join(', ')}.`
  return (
    choices.find((choice) => choice.toLowerCase() === typed.toLowerCase()) ??
    complain(place, `${quote(typed)} is not known here.`, didYouMean(typed, choices) ?? listed)
  )
}

function oneOf<Choice extends string>(choices: readonly Choice[]): Shape<Choice> {
  return (node, complain) => {
    const value = text(node, complain)
    return value === undefined ? undefined : choose(value, choices, node.place, complain)
  }
}

/** A list; a lone value counts as a list of one. */
function listOf<Item>(item: Shape<Item>): Shape<Item[]> {
  return (node, complain) => {
    const items = node.kind === 'list' ? node.items : isBlank(node) ? [] : [node]
    return items.map((each) => item(each, complain)).filter((each) => each !== undefined)
  }
}

const pairs: Shape<YamlPair[]> = (node, complain) => {
  if (node.kind === 'map') return node.pairs
  return isBlank(node) ? [] : complain(node.place, 'Lines of the form `key: value` are needed here.')
}

function mapOf<Value>(value: Shape<Value>, key: Shape<string> = text): Shape<Record<string, Value>> {
  return (node, complain) => {
    const entries = pairs(node, complain)?.map((pair) => [key(pair.key, complain), value(pair.value, complain)])
    return (
      entries && (Object.fromEntries(entries.filter((entry) => !entry.includes(undefined))) as Record<string, Value>)
    )
  }
}

function fields<Shapes extends Record<string, Shape<unknown>>>(
  shapes: Shapes,
  required: readonly (keyof Shapes & string)[] = [],
): Shape<ValuesOf<Shapes>> {
  return (node, complain) => {
    const given = pairs(node, complain)
    if (!given) return undefined
    const values: Record<string, unknown> = {}
    let misspelt = false
    for (const {key, value} of given) {
      const name = choose(key.text, Object.keys(shapes), key.place, complain)
      if (name === undefined) misspelt = true
      else values[name] = shapes[name]?.(value, complain)
    }
    for (const name of misspelt ? [] : required) {
      if (!(name in values)) complain(node.place, `\`${name}\` is missing.`, `Add \`${name}: …\`.`)
    }
    return values as ValuesOf<Shapes>
  }
}

function placed<Value>(inner: Shape<Value>): Shape<Placed<Value>> {
  return (node, complain) => {
    const value = inner(node, complain)
    return value === undefined ? undefined : {value, place: node.place}
  }
}

const anything: Shape<YamlNode> = (node) => node

export const shape = {anything, fields, integer, listOf, mapOf, matching, oneOf, pairs, placed, text}
