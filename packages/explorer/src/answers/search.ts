import {setImmediate as yieldToEvents} from 'node:timers/promises'
import {
  inMarkup,
  nicknameHash,
  nicknamesIn,
  textIdsOf,
  type Entity,
  type Registry,
} from '@modwright/game-freelancer/atlas/internal'
import {pushTo} from '@modwright/source/internal'
import {linkTo, type Link} from './link.ts'

/** An entity, a scene, or anything else that has a nickname. */
export interface Hit extends Omit<Link, 'kind'> {
  kind: string
  /** The page that shows it. */
  page: string
}

export interface Found {
  entities: Hit[]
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

/** Names, nicknames, hashes, ids, scenes and the words of every text. */
export class SearchIndex {
  private readonly entities: Row<Hit>[] = []
  private readonly texts: Row<Text>[] = []
  private readonly users = new Map<string, Entity[]>()

  /** It pauses often, so that the map does not wait for it. */
  static async of(registry: Registry, scenes: {path: string}[]): Promise<SearchIndex> {
    const index = new SearchIndex()
    for (const entities of Object.values(registry.byKind)) {
      await yieldToEvents()
      for (const entity of entities()) index.addEntity(entity)
    }
    for (const {path} of scenes) {
      const [words, name = path] = [path.toLowerCase(), path.split('/').at(-1)]
      const exactly = [words, name.toLowerCase(), name.toLowerCase().replace(/\.\w+$/, '')]
      index.entities.push({item: {kind: 'scene', page: 'scene', nickname: path, name}, exactly, words})
    }
    const known = new Set(index.entities.map(({exactly}) => exactly[0]))
    const world = await registry.world()
    for (const [nickname, kind] of nicknamesIn(world)) {
      if (known.has(nickname)) continue
      const exactly = [nickname, String(nicknameHash(nickname, world.settings.codePage))]
      index.entities.push({item: {kind, page: 'show', nickname}, exactly, words: nickname})
    }
    for (const text of registry.strings.all()) {
      const words = (text.table === 'name' ? text.value : inMarkup(text.value, 'text')).toLowerCase()
      if (index.texts.push({item: text, exactly: [String(text.id), words], words}) % 500 === 0) await yieldToEvents()
    }
    return index
  }

  search(typed: string): Found {
    const words = typed.trim().toLowerCase().replaceAll('\\', '/')
    // The game's log and its saves have a hash in hexadecimal, or with a sign.
    const wanted = /^(0x[\da-f]{1,8}|-\d{5,10})$/.test(words) ? String(Number(words) >>> 0) : words
    const [entities, texts] = [among(this.entities, wanted), among(this.texts, wanted)]
    return {
      entities: entities.slice(0, mostShown),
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
    this.entities.push({item: {...linkTo(entity), page: entity.kind}, exactly, words: names.join(' ')})
  }
}
