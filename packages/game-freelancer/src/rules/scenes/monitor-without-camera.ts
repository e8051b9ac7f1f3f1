import {constants} from '@modwright/plugin-thn/internal'
import {differingIn, inFile, scene} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const monitorWithoutCamera = defineRule({
  id: 'monitor-without-camera',
  severity: 'warning',
  summary: 'A scene that has a MONITOR has a CAMERA.',
  effect: 'Unless another scene of the room has one, nothing is shown.',
  examples: differingIn(inFile.scene, scene(['screen: {type: MONITOR}', 'eye: {type: …}']), 'MARKER', 'CAMERA'),
  scene({tape, entities}, report) {
    const monitor = entities.find(({type}) => type === 'MONITOR')
    if (monitor && entities.every(({type = ''}) => type !== 'CAMERA' && type in constants.entity))
      report(tape.at(monitor.row), 'This scene has a MONITOR and no CAMERA.')
  },
})
