# Li03_01_Base sells water at a multiplier of 1. Raise the last number above 1.1, and the plugin warns.
- add:
    BaseGood:
      base: Intro1_Base
      MarketGood: [commodity_water, 0, -1, 0, 0, 1, 1.05]
