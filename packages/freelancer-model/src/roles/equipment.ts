import {addSection} from '../model/additions.ts'
import {cargoReads, carrierOf} from '../model/cargo.ts'
import type {Model} from '../model/model.ts'
import {marketGoods, mentionOf, readsOf, type Naming} from '../model/naming.ts'
import {alsoReads, type Reads} from '../model/places.ts'
import type {SectionRecord} from '../model/record.ts'
import {namedIn, nameOf, rolesOfSection, soundEffects, type Part, type Role} from './role.ts'

const item = (section: string, names: string, traits?: Partial<Role>): Role =>
  rolesOfSection('equipment', section)(names, traits)

const goodsOf: Naming = ['goods', 'good', 'equipment', 0]
const dropsOf: Naming = ['lootprops', 'mlootprops', 'nickname', 0]

/** Where the game hands an item to a player, and looks up its good to do so. */
const handedOut: Naming[] = [
  ['field', 'lootablezone', 'asteroid_loot_commodity', 0],
  ['field', 'lootablezone', 'dynamic_loot_commodity', 0],
  ['vignettecriticalloot', 'critical_loot', 'archetype', 0],
  ['rmlootinfo', 'rmbonusloot', 'archetype', 0],
  ['mission', 'msnloot', 'archetype', 0],
  ['lootprops', 'phantomloot', 'nickname', 0],
]

export const isHandedOut = (thing: SectionRecord, model: Model): boolean =>
  !!carrierOf(model, thing.get('nickname')) ||
  handedOut.some((naming) => mentionOf(model, naming, thing.get('nickname')))

export const isLootable = (thing: SectionRecord): boolean =>
  thing.has('lootable') && !/^(false|0)$/.test(thing.get('lootable')?.key ?? '')

function good(
  effect: string | undefined,
  isNeeded: (thing: SectionRecord, model: Model) => boolean,
  reads: Reads = {},
): Part {
  const named = namedIn(goodsOf, {
    what: '[Good]',
    effect,
    reads,
    fix: (thing, model) =>
      addSection(model.filesOf('goods')[0], 'Good', [
        ['nickname', nameOf(thing)],
        ['equipment', nameOf(thing)],
        ['category', thing.name === 'commodity' ? 'commodity' : 'equipment'],
        ['price', '…'],
        ['combinable', String(/^(commodity|munition|mine|countermeasure)$/.test(thing.name))],
      ]),
  })
  return {
    ...named,
    isThere(thing, model) {
      // A good of its name that lacks `equipment`, or has it wrong, has a message of its own.
      if (model.world.has('good', nameOf(thing))) return true
      const isThere = named.isThere(thing, model)
      return isThere || (isNeeded(thing, model) ? isThere : undefined)
    },
  }
}

const drop = (
  effect: string | undefined,
  when: (thing: SectionRecord, model: Model) => boolean,
  reads: Reads,
): Part => {
  const named = namedIn(dropsOf, {
    what: '[mLootProps]',
    effect,
    reads,
    fix: (thing, model) =>
      addSection(model.filesOf('lootprops')[0], 'mLootProps', [
        ['nickname', nameOf(thing)],
        ['drop_properties', thing.name === 'commodity' ? '100, 0, 1, 0, 2, 1' : '8, 0, 1, 0, 2, 1'],
      ]),
  })
  return {...named, isThere: (thing, model) => (when(thing, model) ? named.isThere(thing, model) : undefined)}
}

export const handOutReads = alsoReads(cargoReads, readsOf(...handedOut))

const unseen = 'A player cannot see, buy or sell it, and the game is reported to crash when it drops.'

/** What a player mounts and can lose. */
const gear = (section: string): Pick<Role, 'parts' | 'reads'> => ({
  reads: {equipment: {[section]: 'lootable'}},
  parts: {
    good: good(unseen, isLootable),
    listing: good(undefined, (thing) => thing.name === 'gun' && !isLootable(thing)),
    drop: drop(undefined, isLootable, {}),
  },
})

const usedUp = (section: string): Pick<Role, 'is' | 'reads' | 'parts'> => ({
  is: (thing) => thing.word('requires_ammo') === 'true',
  reads: {equipment: {[section]: 'requires_ammo'}},
  parts: {good: good(unseen, () => true)},
})

