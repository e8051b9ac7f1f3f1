import {alsoReads, checkOnModel, hullOf, modelReads, type Token} from '@modwright/freelancer-model/internal'
import {differingIn, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const unknownHardpoint = defineRule({
  id: 'unknown-hardpoint',
  severity: 'warning',
  summary: 'A hardpoint that a loadout, a ship package, a ship or a solar names is on the model.',
  effect: 'Nothing is mounted there.',
  examples: differingIn(
    'src/DATA/SHIPS/loadouts.ini',
    lines('[Loadout]', 'nickname = scout', 'archetype = li_elite', 'equip = li_gun01, …'),
    'HpWeapon99',
    'HpWeapon01',
  ),
  reads: alsoReads(modelReads, {
    loadouts: {loadout: 'archetype equip'},
    goods: {good: 'nickname hull ship addon'},
    ships: {ship: 'hp_type'},
    solar: {solar: 'docking_sphere'},
  }),
  check(model, report) {
    const check = (path: Token | undefined, hardpoint: Token | undefined): void => {
      if (hardpoint?.key !== 'internal') checkOnModel(model, path, 'hardpoints', hardpoint, report)
    }
    for (const loadout of model.judged('loadouts', 'loadout', 'ships', 'solar', 'model')) {
      const path = hullOf(model, loadout.get('archetype'))
      loadout.all('equip', 1).forEach((hardpoint) => check(path, hardpoint))
    }
    for (const good of model.judged('goods', 'good', 'ships', 'solar', 'model')) {
      const hardpoints = good.all('addon', 1)
      const path = hardpoints[0] && hullOf(model, model.find('goods', 'good', good.get('hull'))?.get('ship'))
      hardpoints.forEach((hardpoint) => check(path, hardpoint))
    }
    for (const ship of model.judged('ships', 'ship', 'model')) {
      // Several types mostly list the same hardpoint, and it is one mistake.
      const listed = new Map(
        ship.lines('hp_type').flatMap(({tokens}) => tokens.slice(1).map((token) => [token.key, token])),
      )
      for (const token of listed.values()) check(ship.get('da_archetype'), token)
    }
    for (const solar of model.judged('solar', 'solar', 'model')) {
      for (const {tokens} of solar.lines('docking_sphere')) check(solar.get('da_archetype'), tokens[1])
    }
  },
})
