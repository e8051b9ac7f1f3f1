import {constants} from '@modwright/plugin-thn/internal'
import {differingIn, inFile, scene} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const oneSceneEntity = defineRule({
  id: 'one-scene-entity',
  severity: 'error',
  summary: 'A scene has exactly one SCENE entity. Having none is a warning.',
  effect: 'It is not clear which sets the fog and the ambient light.',
  examples: differingIn(inFile.scene, scene(['space: {type: SCENE}', 'other: {type: …}']), 'SCENE', 'MARKER'),
  scene({tape, entities}, report) {
    const {0: first, 1: second} = entities.filter(({type}) => type === 'SCENE')
    if (second) report(tape.at(second.row), 'This is a second SCENE.', {fix: 'Remove one.'})
    if (!first && entities[0] && entities.every(({type = ''}) => type in constants.entity)) {
      report(tape.at(entities[0].row), 'This scene has no SCENE entity.', {
        severity: 'warning',
        effect: 'It has no fog or ambient light of its own.',
      })
    }
  },
})
