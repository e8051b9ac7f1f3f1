import {each, leads, nickname, repeats, required, type KindSpec} from '../keys.ts'
import {
  asset,
  faction,
  flag,
  float,
  floats,
  infocardId,
  int,
  many,
  oneOf,
  optional,
  pair,
  refers,
  text,
  word,
} from '../values.ts'

export const goods: KindSpec = {
  Good: {
    nickname: nickname('good'),
    category: required(oneOf('commodity equipment ship shiphull')),
    equipment: refers('equipment', 'crash'),
    ship: refers('ship', 'crash'),
    hull: refers('good', 'crash'),
    addon: repeats([refers('equipment', 'crash'), word, optional(float)]),
    free_ammo: [refers('equipment', 'crash'), float],
    ids_name: text('name', 'harmless'),
    ids_info: infocardId,
    ...each(float, 'price good_sell_price bad_buy_price bad_sell_price good_buy_price'),
    jump_dist: int,
    combinable: flag,
    msg_id_prefix: word,
    ...each(asset('model'), 'item_icon shop_archetype attachment_archetype DA_archetype'),
    material_library: repeats(asset('library')),
  },
}

export const markets: KindSpec = {
  BaseGood: {
    base: leads(refers('base', 'broken')),
    // The good, level, reputation, least, most, whether the news hides it, and the price's multiplier.
    MarketGood: repeats([refers('good', 'broken'), ...floats(6), optional(many(float))]),
  },
}

export const commodities_per_faction: KindSpec = {
  FactionGood: {
    faction: leads(faction),
    MarketGood: repeats([refers(['good', 'equipment'], 'harmless'), optional(many(float))]),
  },
}

const loot = leads(refers('equipment', 'harmless', {unless: 'default_commodity default_equipment'}))

export const lootprops: KindSpec = {
  mLootProps: {nickname: loot, drop_properties: many(float)},
  PhantomLoot: {nickname: loot, ...each(pair, 'toughness_range num_to_drop'), percent_chance: float},
}
