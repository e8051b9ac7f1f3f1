import path from 'node:path'
import {
  didYouMean,
  Fault,
  parseCondition,
  quote,
  sameName,
  shape,
  type Evaluator,
  type Shape,
  type YamlScalar,
} from '@modwright/source/internal'
import {findIgnoringCase, isWithin, realPath} from '../disk/paths.ts'
import {statOf} from '../disk/stamp.ts'
import type {Var} from '../game/settings.ts'

const nameShape = shape.matching(/^[a-z_]\w*$/i, 'a name of letters, digits and underscores')

/** A list of values, or a map of each to what players call it. */
const choicesShape: Shape<Var['choices']> = (node, complain) =>
  node.kind === 'map'
    ? Object.entries(shape.mapOf(shape.text)(node, complain) ?? {})
    : shape
        .listOf(shape.text)(node, complain)
        ?.map((value) => [value, value])

const longForm = shape.fields({title: shape.text, choices: choicesShape, default: shape.placed(shape.text)})

const varShape: Shape<Var> = (node, complain) => {
  if (node.kind === 'scalar') return {value: node.text}
  const {title, choices, default: given} = longForm(node, complain) ?? {}
  const values = choices?.map(([value]) => value)
  const value = given?.value ?? values?.[0]
  if (value === undefined) return complain(node.place, 'A var needs a `default` or `choices`.')
  const chosen = values ? values.find((each) => sameName(each, value)) : value
  if (chosen !== undefined) return {title, choices, value: chosen}
  return complain(given?.place ?? 0, `${quote(value)} is none of the choices.`, `Use one of: ${values?.join(', ')}.`)
}

export const varsShape = shape.mapOf(varShape, nameShape)

/** The value of each var, with those of `--set` in the place of the defaults. */
export function valuesOfVars(vars: Record<string, Var>, set: Record<string, string> = {}): Record<string, string> {
  const values = new Map(Object.entries(vars).map(([name, {value}]) => [name, value]))
  for (const [typed, value] of Object.entries(set)) {
    const name = [...values.keys()].find((each) => sameName(each, typed))
    if (name === undefined)
      throw new Fault(
        `mod.yaml has no var ${quote(typed)}. ${didYouMean(typed, values.keys()) ?? 'List it under `vars:`.'}`,
      )
    const choices = vars[name]?.choices?.map(([each]) => each)
    const chosen = choices ? choices.find((each) => sameName(each, value)) : value
    if (chosen === undefined)
      throw new Fault(`${quote(name)} cannot be ${quote(value)}. Use one of: ${choices?.join(', ')}.`)
    values.set(name, chosen)
  }
  return Object.fromEntries(values)
}

export function choicesOfVars(vars: Record<string, Var>): Record<string, string[]> {
  return Object.fromEntries(
    Object.entries(vars).flatMap(([name, {choices}]) => (choices ? [[name, choices.map(([value]) => value)]] : [])),
  )
}

export const conditionShape: Shape<YamlScalar> = (node, complain) =>
  node.kind === 'scalar' ? node : complain(node.place, 'One expression is needed here.')

/** The folders under `overlays:` whose expressions hold. */
export function activeOverlays(root: string, overlays: Record<string, YamlScalar>, evaluator: Evaluator): string[] {
  return Object.entries(overlays).flatMap(([name, node]) => {
    const {place} = node
    const folder = findIgnoringCase(path.resolve(root, name.replaceAll('\\', '/')))
    if (!folder || !statOf(folder)?.isDirectory() || !isWithin(realPath(root), realPath(folder))) {
      evaluator.fault(place, `The project has no folder ${quote(name)}.`)
      return []
    }
    const condition = parseCondition(node)
    const holds = evaluator.holds(condition, undefined, () => place)
    evaluator.vet(condition, new Set(), () => place)
    return holds ? folder : []
  })
}
