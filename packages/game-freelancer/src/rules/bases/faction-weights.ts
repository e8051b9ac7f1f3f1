import {membersOf} from '@modwright/freelancer-model/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const factionWeights = defineRule({
  id: 'faction-weights',
  severity: 'note',
  summary: "The weights of a base's [BaseFaction] sections add up to 100.",
  effect: 'That works, but the weights cannot be read as per cent.',
  examples: differingIn(inFile.mbases, lines('[BaseFaction]', 'faction = co_ic_grp', 'weight = …'), '15', '0'),
  reads: {mbases: {mbase: 'nickname', basefaction: 'weight'}},
  check(model, report) {
    for (const group of model.judgedGroups('mbases', 'mbase basefaction')) {
      const weights = membersOf(group, 'basefaction').flatMap((each) => each.get('weight') ?? [])
      const total = weights.reduce((sum, {text}) => sum + Number(text), 0)
      if (total > 0 && Math.abs(total - 100) > 0.01)
        report(group.head, `The faction weights of this base add up to ${total}.`, {blame: weights})
    }
  },
})
