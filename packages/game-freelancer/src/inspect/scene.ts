import type {FactSheet, Job} from '@modwright/core/internal'
import type {ThnRoot, ThnString, ThnValue} from '@modwright/plugin-thn'
import {constantOf, field, items} from '@modwright/plugin-thn/internal'
import {dataOf, type ScenePart} from '../link/file-data.ts'
import {rules} from '../rules/index.ts'
import {flagFor} from '../rules/rule.ts'
import {flagProgram, sceneNotChecked} from '../rules/scenes/scene-not-checked.ts'
import type {SetName} from '../schema/sets.ts'
import {refers} from '../schema/values.ts'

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
  targets: ThnValue[]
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

const siteOf = (...args: Parameters<typeof refers>): string => refers(...args).site as string
const templateSites = new Map(Object.values(catalogues).map((set) => [set, siteOf(set, 'broken')]))
const effectSite = siteOf(['visEffect', 'effect'], 'broken')
const soundSite = siteOf(['sound', 'voiceLine'], 'harmless')
const loadoutSite = siteOf('loadout', 'harmless')

export function stringAt(table: ThnValue | undefined, key: string): ThnString | undefined {
  const value = field(table, key)
  return value?.type === 'string' ? value : undefined
}

/** The game ignores the case of a user property's name. */
export function userProperty({node}: Entity, key: string): ThnString | undefined {
  const properties = field(node, 'userprops')
  const value =
    properties?.type === 'table'
      ? properties.children.find((each) => String(each.key).toLowerCase() === key)
      : undefined
  return value?.type === 'string' ? value : undefined
}

export function catalogueOf(entity: Entity): SetName | undefined {
  const category = userProperty(entity, 'category')?.value.toLowerCase() ?? ''
  return Object.hasOwn(catalogues, category) ? catalogues[category] : undefined
}

export function readScene(root: ThnRoot): Scene {
  const entities = items(field(root, 'entities')).map((node) => ({
    node,
    name: stringAt(node, 'entity_name'),
    type: constantOf(field(node, 'type'), 'entity'),
  }))
  const events = items(field(root, 'events')).map((node) => {
    const [time, typeNode, targets, properties] = items(node)
    return {node, time, typeNode, type: constantOf(typeNode, 'event'), targets: items(targets), properties}
  })
  return {
    root,
    entities,
    events,
    byName: new Map(entities.flatMap((entity) => (entity.name ? [[entity.name.value, entity]] : []))),
  }
}

function noteTemplate(entity: Entity, facts: FactSheet): void {
  const template = stringAt(entity.node, 'template_name')
  const loadout = userProperty(entity, 'loadout')
  const set = entity.type === 'COMPOUND' || entity.type === 'DEFORMABLE' ? catalogueOf(entity) : undefined
  // The game fills in a sound whose name starts like this.
  const isSound = entity.type === 'SOUND' && !/^VoiceProfile_/i.test(template?.value ?? '')
  const site = set ? templateSites.get(set) : entity.type === 'PSYS' ? effectSite : isSound ? soundSite : undefined
  if (site && template?.value) facts.use(site, template.value, template.place ?? 0)
  if (loadout?.value) facts.use(loadoutSite, loadout.value, loadout.place ?? 0)
}

function hardpointsOf({events, byName}: Scene): ScenePart[] {
  const parts = new Map<string, ScenePart>()
  const add = (target: ThnValue | undefined, hardpoint: ThnString | undefined): void => {
    const entity = target?.type === 'string' ? byName.get(target.value) : undefined
    const set = entity?.type === 'COMPOUND' ? catalogueOf(entity) : undefined
    const template = stringAt(entity?.node, 'template_name')?.value
    if (!set || !template || !hardpoint?.value) return
    const key = `${set}|${template}|${hardpoint.value}`
    if (!parts.has(key)) parts.set(key, {set, template, name: hardpoint.value, place: hardpoint.place ?? 0})
  }
  for (const {type, targets, properties} of events) {
    if (type === 'CONNECT_HARDPOINTS') {
      add(targets[0], stringAt(properties, 'hardpoint'))
      add(targets[1], stringAt(properties, 'parent_hardpoint'))
    } else if (constantOf(field(properties, 'target_type'), 'target') === 'HARDPOINT') {
      add(targets[1], stringAt(properties, 'target_part'))
    }
  }
  return [...parts.values()]
}

export function inspectScene(root: ThnRoot, job: Job, facts: FactSheet): void {
  if (root.program) return flagProgram(root.program, flagFor(sceneNotChecked, job))
  const scene = readScene(root)
  if (job.isChecked) for (const rule of rules) rule.scene?.(scene, flagFor(rule, job))
  for (const entity of scene.entities) noteTemplate(entity, facts)
  const hardpoints = hardpointsOf(scene)
  if (hardpoints.length > 0) dataOf(facts).sceneHardpoints = hardpoints
}
