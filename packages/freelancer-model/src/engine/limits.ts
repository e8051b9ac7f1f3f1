import type {Settings} from '@modwright/core/internal'
import {shape, type Details} from '@modwright/source/internal'
import {words} from './words.ts'

/** What the engine can take. A plugin for the engine may lift these, and `limits:` in mod.yaml then says so. */
export const engineLimits = {
  jumps_in_system: 10,
  ships_in_formation: 17,
  glow_rings: 7,
  ships_in_wave: 8,
  ships_on_sale: 3,
}

const numbered = (stem: string, count: number): string[] =>
  Array.from({length: count}, (_, index) => `${stem}_special_${index + 1}`)

/** The words that are fixed in the engine. `words:` in mod.yaml adds to them. */
export const engineWords = {
  hardpoint_class: [
    ...words('hp_gun hp_turret hp_torpedo hp_thruster hp_mine_dropper hp_countermeasure_dropper hp_cargo_pod'),
    ...['hp', 'hp_fighter', 'hp_elite', 'hp_freighter'].map((stem) => `${stem}_shield_generator`),
    ...words('hp_gun hp_turret hp_fighter_shield hp_elite_shield hp_freighter_shield').flatMap((stem) =>
      numbered(stem, 10),
    ),
    ...numbered('hp_torpedo', 2),
  ],
  behavior: ['nothing'],
  hotspot: words(`
    hotspot_deck hotspot_bar hotspot_exit hotspot_launch hotspot_planetscape hotspot_newsvendor hotspot_missionvendor
    hotspot_commoditytrader hotspot_commoditytrader_room hotspot_equipmentdealer hotspot_equipmentdealer_room
    hotspot_shipdealer hotspot_shipdealer_room nn_repair_your_ship dealer_front_desk equipment_room_left
    equipment_room_right
  `).map((name) => `ids_${name}`),
  news_icon: words('critical faction system universe world'),
  effect_type: words(`
    explosion_small explosion_medium explosion_large explosion_debris explosion_ship explosion_missile explosion_mine
    muzzle_flash muzzle_large_flash missile_drive weapon_counter_measure weapon_mine weapon_proj weapon_large_proj
    code_proj_effect weapon_impact weapon_large_impact damage_hull damage_shield damage_large_shield damage_cruise
    damage_smoke damage_large_smoke debris_trail engine_contrail engine_trail engine_large_trail engine_fire
    engine_large_fire engine_thruster equip_cloak equip_large_cloak equip_attached equip_attached_large
    equip_attached_insanely_large misc_dust motion_dust jump_effects jump_gate_effects lane_active lane_tube lane_ship
    lane_ship_travel tractorbeam flashlight
  `).map((name) => `eft_${name}`),
}

export type LimitName = keyof typeof engineLimits
export type WordsName = keyof typeof engineWords

export const limitsShape = shape.mapOf(shape.integer(1, 1_000_000), shape.oneOf(Object.keys(engineLimits)))
export const wordsShape = shape.mapOf(shape.listOf(shape.text), shape.oneOf(Object.keys(engineWords)))

export function limitOf({options}: Settings, name: LimitName): number {
  return (options.limits as Partial<typeof engineLimits> | undefined)?.[name] ?? engineLimits[name]
}

/** In lower case. */
export function wordsOf({options}: Settings, name: WordsName): string[] {
  const added = (options.words as Partial<typeof engineWords> | undefined)?.[name] ?? []
  return [...engineWords[name], ...added.map((word) => word.toLowerCase())]
}

export function howToLift(name: LimitName, needed: number): Details {
  return {
    fix: `If an engine plugin lifts this limit, put \`limits: {${name}: ${needed}}\` in mod.yaml.`,
    allowance: {path: ['limits', name], value: needed},
  }
}
