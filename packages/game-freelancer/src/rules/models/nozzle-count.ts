import {alsoReads, modelReads} from '@modwright/freelancer-model/internal'
import {differingIn, inFile} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const nozzleCount = defineRule({
  id: 'nozzle-count',
  severity: 'note',
  summary: "A ship's `num_exhaust_nozzles` is the number of `HpEngine` hardpoints on its model.",
  effect: 'Some flames may be missing.',
  examples: differingIn(inFile.ships, 'num_exhaust_nozzles = …', '2', '0'),
  reads: alsoReads(modelReads, {ships: {ship: 'num_exhaust_nozzles'}}),
  check(model, report) {
    for (const ship of model.judged('ships', 'ship')) {
      const [count, path] = [ship.get('num_exhaust_nozzles'), ship.get('da_archetype')]
      const contents = count && model.concerns(count, path) ? model.contentsAt(path) : undefined
      const nozzles = contents?.hardpoints.filter((name) => /^hpengine\d/i.test(name)).length
      if (nozzles !== undefined && Number(count?.text) !== nozzles)
        report(
          count,
          `${contents?.file.unit.path} has ${nozzles} hardpoints for engines, and this is ${count?.text}.`,
          {blame: [path]},
        )
    }
  },
})
