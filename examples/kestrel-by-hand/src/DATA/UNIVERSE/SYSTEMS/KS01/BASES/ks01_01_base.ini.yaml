- BaseInfo:
    nickname: Ks01_01_Base
    start_room: Deck

- Room:
    nickname: Bar
    file: Universe\Systems\Ks01\Bases\Rooms\Ks01_01_Bar.ini

- Room:
    nickname: Deck
    file: Universe\Systems\Ks01\Bases\Rooms\Ks01_01_Deck.ini
