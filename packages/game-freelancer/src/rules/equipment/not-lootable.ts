import {alsoReads, cargoReads, carrierOf, definerOf, dropOf, words} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const droppable = words('gun munition mine minedropper countermeasure countermeasuredropper shieldgenerator thruster')

export const notLootable = defineRule({
  id: 'not-lootable',
  severity: 'warning',
  summary: 'Equipment that a ship carries and that lootprops.ini lets drop is `lootable`.',
  effect: 'The game is reported to crash when it drops.',
  evidence: ['Page lootprops.ini.'],
  examples: {
    ...differingIn(
      'src/DATA/EQUIPMENT/equip.ini',
      lines('[Thruster]', 'nickname = booster', 'lootable = …'),
      'false',
      'true',
    ),
    beside: {
      'src/DATA/MISSIONS/lootprops.ini': lines('[mLootProps]', 'nickname = booster'),
      'src/DATA/SHIPS/loadouts.ini': 'cargo = booster, 1',
    },
  },
  reads: alsoReads(cargoReads, {equipment: Object.fromEntries(droppable.map((name) => [name, 'nickname lootable']))}),
  check(model, report) {
    const listed = model
      .judged('lootprops', 'mlootprops')
      .flatMap((props) => definerOf(model, 'equipment', props.get('nickname'), droppable) ?? [])
    const items = [...droppable.flatMap((name) => model.judged('equipment', name)), ...listed]
    for (const item of new Map(items.map((each) => [each.get('nickname')?.key, each])).values()) {
      const [name, flag] = [item.get('nickname'), item.get('lootable')]
      const drop = flag && /^(false|0)$/.test(flag.key) ? dropOf(model, name) : undefined
      const carrier = drop && carrierOf(model, name)
      if (carrier)
        report(flag, `${quote(name?.text ?? '')} is not lootable, and lootprops.ini lets it drop.`, {
          blame: [drop.get('nickname'), drop.get('drop_properties'), ...carrier.lines('equip', 'cargo')],
        })
    }
  },
})
