name: fair-trade
version: 1.0.0
game: freelancer
description: Dearer water in Colorado, checked by a plugin.
base: ../kestrel-by-hand/stand-in-base

plugins:
  - use: ./fair-trade.mjs
    options: {margin: 0.1}
