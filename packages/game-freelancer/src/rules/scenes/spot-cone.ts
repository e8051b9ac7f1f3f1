import {differingIn, inFile, scene} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const spotCone = defineRule({
  id: 'spot-cone',
  severity: 'warning',
  summary: 'The `cutoff` of a spot light is from 0 to 180 degrees.',
  effect: 'The renderer refuses the light.',
  examples: differingIn(
    inFile.scene,
    scene(['lamp: {type: LIGHT, light: L_SPOT, theta: 80, cutoff: …}']),
    '181',
    '179',
  ),
  scene({tape, entities}, report) {
    for (const {row} of entities.filter(({type}) => type === 'LIGHT')) {
      const light = tape.field(row, 'lightprops')
      const cutoff = tape.field(light, 'cutoff')
      const degrees = tape.number(cutoff) ?? 0
      if ((degrees > 180 || degrees < 0) && tape.constant(tape.field(light, 'type'), 'light') === 'L_SPOT')
        report(tape.at(cutoff), `The cone of this spot light is ${degrees} degrees wide.`)
    }
  },
})
