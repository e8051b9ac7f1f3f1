import {cutOf} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const factionWithoutProperties = defineRule({
  id: 'faction-without-properties',
  severity: 'error',
  summary: 'Each [Group] has a [FactionProps].',
  effect: 'The game crashes.',
  evidence: ['content.dll 0x95598 and 0x512ac.'],
  examples: {
    ...differingIn(
      'src/DATA/MISSIONS/faction_prop.ini',
      '…',
      '; Nothing for ks_grp.',
      lines('[FactionProps]', 'affiliation = ks_grp'),
    ),
    beside: {'src/DATA/initialworld.ini': lines('[Group]', 'nickname = ks_grp')},
  },
  reads: {groups: {group: 'nickname like'}, faction_prop: {factionprops: 'affiliation'}},
  check(model, report) {
    const [file] = model.files('faction_prop')
    const affiliations = model
      .sections('faction_prop', 'factionprops')
      .map((each) => each.get('affiliation')?.key ?? '')
    // One with an unknown affiliation has a message of its own, and might have been the one.
    if (
      !file ||
      !model.certainty.hasAll('faction_prop') ||
      affiliations.some((name) => !model.world.has('faction', name))
    )
      return
    const described = new Set(affiliations)
    for (const group of model.sections('groups', 'group')) {
      const name = group.get('nickname')
      // One that is `like` another lacks them only if that one does, or is unknown. Either has its own message.
      if (!name || described.has(name.key) || group.get('like')) continue
      report(name, `faction_prop.ini has no [FactionProps] for ${quote(name.text)}.`, {
        fix: 'Add one with that `affiliation`, or give the [Group] a `like:` that names another faction.',
        blame: [cutOf(file, name.key) ?? {file, place: 0}],
      })
    }
  },
})
