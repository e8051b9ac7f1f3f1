import {Fault} from '@modwright/core'
import type {SpaceObject, System, Zone} from '@modwright/game-freelancer/atlas'
import {recordOf, type Entity} from '@modwright/game-freelancer/atlas/internal'
import {isNumeric, quote, sameName, yamlScalar, type YamlMap, type YamlNode} from '@modwright/source/internal'
import {listText, type Aspect, type Setting} from './numbers.ts'
import {isAuthors, isYaml, type Sources} from './sources.ts'
import {scalarsIn, textOf, type YamlText} from './yaml-text.ts'

export interface Declaration {
  kind: string
  /** As in `Base Em01_01`. */
  label: string
  yaml: YamlText
  /** Its keys, and then the maps around them. */
  maps: [YamlMap, ...YamlMap[]]
}

/** The aspects that each kind has a key for. */
const keysOf: Record<string, Aspect[]> = {
  System: ['pos'],
  Base: ['pos', 'rotate'],
  Wreck: ['pos', 'rotate'],
  Field: ['pos', 'rotate', 'size'],
  Nebula: ['pos', 'rotate', 'size'],
  Traffic: ['pos', 'size'],
}

const hints: Record<string, string> = {
  Lane: ' Move its first or its last ring.',
  Jump: ' An end takes `facing`.',
  Patrol: ' Choose a zone of it, and move its points.',
}

/** The author's declaration that has made an entity. */
export function declarationOf(entity: Entity, sources: Sources): Declaration | undefined {
  const {file, place} = entity[recordOf]()
  const origin = file.originAt(place)
  if (!origin?.thing || !isAuthors(origin.source) || !isYaml(origin.source)) return undefined
  const [kind = ''] = origin.thing.split(' ')
  const yaml = sources.yaml(origin.source)
  const around = yaml.pairAt(origin.place)?.maps ?? []
  const index = around.findLastIndex((map) => pairOf(map, kind)?.kind === 'map')
  const keys = around[index] && pairOf(around[index], kind)
  if (keys?.kind !== 'map')
    throw new Fault(`This ${kind} is declared in ${origin.source.name}, and can only be changed there.`)
  return {kind, label: origin.thing, yaml, maps: [keys, ...around.slice(index)]}
}

const pairOf = (map: YamlMap, key: string): YamlNode | undefined =>
  map.pairs.find((pair) => sameName(pair.key.text, key))?.value

export const itemsOf = (node: YamlNode | undefined): YamlNode[] =>
  node?.kind === 'list' ? node.items : node ? [node] : []

const wordsIn = (node: YamlNode | undefined): string[] =>
  (node ? scalarsIn(node) : []).flatMap((scalar) => textOf(scalar)?.split(',') ?? []).map((word) => word.trim())

/** The thing that a position is measured from, and where that is. */
function anchorOf(node: YamlNode, system: System): {name: string; pos: number[]} | undefined {
  const [name, more] = wordsIn(node.kind === 'map' ? pairOf(node, 'from') : node)
  if (name === undefined || more !== undefined || isNumeric(name)) return undefined
  const thing = system.bases.get(name)?.object ?? system.objects.get(name) ?? system.zones.get(name)
  if (!thing) throw new Fault(`It is measured from ${quote(name)}, which is not on this map.`)
  return {name, pos: thing.pos}
}

/** Where a position is, if its source alone says so. */
export function pointOf(node: YamlNode, system: System): number[] {
  const anchor = anchorOf(node, system)
  const numbers = wordsIn(anchor ? (node.kind === 'map' ? pairOf(node, 'by') : undefined) : node).map(Number)
  return [0, 1, 2].map((axis) => (anchor?.pos[axis] ?? 0) + (numbers[axis] ?? 0))
}

/** One that is measured from a thing stays so. */
export function positionSetting(
  {yaml, maps}: Declaration,
  node: YamlNode,
  shown: number[],
  system: System,
  what: string,
): Setting {
  yaml.assertSingle(maps, what)
  yaml.assertPlain(node, what)
  const [anchor, by] = [anchorOf(node, system), node.kind === 'map' ? pairOf(node, 'by') : undefined]
  if (by ?? !anchor) return yaml.numbers(by ?? node, shown, what)
  const way = (wanted: number[]): string => listText(wanted.map((each, axis) => each - (anchor?.pos[axis] ?? 0)))
  return node.kind === 'map' && node.pairs[0]
    ? yaml.adding(node, node.pairs[0], 'by', way)
    : yaml.replacing(node, (wanted) => `{from: ${yamlScalar(anchor?.name ?? '')}, by: ${way(wanted)}}`)
}

/** The position of a part that has one of its own: an end of a jump or of a lane, a sun or a planet. */
function positionOfPart({kind, maps: [keys]}: Declaration, part: SpaceObject): YamlNode | undefined {
  if (kind === 'Lane' && part.type === 'ring')
    return !part.previousRing ? pairOf(keys, 'from') : !part.nextRing ? pairOf(keys, 'to') : undefined
  const isIt = (item: YamlMap): boolean => {
    const nickname = textOf(pairOf(item, 'nickname'))
    return sameName(nickname ?? textOf(pairOf(item, 'system')) ?? '', nickname ? part.nickname : part.system.nickname)
  }
  const items = ['ends', 'suns', 'planets'].flatMap((key) => itemsOf(pairOf(keys, key)))
  const item = items.filter((each) => each.kind === 'map').find(isIt)
  return item && pairOf(item, 'pos')
}

export function declaredSetting(
  declaration: Declaration,
  entity: System | SpaceObject | Zone,
  aspect: Aspect,
  shown: number[],
  what: string,
): Setting {
  const {kind, label, yaml, maps} = declaration
  const [keys] = maps
  yaml.assertSingle(maps, what)
  const isMain = sameName(label, `${kind} ${entity.nickname}`) && !!keysOf[kind]?.includes(aspect)
  const node = isMain
    ? pairOf(keys, aspect)
    : aspect === 'pos' && entity.kind === 'object'
      ? positionOfPart(declaration, entity)
      : undefined
  if (node && aspect === 'pos' && entity.kind !== 'system')
    return positionSetting(declaration, node, shown, entity.system, what)
  if (node) return yaml.numbers(node, shown, what)
  const position = keys.pairs.find(({key}) => sameName(key.text, 'pos'))
  if (isMain && position) return yaml.adding(keys, position, aspect)
  const hint = hints[kind] ?? ''
  throw new Fault(`${what} follows from the ${kind} at ${yaml.source.describe(keys.place)}.${hint}`)
}
