import {placeOfValue} from '@modwright/plugin-ini/internal'
import {differingIn, inFile, npc} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const thresholdAt = new Map([
  ['rumor', 2],
  ['rumor_type2', 2],
  ['know', 3],
])

export const reputationThreshold = defineRule({
  id: 'reputation-threshold',
  severity: 'error',
  summary: 'The threshold of a rumour, or of knowledge for sale, is 1 to 4.',
  effect: 'The game knows no such standing, so the text is never offered.',
  examples: differingIn(inFile.mbases, npc('rumor = base_0_rank, mission_end, …, 65600'), '7', '2'),
  section: {
    kind: 'mbases',
    name: 'gf_npc',
    keys: [...thresholdAt.keys()].join(' '),
    check({children}, report) {
      for (const entry of children) {
        const index = thresholdAt.get(entry.key.toLowerCase()) ?? -1
        const threshold = Number(entry.values[index])
        if (!(threshold < 1 || threshold > 4)) continue
        report({place: placeOfValue(entry, index)}, `The threshold is 1 to 4, and this is ${threshold}.`, {
          fix: '1 needs a reputation of 0.2, 2 of 0.4, 3 of 0.6, and 4 of 0.',
        })
      }
    },
  },
})
