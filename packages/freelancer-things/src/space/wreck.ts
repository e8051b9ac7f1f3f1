import type {Section} from '@modwright/freelancer-model'
import {cargoLines} from '../factions/npc-ship.ts'
import {Draft} from '../making/draft.ts'
import {counted} from '../making/keys.ts'
import {make, refuseTaken} from '../making/make.ts'
import {fileOfKind, objectNamed, solarOf, typeOf, withNickname} from '../making/originals.ts'
import {titleCard} from '../making/texts.ts'
import type {Thing} from '../making/thing.ts'
import {rounded} from './geometry.ts'
import type {Wreck} from './kinds.ts'
import {objectLike} from './objects.ts'
import {placeOf} from './places.ts'

/** The flag of `visit` that marks a wreck on the map. */
const wreckFlag = 16

export function makeWreck(thing: Thing<Wreck>): void {
  const {context, world, values} = thing
  const {nickname, like, name, card, rotate, loot} = values
  const isWreck = (object: Section): boolean =>
    typeOf(world, object) === 'mission_satellite' && !!solarOf(world, object)?.has('fuse')
  const original = objectNamed(thing, ['like'], like, 'a wreck', isWreck, [thing.kind])
  const {system, pos} = placeOf(thing)
  refuseTaken(thing, withNickname(world.sectionsIn(system.path, 'Object'), nickname))

  const old = world.find('loadouts', 'Loadout', original.get('loadout'))
  const target = {kind: 'loadouts', path: old?.path ?? fileOfKind(thing, 'loadouts', /ships\/loadouts\.ini$/i)}
  const loadout =
    loot &&
    new Draft(target, 'Loadout', {
      nickname: `${nickname}_loadout`,
      archetype: old?.get('archetype')?.text,
      cargo: cargoLines(thing, 'loot', loot),
    })
  const object = objectLike(original, system.path).set({
    nickname,
    ids_name: name,
    ids_info: card ?? titleCard(context, name),
    pos: rounded(pos),
    rotate: rotate && counted(thing, ['rotate'], rotate, [0, 90, 0]),
    visit: wreckFlag,
    loadout: loadout?.get('nickname'),
  })
  make(thing, [object, loadout], [[object], [loadout]])
}
