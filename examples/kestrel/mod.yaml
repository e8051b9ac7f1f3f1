name: kestrel
version: 1.0.0
game: freelancer
description: A hidden system off Colorado, with a freeport that grows something worth hauling.

routes: auto
flmm: edits

# Try `mod build --set markup=5`.
vars:
  markup: 3

# A stand-in, so that the mod builds with no game. To build on yours, pass --base.
base: ../kestrel-by-hand/stand-in-base
