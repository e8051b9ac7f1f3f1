import {query, type ScannedFile} from '@modwright/core/internal'
import {nearest} from '@modwright/source/internal'
import {addSection} from '../model/additions.ts'
import type {Model} from '../model/model.ts'
import {isNamedIn, readsOf, type Naming} from '../model/naming.ts'
import {alsoReads} from '../model/places.ts'
import {sectionsIn} from '../model/sections.ts'
import {spawnReads, spawnsIn, type Spawn} from '../model/spawns.ts'
import {nameOf, rolesOfSection, type Role} from './role.ts'

const zone = rolesOfSection('system', 'zone')
const field = (section: string): ReturnType<typeof rolesOfSection> => rolesOfSection('field', section)
const sound = rolesOfSection('sounds', 'sound')

const fieldZones: Naming = ['system', 'asteroids', 'zone', 0]
const nebulaZones: Naming = ['system', 'nebula', 'zone', 0]

/** The bits of `property_flags` that say what a field is made of, and that of a nebula. */
const [rockFlags, cloudFlag] = [0x7fc0, 0x8000]

const tradingZones = query((model: Model, system: ScannedFile) => {
  const trades = ({formations}: Spawn): boolean =>
    formations.length > 0 && formations.every((each) => each.get('behavior')?.key === 'trade')
  return new Set(spawnsIn(model, system).flatMap((spawn) => (trades(spawn) ? spawn.zone.order : [])))
})

export const systems: Role[] = [
  rolesOfSection('system')('system', {
    needs: {
      '[lightsource]': 'Only the ambient light falls on things, so they are flat and dark.',
      '[systeminfo]': 'It has no colour of space and no local faction.',
      '[ambient]': 'What faces away from the light is black.',
      '[music]': 'No music plays there.',
      '[dust]': 'No dust shows that a ship moves.',
      '[background]': 'Its sky is empty.',
    },
    usually: '[texturepanels]',
  }),
  rolesOfSection('system', 'lightsource')('light source', {needs: {'range color': 'It lights nothing.'}}),
  rolesOfSection('system', 'music')('[Music]', {
    leadsTo: {space: 'piece of music', danger: 'piece of music', battle: 'piece of music'},
  }),
  zone("patrol's leg/legs of patrols", {
    is: (section) => section.has('path_label') && section.has('encounter'),
    reads: {system: {zone: 'path_label encounter'}},
    needs: {usage: 'No encounter takes it for its route.'},
    parts: {
      trade: {
        what: '`trade` in its `usage`, though its encounter trades',
        reads: alsoReads(spawnReads, {system: {zone: 'usage'}}),
        isThere: (leg, model) =>
          leg.has('usage') && tradingZones(model, leg.file as ScannedFile).has(leg.order)
            ? leg.lines('usage').some(({values}) => nearest('trade', values).length > 0)
            : undefined,
        fix: () => 'Write `usage = trade`.',
      },
    },
  }),
  zone("lane's zone/zones of lanes", {is: (section) => section.has('lane_id'), reads: {system: {zone: 'lane_id'}}}),
  zone('zone with ships/zones with ships', {
    is: (section) => section.has('encounter'),
    reads: {system: {zone: 'encounter'}},
    needs: {'density faction': 'No ship appears in it.'},
  }),
  zone('place for jobs/places for jobs', {
    is: (section) => section.has('vignette_type') || section.has('mission_type'),
    reads: {system: {zone: 'vignette_type mission_type'}},
    needs: {vignette_type: 'No job is set there.'},
  }),
  zone('zone of rocks or clouds/zones of rocks or clouds', {
    among: (thing) =>
      ((thing.numbers('property_flags')[0] ?? 0) & (rockFlags | cloudFlag)) > 0 && thing.has('ids_name'),
    reads: {system: {zone: 'property_flags ids_name'}},
    parts: {
      file: {
        what: '[Asteroids] or [Nebula] that names it',
        effect: 'It is on the map, and empty.',
        reads: readsOf(fieldZones, nebulaZones),
        isThere(thing) {
          if ([fieldZones, nebulaZones].some((naming) => isNamedIn(thing.file, naming, thing.get('nickname'))))
            return true
          // One that names a zone which is not here has a message of its own, and may mean this one.
          const named = ['asteroids', 'nebula'].flatMap((name) =>
            sectionsIn(thing.file, name).flatMap((each) => each.get('zone') ?? []),
          )
          return named.every(({key}) => (thing.file as ScannedFile).keys('zone').has(key)) ? false : undefined
        },
        fix: (thing) =>
          addSection(thing.file, (thing.numbers('property_flags')[0] ?? 0) & cloudFlag ? 'Nebula' : 'Asteroids', [
            ['file', '…'],
            ['zone', nameOf(thing)],
          ]),
      },
    },
  }),
  zone('zone', {leadsTo: {music: 'piece of music, ambient sound'}}),
  rolesOfSection('universe', 'system')('system with a file/systems with a file', {
    is: (section) => section.has('file'),
    reads: {universe: {system: 'file'}},
    needs: {strid_name: 'It has no name on the map.', pos: 'It lies in the corner of the map.'},
  }),
  rolesOfSection('field')('field', {needs: {'[field]': 'It has no rocks.'}}),
  field('field')('[Field]', {needs: {'cube_size fill_dist': 'No rock is drawn.'}}),
  field('cube')('[Cube]', {needs: {asteroid: 'It has no rocks.'}, leadsTo: {asteroid: 'not loose rock'}}),
  field('dynamicasteroids')('[DynamicAsteroids]', {leadsTo: {asteroid: 'loose rock'}}),
  field('lootablezone')('[LootableZone]', {
    needs: {'dynamic_loot_commodity dynamic_loot_container dynamic_loot_count': 'Its loose rocks drop nothing.'},
    leadsTo: {
      asteroid_loot_container: 'crate',
      dynamic_loot_container: 'crate',
      asteroid_loot_commodity: 'not crate, cargo pod',
      dynamic_loot_commodity: 'not crate, cargo pod',
    },
  }),
  rolesOfSection('nebula')('nebula', {needs: {'[fog]': 'It is clear inside.'}}),
  rolesOfSection('asteroids', 'dynamicasteroid')('loose rock'),
  rolesOfSection('asteroids', 'asteroid')('rock'),
  rolesOfSection('asteroids', 'asteroidmine')('mine of a field/mines of fields'),
  sound('piece of music/pieces of music', {
    is: (section) => section.word('type') === 'music',
    reads: {sounds: {sound: 'type'}},
  }),
  sound('ambient sound', {is: (section) => section.word('type') === 'ambience', reads: {sounds: {sound: 'type'}}}),
  sound('sound', {needs: {file: 'Nothing is heard.'}}),
]
