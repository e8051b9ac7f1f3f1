import {setImmediate as yieldToEvents} from 'node:timers/promises'
import {inMarkup, textIdsOf, type Entity, type Registry} from '@modwright/game-freelancer/atlas/internal'
import {pushTo} from '@modwright/source/internal'
import {linkTo, type Link} from './link.ts'

export interface Found {
  entities: Link[]
  texts: {table: string; id: number; raw: string; html: string; users: Link[]}[]
  /** How many match, of which the above are the first. */
  counts: {entities: number; texts: number}
}

interface Row<Item> {
  item: Item
  /** What a search must be as a whole to put it first. */
  exactly: string[]
  words: string
}

interface Text {
  table: string
  id: number
  value: string
}

const mostShown = 40

function among<Item>(rows: Row<Item>[], wanted: string): Item[] {
  const words = wanted.split(/\s+/)
  const [exact, rest]: [Item[], Item[]] = [[], []]
  for (const row of wanted === '' ? [] : rows) {
    if (row.exactly.includes(wanted)) exact.push(row.item)
    else if (words.every((word) => row.words.includes(word))) rest.push(row.item)
  }
  return [...exact, ...rest]
}

/** Names, nicknames, hashes, ids and the words of every text. */
export class SearchIndex {
  private readonly entities: Row<Entity>[] = []
  private readonly texts: Row<Text>[] = []
  private readonly users = new Map<string, Entity[]>()

  /** It pauses often, so that the map does not wait for it. */
  static async of(registry: Registry): Promise<SearchIndex> {
    const index = new SearchIndex()
    for (const entities of Object.values(registry.byKind)) {
      await yieldToEvents()
      for (const entity of entities()) index.addEntity(entity)
    }
    for (const text of registry.strings.all()) {
      const words = (text.table === 'name' ? text.value : inMarkup(text.value, 'text')).toLowerCase()
      if (index.texts.push({item: text, exactly: [String(text.id), words], words}) % 500 === 0) await yieldToEvents()
    }
    return index
  }

  search(typed: string): Found {
    const wanted = typed.trim().toLowerCase()
    const [entities, texts] = [among(this.entities, wanted), among(this.texts, wanted)]
    return {
      entities: entities.slice(0, mostShown).map(linkTo),
      texts: texts.slice(0, mostShown).map(({table, id, value}) => ({
        table,
        id,
        raw: value,
        html: inMarkup(value, 'html', table === 'name'),
        users: (this.users.get(`${table} ${id}`) ?? []).slice(0, 8).map(linkTo),
      })),
      counts: {entities: entities.length, texts: texts.length},
    }
  }

  private addEntity(entity: Entity): void {
    const names = [entity.nickname, entity.name ?? ''].map((name) => name.toLowerCase())
    const exactly = [...names, String(entity.hash)]
    for (const [table, ids] of Object.entries(entity[textIdsOf]())) {
      for (const id of new Set(ids)) {
        if (!id) continue
        pushTo(this.users, `${table} ${id}`, entity)
        exactly.push(String(id))
      }
    }
    this.entities.push({item: entity, exactly, words: names.join(' ')})
  }
}
