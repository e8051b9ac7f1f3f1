import {withoutExpressions} from '../expression/template.ts'
import type {Place} from '../text/place.ts'
import type {YamlNode} from './tree.ts'

export interface WrittenScalar {
  text: string
  tag?: string | undefined
  /** Its text is an expression. In any other, `$(` is just that. */
  isFormula?: boolean | undefined
  /** It is as an author has typed it, with expressions that wait for their section. */
  isTemplate?: boolean | undefined
  /** The row of a table, for a card or a template. */
  cells?: Record<string, string[]> | undefined
  /** Which of its writer's places it comes from, if not the first. */
  spot?: number | undefined
}

/** YAML that a program has written, as JSON. */
export type Written = string | WrittenScalar | Written[] | {pairs: [key: string, value: Written][]}

/** The tag of a card whose expressions are worked out when its section is finished. Nobody can type it. */
export const lateCard = 'late card'

export function yamlOf(written: Written, placeOf: (spot: number) => Place): YamlNode {
  if (Array.isArray(written))
    return {kind: 'list', flow: true, place: placeOf(0), items: written.map((item) => yamlOf(item, placeOf))}
  if (typeof written === 'object' && 'pairs' in written) {
    const place = placeOf(0)
    const pairs = written.pairs.map(([key, value]) => ({
      key: {kind: 'scalar' as const, text: withoutExpressions(key), quoted: false, place: placeOf(0)},
      value: yamlOf(value, placeOf),
    }))
    return {kind: 'map', place, pairs}
  }
  const {
    text,
    tag,
    isFormula,
    isTemplate,
    cells,
    spot = 0,
  }: WrittenScalar = typeof written === 'string' ? {text: written} : written
  const scalar = {kind: 'scalar' as const, quoted: false, place: placeOf(spot), tag, cells}
  if (isTemplate && tag === 'card') return {text: withoutExpressions(text), ...scalar, tag: lateCard}
  return {text: isTemplate ? text : isFormula ? `$(${text})` : withoutExpressions(text), ...scalar}
}

const pairsOf = (written: Written | undefined): [string, Written][] =>
  Array.isArray(written)
    ? written.flatMap(pairsOf)
    : typeof written === 'object' && 'pairs' in written
      ? written.pairs
      : []

export const verbsOf = (change: Written): string[] => pairsOf(change).map(([verb]) => verb)

/** The section that a change is about, as in `[Good] commodity_gold`. */
export function describeChange(change: Written): string {
  const target = pairsOf(change).find(([verb]) => /^(add|edit|copy)$/.test(verb))?.[1]
  if (target === undefined && !verbsOf(change).includes('remove')) return verbsOf(change).join(', ')
  const [name = typeof target === 'string' ? target : '', lines] = pairsOf(target)[0] ?? []
  const all = pairsOf(lines)
  const [first = ''] = [(all.find(([key]) => /^nickname$/i.test(key)) ?? all[0])?.[1] ?? []].flat()
  return `[${name}] ${typeof first === 'string' ? first : 'text' in first ? first.text : ''}`.trim()
}
