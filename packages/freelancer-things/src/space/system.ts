import {checkFaction} from '../factions/factions.ts'
import {Draft} from '../making/draft.ts'
import {counted, within} from '../making/keys.ts'
import {make, planSet, refuseTaken} from '../making/make.ts'
import {systemPath, typeOf} from '../making/originals.ts'
import {titleCard} from '../making/texts.ts'
import {checkNickname, type Thing} from '../making/thing.ts'
import {rounded} from './geometry.ts'
import type {System} from './kinds.ts'
import {bodiesOf, deadlyRadius, deathZone, objectLike, originalSystem, type SystemBody} from './objects.ts'
import {fileOfSystem, placeOfBody} from './places.ts'

/** The sections that say how a whole system looks and sounds. */
const ambience = /^(systeminfo|texturepanels|music|dust|ambient|background)$/

export const jobPlacesOf = (thing: Thing<System>): number =>
  within(thing, ['job_places'], thing.values.job_places ?? 8, 0, 50)

function draftsOf(thing: Thing<System>, body: SystemBody): [object: Draft, zone: Draft] {
  const {context, world} = thing
  const {nickname, original, declared, keys} = body
  checkNickname(thing, [...keys, 'nickname'], nickname)
  const {system, pos} = placeOfBody(thing, body)
  const isSun = typeOf(world, original) === 'sun'
  if (declared && !isSun && !declared.name) thing.refuse(keys, 'A planet needs a `name`.')
  if (Object.keys(declared?.set ?? {}).some((key) => /^archetype$/i.test(key)))
    thing.refuse(
      [...keys, 'set', 'archetype', '!'],
      'Its zone and its air follow from its original.',
      'Let it be `like` one that has this archetype.',
    )
  // The name and the card of a sun tell only of its type.
  const card = declared?.card ?? (isSun ? undefined : titleCard(context, declared?.name))
  const object = objectLike(original, system.path).set({
    nickname,
    pos: rounded(pos),
    ids_name: declared?.name,
    ids_info: card,
  })
  return [object, deathZone(system.path, nickname, rounded(pos), deadlyRadius(world, original), isSun)]
}

export function makeSystem(thing: Thing<System>): void {
  const {context, world, values} = thing
  const {nickname, name, card, owner} = values
  const original = originalSystem(thing)
  const {path} = fileOfSystem(nickname)
  refuseTaken(thing, world.find('universe', 'System', nickname))
  if (world.hasFile(path))
    thing.refuse(
      ['nickname'],
      `There already is a file ${path}.`,
      'Choose another nickname. To add to what this makes, use a patch of that file.',
    )
  jobPlacesOf(thing)

  const listing = Draft.from(original, 'universe')
    .drop('msg_id_prefix')
    .set({
      nickname,
      file: `systems\\${nickname}\\${nickname}.ini`,
      pos: counted(thing, ['pos'], values.pos, [6, 8]),
      visit: 0,
      strid_name: name,
      ids_info: card ?? titleCard(context, name),
    })
  const sections = world.sectionsIn(systemPath(original), '*')
  const looks = sections.filter((each) => ambience.test(each.name)).map((each) => Draft.from(each, 'system', path))
  looks
    .find(({heading}) => /^systeminfo$/i.test(heading))
    ?.drop('name')
    .set({local_faction: owner && checkFaction(thing, ['owner'], owner)})
  // A point light belongs to one of the original's planets.
  const allLights = sections.filter((each) => each.name === 'lightsource')
  const wide = allLights.filter((each) => each.get('type')?.key === 'directional')
  const lights = (wide.length > 0 ? wide : allLights).map((each, index) =>
    Draft.from(each, 'system', path).set({nickname: `${nickname}_light_${index + 1}`}),
  )
  const bodies = bodiesOf(thing).map((body) => {
    const drafts = draftsOf(thing, body)
    return {
      drafts,
      write: planSet(
        thing,
        body.declared?.set,
        drafts.map((each) => [each]),
        [...body.keys, 'set'],
      ),
    }
  })
  const [sun] = bodies[0]?.drafts ?? []
  make(
    thing,
    [listing, ...looks, ...lights, ...bodies.flatMap(({drafts}) => drafts)],
    [[listing], [...looks, lights[0]], [sun?.as('Sun')]],
  )
  for (const {write} of bodies) write()
}
