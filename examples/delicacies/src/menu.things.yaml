- Delicacy:
    nickname: ks_truffles
    name: Denver Truffles
    card: Dug by hand, and **worth it**.
    price: 900
    sold_at: Li03_01_Base

- Delicacy:
    nickname: ks_ice_wine
    name: Ice Wine
    card: Pressed from grapes that froze in transit.
    price: 340
    sold_at: Li03_01_Base
