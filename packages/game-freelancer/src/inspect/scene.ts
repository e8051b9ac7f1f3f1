import type {FactSheet, Job} from '@modwright/core/internal'
import {
  allKinds,
  catalogues,
  dataOf,
  readScene,
  refers,
  userProperty,
  type SceneEntity,
  type Scene,
  type ScenePart,
} from '@modwright/freelancer-model/internal'
import type {Row, ThnTape} from '@modwright/plugin-thn/internal'
import {rules} from '../rules/index.ts'
import {reportIn} from '../rules/rule.ts'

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

function noteTemplate(tape: ThnTape, {row, type, catalogue}: SceneEntity, facts: FactSheet): void {
  const templateRow = tape.field(row, 'template_name')
  const template = tape.string(templateRow)
  if (template && !isFilledInByBase(template)) {
    // The game fills in a sound whose name starts like this.
    const isSound = type === 'SOUND' && !/^VoiceProfile_/i.test(template)
    const site = catalogue ? templateSites.get(catalogue) : type === 'PSYS' ? effectSite : isSound && soundSite
    if (site) facts.refer('name', site, template, tape.placeOf(templateRow))
  }
  const loadoutRow = userProperty(tape, row, 'loadout')
  const loadout = tape.string(loadoutRow)
  if (loadout) facts.refer('name', loadoutSite, loadout, tape.placeOf(loadoutRow))
}

function hardpointsOf({tape, events, byName}: Scene): ScenePart[] {
  const parts = new Map<string, ScenePart>()
  const add = (target: Row | undefined, properties: Row, property: string): void => {
    const targetName = tape.string(target ?? 0)
    const entity = targetName === undefined ? undefined : byName.get(targetName)
    if (entity?.type !== 'COMPOUND') return
    const row = tape.field(properties, property)
    const [set, name] = [entity.catalogue, tape.string(row)]
    const template = tape.string(tape.field(entity.row, 'template_name'))
    const key = `${set}|${template}|${name}`
    if (!set || !template || !name || parts.has(key)) return
    const part: ScenePart = {set, template, name, place: tape.placeOf(row)}
    if (property === 'animation') part.isAnimation = true
    parts.set(key, part)
  }
  events.forEach(({type, targets, properties}) => {
    if (type === 'CONNECT_HARDPOINTS') {
      add(targets[0], properties, 'hardpoint')
      add(targets[1], properties, 'parent_hardpoint')
    } else if (type === 'START_MOTION') add(targets[0], properties, 'animation')
    else if (tape.constant(tape.field(properties, 'target_type'), 'target') === 'HARDPOINT')
      add(targets[1], properties, 'target_part')
  })
  return [...parts.values()]
}

export function inspectScene(tape: ThnTape, job: Job): void {
  const scene = readScene(tape)
  if (job.isChecked) sceneRules.forEach((rule) => rule.scene?.(scene, reportIn(rule, job)))
  scene.entities.forEach((entity) => noteTemplate(tape, entity, job.facts))
  dataOf(job.facts).markers = scene.entities.flatMap(({name, type}) =>
    name && (type === 'MARKER' || type === 'CAMERA') ? name : [],
  )
  const hardpoints = hardpointsOf(scene)
  if (hardpoints.length > 0) dataOf(job.facts).sceneHardpoints = hardpoints
}
