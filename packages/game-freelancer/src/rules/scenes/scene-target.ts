import type {SceneEntity, Scene} from '@modwright/freelancer-model/internal'
import {constants, type Row} from '@modwright/plugin-thn/internal'
import {didYouMean, quote} from '@modwright/source/internal'
import {differingIn, inFile, scene} from '../example-files.ts'
import {defineRule, type FileReport} from '../rule.ts'

const any: string[] = []
const animated = ['DEFORMABLE', 'COMPOUND']

/** The types that each target of an event may have, and how many of them it needs. */
const targetsOf: Record<string, [needed: number, ...types: string[][]]> = {
  SET_CAMERA: [2, ['MONITOR'], ['CAMERA']],
  START_SOUND: [1, ['SOUND']],
  START_LIGHT_PROP_ANIM: [1, ['LIGHT'], ['LIGHT']],
  START_CAMERA_PROP_ANIM: [1, ['CAMERA'], ['CAMERA']],
  START_PATH_ANIMATION: [2, any, ['MOTION_PATH']],
  START_SPATIAL_PROP_ANIM: [1],
  ATTACH_ENTITY: [2],
  CONNECT_HARDPOINTS: [2, ['COMPOUND'], animated],
  START_MOTION: [1, animated],
  START_IK: [2, ['DEFORMABLE']],
  START_PSYS: [1, ['PSYS']],
  START_PSYS_PROP_ANIM: [1, ['PSYS']],
  START_AUDIO_PROP_ANIM: [1, ['SOUND']],
  START_FOG_PROP_ANIM: [1, ['SCENE']],
  START_FLR_HEIGHT_ANIM: [1, ['DEFORMABLE']],
}

const demands = new Map(Object.entries(targetsOf).map(([type, [needed, ...types]]) => [type, {needed, types}]))

function checkTarget(row: Row, wanted: string[], event: string, scene: Scene, report: FileReport): void {
  const target = scene.tape.string(row)
  const found = target === undefined ? undefined : scene.byName.get(target)
  if (target === undefined || (found && (wanted === any || wanted.includes(found.type ?? '')))) return
  const [at, {length}] = [scene.tape.at(row), target]
  if (!found)
    report(at, `This scene has no entity ${quote(target)}.`, {fix: didYouMean(target, scene.byName.keys()), length})
  else if (!hasFittingNamesake(scene, target, wanted))
    report(at, `${quote(target)} is a ${found.type}, and ${event} needs a ${wanted.join(' or a ')} here.`, {length})
}

/** One of an unknown type has a message of its own. */
function hasFittingNamesake({entities, byName}: Scene, target: string, wanted: string[]): boolean {
  const fits = ({name, type = ''}: SceneEntity): boolean =>
    name === target && (wanted.includes(type) || !(type in constants.entity))
  return fits(byName.get(target) as SceneEntity) || entities.some(fits)
}

export const sceneTarget = defineRule({
  id: 'scene-target',
  severity: 'error',
  summary:
    "An event's targets are entities of the scene, spelt in the same letter case, and of the types that the event takes.",
  effect: 'The event cannot run.',
  examples: differingIn(inFile.scene, scene(['eye: {type: CAMERA}'], ['{at: 0, SET_CAMERA: …}']), 'Eye', 'eye'),
  scene(scene, report) {
    scene.events.forEach(({row, type = '', targetList, targets}) => {
      const demand = demands.get(type)
      if (demand && targets.length < demand.needed) {
        if (scene.tape.isTable(targetList))
          report(scene.tape.at(row), `${type} needs ${demand.needed === 1 ? 'a target' : 'two targets'}.`)
        return
      }
      for (let index = 0; index < targets.length; index++)
        checkTarget(targets[index] as Row, demand?.types[index] ?? any, type, scene, report)
    })
  },
})
