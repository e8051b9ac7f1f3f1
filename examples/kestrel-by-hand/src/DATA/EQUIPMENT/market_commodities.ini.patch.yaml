# The good, level, reputation, least, most, whether the news hides it, and the price's multiplier.
# A base sells a good if its least and most are above 0, and otherwise only buys it.
- add:
    BaseGood:
      base: Ks01_01_Base
      MarketGood:
        - [commodity_glowmoss, 0, -1, 150, 500, 0, 1]
        - [commodity_water, 0, -1, 0, 0, 1, 4]
        - [commodity_oxygen, 0, -1, 0, 0, 1, 4]

- edit: {BaseGood: {base: Li03_01_Base}}
  append:
    MarketGood: [commodity_glowmoss, 0, -1, 0, 0, 1, $(markup)]
