- copy: {Commodity: {nickname: commodity_water}}
  set:
    nickname: commodity_glowmoss
    ids_name: !name Glowmoss
    ids_info: !card ./glowmoss.card.md
    units_per_container: 20
