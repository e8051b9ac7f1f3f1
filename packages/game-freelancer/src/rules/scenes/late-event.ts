import {field} from '@modwright/plugin-thn/internal'
import {differingIn, inFile, scene} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const lateEvent = defineRule({
  id: 'late-event',
  severity: 'note',
  summary: "No event starts after the scene's `duration`.",
  effect: 'It never runs.',
  examples: differingIn(inFile.scene, scene(['eye: {type: CAMERA}'], ['{at: …, SET_CAMERA: eye}']), '25', '15'),
  scene({root, events}, report) {
    const duration = field(root, 'duration')
    if (duration?.type !== 'number') return
    const [late, ...more] = events.filter(({time}) => time?.type === 'number' && time.value > duration.value)
    const first = late?.time
    if (first?.type !== 'number') return
    report(first, `This event starts at ${first.value}, and the scene ends at ${duration.value}.`, {
      fix: `Move it${more.length > 0 ? ` and ${more.length} more` : ''}, or raise \`duration\`.`,
    })
  },
})
