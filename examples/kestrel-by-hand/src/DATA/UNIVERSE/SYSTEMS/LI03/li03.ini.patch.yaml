- add:
    Object:
      nickname: Li03_to_Ks01_hole
      ids_name: !name Kestrel Jump Hole
      ids_info: !text jump_hole
      pos: [68000, 0, 22000]
      rotate: [0, 120, 0]
      archetype: jumphole
      jump_effect: jump_effect_hole
      visit: 0
      goto: [Ks01, Ks01_to_Li03_hole, gate_tunnel_bretonia]
