import {aleFile, modelFile} from './binaries.js'
import {card, dllFile} from './formats.js'

/** INI text from sections on one line each: `Name: key = value | key = value`. */
export function ini(...sections) {
  return sections
    .map(
      (section) =>
        `${section
          .replace(/^([^:]+): ?/, '[$1]\n')
          .replaceAll(' | ', '\n')
          .trim()}\n`,
    )
    .join('\n')
}

const hull = 'DA_archetype = ships\\li_elite.cmp'
const encounter = (behavior) =>
  ini(`EncounterFormation: ship_by_class = 1, 2, sc_fighters | behavior = ${behavior}`, 'Creation: permutation = 0, 1')

/** A whole game of a few lines, with no fault in it. */
export const smallGame = {
  'EXE/freelancer.ini': ini(
    'Resources: DLL = Texts.dll',
    `Data: ${[
      'solar = solar\\solararch.ini',
      'universe = universe\\universe.ini',
      'equipment = equipment\\equip.ini',
      'ships = ships\\shiparch.ini',
      'goods = equipment\\goods.ini',
      'loadouts = ships\\loadouts.ini',
      'markets = equipment\\market.ini',
      'groups = initialworld.ini',
      'bodyparts = characters\\bodyparts.ini',
      'effects = fx\\effects.ini',
      'fuses = fx\\fuse.ini',
      'gate_tunnels = fx\\tunnels.ini',
    ].join(' | ')}`,
  ),
  'EXE/resources.dll': dllFile({name: {1: 'placeholder', 20: 'OK'}}),
  'EXE/texts.dll': dllFile(
    {
      name: {1: 'Fort Bush', 2: 'Other', 3: 'Good luck.', 4: '%d0 credits, and %F0 is your friend.'},
      infocard: {64: card('Outside'), 65: card('Inside'), 66: card('Alone')},
    },
    {type: 'resource', resourceType: 16, id: 1, language: 1033, bytes: Buffer.from('version')},
  ),
  'DATA/initialworld.ini': ini(
    'Group: nickname = li_p_grp | rep = -0.9, fc_lr_grp',
    'Group: nickname = fc_lr_grp',
    'Group: nickname = co_ic_grp',
  ),
  'DATA/SOLAR/solararch.ini': ini(
    `Solar: nickname = smallstation1 | type = STATION | ${hull} | docking_sphere = berth, HpWeapon01, 5`,
    `Solar: nickname = jumphole | type = JUMP_HOLE | ${hull}`,
    `Solar: nickname = trade_lane_ring | type = TRADELANE_RING | ${hull}`,
    `Solar: nickname = rock | type = NON_TARGETABLE | ${hull}`,
  ),
  'DATA/SOLAR/rocks.ini': ini('Exclusion Zones: exclusion = Zone_Li01_gap'),
  'DATA/SOLAR/stars.cmp': '',
  'DATA/UNIVERSE/universe.ini': ini(
    'Base: nickname = Li01_01_Base | system = Li01 | strid_name = 65537 | file = universe\\base.ini',
    'Base: nickname = Intro1_Base | system = Li01 | file = universe\\intro.ini',
    'System: nickname = Li01 | file = systems\\li01\\li01.ini',
    'System: nickname = Li02 | file = systems\\li02\\li02.ini',
  ),
  'DATA/UNIVERSE/base.ini': ini(
    'BaseInfo: nickname = Li01_01_Base | start_room = Bar',
    'Room: nickname = Bar | file = universe\\bar.ini',
    'Room: nickname = ShipDealer | file = universe\\bar.ini',
  ),
  'DATA/UNIVERSE/intro.ini': ini(
    'BaseInfo: nickname = Intro1_Base | start_room = Menu',
    'Room: nickname = Menu | file = universe\\menu.ini',
  ),
  'DATA/UNIVERSE/bar.ini': ini('Hotspot: name = IDS_HOTSPOT_BAR | behavior = ExitDoor | room_switch = Bar'),
  'DATA/UNIVERSE/menu.ini': ini('Room_Info: scene = ambient, scripts\\intro\\intro.thn'),
  'DATA/SCRIPTS/INTRO/intro.thn': '',
  'DATA/SCRIPTS/stand.thn': '',
  'DATA/UNIVERSE/SYSTEMS/LI01/li01.ini': ini(
    'EncounterParameters: nickname = area_scout | filename = missions\\scout.ini',
    'EncounterParameters: nickname = trade_run | filename = missions\\trade.ini',
    'Asteroids: file = solar\\rocks.ini | zone = Zone_Li01_rocks',
    'Zone: nickname = Zone_Li01_rocks | shape = SPHERE | size = 9000',
    'Zone: nickname = Zone_Li01_gap | shape = SPHERE | size = 900',
    'Object: nickname = Li01_01 | pos = 0, 0, 0 | archetype = smallstation1 | ids_name = 65537 | ids_info = 65600 | base = Li01_01_Base | dock_with = Li01_01_Base | reputation = li_p_grp',
  ),
  'DATA/UNIVERSE/SYSTEMS/LI02/li02.ini': ini(
    'EncounterParameters: nickname = area_of_li02 | filename = missions\\scout.ini',
    'Zone: nickname = Zone_Li02_rocks | shape = SPHERE | size = 9000',
    'Object: nickname = Li02_to_Li01 | archetype = jumphole | goto = Li01, Li01_01, gate_tunnel_bretonia',
  ),
  'DATA/MISSIONS/scout.ini': encounter('wander'),
  'DATA/MISSIONS/trade.ini': encounter('trade'),
  'DATA/MISSIONS/shipclasses.ini': ini('ShipClass: nickname = sc_fighters | member = class_fighter'),
  'DATA/MISSIONS/npcships.ini': ini(
    'NPCShipArch: nickname = fighter | ship_archetype = li_elite | npc_class = class_fighter, d1',
  ),
  'DATA/MISSIONS/faction_prop.ini': ini(
    'FactionProps: affiliation = li_p_grp | npc_ship = fighter',
    'FactionProps: affiliation = fc_lr_grp | npc_ship = fighter',
    'FactionProps: affiliation = co_ic_grp',
  ),
  'DATA/MISSIONS/mbases.ini': ini(
    'MBase: nickname = Li01_01_Base | local_faction = li_p_grp',
    'BaseFaction: faction = li_p_grp | weight = 100',
    'GF_NPC: nickname = li0101_bartender | body = male_body | head = male_head',
    'MRoom: nickname = Bar | fixture = li0101_bartender, Zs/NPC/Bartender/01/A/Stand, scripts\\stand.thn, bartender',
  ),
  'DATA/INTERFACE/infocardmap.ini': ini('InfocardMapTable: Map = 65600, 65601'),
  'DATA/INTERFACE/knowledgemap.ini': ini('KnowledgeMapTable: Map = 65600, Li01, 1'),
  'DATA/EQUIPMENT/equip.ini': ini(
    'Commodity: nickname = commodity_gold',
    'Engine: nickname = engine01',
    'Scanner: nickname = li_gun01',
  ),
  'DATA/EQUIPMENT/gun.cmp': modelFile(['HpFire01']),
  'DATA/EQUIPMENT/goods.ini': `; Prices\n${ini(
    'Good: nickname = commodity_gold | equipment = commodity_gold | category = commodity | price = 425 ; too cheap',
    'Good: nickname = commodity_unsold | category = commodity | price = 1 | equipment = commodity_gold',
    'Good: nickname = elite_hull | category = shiphull | ship = li_elite',
    ...[...'abcd'].map(
      (name) =>
        `Good: nickname = ${name}_package | category = ship | hull = elite_hull | addon = engine01, internal, 1`,
    ),
  )}`,
  'DATA/EQUIPMENT/market.ini': ini('BaseGood: base = Li01_01_Base | MarketGood = commodity_gold, 0, -1, 1, 1, 0, 1'),
  'DATA/SHIPS/shiparch.ini': ini(`Ship: nickname = li_elite | ${hull}`),
  'DATA/SHIPS/li_elite.cmp': modelFile(['HpWeapon01'], ['Sc_open baydoor']),
  'DATA/SHIPS/loadouts.ini': ini(
    'Loadout: nickname = patrol | archetype = li_elite | equip = li_gun01, HpWeapon01 | equip = engine01',
  ),
  'DATA/CHARACTERS/head.dfm': modelFile(['hp_hat']),
  'DATA/CHARACTERS/bodyparts.ini': ini(
    'Skeleton: sex = male',
    'Body: nickname = male_body | mesh = characters\\head.dfm',
    'Head: nickname = male_head | mesh = characters\\head.dfm',
    'Skeleton: sex = female',
    'Head: nickname = female_head | mesh = characters\\head.dfm',
    'Accessory: nickname = prop_hat | mesh = characters\\head.dfm | body_hardpoint = hp_hat',
    'Accessory: nickname = prop_shades | mesh = characters\\head.dfm | body_hardpoint = hp_eyewear',
  ),
  'DATA/FX/effects.ini': ini('Effect: nickname = dust'),
  'DATA/FX/engine.ale': aleFile('gf_br_atransport_engine01'),
  'DATA/FX/two.ale': aleFile('spark', 'Smoke'),
  'DATA/FX/fuse.ini': '',
  'DATA/FX/tunnels.ini': ini('Gate_Tunnel: nickname = gate_tunnel_bretonia'),
}
