- add:
    Good:
      nickname: commodity_glowmoss
      equipment: commodity_glowmoss
      category: commodity
      price: 240
      combinable: true
      good_sell_price: 2.0
      bad_buy_price: 2.0
      bad_sell_price: 1.0
      good_buy_price: 1.0
      shop_archetype: Equipment\models\commodities\nn_icons\cwire_rawmats_2.3db
      item_icon: Equipment\models\commodities\nn_icons\COMMOD_metals.3db
      jump_dist: 7
