import {alsoReads, placeReads, sectionsIn, systemFile} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, inFile, object} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const jumpTarget = defineRule({
  id: 'jump-target',
  severity: 'error',
  summary: 'The object that a `goto` names is in the system that it names.',
  effect: 'The jump has nowhere to come out.',
  examples: differingIn(
    inFile.system,
    object('Li01_to_Li02', 'archetype = jumphole', 'goto = Li02, …, gate_tunnel_bretonia'),
    'Li01_01',
    'Li02_to_Li01',
  ),
  reads: alsoReads(placeReads, {system: {object: 'goto'}}),
  each: {
    files: (model) => model.subjects('system', 'system'),
    check(from, model, report) {
      for (const {tokens} of sectionsIn(from, 'object', 'goto').flatMap((object) => object.lines('goto'))) {
        const [system, target] = tokens
        const file = systemFile(model, system)
        if (!system || !file || !target || file.keys('object').has(target.key)) continue
        const found = model.world.find('object', target.key)
        if (!found[0]) continue
        const where = found[0].file.describe(found[0].place)
        report(target, `${quote(found[0].name)} is not in ${quote(system.text)}, but at ${where}.`, {
          subject: found[0].name,
          blame: [...found],
        })
      }
    },
  },
})
