import {quote} from '@modwright/source/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const loadoutOfAnotherShip = defineRule({
  id: 'loadout-of-another-ship',
  severity: 'note',
  summary: "An NPC's loadout is made for its ship.",
  effect: 'Equipment on hardpoints that the ship lacks is not mounted.',
  evidence: ['Page npcships.ini.', "Topic 39083 of Lancers Reactor's forum."],
  examples: {
    ...differingIn(
      'src/DATA/MISSIONS/npcships.ini',
      lines('[NPCShipArch]', 'nickname = hauler', 'loadout = patrol', 'ship_archetype = …'),
      'li_freighter',
      'li_elite',
    ),
    beside: {[inFile.ships]: lines('[Ship]', 'nickname = li_freighter', 'DA_archetype = ships\\li_elite.cmp')},
  },
  reads: {npcships: {npcshiparch: 'loadout ship_archetype'}, loadouts: {loadout: 'nickname archetype'}},
  check(model, report) {
    for (const npc of model.judged('npcships', 'npcshiparch', 'loadouts')) {
      const [ship, meant] = [
        npc.get('ship_archetype'),
        model.find('loadouts', 'loadout', npc.get('loadout'))?.get('archetype'),
      ]
      if (!ship || !meant || ship.key === meant.key || ![ship, meant].every(({key}) => model.world.has('ship', key)))
        continue
      report(ship, `The loadout is made for ${quote(meant.text)}, and this is ${quote(ship.text)}.`, {
        blame: [npc.get('loadout'), meant],
      })
    }
  },
})
