import {words} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const droppable = words('gun munition mine minedropper countermeasure countermeasuredropper shieldgenerator thruster')

export const notLootable = defineRule({
  id: 'not-lootable',
  severity: 'warning',
  summary: 'Equipment that lootprops.ini lets drop is `lootable`.',
  effect: 'The game is reported to crash when it drops.',
  evidence: ['Page lootprops.ini.'],
  examples: {
    ...differingIn(
      'src/DATA/EQUIPMENT/equip.ini',
      lines('[Thruster]', 'nickname = booster', 'lootable = …'),
      'false',
      'true',
    ),
    beside: {'src/DATA/MISSIONS/lootprops.ini': lines('[mLootProps]', 'nickname = booster')},
  },
  reads: {
    lootprops: {mlootprops: 'nickname'},
    equipment: Object.fromEntries(droppable.map((name) => [name, 'nickname lootable'])),
  },
  check(model, report) {
    for (const item of droppable.flatMap((name) => model.judged('equipment', name, 'lootprops'))) {
      const flag = item.get('lootable')
      const drop =
        flag && /^(false|0)$/.test(flag.key) ? model.find('lootprops', 'mlootprops', item.get('nickname')) : undefined
      if (drop)
        report(flag, `${quote(item.get('nickname')?.text ?? '')} is not lootable, and lootprops.ini lets it drop.`, {
          blame: [drop.get('nickname')],
        })
    }
  },
})
