import {definerOf, removalsOf, takesAway, touchedIn, type SectionRecord} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const ammoWithoutLoot = defineRule({
  id: 'ammo-without-loot',
  severity: 'warning',
  summary: 'If lootprops.ini lets a gun drop that needs ammunition, it lists the ammunition too.',
  effect: 'The game is reported to crash when a ship with that gun is destroyed.',
  evidence: ['content.dll 0xbd173.'],
  examples: {
    ...differingIn(
      'src/DATA/MISSIONS/lootprops.ini',
      lines('[mLootProps]', 'nickname = launcher', '…'),
      '',
      lines('', '[mLootProps]', 'nickname = rocket'),
    ),
    beside: {
      'src/DATA/EQUIPMENT/equip.ini': lines(
        ...['[Munition]', 'nickname = rocket', 'requires_ammo = true', ''],
        ...['[Gun]', 'nickname = launcher', 'projectile_archetype = rocket'],
      ),
    },
  },
  reads: {
    lootprops: {mlootprops: 'nickname'},
    equipment: {gun: 'nickname projectile_archetype', munition: 'nickname requires_ammo'},
  },
  check(model, report) {
    const isGun = (props: SectionRecord): boolean => !!definerOf(model, 'equipment', props.get('nickname'), ['gun'])
    const mayBreakOld = model
      .subjects('lootprops')
      .some((file) => takesAway(model, file) || touchedIn(file, 'mlootprops').some(isGun))
    for (const gun of model.judged('equipment', 'gun', ...(mayBreakOld ? ['lootprops'] : []))) {
      const drop = model.find('lootprops', 'mlootprops', gun.get('nickname'))?.get('nickname')
      const ammo = drop && gun.get('projectile_archetype')
      const needed = ammo && model.find('equipment', 'munition', ammo)?.get('requires_ammo')
      if (drop && ammo && needed?.key === 'true' && !model.find('lootprops', 'mlootprops', ammo))
        report(drop, `${quote(drop.text)} fires ${quote(ammo.text)}, which has no [mLootProps].`, {
          fix: 'Add one.',
          blame: [ammo, needed, ...removalsOf(model, 'lootprops', ammo.key)],
        })
    }
  },
})
