import {iconFile, tgaFile} from './binaries.js'
import {card, dllFile} from './formats.js'
import {ini, smallGame} from './small-game.js'

const names = [
  'Fort Bush',
  'New York',
  'Good luck.',
  '%d0 credits, and %F0 is your friend.',
  'Texas',
  'Planet Houston',
  'Gold',
  '=1+1',
  'Police',
  'Ann',
]
const id = (name) => 65537 + names.indexOf(name)
const jump = (from, to, suffix, archetype, pos) =>
  `Object: nickname = ${from}_to_${to}${suffix} | archetype = ${archetype} | pos = ${pos} | jump_effect = flash | goto = ${to}, ${to}_to_${from}${suffix}, gate_tunnel_bretonia`
const ring = (number, links) =>
  `Object: nickname = ring${number} | archetype = trade_lane_ring | pos = ${number * 30_000 - 27_000}, 0, 0 | ${links}`
const more = (name, ...sections) => ({[name]: `${smallGame[name]}\n${ini(...sections)}`})

/** The small game with somewhere to go and something to buy. By gate, Houston is 76 s from Fort Bush; by hole, 60. */
export const smallWorld = {
  ...smallGame,
  'EXE/freelancer.ini': `${smallGame['EXE/freelancer.ini']}jump_effect = fx\\jump.ini\n`,
  'DATA/FX/jump.ini': ini('JumpGateEffect: nickname = flash | jump_out_time = 4 | jump_in_time = 6'),
  'EXE/texts.dll': dllFile({
    name: Object.fromEntries(names.map((name, index) => [index + 1, name])),
    infocard: {64: card('Outside'), 65: card('Inside'), 66: card('&lt;img src=x onerror=alert(1)&gt;')},
  }),
  'DATA/initialworld.ini': ini(
    // The hash of Li01_to_Li02.
    'locked_gates: locked_gate = 2830511361',
    `Group: nickname = li_p_grp | ids_name = ${id('Police')} | rep = -0.9, fc_lr_grp`,
    'Group: nickname = fc_lr_grp',
    'Group: nickname = co_ic_grp',
  ),
  ...more(
    'DATA/SOLAR/solararch.ini',
    ...['JUMP_GATE', 'PLANET', 'SUN'].map((type) => `Solar: nickname = ${type} | type = ${type} | solar_radius = 900`),
  ),
  'DATA/UNIVERSE/universe.ini': ini(
    'Base: nickname = Li01_01_Base | system = Li01 | strid_name = 65537 | file = universe\\base.ini',
    `Base: nickname = Intro1_Base | system = Li02 | strid_name = ${id('Planet Houston')} | file = universe\\intro.ini`,
    `System: nickname = Li01 | file = systems\\li01\\li01.ini | pos = 7, 8 | strid_name = ${id('New York')}`,
    `System: nickname = Li02 | file = systems\\li02\\li02.ini | pos = 8, 9 | strid_name = ${id('Texas')} | NavMapScale = 2`,
  ),
  ...more(
    'DATA/UNIVERSE/SYSTEMS/LI01/li01.ini',
    ring(2, 'prev_ring = ring1 | next_ring = ring3'),
    ring(1, 'next_ring = ring2'),
    ring(3, 'prev_ring = ring2'),
    jump('Li01', 'Li02', '', 'jump_gate', '65700, 0, 0'),
    jump('Li01', 'Li02', '_hole', 'jumphole', '0, 0, 9000'),
    'Object: nickname = hulk | archetype = rock | visit = 16 | ids_info = 65602 | pos = -33270, 0, -33039',
    'Zone: nickname = beam | shape = CYLINDER | size = 100, 5000 | rotate = 90, 0, 0 | damage = 5',
  ),
  'DATA/UNIVERSE/SYSTEMS/LI02/li02.ini': ini(
    'Object: nickname = mooring | archetype = smallstation1 | pos = 25500, 0, 0 | base = Intro1_Base | dock_with = Intro1_Base',
    `Object: nickname = houston | archetype = planet | pos = 25500, 0, 0 | base = Intro1_Base | ids_name = ${id('Planet Houston')}`,
    `Object: nickname = sun | archetype = sun | ids_name = ${id('=1+1')}`,
    jump('Li02', 'Li01', '', 'jump_gate', '25500, 0, 6000'),
    jump('Li02', 'Li01', '_hole', 'jumphole', '25500, 0, -6000'),
  ),
  'DATA/MISSIONS/mbases.ini': smallGame['DATA/MISSIONS/mbases.ini'].replace(
    'male_head',
    `male_head\nindividual_name = ${id('Ann')}\nrumor = base_0_rank, mission_end, 1, 65601\nbribe = fc_lr_grp, 10000, 65540`,
  ),
  'DATA/EQUIPMENT/equip.ini': ini(
    `Commodity: nickname = commodity_gold | ids_name = ${id('Gold')} | volume = 2`,
    'Commodity: nickname = commodity_gilt | inherit = commodity_gold',
    'Scanner: nickname = li_gun01',
    'Engine: nickname = engine | max_force = 48000 | linear_drag = 599',
  ),
  'DATA/EQUIPMENT/goods.ini': ini(
    'Good: nickname = commodity_gold | equipment = commodity_gold | category = commodity | price = 425 | item_icon = gold.3db',
    'Good: nickname = engine | equipment = engine | category = equipment | price = 300',
    'Good: nickname = hull | ship = li_elite | category = shiphull | price = 7000',
    'Good: nickname = package | hull = hull | category = ship | addon = engine, internal, 1',
  ),
  'DATA/gold.3db': iconFile(tgaFile({width: 1, height: 1}, [0, 215, 255, 255])),
  'DATA/EQUIPMENT/market.ini': ini(
    'BaseGood: base = Li01_01_Base | MarketGood = commodity_gold, 0, -1, 1, 1, 0, 1 | MarketGood = package, 0, -1, 1, 1, 0, 1',
    'BaseGood: base = Intro1_Base | MarketGood = commodity_gold, 0, -1, 0, 0, 1, 2',
  ),
  'DATA/SHIPS/shiparch.ini': `${smallGame['DATA/SHIPS/shiparch.ini']}ship_class = 1\nhold_size = 30\nlinear_drag = 1\nhp_type = hp_gun_1, HpWeapon01\nhp_type = hp_gun_2, HpWeapon01\n`,
}

/** Sources that add a station with a card, and raise a price. */
export const smallChange = {
  'src/DATA/UNIVERSE/SYSTEMS/LI02/li02.ini.patch.yaml':
    '- add:\n    Object:\n      nickname: depot\n      archetype: rock\n      ids_name: !name <b>Depot</b>\n      ids_info: !card depot.card.md\n      ids_info_docked: !card Within.\n      reputation: li_p_grp\n',
  'src/DATA/UNIVERSE/SYSTEMS/LI02/depot.card.md': 'A **rusty** depot.',
  'src/DATA/EQUIPMENT/goods.ini.patch.yaml': '- edit: {Good: {nickname: commodity_gold}}\n  set: {price: 600}\n',
}
