- add:
    - MBase:
        nickname: Ks01_01_Base
        local_faction: ks_grp
        diff: 4

    - MVendor:
        num_offers: [0, 0]

    - BaseFaction:
        faction: ks_grp
        weight: 100
        npc: ks0101_surveyor

    - GF_NPC:
        nickname: ks0101_bartender
        individual_name: !name Odo Marsh
        body: li_bartender_body
        head: br_quigly_head
        <<: &zoner
          lefthand: benchmark_male_hand_left
          righthand: benchmark_male_hand_right
          affiliation: ks_grp
          voice: rvp131
        bribe: [li_p_grp, 800, !name "For %d0 credits, my cousin at %F0 will lose your file. %F1 will not like it."]

    - GF_NPC:
        nickname: ks0101_trader
        individual_name: !name Ansel Reed
        body: li_rockford_body
        head: pl_male7_head
        <<: *zoner

    - GF_NPC:
        nickname: ks0101_surveyor
        individual_name: !name Captain Ives
        body: li_rockford_body
        head: ge_male3_head
        <<: *zoner
        room: Bar
        rumor: [base_0_rank, mission_end, 4, !card ./ives-rumor.card.md]

    - MRoom:
        nickname: Bar
        character_density: 4
        fixture: [ks0101_bartender, Zs/NPC/Bartender/01/A/Stand, scripts\vendors\li_host_fidget.thn, bartender]

    - MRoom:
        nickname: Deck
        character_density: 2
        fixture: [ks0101_trader, Zs/NPC/Trader/01/A/Stand, scripts\vendors\li_commtrader_fidget.thn, trader]

# Someone on Denver sells the way in.
- add:
    GF_NPC:
      nickname: li0301_moss_runner
      individual_name: !name Teodor Lark
      body: li_rockford_body
      head: pl_male7_head
      <<: *zoner
      room: Bar
      know:
        [
          !name "You have seen the lamps in here? They are alive. I will show you where they come from",
          !name "Fly out past the last buoy, and do not mind the shaking.",
          2500,
          4,
        ]
      reveals: [Li03_to_Ks01_hole, !visit discovered]
  in: {MBase: {nickname: Li03_01_Base}}

- add:
    BaseFaction: {faction: ks_grp, weight: 0, npc: li0301_moss_runner}
  in: {MBase: {nickname: Li03_01_Base}}
