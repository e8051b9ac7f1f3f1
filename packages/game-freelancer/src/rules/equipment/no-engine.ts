import type {Token} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const noEngine = defineRule({
  id: 'no-engine',
  severity: 'warning',
  summary: "An NPC's loadout and a ship's package have an engine.",
  effect: 'The game crashes when such an NPC tries to cruise.',
  evidence: ['server.dll 0x2247f.', 'Every package of the retail game has one.'],
  examples: differingIn(
    inFile.goods,
    lines('[Good]', 'nickname = e_package', 'category = ship', 'hull = elite_hull', '…'),
    '',
    'addon = engine01, internal, 1',
  ),
  reads: {loadouts: {loadout: 'nickname equip'}, npcships: {npcshiparch: 'loadout'}, goods: {good: 'hull addon'}},
  check(model, report) {
    const {world} = model
    // An unknown item has a message of its own, and might have been the engine.
    const lacksOne = (items: Token[]): boolean =>
      items.every(({key}) => !world.has('engine', key) && world.has('equipment', key))
    if (!model.certainty.hasAll('equipment')) return
    for (const name of model.judged('npcships', 'npcshiparch', 'loadouts').map((ship) => ship.get('loadout'))) {
      const loadout = model.find('loadouts', 'loadout', name)
      if (loadout && lacksOne(loadout.all('equip')))
        report(loadout, `NPCs fly the loadout ${quote(name?.text ?? '')}, which has no engine.`, {
          fix: 'Add an `equip` with one.',
          blame: [name],
          onceFor: name?.key,
        })
    }
    for (const good of model.judged('goods', 'good'))
      if (good.get('hull') && lacksOne(good.all('addon')))
        report(good, 'This package has no engine.', {effect: 'The ship cannot fly.', fix: 'Add an `addon` with one.'})
  },
})
