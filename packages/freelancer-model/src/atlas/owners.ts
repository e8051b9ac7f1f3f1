import {posix} from 'node:path'
import {query, type GameFile} from '@modwright/core/internal'
import {isCardPath} from '@modwright/plugin-dll/internal'
import {placeOfValue} from '@modwright/plugin-ini/internal'
import {pushTo, sourceOf, type Place} from '@modwright/source/internal'
import {dataOf, textMark, type TextRequest} from '../model/file-data.ts'
import type {SectionRecord} from '../model/record.ts'
import {sectionsOf, type Entity} from './entities/entity.ts'
import type {Section, SourceLine} from './section.ts'

interface Stretch {
  first: number
  last: number
  entity: Entity
  /** One declaration makes many sections, and any of them leads to it. */
  isDeclared?: boolean
}

const widthOf = ({first, last}: Stretch): number => last - first

const positionOf = ({line, offset}: SourceLine): number => offset ?? line ?? 0

/** By the value that stands for each card. */
const cardFilesOf = query((file: GameFile) => {
  const cards = (dataOf(file.view().job.facts).texts ?? []).filter(
    ({table, value}) => table !== 'name' && isCardPath(value),
  )
  const pathOf = ({place, value}: TextRequest): string =>
    posix.join(posix.dirname(file.sourceAt(place).name), value.replaceAll('\\', '/')).toLowerCase()
  return new Map(cards.map((card) => [textMark + card.key, pathOf(card)]))
})

function cardsIn({file, node}: SectionRecord): string[] {
  return node.children.flatMap(({values, tags}) =>
    tags ? values.flatMap((value) => cardFilesOf(file).get(value) ?? []) : [],
  )
}

/** Tells which entity a line of a source belongs to. */
export class Owners {
  private readonly byFile = new Map<string, Stretch[]>()

  constructor(kinds: (() => Iterable<Entity>)[]) {
    for (const entities of kinds) {
      for (const entity of entities()) for (const section of entity[sectionsOf]()) this.note(section, entity)
    }
  }

  /**
   * The narrowest section wins and, of two entities that have it, the smaller: an object, not its system. A line that
   * several of one kind share, as the rows of a table do, is nobody's.
   */
  at(where: SourceLine): Entity | undefined {
    const position = positionOf(where)
    const spans = this.byFile.get(where.file.toLowerCase()) ?? []
    const around = spans.filter(({first, last}) => first <= position && position <= last)
    const [narrowest, ...wider] = around.reverse().sort((left, right) => widthOf(left) - widthOf(right))
    if (narrowest) {
      const {entity} = narrowest
      const isRival = (other: Stretch): boolean =>
        widthOf(other) === widthOf(narrowest) && other.entity !== entity && other.entity.kind === entity.kind
      return narrowest.isDeclared || !wider.some(isRival) ? entity : undefined
    }
    // A line that could not be read is in no section, but the file of a system is still that system's.
    const owner = spans[0]?.entity
    const isOwn = ({entity}: Stretch): boolean => entity === owner || entity.field('system') === owner
    return owner?.kind === 'system' && spans.every(isOwn) ? owner : undefined
  }

  private note(section: Section, entity: Entity): void {
    const spans = new Map<number, [first: Place, last: Place]>()
    for (const node of [section.record.node, ...section.record.node.children]) {
      if (!node.place) continue
      // A value may be the cell of a table, while its key is in the template.
      const values =
        node.type === 'entry' && (node.places || node.place < 0)
          ? node.values.map((_, at) => placeOfValue(node, at))
          : []
      for (const place of [node.place, ...values]) {
        const [first = place, last = place] = spans.get(sourceOf(place)) ?? []
        spans.set(sourceOf(place), [Math.min(first, place), Math.max(last, place)])
      }
    }
    for (const places of spans.values()) {
      const ends = places.map((place) => section.sourceAt(place))
      const positions = ends.map(positionOf)
      pushTo(this.byFile, ends[0]?.file.toLowerCase(), {
        first: Math.min(...positions),
        last: Math.max(...positions),
        entity,
        isDeclared: !!section.record.file.originAt(places[0])?.thing,
      })
    }
    for (const card of cardsIn(section.record)) pushTo(this.byFile, card, {first: 0, last: Infinity, entity})
  }
}
