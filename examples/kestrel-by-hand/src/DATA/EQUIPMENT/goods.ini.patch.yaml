- copy: {Good: {nickname: commodity_water}}
  set: {nickname: commodity_glowmoss, equipment: commodity_glowmoss, price: 240}
