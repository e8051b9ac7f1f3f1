- add:
    Commodity:
      nickname: commodity_glowmoss
      ids_name: !name Glowmoss
      ids_info: !card ./glowmoss.card.md
      units_per_container: 20
      pod_appearance: cargopod_grey
      loot_appearance: lootcrate_grey
      decay_per_second: 0
      volume: 1
      hit_pts: 250
