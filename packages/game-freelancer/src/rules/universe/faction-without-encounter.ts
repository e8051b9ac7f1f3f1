import {sameName} from '@modwright/source/internal'
import {inFile, zone} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const factionWithoutEncounter = defineRule({
  id: 'faction-without-encounter',
  severity: 'warning',
  summary: 'In a zone, each `faction` stands below the `encounter` that it belongs to.',
  effect: 'The faction belongs to no encounter.',
  examples: {
    file: inFile.system,
    wrong: zone('faction = li_p_grp, 1', 'encounter = area_scout, 1, 1'),
    right: zone('encounter = area_scout, 1, 1', 'faction = li_p_grp, 1'),
  },
  section: {
    kind: 'system',
    name: 'zone',
    keys: 'faction encounter',
    check({children}, report) {
      const first = children.find(({key}) => sameName(key, 'faction') || sameName(key, 'encounter'))
      // With its encounters commented out, a zone is simply switched off.
      if (!first || !sameName(first.key, 'faction') || !children.some(({key}) => sameName(key, 'encounter'))) return
      report(first, 'No `encounter` stands above this `faction`.', {
        fix: 'Move it below its encounter. In YAML, write the section as a list of keys.',
      })
    },
  },
})
