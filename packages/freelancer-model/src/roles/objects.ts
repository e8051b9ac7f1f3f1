import {distance} from '../engine/spheres.ts'
import {addLines, addSection, type NewLine} from '../model/additions.ts'
import type {Model} from '../model/model.ts'
import {mbaseNames, mentionOf} from '../model/naming.ts'
import {alsoReads, objectsOfBase, placeReads} from '../model/places.ts'
import type {SectionRecord, Token} from '../model/record.ts'
import {sectionsIn} from '../model/sections.ts'
import {
  fieldAround,
  fieldReads,
  hasSphere,
  isClearedIn,
  objectsIn,
  radiusOf,
  reachOf,
  solarOf,
  spaceReads,
  typeOf,
  zoneAround,
} from '../model/space.ts'
import {partsOfDock} from './bases.ts'
import {nameOf, rolesOfSection, type Part, type Role} from './role.ts'

const object = rolesOfSection('system', 'object')

const typed = (...types: string[]): Pick<Role, 'among' | 'reads'> => ({
  among: (thing, model) => types.includes(typeOf(model, thing) ?? ''),
  reads: spaceReads,
})

const posOf = (thing: SectionRecord, up = 0): string =>
  [0, 1, 2].map((axis) => (thing.numbers('pos')[axis] ?? 0) + (axis === 1 ? up : 0)).join(', ')

const zoneAt = (thing: SectionRecord, ending: string, radius: number, ...more: NewLine[]): string | undefined =>
  addSection(thing.file, 'Zone', [
    ['nickname', `Zone_${nameOf(thing)}_${ending}`],
    ['pos', posOf(thing)],
    ['shape', 'SPHERE'],
    ['size', String(radius)],
    ...more,
  ])

const population = (owned: SectionRecord): NewLine[] => [
  ['sort', '51'],
  ['toughness', '3'],
  ['density', '6'],
  ['repop_time', '25'],
  ['max_battle_size', '4'],
  ['pop_type', 'single_base_law'],
  ['relief_time', '25'],
  ['encounter', '…, 3, 0.5'],
  ['faction', `${owned.get('reputation')?.text ?? '…'}, 1`],
]

const deathZone: Part = {
  what: 'zone with `damage` around it',
  effect: 'Ships that fly into it do not burn up.',
  reads: {system: {zone: 'damage'}},
  isThere(body, model) {
    const covers = (zone: SectionRecord): boolean =>
      (zone.numbers('damage')[0] ?? 0) > 0 && reachOf(zone) >= radiusOf(model, body) * 0.9
    return !!zoneAround(body, 'damage', covers)
  },
  fix: (body, model) => zoneAt(body, 'death', radiusOf(model, body) + 75, ['damage', '200000']),
}

const loadout = (effect: string | undefined): Part => ({
  what: '`loadout`, and its archetype has none',
  effect,
  reads: {system: {object: 'loadout'}, solar: {solar: 'loadout'}},
  isThere: (thing, model) => thing.has('loadout') || solarOf(model, thing)?.has('loadout'),
  fix: () => addLines([['loadout', '…']]),
})

/** The objects in the same system that have a base under a key. */
const beside = ({file}: SectionRecord, key: string, base: Token | undefined): SectionRecord[] =>
  objectsOfBase(file, base).filter((each) => each.get(key)?.key === base?.key)

const isKnownBase = (model: Model, base: Token | undefined): boolean => !!base && model.world.has('base', base.key)

function dockAt(planet: SectionRecord, model: Model, archetype: string, up: number): string | undefined {
  const [x = 0, y = 0, z = 0] = planet.numbers('pos')
  return addSection(planet.file, 'Object', [
    ['nickname', `${nameOf(planet)}_${archetype}`],
    ['pos', `${x}, ${y + up}, ${z + radiusOf(model, planet) + 200}`],
    ['archetype', archetype],
    ['dock_with', planet.get('base')?.text ?? '…'],
    ['reputation', planet.get('reputation')?.text ?? '…'],
  ])
}

const clearing: Part = {
  what: '`exclusion` in the field that it lies in',
  reads: alsoReads(fieldReads, {system: {object: 'next_ring prev_ring'}}),
  isThere(thing, model) {
    const field = fieldAround(model, thing)
    return field && isClearedIn(field, thing)
  },
  fix: (thing, model) =>
    `Add a [Zone] around it, and name that under [Exclusion Zones] in ${fieldAround(model, thing)?.unit.path}.`,
}

