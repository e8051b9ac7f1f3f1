// A rare food, written once, for the four files that the game needs it in.

const equipment = 'DATA/EQUIPMENT/select_equip.ini'
const goods = 'DATA/EQUIPMENT/goods.ini'
const market = 'DATA/EQUIPMENT/market_commodities.ini'
const loot = 'DATA/MISSIONS/lootprops.ini'

/** @type {import('@modwright/core').PluginExpander<import('@modwright/freelancer-model').World>} */
const delicacy = {
  kind: 'Delicacy',
  keys: {nickname: 'word', name: 'name', card: 'card', price: 'number', sold_at: 'words'},
  required: ['nickname', 'name', 'price'],

  run({world, patch, report}, thing) {
    const {nickname, name, card, price, sold_at: sellers = []} = thing.values
    const water = world.find('goods', 'Good', 'commodity_water')
    if (price <= Number(water?.get('price')?.text))
      report(thing.at('price'), 'A delicacy costs more than water does.', {severity: 'warning'})

    // It starts as water, for its pod and its icon.
    patch(equipment, {copy: {Commodity: {nickname: 'commodity_water'}}, set: {nickname, ids_name: name, ids_info: card}})
    patch(goods, {copy: {Good: {nickname: 'commodity_water'}}, set: {nickname, equipment: nickname, price}})
    patch(loot, {copy: {mLootProps: {nickname: 'commodity_water'}}, set: {nickname}})
    for (const base of sellers) patch(market, {add: {BaseGood: {base, MarketGood: [nickname, 0, -1, 150, 500, 0, 1]}}})
  },
}

export default () => ({expand: [delicacy]})
