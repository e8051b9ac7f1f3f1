import {query, type World} from '@modwright/core/internal'
import {dataOf} from '../../link/file-data.ts'
import {checkOnModel, modelReads} from '../../link/hardpoints.ts'
import {alsoReads} from '../../link/places.ts'
import {allKinds} from '../../schema/all-kinds.ts'
import {differingIn, inFile, scene} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const scenesWithHardpoints = query((world: World) =>
  [...world.files.values()].filter(({facts}) => dataOf(facts).sceneHardpoints),
)

export const sceneHardpoint = defineRule({
  id: 'scene-hardpoint',
  severity: 'warning',
  summary: "A hardpoint that an event names is on the entity's model.",
  effect: 'Nothing is attached there.',
  examples: differingIn(
    inFile.scene,
    scene(
      ['hero: {type: COMPOUND, category: Spaceship, template_name: li_elite}', 'mark: {type: MARKER}'],
      ['{at: 0, ATTACH_ENTITY: [mark, hero], target_part: …}'],
    ),
    'HpWeapon99',
    'HpWeapon01',
  ),
  reads: alsoReads(modelReads, {
    petaldb: {objecttable: 'room prop cart'},
    asteroids: Object.fromEntries(
      ['asteroid', 'asteroidmine', 'dynamicasteroid'].map((name) => [name, 'nickname da_archetype']),
    ),
    equipment: Object.fromEntries(
      Object.keys(allKinds.equipment ?? {}).map((name) => [name.toLowerCase(), 'nickname da_archetype']),
    ),
  }),
  check(model, report) {
    const props = new Map(
      model
        .sections('petaldb')
        .flatMap((table) =>
          table.lines('room', 'prop', 'cart').map(({key, tokens}) => [`${key} ${tokens[0]?.key}`, tokens[1]]),
        ),
    )
    const kinds: Record<string, string> = {ship: 'ships', solar: 'solar', asteroid: 'asteroids', equipment: 'equipment'}
    for (const file of scenesWithHardpoints(model.world)) {
      for (const {set, template, name, place} of dataOf(file.facts).sceneHardpoints ?? []) {
        const key = template.toLowerCase()
        const kind = kinds[set]
        const path = kind
          ? model.find(kind, undefined, {key})?.get('da_archetype')
          : props.get(`${set.replace('Model', '')} ${key}`)
        checkOnModel(model, path, 'hardpoints', {file, place, text: name}, report)
      }
    }
  },
})
