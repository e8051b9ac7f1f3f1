import {field, numberOf} from '@modwright/plugin-thn/internal'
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
  scene({entities}, report) {
    const counts = new Map<number, number>()
    for (const {node, type} of entities) {
      const on = type === 'LIGHT' ? field(field(node, 'lightprops'), 'on') : undefined
      if (!numberOf(on)) continue
      const written = field(node, 'lt_grp')
      const group = written?.type === 'number' ? written.value : 0
      counts.set(group, (counts.get(group) ?? 0) + 1)
      if (counts.get(group) === mostLights + 1)
        report(node, `This is the seventh light that is on in group ${group}.`, {fix: 'Move some to another `lt_grp`.'})
    }
  },
})
