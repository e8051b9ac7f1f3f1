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
    check({children}, report) {
      const [first, ...rest] = children.filter(({key}) => /^(faction|encounter)$/i.test(key))
      // With its encounters commented out, a zone is simply switched off.
      if (first?.key.toLowerCase() !== 'faction' || !rest.some(({key}) => /^e/i.test(key))) return
      report(first, 'No `encounter` stands above this `faction`.', {
        fix: 'Move it below its encounter. In YAML, write the section as a list of keys.',
      })
    },
  },
})
