import {membersOf, type Token} from '@modwright/freelancer-model/internal'
import {pushTo, quote} from '@modwright/source/internal'
import {differingIn, inFile, npc} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const npcAffiliation = defineRule({
  id: 'npc-affiliation',
  severity: 'warning',
  summary: 'An NPC is listed by the [BaseFaction] of its own `affiliation`.',
  effect: "It appears as often as one faction, and answers to the player's standing with another.",
  examples: differingIn(inFile.mbases, npc('affiliation = …'), 'li_p_grp', 'co_ic_grp'),
  reads: {mbases: {mbase: 'nickname', basefaction: 'faction npc', gf_npc: 'nickname affiliation'}},
  check(model, report) {
    const isKnown = (faction: Token | undefined): faction is Token => model.world.has('faction', faction?.key ?? '')
    for (const group of model.judgedGroups('mbases', 'mbase basefaction gf_npc mroom')) {
      const listers = new Map<string | undefined, (Token | undefined)[]>()
      for (const each of membersOf(group, 'basefaction'))
        for (const {key} of each.all('npc')) pushTo(listers, key, each.get('faction'))
      for (const each of membersOf(group, 'gf_npc')) {
        const own = each.get('affiliation')
        const factions = listers.get(each.get('nickname')?.key) ?? []
        if (!factions[0] || !isKnown(own) || factions.some((faction) => !isKnown(faction) || faction.key === own.key))
          continue
        report(own, `This NPC is of ${quote(own.text)}, but ${quote(factions[0].text)} lists it.`, {blame: factions})
      }
    }
  },
})
