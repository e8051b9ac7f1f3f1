import {membersOf} from '@modwright/freelancer-model/internal'
import {didYouMean, quote} from '@modwright/source/internal'
import {inFile, lines, npc} from '../example-files.ts'
import {defineRule} from '../rule.ts'
import {listingReads, listingsOf} from './npc-never-appears.ts'

export const npcOfAnotherBase = defineRule({
  id: 'npc-of-another-base',
  severity: 'error',
  summary: 'An NPC that a base lists is defined below the same [MBase].',
  effect: 'The base has no such NPC.',
  examples: {
    file: inFile.mbases,
    wrong: lines(
      '[MBase]',
      'nickname = Intro1_Base',
      '',
      '[BaseFaction]',
      'faction = li_p_grp',
      'npc = li0101_bartender',
    ),
    right: lines('[MBase]', 'nickname = Intro1_Base', '', npc()),
  },
  reads: listingReads,
  check(model, report) {
    for (const group of model.judgedGroups('mbases', 'mbase basefaction gf_npc mroom')) {
      const names = membersOf(group, 'gf_npc').flatMap((each) => each.get('nickname') ?? [])
      for (const listing of listingsOf(group)) {
        const [elsewhere] = names.some(({key}) => key === listing.key) ? [] : model.world.find('npc', listing.key)
        if (!elsewhere) continue
        report(
          listing,
          `${quote(listing.text)} belongs to another base, at ${elsewhere.file.describe(elsewhere.place)}.`,
          {
            subject: listing.text,
            fix:
              didYouMean(
                listing.text,
                names.map(({text}) => text),
              ) ?? 'Move its [GF_NPC] below this [MBase].',
            blame: [elsewhere],
          },
        )
      }
    }
  },
})
