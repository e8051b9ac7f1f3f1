import {suggestName, unknownNamesIn, usersOfNames, type NameReference} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export function isZoneOfField({site}: NameReference): boolean {
  return site.sets.length === 1 && site.sets[0] === 'zone' && site.scope !== undefined
}

export const zoneNotInSystem = defineRule({
  id: 'zone-not-in-system',
  severity: 'error',
  summary: 'The zone of a field, a nebula or a ring, and each of its exclusions, is in the system that loads it.',
  effect: 'The game crashes when it loads the system.',
  evidence: ['The zone of a field: common.dll 0x45c30. One that it excludes: common.dll 0x5be63.'],
  examples: differingIn(
    inFile.system,
    lines('[Asteroids]', 'file = solar\\rocks.ini', 'zone = …'),
    'Zone_Li02_rocks',
    'Zone_Li01_rocks',
  ),
  each: {
    files: (model) => usersOfNames(model).filter(({format}) => !format.isLeaf),
    reportsElsewhere: true,
    check(user, model, report) {
      for (const reference of unknownNamesIn(model, user).filter(isZoneOfField)) {
        const defining = model.world.find('zone', reference.text).map(({file}) => file)
        const lacking =
          reference.site.scope === 'file'
            ? []
            : model.world.loadersOf(reference.file).filter(({file}) => !defining.includes(file))
        const system = lacking[0] ? `${lacking[0].file.unit.path}, which loads this file,` : 'This system'
        // If the file is right for another system, the mistake is to load it here.
        const misloaded =
          lacking.length < model.world.loadersOf(reference.file).length
            ? lacking.find(({file, place}) => file.owns(place))
            : undefined
        const problem = misloaded
          ? `This system has no zone ${quote(reference.text)}, which ${reference.file.describe(reference.place)} needs.`
          : `${system} has no zone ${quote(reference.text)}.`
        report(misloaded ?? reference, problem, {
          subject: reference.text,
          suggest: () => suggestName(model.world, reference),
          blame: lacking,
        })
      }
    },
  },
})
