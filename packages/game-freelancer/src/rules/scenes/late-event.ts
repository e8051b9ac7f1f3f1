import {differingIn, inFile, scene} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const lateEvent = defineRule({
  id: 'late-event',
  severity: 'note',
  summary: "No event starts after the scene's `duration`.",
  effect: 'It never runs.',
  examples: differingIn(inFile.scene, scene(['eye: {type: CAMERA}'], ['{at: …, SET_CAMERA: eye}']), '25', '15'),
  scene({tape, events}, report) {
    const duration = tape.number(tape.field(tape.root, 'duration')) ?? Infinity
    const late = events.filter(({time}) => (tape.number(time) ?? -Infinity) > duration)
    const first = late[0]?.time
    if (first === undefined) return
    report(tape.at(first), `This event starts at ${tape.number(first)}, and the scene ends at ${duration}.`, {
      fix: `Move it${late.length > 1 ? ` and ${late.length - 1} more` : ''}, or raise \`duration\`.`,
    })
  },
})
