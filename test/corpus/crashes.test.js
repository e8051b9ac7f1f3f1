import {describe, expect, test} from 'vitest'
import {rulesByGame} from '../../scripts/rules-page.js'
import {folderWith} from '../folders.js'
import {openMod} from '../mods.js'
import {corpus, retail} from './corpus.js'

const newYork = 'UNIVERSE/SYSTEMS/LI01/li01.ini'
const guns = 'EQUIPMENT/weapon_equip.ini'
const goods = 'EQUIPMENT/goods.ini'
const factions = 'MISSIONS/faction_prop.ini'
const scouts = 'MISSIONS/ENCOUNTERS/area_scout.ini'
const set = (selector, values) => `- {edit: {${selector}}, set: {${values}}}`
const add = (section) => `- add: {${section}}`
const gun = 'Gun: {nickname: li_gun01_mark01}'
const police = 'FactionProps: {affiliation: li_p_grp}'

/** By the rule that must catch it: an entry of the KnowledgeBase's list of crashes, and a patch of retail that causes it. */
const crashes = {
  'unknown-reference': [
    ['common.dll 0x96879', guns, set(gun, 'projectile_archetype: zz')],
    ['common.dll 0xaa91a', goods, set('Good: {nickname: lf_package}', 'addon: [zz, internal, 1]')],
    ['Freelancer.exe 0x46909', 'SHIPS/loadouts.ini', add('Loadout: {nickname: y, archetype: li_elite, equip: zz}')],
    ['common.dll 0x10dce', goods, set('Good: {nickname: commodity_gold}', 'equipment: zz')],
    ['Freelancer.exe 0x1531ef', newYork, add('Object: {nickname: y, archetype: zz}')],
    ['Freelancer.exe 0x114764', newYork, set('Object: {nickname: Li01_Trade_Lane_Ring_16}', 'next_ring: zz')],
    ['server.dll 0xf988', newYork, set('Object: {nickname: Li01_to_Li02}', 'goto: [Li02, zz, gate_tunnel_bretonia]')],
    ['content.dll 0x956e4', factions, set(police, 'npc_ship: zz')],
    ['content.dll 0x5ccd4', factions, set(police, 'formation: [fighters, zz]')],
    [
      'common.dll 0x9143',
      'MISSIONS/M02/m02.ini',
      add('MsnSolar: {nickname: y, system: Li01, archetype: depot, loadout: zz}'),
    ],
    ['Freelancer.exe 0x7e244', 'MISSIONS/npcships.ini', add('NPCShipArch: {nickname: y, ship_archetype: zz}')],
    ['Freelancer.exe 0x13f4d7', guns, set('Munition: {nickname: li_gun01_mark01_ammo}', 'const_effect: zz')],
    ['common.dll 0x5da50', 'SHIPS/shiparch.ini', set('Ship: {nickname: li_elite}', 'explosion_arch: zz')],

    [
      'common.dll 0x44a99',
      'SOLAR/ASTEROIDS/li01_pittsburgh_debris_field_001.ini',
      set('Cube: {}', 'asteroid: [zz, 0, 0, 0, 0, 0, 0]'),
    ],
    ['content.dll 0x12e10', 'MISSIONS/mbases.ini', add('BaseFaction: {faction: li_p_grp, weight: 0, npc: zz}')],
    ['Freelancer.exe 0x3bb07', 'UNIVERSE/SYSTEMS/LI01/BASES/li01_01_base.ini', set('BaseInfo: {}', 'start_room: zz')],
    [
      'content.dll 0xf7bf2',
      'RANDOMMISSIONS/vignettecriticalloot.ini',
      add('critical_loot: {faction: all, archetype: zz}'),
    ],
  ],
  'missing-file': [
    ['Freelancer.exe 0xd1744', 'UNIVERSE/universe.ini', add('System: {nickname: y, file: zz.ini}')],
    ['content.dll 0xd9151', newYork, add('EncounterParameters: {nickname: y, filename: zz.ini}')],
    ['Freelancer.exe 0x108853', newYork, add('Nebula: {file: zz.ini, zone: Zone_Li01_Pittsburgh_debris_001}')],
  ],
  'zone-not-in-system': [
    [
      'common.dll 0x45c30',
      newYork,
      add('Asteroids: {file: solar\\asteroids\\li01_Pittsburgh_debris_field_001.ini, zone: zz}'),
    ],
    [
      'common.dll 0x5be63',
      'SOLAR/ASTEROIDS/li01_pittsburgh_debris_field_001.ini',
      add('Exclusion Zones: {exclusion: zz}'),
    ],
  ],
  'needed-part': [
    ['common.dll 0x10dea', goods, add('Good: {nickname: y, category: commodity, price: 1}')],
    ['content.dll 0x53b9f', scouts, '- remove: {Creation: {}}'],
    ['content.dll 0x1833f', 'MISSIONS/M02/m02.ini', add('Trigger: {nickname: y, system: Li01}')],
  ],
  'value-range': [['content.dll 0x55727', scouts, set('Creation: {}', 'permutation: [7, 1]')]],
  'unsafe-key': [
    ['ntdll.dll 0x109d8', 'EQUIPMENT/st_equip.ini', add('ShieldGenerator: {nickname: y, inherit: shield01_mark01_lf}')],
  ],
  'not-a-hull': [['common.dll 0x10ac1', goods, set('Good: {nickname: lf_package}', 'hull: commodity_gold')]],
  'sold-for-nothing': [['Freelancer.exe 0x8381a', goods, set('Good: {nickname: commodity_gold}', 'price: 0')]],
  'faction-without-properties': [['content.dll 0x95598', factions, `- remove: {${police}}`]],
  'encounter-without-formation': [['content.dll 0x47bc4', factions, `- {edit: {${police}}, unset: [formation]}`]],
  'incomplete-object': [['common.dll 0x62555', newYork, add('Object: {nickname: y, archetype: Trade_Lane_Ring}')]],
  'gun-without-muzzle': [
    ['Freelancer.exe 0x12d1e4', guns, set(gun, 'DA_archetype: equipment\\models\\st\\li_refractor_shield.3db')],
  ],
  'skeleton-mismatch': [
    [
      'common.dll 0x9fbeb',
      'MISSIONS/mbases.ini',
      set('GF_NPC: {nickname: li0101_fix_bartender}', 'head: pl_female1_head'),
    ],
  ],
}

const rows = Object.entries(crashes).flatMap(([rule, list]) => list.map((row) => [rule, ...row]))

describe.runIf(corpus)('a known crash', () => {
  test.each(rows)('%s catches %s, and cites it', async (rule, crash, file, patch) => {
    const root = folderWith({
      'mod.yaml': `name: a\ngame: freelancer\nbase: ${JSON.stringify(retail)}`,
      [`src/DATA/${file}.patch.yaml`]: patch,
    })
    const {messages} = await openMod(root).check()
    expect(messages.filter(({fatal}) => fatal !== undefined).map(({ruleId}) => ruleId)).toContain(rule)
    const [module, offset] = crash.split(' ')
    const {evidence} = rulesByGame.freelancer.find(({id}) => id === rule)
    expect(evidence.join('\n')).toMatch(new RegExp(`${module} (0x\\w+ and )?${offset}\\b`))
  })
})
