import {quote} from '@modwright/core/internal'
import {alsoReads, mbaseOf, membersOf, placeReads} from '../../link/places.ts'
import {spawnReads, spawnsIn} from '../../link/spawns.ts'
import {defineRule} from '../../rule.ts'
import {differingIn, inFile, zone} from '../example-files.ts'

export const nowhereToDock = defineRule({
  id: 'nowhere-to-dock',
  severity: 'warning',
  summary: 'A faction that patrols or trades can leave the system, or has a [BaseFaction] at one of its bases.',
  effect: 'The game is reported to crash when such a ship ends its route.',
  examples: differingIn(inFile.system, zone('encounter = trade_run, 1, 1', 'faction = …, 1'), 'fc_lr_grp', 'li_p_grp'),
  reads: alsoReads(placeReads, spawnReads, {
    system: {object: 'goto archetype'},
    solar: {solar: 'nickname type'},
    faction_prop: {factionprops: 'affiliation jump_preference'},
  }),
  check(model, report) {
    if (!model.certainty.hasAll('mbases', 'solar', 'faction_prop')) return
    for (const system of model.files('system')) {
      const objects = model.sectionsIn(system, 'object')
      const docks = objects.flatMap((object) => object.get('dock_with') ?? [])
      const welcome = new Set(
        docks.flatMap((dock) =>
          membersOf(mbaseOf(model, dock), 'basefaction').flatMap((each) => each.all('faction').map(({key}) => key)),
        ),
      )
      const exits = objects
        .filter((object) => object.get('goto'))
        .map((object) => model.find('solar', 'solar', object.get('archetype'))?.get('type')?.key)
      for (const {faction, formations} of spawnsIn(model, system)) {
        const docksAtItsEnd = formations.some((formation) =>
          ['trade', 'patrol_path'].includes(formation.get('behavior')?.key ?? ''),
        )
        if (
          !docksAtItsEnd ||
          welcome.has(faction.key) ||
          exits.length > 0 ||
          model.world.find('faction', faction.key).length === 0
        )
          continue
        welcome.add(faction.key)
        report(faction, `${quote(faction.text)} can dock nowhere in this system.`, {
          fix: 'Give it a [BaseFaction] at a base here, in mbases.ini.',
          blame: docks,
        })
      }
    }
  },
})
