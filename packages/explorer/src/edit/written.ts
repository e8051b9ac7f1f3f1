import {Fault} from '@modwright/core'
import {patchOf} from '@modwright/core/internal'
import {recordOf, type Entity, type SectionRecord} from '@modwright/game-freelancer/atlas/internal'
import {sameName, yamlScalar, withoutExpressions, type Place} from '@modwright/source/internal'
import {listText, shifted, type Aspect, type Setting} from './numbers.ts'
import type {SourceText} from './source-text.ts'
import {isAuthors, isYaml, type Sources} from './sources.ts'
import {textOf, type FoundPair} from './yaml-text.ts'

/** Where the author has typed a key of a section, if they have. */
function typedAt({file, node}: SectionRecord, key: string): Place | undefined {
  const place = node.children.find((entry) => sameName(entry.key, key))?.place ?? 0
  return place > 0 && file.owns(place) && !file.originAt(place) && isAuthors(file.sourceAt(place)) ? place : undefined
}

function iniSetting(source: SourceText, place: Place, aspect: Aspect, shown: number[], isThere: boolean): Setting {
  const start = source.offsetOf(place)
  const end = source.endOfLine(start)
  const [, lead = '', value = ''] = /^([^=]*=\s*)([^;]*?)\s*(?:;|$)/.exec(source.text.slice(start, end)) ?? []
  const stretch: [number, number] = [start + lead.length, start + lead.length + value.length]
  const written = (wanted: number[]): string => listText(wanted).slice(1, -1)
  if (!isThere) return {source, change: (wanted) => [[end, end, `${source.lineEnd}${aspect} = ${written(wanted)}`]]}
  if (!lead.toLowerCase().startsWith(aspect)) throw workedOut('This', source.describe(place))
  return {source, change: (wanted) => shifted(source, [stretch], shown, wanted) ?? [[...stretch, written(wanted)]]}
}

const workedOut = (what: string, where: string): Fault => new Fault(`${what} is worked out from ${where}.`)

/** In the lines that the author has for a section. Nothing, if they have none that could hold it. */
export function typedSetting(
  entity: Entity,
  aspect: Aspect,
  shown: number[],
  what: string,
  sources: Sources,
): Setting | undefined {
  const record = entity[recordOf]()
  const {file} = record
  const [own, pos, nickname] = [aspect, 'pos', 'nickname'].map((key) => typedAt(record, key))
  const place = own ?? pos ?? nickname
  if (place === undefined) return undefined
  const source = file.sourceAt(place)
  if (/\.ini$/i.test(source.name)) return iniSetting(sources.text(source), place, aspect, shown, own !== undefined)
  if (!isYaml(source)) {
    if (own) throw new Fault(`${what} comes from a table, at ${file.describe(place)}.`)
    return undefined
  }
  const yaml = sources.yaml(source)
  const pairFor = (at: Place | undefined, key: string): FoundPair | undefined => {
    const pair = at !== undefined && file.sourceAt(at) === source ? yaml.pairAt(at) : undefined
    return pair && sameName(pair.key.text, key) ? pair : undefined
  }
  const [pair, named] = [pairFor(own, aspect), pairFor(nickname, 'nickname')]
  if (pair && textOf(pair.value)?.includes(',')) throw new Fault(`${what} is no list, at ${file.describe(place)}.`)
  if (pair) return (yaml.assertSingle(pair.maps, what), yaml.numbers(pair.value, shown, what))
  yaml.assertSingle(yaml.pairAt(place)?.maps ?? [], what)
  // A copy has lines that nobody has typed. A ring of a lane has another nickname than the lane.
  const neighbour = pairFor(pos, 'pos') ?? (sameName(textOf(named?.value) ?? '', entity.nickname) ? named : undefined)
  if (!neighbour) throw workedOut(what, file.describe(place))
  return yaml.adding(neighbour.maps[0], neighbour, aspect)
}

export const isTyped = (entity: Entity, aspect: Aspect): boolean => typedAt(entity[recordOf](), aspect) !== undefined

/** One more change in the mod's patch of the entity's file. */
export function patchSetting(entity: Entity, aspect: Aspect, sources: Sources): Setting {
  const {file, node} = entity[recordOf]()
  const patch = patchOf(file.unit)
  const selector = `{${yamlScalar(node.name)}: {nickname: ${yamlScalar(withoutExpressions(entity.nickname))}}}`
  return sources
    .yaml(patch && isAuthors(patch) ? patch : sources.at(`${file.unit.path}.patch.yaml`))
    .appending((wanted) => [`- edit: ${selector}`, `  set: {${aspect}: ${listText(wanted)}}`])
}
