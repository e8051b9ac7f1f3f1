# Its friends, enemies, ships and voices start as those of the Zoners.
- Faction:
    nickname: ks_grp
    like: gd_z_grp
    name: Kestrel Guild
    short_name: Guild
    card: They grow moss, and keep quiet about where.

# It has the sky, the sun and the music of Colorado.
- System:
    nickname: Ks01
    like: Li03
    name: Kestrel
    card: ./system.card.md
    pos: [6, 7]
    owner: ks_grp

- Jump:
    kind: hole
    card: This hole is **not on any chart**, and the locals would like it to stay so.
    ends:
      - {system: Li03, pos: [68000, 0, 22000]}
      - {system: Ks01, pos: [21000, 0, 38000]}

# It has the model, the rooms and the dealers of Pueblo Station.
- Base:
    nickname: Ks01_01
    like: Li03_04_Base
    system: Ks01
    pos: [-12000, 0, 31500]
    name: Kestrel Station
    card: ./station.card.md
    docked_card: ./station-docked.card.md
    owner: ks_grp
    buys: {commodity_water: 240}
    people:
      - name: Captain Ives
        rumors: [./ives-rumor.card.md]
        bribes: [li_p_grp]

- Lane: {nickname: Ks01_lane, from: Ks01_to_Li03_hole, to: Ks01_01, owner: ks_grp}

- Patrol:
    nickname: Zone_Ks01_path_guild
    points: [Ks01_01, [4000, 0, 18000], Ks01_to_Li03_hole]
    factions: ks_grp

- Commodity:
    nickname: commodity_glowmoss
    like: commodity_water
    name: Glowmoss
    card: ./glowmoss.card.md
    price: 240
    sold_at: Ks01_01
    bought_at:
      Li03_01_Base: $(240 * markup)
