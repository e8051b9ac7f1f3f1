import {differingIn, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const gunWithoutMuzzle = defineRule({
  id: 'gun-without-muzzle',
  severity: 'error',
  summary: 'The model of a [Gun] has a hardpoint that starts with `HpFire`.',
  effect: 'The game crashes when it fires.',
  evidence: ['Freelancer.exe 0x12d1e4 and common.dll 0x4aa02.'],
  examples: differingIn(
    'src/DATA/EQUIPMENT/equip.ini',
    lines(
      '[Munition]',
      'nickname = bolt',
      '',
      '[Gun]',
      'nickname = bolter',
      'projectile_archetype = bolt',
      'DA_archetype = …',
    ),
    'ships\\li_elite.cmp',
    'equipment\\gun.cmp',
  ),
  reads: {model: {}, equipment: {gun: 'da_archetype'}},
  check(model, report) {
    for (const path of model.judged('equipment', 'gun', 'model').map((gun) => gun.get('da_archetype'))) {
      const contents = model.concerns(path) || model.ownsFileAt(path) ? model.contentsAt(path) : undefined
      if (contents && !contents.hardpoints.some((name) => /^hpfire/i.test(name)))
        report(path, `${contents.file.unit.path} has no HpFire hardpoint.`, {blame: [{file: contents.file, place: 0}]})
    }
  },
})
