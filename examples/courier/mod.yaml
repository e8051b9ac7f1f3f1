name: courier
version: 1.0.0
game: iwar2
description: A lighter tug with a second cannon, and three couriers made from a table.

# A stand-in, so that the mod builds with no game.
base: stand-in-base
