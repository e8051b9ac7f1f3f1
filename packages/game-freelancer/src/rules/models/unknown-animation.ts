import {alsoReads, checkOnModel, modelReads} from '@modwright/freelancer-model/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const unknownAnimation = defineRule({
  id: 'unknown-animation',
  severity: 'warning',
  summary: 'An animation that a ship or a solar names is in its model.',
  effect: 'Nothing moves.',
  examples: differingIn(
    inFile.ships,
    lines('[Ship]', 'nickname = li_scout', 'DA_archetype = ships\\li_elite.cmp', 'bay_door_anim = …'),
    'Sc_open door',
    'Sc_open baydoor',
  ),
  reads: alsoReads(modelReads, {ships: {ship: 'bay_door_anim'}, solar: {solar: 'open_anim docking_sphere'}}),
  check(model, report) {
    for (const hull of [...model.judged('ships', 'ship', 'model'), ...model.judged('solar', 'solar', 'model')]) {
      const names =
        hull.name === 'ship' ? [hull.get('bay_door_anim')] : [hull.get('open_anim'), ...hull.all('docking_sphere', 3)]
      for (const name of names) checkOnModel(model, hull.get('da_archetype'), 'animations', name, report)
    }
  },
})