const unowned = 'It belongs to nobody, so reputation does not count there.'
const unnamed = 'It has no name on the map or in the list of contacts.'

export const objects: Role[] = [
  object('sun', {
    ...typed('sun'),
    needs: {star: 'It does not shine.'},
    usually: 'ids_name ids_info atmosphere_range',
    ownKeys: 'star',
    parts: {deathZone},
  }),
  object('planet with a base/planets with a base', {
    among: (thing, model) => thing.has('base') && typeOf(model, thing) === 'planet',
    reads: alsoReads(spaceReads, placeReads),
    needs: {reputation: unowned, ids_name: unnamed},
    parts: {
      ring: {
        what: 'docking ring: no object has its base as `dock_with`',
        effect: 'Nobody can land.',
        reads: {},
        isThere(planet, model) {
          const docks = beside(planet, 'dock_with', planet.get('base'))
          const isMisspelt = (): boolean =>
            sectionsIn(planet.file, 'object', 'dock_with').some((each) => !isKnownBase(model, each.get('dock_with')))
          const hasOne = docks.some(
            (dock) => !solarOf(model, dock) || dock.order === planet.order || hasSphere(model, dock, 'ring', 'berth'),
          )
          return hasOne || (isKnownBase(model, planet.get('base')) && !isMisspelt() ? false : undefined)
        },
        fix: (planet, model) => dockAt(planet, model, 'dock_ring', 0),
      },
      mooring: {
        what: 'mooring for large ships',
        reads: {},
        isThere(planet, model) {
          const docks = beside(planet, 'dock_with', planet.get('base'))
          return docks.length > 0 ? docks.some((dock) => hasSphere(model, dock, 'moor_large')) : undefined
        },
        fix: (planet, model) => dockAt(planet, model, 'docking_fixture', 350),
      },
    },
  }),
  object('planet', {...typed('planet', 'moon'), usually: 'ids_name ids_info atmosphere_range', parts: {deathZone}}),
  object('docking ring', {
    ...typed('docking_ring'),
    needs: {dock_with: 'Nobody can land by it.', reputation: unowned},
    parts: {
      planet: {
        what: 'planet: no object has its `dock_with` as `base`',
        effect: 'The base is not on the map.',
        reads: placeReads,
        isThere: (ring, model) =>
          isKnownBase(model, ring.get('dock_with'))
            ? beside(ring, 'base', ring.get('dock_with')).length > 0
            : undefined,
        fix: (ring) => `Give the planet \`base = ${ring.get('dock_with')?.text}\`.`,
      },
    },
  }),
  object('dock', {
    among: (thing, model) => thing.has('dock_with') && hasSphere(model, thing, 'berth', 'ring'),
    reads: alsoReads(spaceReads, placeReads),
    needs: {'voice space_costume': 'Nobody answers a ship that asks to dock.'},
    usually: 'behavior',
    parts: {
      clearing,
      ...partsOfDock,
      traffic: {
        what: 'traffic: no zone with an `encounter` is around it',
        reads: {system: {zone: 'encounter path_label'}},
        isThere: (dock) => !!zoneAround(dock, 'encounter', (zone) => !zone.has('path_label')),
        fix: (dock) => zoneAt(dock, 'traffic', 4000, ...population(dock)),
      },
    },
  }),
  object('station', {
    ...typed('station'),
    needs: {'dock_with base': 'Nobody can dock, and the game logs a warning.', reputation: unowned, ids_name: unnamed},
    usually: 'ids_info',
    parts: {loadout: loadout('It has no lights and no guns.')},
    agrees: {
      dock_with: {
        what: 'its `base`',
        effect: 'Ships land at another base than the map shows.',
        reads: placeReads,
        other: (station) => station.get('base'),
      },
    },
  }),
  object('object of a base/objects of a base', {
    among: (thing) => thing.has('base'),
    reads: placeReads,
    agrees: {
      reputation: {
        what: "the base's `local_faction`",
        reads: {mbases: {mbase: 'nickname local_faction'}},
        other: (thing, model) => mentionOf(model, mbaseNames, thing.get('base'))?.get('local_faction'),
      },
    },
  }),
  object('gate', {
    ...typed('jump_gate', 'airlock_gate'),
    needs: {goto: 'It leads nowhere.', jump_effect: 'The jump has no tunnel and no timing.', ids_name: unnamed},
  }),
  object('jump gate', {
    ...typed('jump_gate'),
    needs: {reputation: unowned},
    parts: {loadout: loadout('It has no lights.')},
  }),
  object('jump hole', {
    ...typed('jump_hole'),
    needs: {jump_effect: 'The jump has no tunnel and no timing.', ids_name: unnamed},
  }),
  object('jump', {
    among: (thing, model) =>
      /^(jump_|airlock)/.test(typeOf(model, thing) ?? '') || hasSphere(model, thing, 'jump', 'airlock'),
    reads: spaceReads,
    usually: 'ids_info',
    agrees: {
      msg_id_prefix: {
        what: 'that of the system that it leads to',
        reads: {system: {object: 'goto'}, universe: {system: 'nickname msg_id_prefix'}},
        other: (jump, model) => model.find('universe', 'system', jump.get('goto'))?.get('msg_id_prefix'),
      },
    },
    ownKeys: 'goto jump_effect',
    cannotHave: {'dock_with base': 'A jump leads to a system, and not into a base.'},
  }),
  object('lane ring', {
    ...typed('tradelane_ring'),
    needs: {reputation: unowned, ids_name: unnamed},
    agrees: {
      reputation: {
        what: 'that of the next ring',
        reads: {},
        other: (ring) =>
          objectsIn(ring.file)
            .get(ring.get('next_ring')?.key ?? '')
            ?.get('reputation'),
      },
    },
    ownKeys: 'next_ring prev_ring tradelane_space_name',
    leadsTo: {next_ring: 'lane ring', prev_ring: 'lane ring'},
    parts: {
      loadout: loadout('It has no [TradeLane], so it carries nobody.'),
      clearing: {
        ...clearing,
        isThere: (ring, model) =>
          ring.has('next_ring') && ring.has('prev_ring') ? clearing.isThere(ring, model) : undefined,
      },
      traffic: {
        what: 'traffic: no zone with a `lane_id` is along its lane',
        reads: {system: {object: 'next_ring prev_ring', zone: 'lane_id'}},
        isThere: (ring) => (ring.has('next_ring') && !ring.has('prev_ring') ? hasLaneZone(ring) : undefined),
        fix: laneZone,
      },
    },
  }),
  object('weapons platform', {...typed('weapons_platform'), usually: 'reputation pilot loadout'}),
  object('depot', typed('destroyable_depot')),
  object('wreck', {
    among: (thing, model) => typeOf(model, thing) === 'mission_satellite' && !!solarOf(model, thing)?.has('fuse'),
    reads: alsoReads(spaceReads, {solar: {solar: 'fuse'}}),
    parts: {
      loot: loadout(undefined),
      mark: {
        what: 'flag 16 in its `visit`, which marks a wreck on the map',
        reads: {system: {object: 'visit'}},
        isThere: (wreck) => (wreck.has('loadout') ? ((wreck.numbers('visit')[0] ?? 0) & 16) > 0 : undefined),
        fix: (wreck) => (wreck.has('visit') ? 'Add 16 to it.' : addLines([['visit', '16']])),
      },
    },
  }),
]

function laneZone(first: SectionRecord): string | undefined {
  const rings = new Set([first])
  for (const ring of rings) rings.add(objectsIn(first.file).get(ring.get('next_ring')?.key ?? '') ?? ring)
  const [from, to] = [first.numbers('pos'), [...rings].at(-1)?.numbers('pos') ?? []]
  return addSection(first.file, 'Zone', [
    ['nickname', `Zone_${nameOf(first)}_traffic`],
    ['pos', [0, 1, 2].map((axis) => Math.round(((from[axis] ?? 0) + (to[axis] ?? 0)) / 2)).join(', ')],
    ['rotate', first.numbers('rotate').join(', ') || '0, 0, 0'],
    ['shape', 'BOX'],
    ['size', `1500, 1500, ${Math.round(distance(from, to))}`],
    ['lane_id', '…'],
    ...population(first),
  ])
}

/** A lane's zone ends at its rings, more or less, so the second ring is asked too. */
function hasLaneZone(first: SectionRecord): boolean {
  const second = objectsIn(first.file).get(first.get('next_ring')?.key)
  return [first, second].some((ring) => ring && zoneAround(ring, 'lane_id'))
}
