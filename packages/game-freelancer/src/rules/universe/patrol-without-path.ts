import {alsoReads, spawnReads, spawnsIn} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, inFile, lines, zone} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const patrolWithoutPath = defineRule({
  id: 'patrol-without-path',
  severity: 'error',
  summary: 'An encounter whose `behavior` is `patrol_path` spawns only in a zone with a `path_label`.',
  effect: 'The game crashes when it spawns.',
  evidence: ['content.dll 0xdb0f1.', 'Page encounters.'],
  examples: {
    ...differingIn(
      inFile.system,
      zone('…', 'encounter = area_scout, 1, 1', 'faction = li_p_grp, 1'),
      '',
      'path_label = watch, 1',
    ),
    beside: {
      'src/DATA/MISSIONS/scout.ini': lines(
        '[EncounterFormation]',
        'ship_by_class = 1, 1, sc_fighters',
        'behavior = patrol_path',
      ),
    },
  },
  reads: alsoReads(spawnReads, {system: {zone: 'path_label'}}),
  each: {
    files: (model) => model.subjects('system', 'encounter'),
    check(system, model, report) {
      for (const {zone, encounter, formations} of spawnsIn(model, system)) {
        const behavior = zone.has('path_label')
          ? undefined
          : formations.map((each) => each.get('behavior')).find((each) => each?.key === 'patrol_path')
        if (behavior)
          report(encounter, `${quote(encounter.text)} follows a patrol path, and this zone is none.`, {
            fix: 'Use an encounter that wanders.',
            blame: [behavior, zone],
          })
      }
    },
  },
})
