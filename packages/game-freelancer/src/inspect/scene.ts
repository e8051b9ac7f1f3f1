import type {FactSheet, Job} from '@modwright/core/internal'
import type {ThnRoot, ThnString, ThnValue} from '@modwright/plugin-thn'
import {constantOf, field} from '@modwright/plugin-thn/internal'
import {catalogueOf, catalogues, readScene, stringAt, userProperty, type Entity, type Scene} from '../engine/scene.ts'
import {dataOf, type ScenePart} from '../link/file-data.ts'
import {rules} from '../rules/index.ts'
import {reportIn} from '../rules/rule.ts'
import {reportProgram, sceneNotChecked} from '../rules/scenes/scene-not-checked.ts'
import {allKinds} from '../schema/all-kinds.ts'
import {refers} from '../schema/values.ts'

const siteOf = (...args: Parameters<typeof refers>): string => refers(...args).site as string
const templateSites = new Map(Object.values(catalogues).map((set) => [set, siteOf(set, 'broken')]))
const effectSite = siteOf(['visEffect', 'effect'], 'broken')
const soundSite = siteOf(['sound', 'voiceLine'], 'harmless')
const loadoutSite = siteOf('loadout', 'harmless')

const sceneRules = rules.filter(({scene}) => scene)

/** A base puts the value of one of its keys in place of a template such as `$terrain_tiny`. */
function isFilledInByBase(template: string): boolean {
  return template.startsWith('$') && template.slice(1).toLowerCase() in (allKinds.universe?.Base ?? {})
}

function noteTemplate(entity: Entity, facts: FactSheet): void {
  const template = stringAt(entity.node, 'template_name')
  const loadout = userProperty(entity, 'loadout')
  const set = entity.type === 'COMPOUND' || entity.type === 'DEFORMABLE' ? catalogueOf(entity) : undefined
  // The game fills in a sound whose name starts like this.
  const isSound = entity.type === 'SOUND' && !/^VoiceProfile_/i.test(template?.value ?? '')
  const site = set ? templateSites.get(set) : entity.type === 'PSYS' ? effectSite : isSound ? soundSite : undefined
  if (site && template?.value && !isFilledInByBase(template.value))
    facts.refer('name', site, template.value, template.place ?? 0)
  if (loadout?.value) facts.refer('name', loadoutSite, loadout.value, loadout.place ?? 0)
}

function hardpointsOf({events, byName}: Scene): ScenePart[] {
  const parts = new Map<string, ScenePart>()
  const add = (target: ThnValue | undefined, hardpoint: ThnString | undefined, isAnimation?: true): void => {
    const entity = target?.type === 'string' ? byName.get(target.value) : undefined
    if (entity?.type !== 'COMPOUND') return
    const [set, template] = [catalogueOf(entity), stringAt(entity.node, 'template_name')?.value]
    if (!set || !template || !hardpoint?.value) return
    const key = `${set}|${template}|${hardpoint.value}`
    if (!parts.has(key))
      parts.set(key, {
        set,
        template,
        name: hardpoint.value,
        place: hardpoint.place ?? 0,
        ...(isAnimation && {isAnimation}),
      })
  }
  for (const {type, targets, properties} of events) {
    if (type === 'CONNECT_HARDPOINTS') {
      add(targets[0], stringAt(properties, 'hardpoint'))
      add(targets[1], stringAt(properties, 'parent_hardpoint'))
    } else if (type === 'START_MOTION') {
      add(targets[0], stringAt(properties, 'animation'), true)
    } else if (constantOf(field(properties, 'target_type'), 'target') === 'HARDPOINT') {
      add(targets[1], stringAt(properties, 'target_part'))
    }
  }
  return [...parts.values()]
}

export function inspectScene(root: ThnRoot, job: Job, facts: FactSheet): void {
  if (root.program) return reportProgram(root.program, reportIn(sceneNotChecked, job))
  const scene = readScene(root)
  if (job.isChecked) for (const rule of sceneRules) rule.scene?.(scene, reportIn(rule, job))
  scene.entities.forEach((entity) => noteTemplate(entity, facts))
  const hardpoints = hardpointsOf(scene)
  if (hardpoints.length > 0) dataOf(facts).sceneHardpoints = hardpoints
}
