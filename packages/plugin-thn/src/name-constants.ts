import {constantOf, constants, type Family} from './constants.ts'
import {field, items, make, type ThnRoot, type ThnValue} from './tree.ts'

function named(node: ThnValue, family: Family): ThnValue {
  if (node.type !== 'number' || !Number.isInteger(node.value) || node.value < 0) return node
  const place = node.place ?? 0
  if (!family.endsWith('Flags')) {
    const name = constantOf(node, family)
    return name === undefined ? node : make.name(name, place)
  }
  const bits = Object.entries(constants[family]).filter(
    (flag): flag is [string, number] => !!flag[1] && (node.value & flag[1]) !== 0,
  )
  const rest = bits.reduce((left, [, bit]) => left - bit, node.value)
  const terms: ThnValue[] = [
    ...bits.map(([name]) => make.name(name, place)),
    ...(rest > 0 ? [make.number(rest, place)] : []),
  ]
  return terms.length > 1 ? make.sum(terms, place) : (terms[0] ?? node)
}

function rename(table: ThnValue | undefined, node: ThnValue | undefined, family: Family): void {
  if (table?.type !== 'table' || !node) return
  table.children[table.children.indexOf(node)] = Object.assign(named(node, family), {
    key: node.key,
    comments: node.comments,
  })
}

function copyOf<Node extends ThnRoot | ThnValue>(node: Node): Node {
  return 'children' in node && node.children ? {...node, children: node.children.map(copyOf)} : node
}

/** A scene dumped from memory has numbers where others name a constant. This gives a copy that has the names. */
export function withNamedConstants(scene: ThnRoot): ThnRoot {
  const root = copyOf(scene)
  const renameKeys = (table: ThnValue | undefined, families: Record<string, Family>): void => {
    for (const [key, family] of Object.entries(families)) rename(table, field(table, key), family)
  }
  for (const entity of items(field(root, 'entities'))) {
    const isSound = constantOf(field(entity, 'type'), 'entity') === 'SOUND'
    renameKeys(entity, {type: 'entity', flags: isSound ? 'soundEntityFlags' : 'entityFlags', up: 'axis', front: 'axis'})
    renameKeys(field(entity, 'lightprops'), {type: 'light'})
  }
  for (const event of items(field(root, 'events'))) {
    const [, type, , properties] = items(event)
    const isSound = constantOf(type, 'event') === 'START_SOUND'
    const turn = field(field(properties, 'spatialprops'), 'axisrot')
    rename(event, type, 'event')
    renameKeys(properties, {
      flags: isSound ? 'soundFlags' : 'attachFlags',
      up: 'axis',
      front: 'axis',
      target_type: 'target',
    })
    rename(turn, items(turn)[1], 'axis')
  }
  return root
}
