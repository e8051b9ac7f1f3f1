import {suggestName, unknownNamesIn, usersOfNames, type NameReference} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, inFile, zone} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export function isEncounter({site}: NameReference): boolean {
  return site.sets[0] === 'encounter'
}

export const encounterNotDeclared = defineRule({
  id: 'encounter-not-declared',
  severity: 'error',
  summary: "A zone's encounter is declared by an [EncounterParameters] in the same system.",
  effect: 'The game crashes when a player enters the zone.',
  examples: differingIn(
    inFile.system,
    zone('encounter = …, 1, 1', 'faction = li_p_grp, 1'),
    'area_of_li02',
    'area_scout',
  ),
  each: {
    files: (model) => usersOfNames(model).filter(({format}) => !format.isLeaf),
    check(file, model, report) {
      for (const reference of unknownNamesIn(model, file).filter(isEncounter))
        report(reference, `This system declares no encounter ${quote(reference.text)}.`, {
          suggest: () => suggestName(model.world, reference),
        })
    },
  },
})
