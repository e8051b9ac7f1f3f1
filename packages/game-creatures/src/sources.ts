import {complainTo, parseYaml, shape, yamlScalar, type Place, type Shape} from '@modwright/source/internal'
import type {Node} from 'unist'
import type {VFile} from 'vfile'

export interface ChemicalNode extends Node {
  type: 'chemical'
  number: number
  name?: string | undefined
  description?: string | undefined
  place?: Place
  /** Where its fields stand, if that is known. */
  places?: Partial<Record<'number' | 'name' | 'description', Place>>
}

export interface ThemeNode extends Node {
  type: 'theme'
  name: string
  /** Names, or numbers as text. With none, the theme is removed. */
  chemicals: string[]
  place?: Place
  places?: Place[]
}

export interface SourceRoot extends Node {
  type: 'root'
  children: (ChemicalNode | ThemeNode)[]
}

const anyText = shape.placed<string>((node, complain) =>
  node.kind === 'scalar' ? node.text : complain(node.place, 'One value is needed here.'),
)
const chemicalFields = shape.fields(
  {number: shape.placed(shape.matching(/^[-+]?\d+$/, 'a whole number')), name: anyText, description: anyText},
  ['number'],
)
const themeFields = shape.fields({name: anyText, chemicals: shape.listOf(anyText)}, ['name', 'chemicals'])

const chemical: Shape<ChemicalNode> = (node, complain) => {
  const {number, name, description} = chemicalFields(node, complain) ?? {}
  const places = {number: number?.place, name: name?.place, description: description?.place}
  return (
    number && {
      type: 'chemical',
      number: Number(number.value),
      name: name?.value,
      description: description?.value,
      place: node.place,
      places,
    }
  )
}

const theme: Shape<ThemeNode> = (node, complain) => {
  const {name, chemicals = []} = themeFields(node, complain) ?? {}
  return (
    name && {
      type: 'theme',
      name: name.value,
      chemicals: chemicals.map(({value}) => value),
      place: name.place,
      places: chemicals.map(({place}) => place),
    }
  )
}

export function readSource(file: VFile, of: 'chemicals' | 'themes'): SourceRoot {
  const document = parseYaml(file)
  const items = shape.listOf<ChemicalNode | ThemeNode>(of === 'themes' ? theme : chemical)
  return {type: 'root', children: (document && items(document, complainTo(file, 'invalid-source'))) ?? []}
}

export function sourceYaml(nodes: SourceRoot['children']): string {
  const fieldsOf = (node: ChemicalNode | ThemeNode): Record<string, string | undefined> =>
    node.type === 'theme'
      ? {name: yamlScalar(node.name), chemicals: `[${node.chemicals.map(yamlScalar).join(', ')}]`}
      : {
          number: String(node.number),
          name: node.name === undefined ? undefined : yamlScalar(node.name),
          description: node.description === undefined ? undefined : yamlScalar(node.description),
        }
  const linesOf = (node: ChemicalNode | ThemeNode): string[] =>
    Object.entries(fieldsOf(node)).flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${value}`))
  return nodes.map((node) => `- ${linesOf(node).join('\n  ')}\n`).join('') || '[]\n'
}
