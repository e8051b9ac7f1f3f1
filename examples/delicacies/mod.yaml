name: delicacies
version: 1.0.0
game: freelancer
description: Rare foods, each written as one thing.
base: ../kestrel-by-hand/stand-in-base

plugins:
  - ./delicacy.mjs
