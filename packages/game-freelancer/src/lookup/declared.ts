import type {DeclaredKey, Definition, World} from '@modwright/core/internal'
import {modelOf, allSectionsIn, type SectionRecord} from '@modwright/freelancer-model/internal'
import type {Loaded} from './loaded.ts'
import type {Meaning} from './meaning.ts'
import {offerValues, offerWords, type Offer} from './offers.ts'
import {sectionDefining} from './sections.ts'

/** A sort of thing that a key of a declaration names: where its nicknames are, and which of them fit. */
interface Sort {
  sets: string[]
  fits?(section: SectionRecord, world: World): boolean
}

/** Roles will not do: while a declaration is half typed, the files that it adds to are not judged. */
const objectsOf = (type: RegExp, key = 'type'): Sort => ({
  sets: ['object'],
  fits(object, world) {
    const solar = modelOf(world).find('solar', 'solar', object.get('archetype'))
    return !!solar?.has(key) && type.test(solar.get('type')?.key ?? '')
  },
})

const filledBy = (name: string): Sort => ({
  sets: ['zone'],
  fits: (zone) =>
    allSectionsIn(zone.file).some((each) => each.name === name && each.get('zone')?.key === zone.get('nickname')?.key),
})

/** Any other sort is a set of nicknames. */
const sorts: Record<string, Sort> = {
  place: {
    sets: ['object', 'zone', 'base'],
    fits: (section) =>
      !section.has('next_ring') && !section.has('prev_ring') && (section.name !== 'zone' || section.has('ids_name')),
  },
  field: filledBy('asteroids'),
  nebula: filledBy('nebula'),
  sun: objectsOf(/^sun$/),
  planet: objectsOf(/^(planet|moon)$/),
  jump: objectsOf(/^jump_/),
  wreck: objectsOf(/^mission_satellite$/, 'fuse'),
  'ship for players': {sets: ['ship'], fits: (ship) => ship.has('ids_info3')},
  "NPC's ship": {sets: ['npcShip']},
  person: {sets: ['npc']},
  ware: {
    sets: ['good', 'ship'],
    fits: (section) => (section.name === 'ship' ? section.has('ids_info3') : !section.has('ship')),
  },
  commodity: {sets: ['equipment'], fits: ({name}) => name === 'commodity'},
  'piece of equipment': {
    sets: ['equipment'],
    fits: (item, world) => item.name !== 'commodity' && world.has('good', item.get('nickname')?.key ?? ''),
  },
}

const sortOf = ({names}: DeclaredKey): Sort | undefined =>
  names === undefined ? undefined : Object.hasOwn(sorts, names) ? sorts[names] : {sets: [names]}

/** What a word under a key of a declaration stands for. */
export function meaningInDeclaration(world: World, key: DeclaredKey): Meaning | undefined {
  if (key.names === 'encounter')
    return {to: 'word', choices: world.filesOf('encounter').map(({unit}) => unit.path.replace(/.*\/|\.ini$/gi, ''))}
  const [sort, choices] = [sortOf(key), key.choices ?? (key.type === 'flag' ? ['true', 'false'] : undefined)]
  return sort ? {to: 'name', sets: sort.sets} : choices && {to: 'word', choices}
}

const definitionsIn = (world: World, {sets}: Sort, name: string): Definition[] =>
  sets.flatMap((set) => world.find(set, name))

export function offerInDeclaration(loaded: Loaded, key: DeclaredKey, typed: string): Offer[] {
  const {world} = loaded
  const [meaning, sort] = [meaningInDeclaration(world, key), sortOf(key)]
  const fits = (definition: Definition): boolean => {
    const section = sectionDefining(definition)
    return !!section && !!sort?.fits?.(section, world)
  }
  const offers = meaning ? offerValues(loaded, meaning, typed) : []
  return sort?.fits ? offers.filter(({text}) => definitionsIn(world, sort, text).some(fits)) : offers
}

/** For `set`: the keys of the section that `like` names, and of the parts that it names in turn. */
export function offerKeysOf({world}: Loaded, like: DeclaredKey | undefined, original: string): Offer[] {
  const [model, sort] = [modelOf(world), like && sortOf(like)]
  const parts = new Set(
    (sort ? definitionsIn(world, sort, original) : []).slice(0, 1).flatMap((each) => sectionDefining(each) ?? []),
  )
  for (const part of parts) {
    const name = part.get('nickname')
    const others = [
      ...['projectile_archetype', 'motor', 'explosion_arch'].map((key) =>
        model.find('equipment', undefined, part.get(key)),
      ),
      part.name === 'group' ? model.find('faction_prop', 'factionprops', name, 'affiliation') : undefined,
      part.name === 'base' ? model.find('system', 'object', name, 'base') : undefined,
      model.find('goods', 'good', name, part.name === 'ship' ? 'ship' : 'equipment'),
    ]
    for (const other of others) if (other) parts.add(other)
    if (part.name === 'group') parts.delete(part)
  }
  return [...parts].flatMap(({node}) =>
    offerWords(
      node.children.map(({key}) => key).filter((key) => !/^nickname$/i.test(key)),
      'key',
    ).map((offer) => ({...offer, detail: () => `[${node.name}]`})),
  )
}
