- SystemInfo:
    space_color: [0, 0, 0]
    local_faction: ks_grp

- TexturePanels: {file: universe\heavens\shapes.ini}

- Music:
    space: music_li_space
    danger: music_li_danger
    battle: music_li_battle

- Dust:
    spacedust: Dust

- Ambient:
    color: [22, 30, 28]

- Background:
    basic_stars: solar\starsphere\starsphere_stars_basic.cmp
    complex_stars: solar\starsphere\starsphere_li03_stars.cmp
    nebulae: solar\starsphere\starsphere_li03.cmp

- LightSource:
    nickname: Ks01_system_light
    pos: [0, 0, 0]
    color: [255, 236, 200]
    range: 120000
    type: DIRECTIONAL
    atten_curve: DYNAMIC_DIRECTION

- Object:
    nickname: Ks01_sun
    ids_name: !text system
    ids_info: !card An old, quiet star. Its light is just enough for moss.
    pos: [0, 0, 0]
    archetype: sun_1000
    star: med_yellow_sun
    atmosphere_range: 9000

- Zone:
    nickname: Zone_Ks01_sun_death
    pos: [0, 0, 0]
    shape: SPHERE
    size: 8000
    damage: 10000
    sort: 99.5

- Object:
    nickname: Ks01_01
    ids_name: !name Kestrel Station
    ids_info: !card ./station.card.md
    ids_info_docked: !card ./station-docked.card.md
    pos: [-12000, 0, 31500]
    rotate: [0, 35, 0]
    archetype: smallstation1
    loadout: smallstation_co_01
    base: Ks01_01_Base
    dock_with: Ks01_01_Base
    reputation: ks_grp
    behavior: NOTHING
    voice: atc_leg_f01
    space_costume: [br_karina_head_gen, br_karina_body]
    difficulty_level: 4
    pilot: pilot_solar_easy

- Object:
    nickname: Ks01_to_Li03_hole
    ids_name: !name Colorado Jump Hole
    ids_info: !text jump_hole
    pos: [21000, 0, 38000]
    rotate: [0, -45, 0]
    archetype: jumphole
    jump_effect: jump_effect_hole
    visit: 0
    goto: [Li03, Li03_to_Ks01_hole, gate_tunnel_bretonia]

- TradeLane:
    nickname: Ks01_lane
    from: [18500, 0, 37500]
    to: [-9500, 0, 32000]
    reputation: ks_grp
    ids_name: !text ring
    ids_info: !text ring_card

- EncounterParameters: {nickname: area_scout, filename: missions\encounters\area_scout.ini}
- EncounterParameters: {nickname: patrolp_gov_patrol, filename: missions\encounters\patrolp_gov_patrol.ini}

# Traffic around the station, and along the lane.
- Zone:
    nickname: Zone_Ks01_01_traffic
    pos: [-12000, 0, 31500]
    shape: SPHERE
    size: 4000
    <<: &traffic
      sort: 51
      toughness: 4
      density: 6
      repop_time: 25
      max_battle_size: 4
      pop_type: single_base_law
      relief_time: 25
      encounter: [area_scout, 4, 0.5]
      faction: [ks_grp, 1]

- Zone:
    nickname: Zone_Ks01_lane_traffic
    pos: [4500, 0, 34750]
    rotate: [0, 79, 0]
    shape: BOX
    size: [1500, 1500, 28500]
    lane_id: 1
    <<: *traffic

- PatrolRoute:
    nickname: Zone_Ks01_path_guild
    points:
      - [-12000, 0, 30500]
      - [4000, 0, 18000]
      - [20000, 0, 37000]
    encounter: [patrolp_gov_patrol, 4, 0.5]
    faction: [ks_grp, 1]
