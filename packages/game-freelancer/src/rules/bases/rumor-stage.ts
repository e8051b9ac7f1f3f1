import {placeOfValue} from '@modwright/plugin-ini/internal'
import {didYouMean, quote} from '@modwright/source/internal'
import {differingIn, inFile, npc} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const stage = /^(base_0_rank|mission_end|mission_(01[ab]|0[2-9]|1[0-3])_(loaded|accepted)|freetime_\d\d_\d\d)$/i
const always = ['base_0_rank', 'mission_end']

export const rumorStage = defineRule({
  id: 'rumor-stage',
  severity: 'warning',
  summary:
    'A `rumor` runs from `base_0_rank` to `mission_end`. One for a part of the story is a `rumor_type2`, between two of its stages.',
  effect: 'It is not told in multiplayer.',
  examples: differingIn(inFile.mbases, npc('rumor = base_0_rank, …, 1, 65600'), 'mission_03_loaded', 'mission_end'),
  section: {
    kind: 'mbases',
    name: 'gf_npc',
    keys: 'rumor rumor_type2',
    check({children}, report) {
      for (const entry of children) {
        const key = entry.key.toLowerCase()
        if (key !== 'rumor' && key !== 'rumor_type2') continue
        const index = entry.values.findIndex(
          (value, at) => at < 2 && (key === 'rumor' ? value.toLowerCase() !== always[at] : !stage.test(value)),
        )
        if (index < 0) continue
        const value = entry.values[index] ?? ''
        const at = {place: placeOfValue(entry, index)}
        if (stage.test(value))
          report(at, `This rumour does not run from \`base_0_rank\` to \`mission_end\`.`, {
            fix: `Write \`${always[index]}\`.`,
          })
        else report(at, `${quote(value)} is no stage of the story.`, {effect: '', fix: didYouMean(value, always)})
      }
    },
  },
})
