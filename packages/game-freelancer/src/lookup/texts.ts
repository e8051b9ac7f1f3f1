import {query, type World} from '@modwright/core/internal'
import {inMarkup, modelOf, ownTextsOf, type OwnText} from '@modwright/freelancer-model/internal'
import type {Table} from '@modwright/plugin-dll/internal'
import {registryFor, type Loaded} from './loaded.ts'

/** By lower-case key. */
export const ownTextsByKey = query(
  (world: World) => new Map(ownTextsOf(world).flatMap((text) => (text.key ? [[text.key.toLowerCase(), text]] : []))),
)

const ownTextsById = query((world: World) => {
  const idOf = ({id, key = ''}: OwnText): number | undefined => id ?? modelOf(world).texts.ids.get(key.toLowerCase())
  return new Map(ownTextsOf(world).map((text) => [`${text.table} ${idOf(text)}`, text]))
})

const tablesOf = (table: Table | 'either'): Table[] => (table === 'either' ? ['name', 'infocard'] : [table])

export function ownTextWith(world: World, table: Table | 'either', id: number): OwnText | undefined {
  return tablesOf(table).flatMap((each) => ownTextsById(world).get(`${each} ${id}`) ?? [])[0]
}

/** A text as the player sees it. */
export function shownText({table, value}: {table: Table; value: string}): string {
  return table === 'infocard' ? inMarkup(value, 'text').trim() : value
}

export function textWith(loaded: Loaded, table: Table | 'either', id: number): string | undefined {
  for (const each of tablesOf(table)) {
    const value = registryFor(loaded).strings.get(each, id)
    if (value) return shownText({table: each, value})
  }
  return undefined
}
