import type {ThnRoot, ThnString, ThnValue} from '@modwright/plugin-thn'
import {constantOf, field, items} from '@modwright/plugin-thn/internal'
import {sameName} from '@modwright/source/internal'
import type {SetName} from '../schema/sets.ts'

export interface Entity {
  node: ThnValue
  name: ThnString | undefined
  type: string | undefined
}

export interface SceneEvent {
  node: ThnValue
  time: ThnValue | undefined
  typeNode: ThnValue | undefined
  type: string | undefined
  targets: readonly ThnValue[]
  properties: ThnValue | undefined
}

export interface Scene {
  root: ThnRoot
  entities: Entity[]
  /** Names are matched with their case as written. */
  byName: Map<string, Entity>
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

export function stringAt(table: ThnValue | undefined, key: string): ThnString | undefined {
  const value = field(table, key)
  return value?.type === 'string' ? value : undefined
}

/** The game ignores the case of a user property's name. */
export function userProperty({node}: Entity, key: string): ThnString | undefined {
  const properties = field(node, 'userprops')
  const children = properties?.type === 'table' ? properties.children : undefined
  for (let index = 0; children && index < children.length; index++) {
    const value = children[index] as ThnValue
    if (typeof value.key === 'string' && sameName(value.key, key)) return value.type === 'string' ? value : undefined
  }
  return undefined
}

export function catalogueOf(entity: Entity): SetName | undefined {
  return setsByCategory.get(userProperty(entity, 'category')?.value.toLowerCase() ?? '')
}

export function readScene(root: ThnRoot): Scene {
  const entities = items(field(root, 'entities')).map((node) => ({
    node,
    name: stringAt(node, 'entity_name'),
    type: constantOf(field(node, 'type'), 'entity'),
  }))
  const events = items(field(root, 'events')).map((node) => {
    const {0: time, 1: typeNode, 2: targets, 3: properties} = items(node)
    return {node, time, typeNode, type: constantOf(typeNode, 'event'), targets: items(targets), properties}
  })
  const byName = new Map<string, Entity>()
  entities.forEach((entity) => entity.name && byName.set(entity.name.value, entity))
  return {root, entities, events, byName}
}
