import {differingIn, inFile, scene} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const mostLights = 6

const lights = [...'abcdef'].map((name) => `${name}: {type: LIGHT}`)

export const tooManyLights = defineRule({
  id: 'too-many-lights',
  severity: 'warning',
  summary: 'At most six lights are on in one `lt_grp`.',
  effect: 'A mesh is lit by only six of them.',
  examples: differingIn(inFile.scene, scene([...lights, 'g: {type: LIGHT, lt_grp: …}']), '0', '1'),
  scene({tape, entities}, report) {
    const counts = new Map<number, number>()
    for (const {row} of entities.filter(({type}) => type === 'LIGHT')) {
      if (!tape.total(tape.field(tape.field(row, 'lightprops'), 'on'))) continue
      const group = tape.number(tape.field(row, 'lt_grp')) ?? 0
      counts.set(group, (counts.get(group) ?? 0) + 1)
      if (counts.get(group) === mostLights + 1)
        report(tape.at(row), `This is the seventh light that is on in group ${group}.`, {
          fix: 'Move some to another `lt_grp`.',
        })
    }
  },
})
