import {alsoReads, cargoReads, carrierOf, dropOf, words, type SectionRecord} from '@modwright/freelancer-model/internal'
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
    const judged = (name: string): readonly SectionRecord[] => model.judged('equipment', name, 'lootprops')
    for (const item of droppable.flatMap(judged)) {
      const [name, flag] = [item.get('nickname'), item.get('lootable')]
      const drop = flag && /^(false|0)$/.test(flag.key) ? dropOf(model, name) : undefined
      const carrier = drop && carrierOf(model, name)
      if (carrier)
        report(flag, `${quote(name?.text ?? '')} is not lootable, and lootprops.ini lets it drop.`, {
          blame: [drop.get('nickname'), drop.get('drop_properties'), carrier],
        })
    }
  },
})
