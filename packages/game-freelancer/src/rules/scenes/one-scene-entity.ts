import {constants} from '@modwright/plugin-thn/internal'
import {differingIn, inFile, scene} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const oneSceneEntity = defineRule({
  id: 'one-scene-entity',
  severity: 'error',
  summary: 'A scene has exactly one SCENE entity. Having none is a warning.',
  effect: 'It is not clear which sets the fog and the ambient light.',
  examples: differingIn(inFile.scene, scene(['space: {type: SCENE}', 'other: {type: …}']), 'SCENE', 'MARKER'),
  scene({entities}, report) {
    const [first, second] = entities.filter(({type}) => type === 'SCENE')
    if (second) report(second.node, 'This is a second SCENE.', {fix: 'Remove one.'})
    if (!first && entities[0] && entities.every(({type = ''}) => type in constants.entity)) {
      report(entities[0].node, 'This scene has no SCENE entity.', {
        severity: 'warning',
        effect: 'It has no fog or ambient light of its own.',
      })
    }
  },
})
