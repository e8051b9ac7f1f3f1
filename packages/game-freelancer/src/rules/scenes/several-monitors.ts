import {differingIn, inFile, scene} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const severalMonitors = defineRule({
  id: 'several-monitors',
  severity: 'warning',
  summary: 'A scene has at most one MONITOR.',
  effect: 'The player sees only one of them.',
  examples: differingIn(
    inFile.scene,
    scene(['eye: {type: CAMERA}', 'screen: {type: MONITOR}', 'other: {type: …}']),
    'MONITOR',
    'MARKER',
  ),
  scene({entities}, report) {
    const second = entities.filter(({type}) => type === 'MONITOR')[1]
    if (second) report(second.node, 'This is a second MONITOR.', {fix: 'Remove one.'})
  },
})
