import {userProperty} from '@modwright/freelancer-model/internal'
import {differingIn, inFile, scene} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const severalMonitors = defineRule({
  id: 'several-monitors',
  severity: 'warning',
  summary: 'A scene has at most one MONITOR, or tells them apart by the user property `Priority`.',
  effect: 'The player sees only one of them.',
  examples: differingIn(
    inFile.scene,
    scene(['eye: {type: CAMERA}', 'screen: {type: MONITOR}', 'other: {type: …}']),
    'MONITOR',
    'MARKER',
  ),
  scene({tape, entities}, report) {
    const monitors = entities.filter(({type}) => type === 'MONITOR')
    const second = monitors.some(({row}) => userProperty(tape, row, 'priority')) ? undefined : monitors[1]
    if (second) report(tape.at(second.row), 'This is a second MONITOR.', {fix: 'Remove one.'})
  },
})
