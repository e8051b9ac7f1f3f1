- Room_Info:
    set_script: Scripts\Bases\Li_05_Bar_hardpoint_01.thn
    scene: [all, ambient, Scripts\Bases\Li_05_Bar_ambi_int_01.thn]

- Room_Sound:
    music: music_bar_br04
    ambient: ambience_deck_space_smaller

- CharacterPlacement:
    name: Zg/PC/Player/01/A/Stand
    start_script: Scripts\Bases\Li_05_Bar_enter_01.thn

- Camera: {name: Camera_0}

- Hotspot: {name: IDS_HOTSPOT_DECK, behavior: ExitDoor, room_switch: Deck}
- Hotspot: {name: IDS_HOTSPOT_BAR, behavior: ExitDoor, room_switch: Bar}
- Hotspot: {name: IDS_HOTSPOT_COMMODITYTRADER_ROOM, behavior: ExitDoor, room_switch: Deck, set_virtual_room: Trader}
