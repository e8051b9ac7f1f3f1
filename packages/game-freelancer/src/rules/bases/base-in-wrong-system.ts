import {objectsOfBases, placeReads, systemFile} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const baseInWrongSystem = defineRule({
  id: 'base-in-wrong-system',
  severity: 'error',
  summary: "If a base has objects, one of them is in the base's `system`.",
  effect: 'The game crashes.',
  examples: differingIn(
    'src/DATA/UNIVERSE/universe.ini.patch.yaml',
    '- edit: {Base: {nickname: Li01_01_Base}}\n  set: {system: …}',
    'Li02',
    'Li01',
  ),
  reads: placeReads,
  check(model, report) {
    for (const base of model.sections('universe', 'base')) {
      const system = base.get('system')
      const file = systemFile(model, system)
      const objects = objectsOfBases(model).get(base.get('nickname')?.key ?? '') ?? []
      const [first] = objects
      if (!system || !file || !first || objects.some((object) => object.file === file)) continue
      const actual = model
        .sections('universe', 'system')
        .find((each) => systemFile(model, each.get('nickname')) === first.file)
        ?.get('nickname')
      report(
        system,
        `This base's object is not in ${quote(system.text)}, but at ${first.file.describe(first.place)}.`,
        {
          subject: system.text,
          fix: actual && `Did you mean ${quote(actual.text)}?`,
          blame: objects.map((object) => object.get('base') ?? object.get('dock_with')),
        },
      )
    }
  },
})
