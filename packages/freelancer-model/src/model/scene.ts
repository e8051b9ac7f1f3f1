import type {Row, ThnTape} from '@modwright/plugin-thn/internal'
import {sameName} from '@modwright/source/internal'
import type {SetName} from '../schema/sets.ts'

export interface SceneEntity {
  row: Row
  name: string | undefined
  type: string | undefined
  /** Where the game looks up its `template_name`, if it has a model. */
  catalogue: SetName | undefined
}

export interface SceneEvent {
  row: Row
  time: Row
  typeRow: Row
  type: string | undefined
  targetList: Row
  targets: Row[]
  properties: Row
}

export interface Scene {
  tape: ThnTape
  entities: SceneEntity[]
  /** Names are matched with their case as written. */
  byName: Map<string, SceneEntity>
  events: SceneEvent[]
}

/** Where the game looks up a `template_name`, by the entity's lower-case `category`. */
export const catalogues: Record<string, SetName> = {
  prop: 'prop',
  room: 'roomModel',
  'equipment cart': 'cart',
  spaceship: 'ship',
  solar: 'solar',
  asteroid: 'asteroid',
  equipment: 'equipment',
  character: 'costume',
}

const setsByCategory = new Map(Object.entries(catalogues))

/** All the sets that a scene can name something of. */
export const setsOfScenes: SetName[] = [
  ...Object.values(catalogues),
  'visEffect',
  'effect',
  'sound',
  'voiceLine',
  'loadout',
]

export const hasModel = (type: string | undefined): boolean => type === 'COMPOUND' || type === 'DEFORMABLE'

/** Its row, if it is a string. The game ignores the case of a user property's name. */
export function userProperty(tape: ThnTape, entity: Row, key: string): Row {
  for (let row = tape.first(tape.field(entity, 'userprops')); row !== 0; row = tape.nexts[row] as Row)
    if (sameName(tape.keyOf(row) ?? '', key)) return tape.string(row) === undefined ? 0 : row
  return 0
}

function readEntity(tape: ThnTape, row: Row): SceneEntity {
  const type = tape.constant(tape.field(row, 'type'), 'entity')
  const category = hasModel(type) ? tape.string(userProperty(tape, row, 'category')) : undefined
  const catalogue = category === undefined ? undefined : setsByCategory.get(category.toLowerCase())
  return {row, name: tape.string(tape.field(row, 'entity_name')), type, catalogue}
}

function readEvent(tape: ThnTape, row: Row): SceneEvent {
  const parts = tape.items(row)
  while (parts.length < 4) parts.push(0)
  const {0: time, 1: typeRow, 2: targetList, 3: properties} = parts as [Row, Row, Row, Row]
  const type = tape.constant(typeRow, 'event')
  return {row, time, typeRow, type, targetList, targets: tape.items(targetList), properties}
}

export function readScene(tape: ThnTape): Scene {
  const entities = tape.items(tape.field(tape.root, 'entities')).map((row) => readEntity(tape, row))
  const events = tape.items(tape.field(tape.root, 'events')).map((row) => readEvent(tape, row))
  const byName = new Map<string, SceneEntity>()
  entities.forEach((entity) => entity.name !== undefined && byName.set(entity.name, entity))
  return {tape, entities, events, byName}
}