const unmounted = {'da_archetype hp_child': 'It cannot be put on a hardpoint.'}
const fires = {...unmounted, 'refire_delay muzzle_velocity': 'It does not fire as it should.'}
const crate = {loot_appearance: 'crate'}

export const equipment: Role[] = [
  item('gun', "player's gun/guns for players", {
    is: (gun) => gun.word('lootable') === 'true',
    needs: {hp_gun_type: 'It fits no hardpoint.'},
  }),
  item('gun', 'gun', {...gear('gun'), needs: fires, leadsTo: {...crate, projectile_archetype: 'shot'}}),
  item('minedropper', 'mine dropper', {...gear('minedropper'), needs: fires, leadsTo: {projectile_archetype: 'mine'}}),
  item('countermeasuredropper', 'countermeasure dropper', {
    ...gear('countermeasuredropper'),
    needs: fires,
    leadsTo: {projectile_archetype: 'countermeasure'},
  }),
  item('munition', 'missile', {
    is: (shot) => shot.has('motor') || shot.has('seeker'),
    reads: {equipment: {munition: 'motor seeker'}},
    needs: {
      motor: 'It does not speed up or steer.',
      'explosion_arch detonation_dist': 'It does no damage.',
      da_archetype: 'It cannot be seen.',
    },
  }),
  item('munition', 'bolt', {
    is: (shot) => !['motor', 'seeker', 'explosion_arch', 'da_archetype'].some((key) => shot.has(key)),
    reads: {equipment: {munition: 'motor seeker explosion_arch da_archetype'}},
    needs: {hull_damage: 'It does no damage to a hull.', const_effect: 'It cannot be seen.'},
    usually: 'munition_hit_effect',
  }),
  item('munition', 'kind of ammunition/kinds of ammunition', usedUp('munition')),
  item('munition', 'shot', {
    needs: {lifetime: 'It has no range.'},
    leadsTo: {...crate, ...soundEffects('one_shot_sound')},
  }),
  item('mine', 'mine', {
    parts: usedUp('mine').parts,
    needs: {'lifetime explosion_arch': 'It does no damage.'},
    leadsTo: {...crate, ...soundEffects('one_shot_sound')},
  }),
  item('countermeasure', 'countermeasure', {parts: usedUp('countermeasure').parts, leadsTo: crate}),
  item('motor', 'motor', {needs: {'lifetime accel': 'It does not push.'}}),
  item('shieldgenerator', 'shield', {
    ...gear('shieldgenerator'),
    needs: {
      ...unmounted,
      max_capacity: 'It stops nothing.',
      regeneration_rate: 'It never charges.',
      hp_type: 'It fits no hardpoint.',
    },
    usually: 'shield_type lootable',
    leadsTo: soundEffects('shield_collapse_sound shield_rebuilt_sound'),
  }),
  item('thruster', 'thruster', {...gear('thruster'), needs: {max_force: 'It does not push.'}}),
  item('engine', 'engine', {
    needs: {max_force: 'It does not push.', linear_drag: 'The ship has no top speed.'},
    usually: 'flame_effect',
    leadsTo: soundEffects('rumble_sound cruise_start_sound cruise_loop_sound cruise_stop_sound cruise_backfire_sound'),
  }),
  item('power', 'power plant', {needs: {'capacity charge_rate': 'No gun can fire.'}}),
  item('scanner', 'scanner', {needs: {range: 'It shows no contact.'}}),
  item('commodity', 'commodity/commodities', {
    needs: {ids_name: 'It has no name at the trader and in the hold.'},
    usually: 'pod_appearance',
    leadsTo: {...crate, pod_appearance: 'cargo pod'},
    parts: {
      good: good('The game is reported to crash when it is mined, dropped or asked for.', isHandedOut, handOutReads),
      listing: good(undefined, (thing, model) => !isHandedOut(thing, model)),
      drop: drop(
        undefined,
        (thing, model) => !!mentionOf(model, marketGoods, thing.get('nickname')),
        readsOf(marketGoods),
      ),
    },
  }),
  item('lootcrate', 'crate'),
  item('cargopod', 'cargo pod'),
  item('shield', "shield's bubble/shields' bubbles"),
  item('light', 'light', {leadsTo: {inherit: 'light'}}),
]
