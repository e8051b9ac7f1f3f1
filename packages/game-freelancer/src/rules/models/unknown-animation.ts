import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'
import {checkFits, fitReads} from './fits.ts'

export const unknownAnimation = defineRule({
  id: 'unknown-animation',
  severity: 'warning',
  summary: 'An animation that a ship, a solar, a gun or a room names is in its model.',
  effect: 'Nothing moves.',
  examples: differingIn(
    inFile.ships,
    lines('[Ship]', 'nickname = li_scout', 'DA_archetype = ships\\li_elite.cmp', 'bay_door_anim = …'),
    'Sc_open door',
    'Sc_open baydoor',
  ),
  reads: fitReads('animations'),
  check: (model, report) => checkFits(model, 'animations', report),
})
