import {membersOf, type Group, type Token} from '@modwright/freelancer-model/internal'
import {nearest, quote} from '@modwright/source/internal'
import {inFile, lines, npc} from '../example-files.ts'
import {defineRule} from '../rule.ts'

/** The lines of a base that put an NPC in it. */
export function listingsOf(group: Group): Token[] {
  return [
    ...membersOf(group, 'basefaction').flatMap((each) => each.all('npc')),
    ...membersOf(group, 'mroom').flatMap((each) => each.all('fixture')),
  ]
}

export const listingReads = {mbases: {mbase: 'nickname', basefaction: 'npc', mroom: 'fixture', gf_npc: 'nickname'}}

export const npcNeverAppears = defineRule({
  id: 'npc-never-appears',
  severity: 'warning',
  summary: 'Each NPC is listed by a [BaseFaction] of its base, or is a `fixture` of one of its rooms.',
  effect: 'It never appears.',
  examples: {file: inFile.mbases, wrong: lines('[GF_NPC]', 'nickname = sam'), right: npc()},
  reads: listingReads,
  check(model, report) {
    for (const group of model.judgedGroups('mbases', 'mbase basefaction gf_npc mroom')) {
      const listed = new Set(listingsOf(group).map(({key}) => key))
      const names = membersOf(group, 'gf_npc').flatMap((each) => each.get('nickname') ?? [])
      // A misspelt listing has a message of its own.
      const misspelt = [...listed].filter((name) => !names.some(({key}) => key === name))
      for (const name of names) {
        if (listed.has(name.key) || nearest(name.key, misspelt).length > 0) continue
        report(name, `Nothing at this base lists ${quote(name.text)}.`, {
          fix: 'Add an `npc` line to its [BaseFaction].',
          blame: membersOf(group, 'basefaction'),
        })
      }
    }
  },
})
