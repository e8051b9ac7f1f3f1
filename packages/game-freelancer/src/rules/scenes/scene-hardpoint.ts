import {query} from '@modwright/core/internal'
import {
  allKinds,
  alsoReads,
  checkOnModel,
  dataIn,
  modelReads,
  propNamed,
  touchedIn,
  type Model,
  type SectionRecord,
} from '@modwright/freelancer-model/internal'
import {differingIn, inFile, scene} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const kinds: Record<string, string> = {ship: 'ships', solar: 'solar', asteroid: 'asteroids', equipment: 'equipment'}

/** Whether something that the base has, and so may put in a scene, has another model now. */
const changesModels = query((model: Model) => {
  const {before} = model.world
  const isOld = (kind: string, record: SectionRecord): boolean =>
    !!before?.has(
      kind === 'ships' ? 'ship' : kind === 'asteroids' ? 'asteroid' : kind,
      record.get('nickname')?.key ?? '',
    )
  const archetypes = Object.values(kinds).flatMap((kind) =>
    model
      .subjects(kind)
      .flatMap((file) =>
        touchedIn(file, undefined).filter(
          (record) => model.concerns(record.get('da_archetype')) && isOld(kind, record),
        ),
      ),
  )
  const replacesAModel = model.world.filesOf('model').some(({unit}) => unit.own && before?.view.get(unit.key))
  return archetypes.length > 0 || replacesAModel || model.changes('petaldb')
})

export const sceneHardpoint = defineRule({
  id: 'scene-hardpoint',
  severity: 'warning',
  summary: "A hardpoint or an animation that an event names is on the entity's model.",
  effect: 'Nothing is attached there, or nothing moves.',
  evidence: ['A missing animation is reported to crash a room: thorn.dll 0x5dd2.'],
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
    scene: {},
    petaldb: {objecttable: 'room prop cart'},
    asteroids: Object.fromEntries(
      ['asteroid', 'asteroidmine', 'dynamicasteroid'].map((name) => [name, 'nickname da_archetype']),
    ),
    equipment: Object.fromEntries(
      Object.keys(allKinds.equipment ?? {}).map((name) => [name.toLowerCase(), 'nickname da_archetype']),
    ),
  }),
  each: {
    files(model) {
      const own = model.world.base === 'itself' ? [] : model.world.ownFilesWith('data:sceneHardpoints')
      const withBase = model.isThorough || (model.world.before && changesModels(model))
      return withBase ? [...new Set([...model.world.filesOf('scene'), ...own])] : own
    },
    check(file, model, report) {
      for (const {set, template, name, place, isAnimation} of dataIn(file, 'sceneHardpoints') ?? []) {
        const [key, kind] = [template.toLowerCase(), kinds[set]]
        const path = kind
          ? model.find(kind, set === 'ship' || set === 'solar' ? set : undefined, {key})?.get('da_archetype')
          : propNamed(model, set, key)
        checkOnModel(model, path, isAnimation ? 'animations' : 'hardpoints', {file, place, text: name}, report)
      }
    },
  },
})
