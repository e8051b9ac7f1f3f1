import type {Token} from '@modwright/freelancer-model/internal'
import {quote, remember} from '@modwright/source/internal'
import {inFile, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const fixtureTwice = defineRule({
  id: 'fixture-twice',
  severity: 'warning',
  summary: 'An NPC is a `fixture` once in its base.',
  effect: 'Talking to it may open the wrong screen.',
  evidence: ['Commit a40099e7 of bmod-client.', 'The retail game never does it.'],
  examples: {
    file: inFile.mbases,
    wrong: lines(
      '[MRoom]',
      'nickname = trader',
      'fixture = li0101_bartender, Zs/NPC/Trader/01/A/Stand, scripts\\stand.thn, trader',
    ),
    right: lines('[MRoom]', 'nickname = trader'),
  },
  reads: {mbases: {mbase: 'nickname', mroom: 'fixture'}},
  check(model, report) {
    for (const {members} of model.judgedGroups('mbases', 'mbase mroom')) {
      const seen = new Map<string, Token>()
      for (const npc of members.flatMap((room) => room.all('fixture'))) {
        const first = remember(seen, npc.key, () => npc)
        if (first !== npc)
          report(npc, `${quote(npc.text)} is a fixture of this base twice.`, {fix: 'Remove one.', blame: [first]})
      }
    }
  },
})
