import {quote} from '@modwright/source/internal'
import {addLines, addSection, addStep, appending, selector} from '../model/additions.ts'
import {equipmentNamed, equipmentReads, mountedOn} from '../model/cargo.ts'
import {mentionOf, readsOf, type Naming} from '../model/naming.ts'
import {alsoReads} from '../model/places.ts'
import {namedIn, nameOf, rolesOfSection, type Part, type Role} from './role.ts'

const ship = rolesOfSection('ships', 'ship')
const solar = rolesOfSection('solar', 'solar')
const npcShip = rolesOfSection('npcships', 'npcshiparch')

const hullGoods: Naming = ['goods', 'good', 'ship', 0]
const npcHulls: Naming = ['npcships', 'npcshiparch', 'ship_archetype', 0]
const npcLoadouts: Naming = ['npcships', 'npcshiparch', 'loadout', 0]
const npcUsers: Naming[] = [
  ['faction_prop', 'factionprops', 'npc_ship', 0],
  ['encounter', 'encounterformation', 'ship_by_npc_arch', 2],
  ['mission', 'npc', 'npc_ship_arch', 0],
]

export const notMounted = "not commodity, shot, mine, countermeasure, crate, shield's bubble"

/** A piece of equipment of one sort, in a loadout or a package. */
export function mounted(section: string, what: string, effect: string | undefined, usual: string): Part {
  return {
    what,
    effect,
    reads: alsoReads(equipmentReads, {loadouts: {loadout: 'equip'}, goods: {good: 'addon'}}),
    isThere(holder, model) {
      const items = mountedOn(holder).map((line) => equipmentNamed(model, line.value(0).toLowerCase()))
      // An unknown item has a message of its own, and might have been this one.
      return items.some((each) => each?.name === section) || (items.includes(undefined) ? undefined : false)
    },
    fix: (holder) =>
      addLines([holder.name === 'good' ? ['addon', `${usual}, 1`] : ['equip', usual.replace(', internal', '')]]),
  }
}

export const powerPlant = mounted(
  'power',
  'power plant',
  'Its guns, shield and cruise engine have no power.',
  '…, internal',
)

const hitbox: Part = {
  what: 'hitbox: no `.sur` file lies beside its model',
  effect: 'Shots and ships do not hit it where it is.',
  reads: {model: {}, ships: {ship: 'da_archetype'}, solar: {solar: 'da_archetype phantom_physics type'}},
  isThere(thing, model) {
    const path = model.fileAt(thing.get('da_archetype'))?.unit.path
    const isGhost =
      thing.name === 'solar' && (thing.has('phantom_physics') || /^(planet|sun)$/.test(thing.get('type')?.key ?? ''))
    if (!path || isGhost || !/\.(cmp|3db)$/i.test(path) || !model.certainty.seesWholeGame) return undefined
    return !!model.world.view.get(path.replace(/\w+$/, 'sur'))
  },
  fix: (thing) => `Add ${quote(thing.get('da_archetype')?.text.replace(/\w+$/, 'sur') ?? '')}.`,
}

const flies = {
  'mass steering_torque angular_drag rotation_inertia': 'It does not fly or turn as it should.',
  hit_pts: 'The first hit destroys it.',
}

export const ships: Role[] = [
  ship('ship for players/ships for players', {
    namedBy: hullGoods,
    needs: {
      ...flies,
      'cockpit camera_offset': 'The player has no view from it.',
      hp_type: 'Nothing can be mounted on it.',
      hold_size: 'It carries no cargo.',
      shield_link: 'Its shield has no bubble.',
      hp_tractor_source: 'Its tractor beam has nowhere to start.',
      mission_property: 'Nothing says where it can dock.',
      'ids_name ids_info ids_info1 ids_info2 ids_info3': "The dealer's list and cards are blank for it.",
    },
    usually: 'ship_class nanobot_limit shield_battery_limit strafe_force strafe_power_usage',
    parts: {
      hitbox,
      properties: namedIn(['mshipprops', 'mshipprops', 'archetype_id', 0], {
        what: '[mShipProps]',
        fix: (thing, model) =>
          addSection(model.filesOf('mshipprops')[0], 'mShipProps', [
            ['archetype_id', nameOf(thing)],
            ['prop', 'can_use_berths'],
          ]),
      }),
    },
  }),
  ship('ship that NPCs fly/ships that NPCs fly', {namedBy: npcHulls, needs: flies, parts: {hitbox}}),
  ship('ship', {leadsTo: {shield_link: "shield's bubble"}}),
  solar('archetype in use/archetypes in use', {
    namedBy: ['system', 'object', 'archetype', 0],
    needs: {
      type: 'The game does not know what sort of thing it is.',
      solar_radius: 'Autopilots do not keep clear of it.',
    },
    parts: {hitbox},
  }),
  solar('archetype', {
    usually: 'material_library shape_name',
    leadsTo: {shield_link: "shield's bubble"},
  }),
  rolesOfSection('loadouts', 'loadout')("NPC's loadout/loadouts of NPCs", {
    namedBy: npcLoadouts,
    parts: {powerPlant, scanner: mounted('scanner', 'scanner', undefined, 'ge_s_scanner_01, internal')},
  }),
  rolesOfSection('loadouts', 'loadout')('loadout', {leadsTo: {equip: notMounted}}),
  npcShip('NPC ship', {
    needs: {
      loadout: 'It has no engine and no guns.',
      'pilot state_graph': 'Nobody flies it.',
      'level npc_class': 'No encounter picks it.',
    },
    parts: {
      user: {
        what: 'faction, encounter or mission that uses it',
        effect: 'It never appears.',
        reads: readsOf(...npcUsers),
        isThere: (thing, model) => npcUsers.some((naming) => mentionOf(model, naming, thing.get('nickname'))),
        fix: (thing, model) =>
          addStep(
            model.filesOf('faction_prop')[0],
            `edit: ${selector('FactionProps', 'affiliation', '…')}`,
            appending(['npc_ship', nameOf(thing)]),
          ),
      },
      level: {
        what: '`npc_class` for its `level`',
        effect: 'Encounters of that level do not pick it.',
        reads: {npcships: {npcshiparch: 'level npc_class'}},
        isThere(thing) {
          const levels = thing.lines('npc_class').flatMap(({tokens}) => tokens.filter(({key}) => /^d\d+$/.test(key)))
          const isForEncounters = thing
            .lines('npc_class')
            .some(({values}) => values.some((value) => /^class_/i.test(value)))
          return thing.get('level') && (isForEncounters || levels.length > 0)
            ? levels.some(({key}) => key === thing.get('level')?.key)
            : undefined
        },
        fix: (thing) => `Put ${quote(thing.get('level')?.text ?? '')} among the values of \`npc_class\`.`,
      },
      hull: {
        what: 'ship in shiparch.ini: its `ship_archetype` is in another file',
        effect: 'The game is reported to crash.',
        reads: readsOf(npcHulls),
        isThere(thing, model) {
          const [hull] = model.world.find('ship', thing.get('ship_archetype')?.key ?? '')
          return hull && /\/shiparch\.ini$/.test(hull.file.unit.key)
        },
        fix: () => 'Move the [Ship] to a patch of DATA/SHIPS/shiparch.ini.',
      },
    },
  }),
]
