import {query, type World} from '@modwright/core/internal'
import {listedSlots, modelOf, ownTextsOf, type OwnText} from '@modwright/freelancer-model/internal'
import {idsPerDll, isText, type Table} from '@modwright/plugin-dll/internal'
import {inMarkup} from '../atlas/strings.ts'
import {readDll} from '../formats/dll.ts'
import {perVersion, type Loaded} from './loaded.ts'

const textsOfDll = perVersion(({snapshot}, {unit}) => {
  const nodes = readDll(snapshot.open(unit, ['resources'])).children.filter(isText)
  return new Map(nodes.map(({type, id = 0, value}) => [`${type} ${id % idsPerDll}`, value]))
})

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
  const {world} = loaded
  const own = ownTextWith(world, table, id)
  if (own) return shownText(own)
  const slot = listedSlots(world)?.[Math.floor(id / idsPerDll)]
  const dll = slot && world.file(slot.path)
  for (const each of dll && id > 0 ? tablesOf(table) : []) {
    const value = dll && textsOfDll(loaded, dll).get(`${each} ${id % idsPerDll}`)
    if (value) return shownText({table: each, value})
  }
  return undefined
}
